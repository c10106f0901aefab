using System.Numerics;

namespace Mersenne.Core.Automata;

/// <summary>Spells numbers on tracks. It shares no code with the counting functions that proofs are compared with.</summary>
internal static class TrackWord
{
    /// <summary>The digits of a natural number, highest first, without leading zeros.</summary>
    public static string Of(TrackKind kind, BigInteger value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        if (kind == TrackKind.Level)
        {
            return new string('1', (int)value);
        }

        char[] digits = new char[value.GetBitLength()];
        for (int i = 0; i < digits.Length; i++)
        {
            BigInteger power = BigInteger.One << (digits.Length - 1 - i);
            BigInteger weight = kind == TrackKind.Binary ? power : (2 * power) - 1;
            digits[i] = (char)('0' + (int)BigInteger.DivRem(value, weight, out value));
        }

        return new string(digits).TrimStart('0');
    }

    /// <summary>The number that these digits spell.</summary>
    public static BigInteger Value(TrackKind kind, string digits)
    {
        BigInteger companion = digits.Aggregate(BigInteger.Zero, (total, digit) => (2 * total) + (digit - '0'));
        int digitSum = digits.Sum(digit => digit - '0');
        return kind switch
        {
            TrackKind.Mersenne => (2 * companion) - digitSum,
            TrackKind.Binary => companion,
            _ => digitSum,
        };
    }
}
