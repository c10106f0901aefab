namespace Mersenne.Core;

/// <summary>A row in any base, stepped cell by cell.</summary>
internal sealed class PlainRow(BoxBallRow row) : IRunningRow
{
    public long End => row.End;

    public void Step()
    {
        // Two empty cells unload the carrier.
        char[] cells = [.. row.Cells.AsSpan(), '0', '0'];
        (int q, int carrier) = (row.Base, 0);
        foreach (ref char digit in cells.AsSpan())
        {
            // Cell and carrier change places. If they sum to q, a unit then moves to the carrier, and 0 and q wrap around.
            int cell = digit - '0';
            (int next, carrier) = cell + carrier != q ? (carrier, cell) : carrier == 0 ? (q, 0) : (carrier - 1, cell + 1);
            digit = (char)('0' + next);
        }

        row = new(cells, row.Start, q);
    }

    public BoxBallRow Unpack() => row;

    public BoxBallRow Unpack(int leastCells) => row;
}
