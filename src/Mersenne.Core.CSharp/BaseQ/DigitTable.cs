using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>For a small base q, the digit sums and the inverse of b on one block of values.</summary>
/// <remarks>
/// (q − 1)·b(m) = q·m − s(m), where s is the digit sum. Cut m into a block number and k low digits. Then both terms
/// split, so (q − 1)·r less q^(k+1) times the block number, plus its digit sum, decides the low digits.
/// </remarks>
internal sealed class DigitTable
{
    private const int MostBase = 16;
    private const int MostSpan = 65_536;

    private static readonly DigitTable?[] Tables = new DigitTable[MostBase + 1];

    private readonly ulong topDigit;
    private readonly ulong blockSize;
    private readonly ulong span;
    private readonly ulong reciprocal;
    private readonly byte[] sums;
    private readonly ushort[] floors;

    private DigitTable(ulong q)
    {
        topDigit = q - 1;
        for (span = q; span * q <= MostSpan; span *= q)
        {
            blockSize = span;
        }

        reciprocal = (ulong)(new UInt128(topDigit, 0) / span);
        sums = new byte[span];
        for (ulong m = 1; m < span; m++)
        {
            sums[m] = (byte)(sums[m / q] + (m % q));
        }

        // The next block can start at the offset span − 1, so the table stops before it.
        floors = new ushort[span - 1];
        ulong next = 1;
        foreach (int offset in Enumerable.Range(0, floors.Length))
        {
            next += (q * next) - sums[next] == (ulong)offset ? 1UL : 0;
            floors[offset] = (ushort)(next - 1);
        }
    }

    /// <summary>Null for a base that is too large for a table. Threads that race build equal tables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DigitTable? Of(ulong q) => q <= MostBase ? Tables[q] ??= new(q) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong DigitSum(ulong m)
    {
        ulong sum = 0;
        while (m >= span)
        {
            (m, ulong low) = Math.DivRem(m, span);
            sum += sums[low];
        }

        return sum + sums[m];
    }

    /// <summary>The greatest m with b(m) ≤ r, or null for the few r whose block the estimate may have missed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong? Floor(ulong r)
    {
        // The estimate is never too large and at most 1 too small, so the offset is small even where its terms wrap.
        unchecked
        {
            ulong block = Math.BigMul(r, reciprocal, out _);
            ulong offset = (r * topDigit) - (block * span) + DigitSum(block);
            return offset < (ulong)floors.Length ? (block * blockSize) + floors[offset] : null;
        }
    }
}
