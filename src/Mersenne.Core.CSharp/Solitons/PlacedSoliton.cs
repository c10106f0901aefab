using System.Numerics;

namespace Mersenne.Core;

/// <summary>The soliton whose cell n is Û(Kn − x), where x is the offset.</summary>
internal sealed record PlacedSoliton(int Depth, long Offset)
{
    /// <summary>The greatest depth that is placed or recognised. Its offsets fit a long for 10^12 cells.</summary>
    public const int MostDepth = 20;

    public static PlacedSoliton AtCell(int depth, long start) => new(depth, Soliton.SpacePeriod<long>(depth) * start);

    /// <summary>No phase of the soliton has more cells than this.</summary>
    public static int MostCells(int depth) => (2 * depth) + 3;

    /// <summary>The cells from a soliton's first, at which ξ is the phase, from 0 to K − 1.</summary>
    public static string Cells<T>(int depth, T phase) where T : IBinaryInteger<T> =>
        string.Concat(Enumerable.Range(0, MostCells(depth))
            .Select(cell => Soliton.Wave(depth, phase + (Soliton.SpacePeriod<T>(depth) * T.CreateChecked(cell)))));

    /// <summary>The row that holds these solitons, from left to right, and nothing else.</summary>
    public static BoxBallRow Row(IEnumerable<PlacedSoliton> solitons) =>
        solitons.Select(soliton => soliton.ToRow()).Aggregate((left, right) =>
            new(left.Cells.PadRight((int)(right.Start - left.Start), '0') + right.Cells, left.Start));

    /// <summary>How much the offset of <paramref name="later"/> exceeds this one's after that many free steps.</summary>
    public long ShiftTo(PlacedSoliton later, int steps) => later.Offset - Offset - (Soliton.TimePeriod<long>(Depth) * steps);

    public BoxBallRow ToRow()
    {
        long space = Soliton.SpacePeriod<long>(Depth);
        long phase = (space - (Offset % space)) % space;
        return new(Cells(Depth, phase), (Offset + phase) / space);
    }
}
