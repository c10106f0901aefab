namespace Mersenne.Core;

/// <summary>Recognises the solitons of the family in a row.</summary>
internal static class SolitonFinder
{
    /// <summary>From left to right, each stretch that has a soliton's cells and two empty cells on either side.</summary>
    public static IEnumerable<PlacedSoliton> Find(BoxBallRow row)
    {
        int mostCells = PlacedSoliton.MostCells(PlacedSoliton.MostDepth(row.Base));
        for (long start = row.Start; start < row.End; start++)
        {
            if (IsEdge(row, start, -1) && Widest(row, start, mostCells) is { } soliton)
            {
                yield return soliton;
                start = soliton.ToRow().End;
            }
        }
    }

    /// <summary>Whether the solitons found in a row account for all of its cells.</summary>
    public static bool IsAll(BoxBallRow row, IEnumerable<PlacedSoliton> found) =>
        found.Sum(soliton => Occupied(soliton.ToRow())) == Occupied(row);

    private static int Occupied(BoxBallRow row) => row.Cells.Length - row.Cells.AsSpan().Count('0');

    // Two empty cells unload the carrier.
    private static bool IsEdge(BoxBallRow row, long position, int outwards) =>
        row[position] != 0 && row[position + outwards] == 0 && row[position + outwards + outwards] == 0;

    // A soliton may have empty cells inside it, so a narrower match could be only a part of one. The cells of
    // depth h sum to q(h + 1), which spares most stretches the search.
    private static PlacedSoliton? Widest(BoxBallRow row, long start, int mostCells)
    {
        PlacedSoliton? widest = null;
        int sum = row[start];
        foreach (int last in Enumerable.Range(1, mostCells - 1))
        {
            sum += row[start + last];
            int depth = (last - 1) / 2;
            if (sum == row.Base * (depth + 1)
                && IsEdge(row, start + last, 1)
                && Phase(row, start, depth, 0, BaseQSoliton.SpacePeriod<long>(row.Base, depth) - 1) is { } phase)
            {
                widest = new(depth, PlacedSoliton.AtCell(row.Base, depth, start).Offset - phase, row.Base);
            }
        }

        return widest;
    }

    // The ξ of the first cell, by bisection. The cells sum to σ modulo q + 1, and σ never falls, so a range of phases is
    // ruled out when no value between those at its ends fits the sum.
    private static long? Phase(BoxBallRow row, long start, int depth, long low, long high)
    {
        BaseQProfile<long> profile = new(row.Base, depth);
        int sum = 0;
        foreach (int cell in Enumerable.Range(0, PlacedSoliton.MostCells(depth)))
        {
            sum += row[start + cell];
            long least = profile.At(low + (cell * profile.SpacePeriod));
            long fitting = least + ((sum + (row.Base * least)) % (row.Base + 1));
            if (fitting > profile.At(high + (cell * profile.SpacePeriod)))
            {
                return null;
            }
        }

        long middle = (low + high) / 2;
        return low == high ? low : Phase(row, start, depth, low, middle) ?? Phase(row, start, depth, middle + 1, high);
    }
}
