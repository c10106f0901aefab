using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mersenne.Core;

/// <summary>Between a natural number and its binary digits as text, highest first, a byte at a time.</summary>
internal static class DigitText
{
    private const int Block = 8;

    private static Vector128<ushort> Places => Vector128.Create((ushort)128, 64, 32, 16, 8, 4, 2, 1);

    /// <summary>The number that has a bit set for each character '1'.</summary>
    public static T Read<T>(ReadOnlySpan<char> digits) where T : IBinaryInteger<T> => T.CreateChecked(Pack(digits));

    /// <summary>Fills the text with the number's lowest digits.</summary>
    public static void Write<T>(T number, Span<char> digits) where T : IBinaryInteger<T>
    {
        byte[] bytes = new byte[Math.Max(number.GetByteCount(), (digits.Length / Block) + 1)];
        number.WriteLittleEndian(bytes);
        Unpack(bytes, digits);
    }

    // The loops are not generic, so they are compiled once and not for each integer type.
    private static BigInteger Pack(ReadOnlySpan<char> digits)
    {
        byte[] bytes = new byte[(digits.Length / Block) + 1];
        int at = 0;
        for (; digits.Length >= Block; digits = digits[..^Block])
        {
            var block = Vector128.Create(MemoryMarshal.Cast<char, ushort>(digits[^Block..]));
            bytes[at++] = (byte)Vector128.Sum(Vector128.Equals(block, Vector128.Create((ushort)'1')) & Places);
        }

        foreach (char digit in digits)
        {
            bytes[at] = (byte)((2 * bytes[at]) + (digit == '1' ? 1 : 0));
        }

        return new BigInteger(bytes);
    }

    private static void Unpack(byte[] bytes, Span<char> digits)
    {
        int at = 0;
        for (; digits.Length >= Block; digits = digits[..^Block])
        {
            Vector128<ushort> bits = Vector128.Min(Vector128.Create((ushort)bytes[at++]) & Places, Vector128<ushort>.One);
            (bits + Vector128.Create((ushort)'0')).CopyTo(MemoryMarshal.Cast<char, ushort>(digits[^Block..]));
        }

        for (int place = 0; place < digits.Length; place++)
        {
            digits[^(place + 1)] = (char)('0' + ((bytes[at] >> place) & 1));
        }
    }
}
