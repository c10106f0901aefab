using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>The n-th term of each OEIS sequence in the paper, and of their analogues in bases 3 and 4, indexed as in the OEIS.</summary>
/// <remarks>
/// An index below the sequence's offset throws <see cref="ArgumentOutOfRangeException"/>, and a term that does not
/// fit its type throws <see cref="OverflowException"/>.
/// </remarks>
public static class Oeis
{
    /// <summary>b_n, the binary side in increasing order, for n ≥ 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A005187<T>(T n) where T : IBinaryInteger<T> => Counting.BinaryValue(n);

    /// <summary>y_n, the nonbinary side in increasing order, for n ≥ 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A055938<T>(T n) where T : IBinaryInteger<T> => Counting.NonbinaryValue(n);

    /// <summary>a_n, which starts at 1 and grows by 1 if n is an earlier term and by 3 if not, for n ≥ 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A080578<T>(T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        T count = BinaryRank.Of(n - T.One);
        return n + count + count;
    }

    /// <summary>z_n, the Conolly sequence, for n ≥ 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A046699<T>(T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        return T.Max(BinaryRank.Of(n - T.One), T.One);
    }

    /// <summary>χ_J̄(n), which is 1 on the binary side and 0 on the other, for n ≥ 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A079559<T>(T n) where T : IBinaryInteger<T> => Counting.IsBinary(n) ? T.One : T.Zero;

    /// <summary>ν₂(2n), the ruler function, for n ≥ 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A001511<T>(T n) where T : IBinaryInteger<T> => Counting.PlateauLength(n);

    /// <summary>ν₂(n!), for n ≥ 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T A011371<T>(T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return n - T.PopCount(n);
    }

    /// <summary>The sum of ⌊n / 3^k⌋ over k ≥ 0, the base-3 analogue of A005187, for n ≥ 0.</summary>
    public static T A004128<T>(T n) where T : IBinaryInteger<T> => BaseQ.BinaryValue(T.CreateTruncating(3), n);

    /// <summary>The complement of A004128, which is y_(n+1) in base 3, for n ≥ 0.</summary>
    public static T A096346<T>(T n) where T : IBinaryInteger<T> => BaseQ.NonbinaryValue(T.CreateTruncating(3), n + T.One);

    /// <summary>The sequence that starts at 1 and grows by 1 if n is an earlier term and by 4 if not, for n ≥ 1.</summary>
    public static T A080579<T>(T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        T three = T.CreateTruncating(3);
        return n + (three * BaseQ.BinaryCount(three, n - T.One));
    }

    /// <summary>Conolly's recurrence with three terms, which is Z(n) in base 3, for n ≥ 1.</summary>
    public static T A120503<T>(T n) where T : IBinaryInteger<T> => Conolly(3, n);

    /// <summary>Conolly's recurrence with four terms, which is Z(n) in base 4, for n ≥ 1.</summary>
    public static T A120507<T>(T n) where T : IBinaryInteger<T> => Conolly(4, n);

    /// <summary>ν₃(n!), for n ≥ 0.</summary>
    public static T A054861<T>(T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return Radix.Legendre(T.CreateTruncating(3), n);
    }

    /// <summary>ν₃(3n), for n ≥ 1.</summary>
    public static T A051064<T>(T n) where T : IBinaryInteger<T> => A054861(n) - A054861(n - T.One) + T.One;

    private static T Conolly<T>(int terms, T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        return BaseQ.BinaryCount(T.CreateTruncating(terms), n);
    }
}
