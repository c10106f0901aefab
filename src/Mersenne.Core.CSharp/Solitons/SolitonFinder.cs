namespace Mersenne.Core;

/// <summary>Recognises the solitons of the family in a row.</summary>
internal static class SolitonFinder
{
    /// <summary>From left to right, each stretch that has a soliton's cells and two empty cells on either side.</summary>
    public static IEnumerable<PlacedSoliton> Find(BoxBallRow row)
    {
        for (long start = row.Start; start < row.End; start++)
        {
            if (IsEdge(row, start, -1) && Widest(row, start) is { } soliton)
            {
                yield return soliton;
                start = soliton.ToRow().End;
            }
        }
    }

    /// <summary>Whether the solitons found in a row account for all of its cells.</summary>
    public static bool IsAll(BoxBallRow row, IEnumerable<PlacedSoliton> found) =>
        found.Sum(soliton => Occupied(soliton.ToRow())) == Occupied(row);

    private static int Occupied(BoxBallRow row) => row.Cells.AsSpan().CountAny('1', '2');

    // Every soliton starts and ends with a 1, and two empty cells unload the carrier.
    private static bool IsEdge(BoxBallRow row, long position, int outwards) =>
        row[position] == 1 && row[position + outwards] == 0 && row[position + outwards + outwards] == 0;

    // A soliton may have empty cells inside it, so a narrower match could be only a part of one. The cells of
    // depth h sum to 2(h + 1), which spares most stretches the search.
    private static PlacedSoliton? Widest(BoxBallRow row, long start)
    {
        PlacedSoliton? widest = null;
        int sum = 1;
        foreach (int last in Enumerable.Range(1, PlacedSoliton.MostCells(PlacedSoliton.MostDepth) - 1))
        {
            sum += row[start + last];
            int depth = (last - 1) / 2;
            if (sum == 2 * (depth + 1)
                && IsEdge(row, start + last, 1)
                && Phase(row, start, depth, 0, Soliton.SpacePeriod<long>(depth) - 1) is { } phase)
            {
                widest = new(depth, PlacedSoliton.AtCell(depth, start).Offset - phase);
            }
        }

        return widest;
    }

    // The ξ of the first cell, by bisection. The cells sum to σ modulo 3, and σ never falls, so a range of phases is
    // ruled out when no value between those at its ends fits the sum.
    private static long? Phase(BoxBallRow row, long start, int depth, long low, long high)
    {
        long space = Soliton.SpacePeriod<long>(depth);
        int sum = 0;
        foreach (int cell in Enumerable.Range(0, PlacedSoliton.MostCells(depth)))
        {
            sum += row[start + cell];
            long least = Soliton.Profile(depth, low + (cell * space));
            if (least + BoxBall.Residue(sum - least) > Soliton.Profile(depth, high + (cell * space)))
            {
                return null;
            }
        }

        long middle = (low + high) / 2;
        return low == high ? low : Phase(row, start, depth, low, middle) ?? Phase(row, start, depth, middle + 1, high);
    }
}
