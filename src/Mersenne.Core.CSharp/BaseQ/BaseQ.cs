using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>Words and counting for the weights [k] = (q^k − 1)/(q − 1), with the names of <see cref="Counting"/>.</summary>
/// <remarks>
/// Digits run from 0 to q, and only zeros follow a q. A value is called binary when its word has no digit q. The base is
/// at least 2, and values and levels are nonnegative unless a function says otherwise; anything else throws
/// <see cref="ArgumentOutOfRangeException"/>. Only a result that does not fit its type throws <see cref="OverflowException"/>.
/// On a big integer a function costs a few divisions of that size. This generalisation is not in the paper.
/// </remarks>
public static class BaseQ
{
    /// <summary>[k] = 1 + q + … + q^(k−1): the weight of the digit at position k.</summary>
    public static T Weight<T>(T q, int k) where T : IBinaryInteger<T>
    {
        Require(q, k);
        return Radix.Weight(q, k);
    }

    /// <summary>The digits of the word of r, from the highest to the lowest, without leading zeros.</summary>
    public static T[] Word<T>(T q, T r) where T : IBinaryInteger<T>
    {
        BaseQWord<T> word = BaseQWord<T>.Of(q, r);
        return [.. Radix.Digits(q, word.Floor).Select((digit, index) => word.Digit(index + 1, digit)).Reverse().SkipWhile(T.IsZero)];
    }

    /// <summary>The value of a word, whose digits run from the highest to the lowest.</summary>
    /// <exception cref="ArgumentException">A digit is not in 0..q, or one other than 0 follows a q.</exception>
    public static T Value<T>(T q, IReadOnlyList<T> word) where T : IBinaryInteger<T>
    {
        Require(q, 0);
        if (word.Any(digit => T.IsNegative(digit) || digit > q) || !word.SkipWhile(digit => digit != q).Skip(1).All(T.IsZero))
        {
            throw new ArgumentException("The digits of a word run from 0 to q, and only zeros may follow a q.", nameof(word));
        }

        BigInteger radix = BigInteger.CreateChecked(q);
        BigInteger[] digits = [.. word.Reverse().Select(BigInteger.CreateChecked)];
        return T.CreateChecked(((radix * Radix.Join(radix, digits)) - digits.Aggregate(BigInteger.Zero, BigInteger.Add)) / (radix - 1));
    }

    /// <summary>Z(r): how many of 0, …, r − 1 have a word without the digit q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T BinaryCount<T>(T q, T r) where T : IBinaryInteger<T>
    {
        Require(q, r);
        return T.IsZero(r) ? r : BaseQRank.Floor(q, r - T.One) + T.One;
    }

    /// <summary>P(r): the sum of the digits of the word of r.</summary>
    public static T DigitSum<T>(T q, T r) where T : IBinaryInteger<T> => r - (q * (r - BinaryCount(q, r)));

    /// <summary>χ_J(r): whether the word of r has a digit q.</summary>
    public static bool IsNonbinary<T>(T q, T r) where T : IBinaryInteger<T> => BinaryCount(q, r) > BaseQRank.Floor(q, r);

    /// <summary>π^l(r): the value of the word of r without its lowest <paramref name="level"/> digits.</summary>
    public static T Parent<T>(T q, T r, int level) where T : IBinaryInteger<T> => BaseQWord<T>.Of(q, r).Delete(level).Value;

    /// <summary>d_i: a digit of the word of r. The lowest has position 1, and those above the word are 0.</summary>
    public static T Digit<T>(T q, T r, int position) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(position);
        BaseQWord<T> word = BaseQWord<T>.Of(q, r);
        return word.Digit(position, Radix.Delete(q, word.Floor, position - 1) % q);
    }

    /// <summary>b_m: the value with m binary values below it, whose word is the base-q digits of m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T BinaryValue<T>(T q, T m) where T : IBinaryInteger<T>
    {
        Require(q, m);
        return BaseQRank.Value(q, m);
    }

    /// <summary>y_n: the n-th value whose word has a digit q, for n ≥ 1.</summary>
    public static T NonbinaryValue<T>(T q, T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        return (q * BinaryCount(q, n)) + (n - T.One);
    }

    /// <summary>T_l(r): the value of the word of r followed by <paramref name="level"/> zeros.</summary>
    public static T BlockStart<T>(T q, T r, int level) where T : IBinaryInteger<T>
    {
        Require(q, level);
        return T.IsZero(r) ? r : r + (BinaryCount(q, r) * Radix.Weight(q, level) * q);
    }

    /// <summary>ρ_l(r): the value of the lowest <paramref name="level"/> digits of the word of r.</summary>
    public static T TruncationRemainder<T>(T q, T r, int level) where T : IBinaryInteger<T> =>
        r - BlockStart(q, Parent(q, r, level), level);

    /// <summary>G_l(r): the sum of π^a(r) over a &gt; l, continued to every integer row by appending zeros.</summary>
    public static T TauRow<T>(T q, T r, int row) where T : IBinaryInteger<T> =>
        (row < 0 ? BaseQWord<T>.Of(q, BlockStart(q, r, -1 - row)) : BaseQWord<T>.Of(q, r).Delete(row).Delete(1)).SumOfDeletions();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Require<T, TValue>(T q, TValue value) where T : IBinaryInteger<T> where TValue : IBinaryInteger<TValue>
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(q, T.One);
        ArgumentOutOfRangeException.ThrowIfNegative(value);
    }
}
