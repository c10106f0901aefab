using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>The counting function Z and what is built on it: parents, digits, plateaus, truncation and tau rows.</summary>
/// <remarks>
/// Every function takes constant time on a machine word and linear time on a big integer. Values and levels are
/// nonnegative unless a function says otherwise; anything else throws <see cref="ArgumentOutOfRangeException"/>.
/// A result that does not fit its type throws <see cref="OverflowException"/>.
/// </remarks>
public static class Counting
{
    /// <summary>Z(r): how many of 0, …, r − 1 have a word without the digit 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T BinaryCount<T>(T r) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(r);
        return BinaryRank.Of(r);
    }

    /// <summary>P(C⁻¹(r)): the sum of the digits of the word of r.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T DigitSum<T>(T r) where T : IBinaryInteger<T>
    {
        T count = BinaryCount(r);
        return count - (r - count);
    }

    /// <summary>χ_J̄(r): whether the word of r has no digit 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBinary<T>(T r) where T : IBinaryInteger<T>
    {
        T count = BinaryCount(r);
        return r - count == count - T.PopCount(count);
    }

    /// <summary>χ_J(r): whether the word of r has a digit 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNonbinary<T>(T r) where T : IBinaryInteger<T> => !IsBinary(r);

    /// <summary>π(r) = r − Z(r): the value of the word of r without its lowest digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Parent<T>(T r) where T : IBinaryInteger<T> => r - BinaryCount(r);

    /// <summary>π^l(r): the value of the word of r without its lowest <paramref name="level"/> digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Parent<T>(T r, int level) where T : IBinaryInteger<T> =>
        MersenneWord.FromValue(r).Delete(level).Value;

    /// <summary>d_i: a digit of the word of r. The lowest has position 1, and those above the word are 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Digit<T>(T r, int position) where T : IBinaryInteger<T> =>
        MersenneWord.FromValue(r).Digit(position);

    /// <summary>b_m: the value with m binary values below it, whose word is the binary digits of m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T BinaryValue<T>(T m) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(m);
        return m + (m - T.PopCount(m));
    }

    /// <summary>y_n: the n-th value whose word has a digit 2, for n ≥ 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NonbinaryValue<T>(T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        T count = BinaryRank.Of(n);
        return n - T.One + count + count;
    }

    /// <summary>H(m): how many r have Z(r) = m, for m ≥ 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T PlateauLength<T>(T m) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(m);
        return T.TrailingZeroCount(m) + T.One;
    }

    /// <summary>T_l(r): the value of the word of r followed by <paramref name="level"/> zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T BlockStart<T>(T r, int level) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(level);
        T count = BinaryCount(r);
        T growth = Bits.ShiftLeft(count, level) - count;
        return r + growth + growth;
    }

    /// <summary>ρ_l(r): the value of the lowest <paramref name="level"/> digits of the word of r.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TruncationRemainder<T>(T r, int level) where T : IBinaryInteger<T> =>
        MersenneWord.FromValue(r).LowestDigits(level).Value;

    /// <summary>G_l(r): the sum of π^a(r) over a &gt; l, continued to every integer row by appending zeros.</summary>
    public static T TauRow<T>(T r, int row) where T : IBinaryInteger<T>
    {
        MersenneWord<T> word = MersenneWord.FromValue(r);
        MersenneWord<T> first = row < 0 ? word.Append(MersenneWord.Zeros<T>(-1 - row)) : word.Delete(row).Delete();

        // Over all deletions, a digit at position i has the weights 2^i − 1, …, 3, 1, which sum to 2(2^i − 1) − i.
        T value = first.Value;
        return value + (value - T.CreateChecked(first.PositionSum));
    }
}
