using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>The n-th term of each OEIS sequence in the paper, computed directly and indexed as in the OEIS.</summary>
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
    public static T A004128<T>(T n) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return n + ((n - T.CreateChecked(TernaryDigitSum(n))) >> 1);
    }

    private static long TernaryDigitSum<T>(T n) where T : IBinaryInteger<T>
    {
        if (!Bits.FitMachineWord(n))
        {
            // There are about 0.63 ternary digits to a bit, so this splits them nearly in half.
            BigInteger divisor = BigInteger.Pow(3, Bits.Length(n) / 3);
            (BigInteger high, BigInteger low) = BigInteger.DivRem(BigInteger.CreateChecked(n), divisor);
            return TernaryDigitSum(high) + TernaryDigitSum(low);
        }

        long sum = 0;
        for (ulong rest = ulong.CreateTruncating(n); rest != 0; rest /= 3)
        {
            sum += (long)(rest % 3);
        }

        return sum;
    }
}
