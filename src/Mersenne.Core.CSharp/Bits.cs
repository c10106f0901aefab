using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>
/// Bit operations on nonnegative integers that are exact for every count. The built-in shifts are not: they reduce
/// the count modulo the width and drop bits silently.
/// </summary>
internal static class Bits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool FitMachineWord<T>(T value) where T : IBinaryInteger<T> => value.GetByteCount() <= sizeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Length<T>(T value) where T : IBinaryInteger<T> => value.GetShortestBitLength();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PopCount<T>(T value) where T : IBinaryInteger<T> => int.CreateTruncating(T.PopCount(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TrailingZeros<T>(T value) where T : IBinaryInteger<T> =>
        int.CreateTruncating(T.TrailingZeroCount(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T PowerOfTwo<T>(int exponent) where T : IBinaryInteger<T> => ShiftLeft(T.One, exponent);

    /// <summary>2^count − 1 for count ≥ 1, which may fit where 2^count does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Ones<T>(int count) where T : IBinaryInteger<T>
    {
        T highest = PowerOfTwo<T>(count - 1);
        return highest - T.One + highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftLeft<T>(T value, int count) where T : IBinaryInteger<T>
    {
        if (T.IsZero(value))
        {
            return value;
        }

        T shifted = value << count;
        if (T.IsNegative(shifted) || Length(shifted) - Length(value) != count)
        {
            ThrowOverflow();
        }

        return shifted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ShiftRight<T>(T value, int count) where T : IBinaryInteger<T> =>
        count < Length(value) ? value >> count : T.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Lowest<T>(T value, int count) where T : IBinaryInteger<T> =>
        count < Length(value) ? value - (value >> count << count) : value;

    /// <summary>The sum of the positions of the set bits, where the lowest bit has position 1.</summary>
    public static long PositionSum<T>(T value) where T : IBinaryInteger<T>
    {
        if (FitMachineWord(value))
        {
            return WordPositionSum(ulong.CreateTruncating(value));
        }

        byte[] bytes = new byte[value.GetByteCount() + sizeof(ulong)];
        int length = value.WriteLittleEndian(bytes);
        long sum = 0;
        for (int offset = 0; offset < length; offset += sizeof(ulong))
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(offset));
            sum += WordPositionSum(word) + (8L * offset * BitOperations.PopCount(word));
        }

        return sum;
    }

    // The mask with weight 2^k selects the bits whose index has bit k set.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WordPositionSum(ulong word) =>
        BitOperations.PopCount(word)
        + BitOperations.PopCount(word & 0xAAAA_AAAA_AAAA_AAAA)
        + (2 * BitOperations.PopCount(word & 0xCCCC_CCCC_CCCC_CCCC))
        + (4 * BitOperations.PopCount(word & 0xF0F0_F0F0_F0F0_F0F0))
        + (8 * BitOperations.PopCount(word & 0xFF00_FF00_FF00_FF00))
        + (16 * BitOperations.PopCount(word & 0xFFFF_0000_FFFF_0000))
        + (32 * BitOperations.PopCount(word & 0xFFFF_FFFF_0000_0000));

    private static void ThrowOverflow() => throw new OverflowException();
}
