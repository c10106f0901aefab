using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>Ordinary base-q digits of nonnegative integers. Nothing overflows unless its result does.</summary>
/// <remarks>A wide integer is cut in halves, so the time is that of a few divisions of its size.</remarks>
internal static class Radix
{
    /// <summary>[k] = (q^k − 1)/(q − 1), by [2k] = [k]·(q^k + 1) and [k + 1] = q·[k] + 1.</summary>
    public static T Weight<T>(T q, int k) where T : IBinaryInteger<T>
    {
        if (k == 0)
        {
            return T.Zero;
        }

        T half = Weight(q, k / 2);
        T even = (half * (q - T.One) * half) + half + half;
        return k % 2 == 0 ? even : (even * q) + T.One;
    }

    /// <summary>⌊m / q^count⌋, which never forms a power above m.</summary>
    public static T Delete<T>(T q, T m, int count) where T : IBinaryInteger<T> =>
        count == 0 ? m
        : count % 2 == 1 ? Delete(q, m / q, count - 1)
        : q > m / q ? T.Zero
        : Delete(q * q, m, count / 2);

    /// <summary>The digits from the lowest, with some leading zeros. Each digit in base q² gives two.</summary>
    public static IEnumerable<T> Digits<T>(T q, T m) where T : IBinaryInteger<T> =>
        (q > m / q ? [m] : Digits(q * q, m)).Select(pair => T.DivRem(pair, q)).SelectMany(pair => new[] { pair.Remainder, pair.Quotient });

    /// <summary>The number with these digits, from the lowest.</summary>
    public static BigInteger Join(BigInteger q, BigInteger[] digits) =>
        digits.Length < 2 ? digits.SingleOrDefault() : Join(q * q, [.. digits.Chunk(2).Select(pair => pair[0] + (q * pair.ElementAtOrDefault(1)))]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T DigitSum<T>(T q, T m) where T : IBinaryInteger<T> =>
        Bits.FitMachineWord(T.Max(q, m))
            ? T.CreateTruncating(WordDigitSum(ulong.CreateTruncating(q), ulong.CreateTruncating(m)))
            : WideDigitSum(q, m);

    /// <summary>The sum of each digit times its position, where the lowest has position 1.</summary>
    public static T PositionSum<T>(T q, T m) where T : IBinaryInteger<T> =>
        Bits.FitMachineWord(T.Max(q, m))
            ? T.CreateTruncating(WordPositionSum(ulong.CreateTruncating(q), ulong.CreateTruncating(m), 1))
            : WidePositionSum(q, m);

    /// <summary>The sum of ⌊m / q^k⌋ over k ≥ 1, by Legendre's formula.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Legendre<T>(T q, T m) where T : IBinaryInteger<T> => (m - DigitSum(q, m)) / (q - T.One);

    private static ulong WordDigitSum(ulong q, ulong m) =>
        DigitTable.Of(q)?.DigitSum(m) ?? (m == 0 ? 0 : (m % q) + WordDigitSum(q, m / q));

    private static T WideDigitSum<T>(T q, T m) where T : IBinaryInteger<T>
    {
        if (m < q)
        {
            return m;
        }

        (T high, T low, _) = Halves(q, m);
        return DigitSum(q, high) + DigitSum(q, low);
    }

    private static ulong WordPositionSum(ulong q, ulong m, ulong position) =>
        m == 0 ? 0 : (m % q * position) + WordPositionSum(q, m / q, position + 1);

    private static T WidePositionSum<T>(T q, T m) where T : IBinaryInteger<T>
    {
        if (m < q)
        {
            return m;
        }

        (T high, T low, int lowDigits) = Halves(q, m);
        return PositionSum(q, high) + (DigitSum(q, high) * T.CreateChecked(lowDigits)) + PositionSum(q, low);
    }

    // Both parts are less than m, which has at least two digits.
    private static (T High, T Low, int LowDigits) Halves<T>(T q, T m) where T : IBinaryInteger<T>
    {
        int lowDigits = Math.Max(Bits.Length(m) / Bits.Length(q) / 2, 1);
        (T high, T low) = T.DivRem(m, ((q - T.One) * Weight(q, lowDigits)) + T.One);
        return (high, low, lowDigits);
    }
}
