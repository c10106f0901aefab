using System.Numerics;

namespace Mersenne.Core;

/// <summary>The soliton whose cell n is Û(Kn − x), where x is the offset.</summary>
internal sealed record PlacedSoliton(int Depth, long Offset, int Base = 2)
{
    // With no greater Ω, offsets fit a long for 10^12 cells.
    private const long MostTimePeriod = 2_097_152;

    public long SpacePeriod => BaseQSoliton.SpacePeriod<long>(Base, Depth);

    /// <summary>The greatest depth with at most this Ω. By default, that is placed or recognised: 20 in base 2, and 5 in base 9.</summary>
    public static int MostDepth(int q, long timePeriod = MostTimePeriod) =>
        Enumerable.InfiniteSequence(1, 1).TakeWhile(depth => BaseQSoliton.TimePeriod<long>(q, depth) <= timePeriod).Count();

    public static PlacedSoliton AtCell(int q, int depth, long start) => new(depth, BaseQSoliton.SpacePeriod<long>(q, depth) * start, q);

    /// <summary>No phase of the soliton has more cells than this.</summary>
    public static int MostCells(int depth) => (2 * depth) + 3;

    /// <summary>The cells from a soliton's first, at which ξ is the phase, from 0 to K − 1.</summary>
    public static string Cells<T>(T q, int depth, T phase) where T : IBinaryInteger<T> =>
        string.Concat(Enumerable.Range(0, MostCells(depth))
            .Select(cell => BaseQSoliton.Wave(q, depth, phase + (BaseQSoliton.SpacePeriod(q, depth) * T.CreateChecked(cell)))));

    /// <summary>The row that holds these solitons, from left to right, and nothing else.</summary>
    public static BoxBallRow Row(IEnumerable<PlacedSoliton> solitons) =>
        solitons.Select(soliton => soliton.ToRow()).Aggregate((left, right) =>
            new(left.Cells.PadRight((int)(right.Start - left.Start), '0') + right.Cells, left.Start, left.Base));

    /// <summary>How much the offset of <paramref name="later"/> exceeds this one's after that many free steps.</summary>
    public long ShiftTo(PlacedSoliton later, int steps) => later.Offset - Offset - ((SpacePeriod + 1) * steps);

    public BoxBallRow ToRow()
    {
        long space = SpacePeriod;
        long phase = (space - (Offset % space)) % space;
        return new(Cells(Base, Depth, phase), (Offset + phase) / space, Base);
    }
}
