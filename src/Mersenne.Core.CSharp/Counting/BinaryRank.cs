using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>
/// Z(r), the least m with b(m) ≥ r, where b(m) = 2m − popcount(m).
/// </summary>
/// <remarks>
/// Cut m into a block number q and k low bits. Block q starts at the value b(q·2^k) = q·2^(k+1) − popcount(q), so r
/// lies in block r / 2^(k+1) or the next, and Z(r) = q·2^k + Z(offset of r in its block). The binary values of a block
/// have offsets below 2^(k+1) − 1, and the next block starts ν₂(q + 1) values after that. A wide integer takes this
/// step once to reach a machine word, which takes it once more to reach a table.
/// </remarks>
internal static class BinaryRank
{
    private const int TableBits = 10;
    private const int TableLength = (2 << TableBits) - 1;
    private const int WideBits = 40;
    private const long WideLength = (2L << WideBits) - 1;

    private static readonly ushort[] Table = Tabulate();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(T r) where T : IBinaryInteger<T> =>
        Bits.FitMachineWord(r) ? T.CreateTruncating(OfWord(ulong.CreateTruncating(r))) : OfWide(r);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong OfWord(ulong r)
    {
        // Nothing here can overflow: the block has 53 bits and the offset 12.
        unchecked
        {
            ulong block = r >> (TableBits + 1);
            int offset = ((int)r & TableLength) + BitOperations.PopCount(block);
            if (offset >= TableLength)
            {
                block++;
                offset = Math.Max(offset - TableLength - BitOperations.TrailingZeroCount(block), 0);
            }

            return (block << TableBits) + Table[offset];
        }
    }

    private static T OfWide<T>(T r) where T : IBinaryInteger<T>
    {
        T block = r >> (WideBits + 1);
        long offset = (long.CreateTruncating(r) & WideLength) + Bits.PopCount(block);
        if (offset >= WideLength)
        {
            block++;
            offset = Math.Max(offset - WideLength - Bits.TrailingZeros(block), 0);
        }

        return (block << WideBits) + T.CreateTruncating(OfWord((ulong)offset));
    }

    private static ushort[] Tabulate()
    {
        ushort[] table = new ushort[TableLength];
        ushort m = 0;
        for (int r = 0; r < table.Length; r++)
        {
            table[r] = m;
            if ((2 * m) - BitOperations.PopCount(m) == r)
            {
                m++;
            }
        }

        return table;
    }
}
