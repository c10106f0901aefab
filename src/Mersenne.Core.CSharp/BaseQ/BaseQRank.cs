using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>b(m), the value of the word made of the base-q digits of m, and the greatest m with b(m) ≤ r.</summary>
internal static class BaseQRank
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Value<T>(T q, T m) where T : IBinaryInteger<T> => m + Radix.Legendre(q, m);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Floor<T>(T q, T r) where T : IBinaryInteger<T> =>
        Bits.FitMachineWord(T.Max(q, r))
            ? T.CreateTruncating(WordFloor(ulong.CreateTruncating(q), ulong.CreateTruncating(r)))
            : T.CreateChecked(WideFloor(BigInteger.CreateChecked(q), BigInteger.CreateChecked(r)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordFloor(ulong q, ulong r) => DigitTable.Of(q)?.Floor(r) ?? Greedy(q, r);

    // The result exceeds r − r/q by at most its number of digits. So one of two blocks that are longer than that holds it.
    private static BigInteger WideFloor(BigInteger q, BigInteger r)
    {
        BigInteger size = q;
        while (size < Bits.Length(r))
        {
            size *= q;
        }

        BigInteger first = (((r - (r / q)) / size) + 1) * size;
        BigInteger rest;
        while ((rest = r - Value(q, first)).Sign < 0)
        {
            first -= size;
        }

        return first + BigInteger.Min(Greedy(q, rest), size - 1);
    }

    // Takes each weight, from the greatest that r holds, up to q − 1 times.
    private static T Greedy<T>(T q, T r) where T : IBinaryInteger<T>
    {
        T weight = T.One;
        T limit = (T.Max(r, T.One) - T.One) / q;
        while (weight <= limit)
        {
            weight = (weight * q) + T.One;
        }

        T m = T.Zero;
        for (; !T.IsZero(weight); weight /= q)
        {
            T digit = T.Min(r / weight, q - T.One);
            (m, r) = ((m * q) + digit, r - (digit * weight));
        }

        return m;
    }
}
