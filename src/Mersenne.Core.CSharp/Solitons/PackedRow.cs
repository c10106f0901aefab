using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mersenne.Core;

/// <summary>A row in base 2, with four cells to a byte and the leftmost in the lowest two bits.</summary>
internal sealed class PackedRow : IRunningRow
{
    private const int CellsPerByte = 4;
    private const int FieldBits = 16;

    // For each byte, one field for each incoming carrier: the next cells in its high byte, and the position of the
    // outgoing carrier's field in its low byte. The look-up does not wait for the carrier; only a shift does.
    private static readonly ulong[] Transitions = [.. Enumerable.Range(0, 256).Select(Transition)];

    private static readonly string[] Digits =
        [.. Enumerable.Range(0, 256).Select(four => $"{Cell(four, 0)}{Cell(four, 1)}{Cell(four, 2)}{Cell(four, 3)}")];

    private readonly List<byte> bytes;
    private long start;

    public PackedRow(BoxBallRow row)
    {
        byte[] packed = new byte[(row.Cells.Length / CellsPerByte) + 1];
        for (int index = 0; index < row.Cells.Length; index++)
        {
            packed[index / CellsPerByte] += (byte)((row.Cells[index] - '0') << (index % CellsPerByte * 2));
        }

        bytes = [.. packed];
        start = row.Start;
        Trim();
    }

    public long End => bytes is [.., byte last] ? start + ((bytes.Count - 1) * CellsPerByte) + (byte.Log2(last) / 2) + 1 : 0;

    public void Step()
    {
        // The carrier holds at most 2 and leaves 1 in each empty cell, so one empty byte unloads it.
        bytes.Add(0);
        Sweep(CollectionsMarshal.AsSpan(bytes));
        Trim();
    }

    public BoxBallRow Unpack() => Unpack(bytes.Count * CellsPerByte);

    public BoxBallRow Unpack(int leastCells)
    {
        int count = Math.Min((leastCells / CellsPerByte) + 2, bytes.Count);
        char[] digits = new char[count * CellsPerByte];
        for (int index = 0; index < count; index++)
        {
            Digits[bytes[index]].CopyTo(digits.AsSpan(index * CellsPerByte));
        }

        return new(digits, start, 2);
    }

    private void Trim()
    {
        Span<byte> cells = CollectionsMarshal.AsSpan(bytes);
        int leading = cells.Length - cells.TrimStart((byte)0).Length;
        CollectionsMarshal.SetCount(bytes, leading + cells.Trim((byte)0).Length);
        bytes.RemoveRange(0, leading);
        start += leading * CellsPerByte;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(Span<byte> cells)
    {
        ulong[] transitions = Transitions;
        ulong field = 0;
        foreach (ref byte four in cells)
        {
            // A shift reads only the low six bits of its count, and the cast keeps only the next cells.
            field = transitions[four] >> unchecked((int)field);
            four = unchecked((byte)(field >> 8));
        }
    }

    private static int Cell(int four, int index) => four / (1 << (2 * index)) % 4;

    private static ulong Transition(int four)
    {
        ulong fields = 0;
        foreach (int incoming in Enumerable.Range(0, 3))
        {
            (int carrier, int next) = (incoming, 0);
            for (int index = 0; index < CellsPerByte; index++)
            {
                int cell = BoxBall.NextCell(Cell(four, index), carrier);
                carrier = BoxBall.Residue(carrier + Cell(four, index) - cell);
                next += cell << (2 * index);
            }

            fields += (ulong)((next << 8) + (carrier * FieldBits)) << (incoming * FieldBits);
        }

        return fields;
    }
}
