namespace Mersenne.Core;

/// <summary>What the simulator shows when one soliton overtakes another. The paper proves nothing about it.</summary>
/// <param name="Phase">The slow soliton's offset less the fast one's, modulo the difference of their K.</param>
/// <param name="Shifts">The change of each offset, or null unless the last row holds just the same two solitons.</param>
/// <param name="Last">The row at the end of the run.</param>
internal sealed record Collision(long Phase, (long Fast, long Slow)? Shifts, BoxBallRow Last)
{
    /// <summary>Runs each relative phase to full separation. The fast soliton is the one of smaller depth.</summary>
    public static Collision[] InEveryPhase(int fast, int slow, int q = 2)
    {
        SolitonTrain train = new([fast, slow], q);
        (PlacedSoliton behind, PlacedSoliton ahead) = (train.Solitons[0], train.Solitons[1]);
        long phaseZero = ahead.Offset - (ahead.Offset % PhaseCount(behind, ahead));
        return
        [
            .. Enumerable.Range(0, PhaseCount(behind, ahead)).AsParallel().AsOrdered()
                .Select(phase => Run(behind, new(slow, phaseZero + phase, q), (int)train.StepsToSeparate)),
        ];
    }

    public static Collision Run(PlacedSoliton fast, PlacedSoliton slow, int steps)
    {
        BoxBallRow last = PlacedSoliton.Row([fast, slow]).Step(steps);
        (long, long)? shifts =
            SolitonFinder.Find(last).ToArray() is [var left, var right]
            && (left.Depth, right.Depth, SolitonFinder.IsAll(last, [left, right])) == (slow.Depth, fast.Depth, true)
                ? (fast.ShiftTo(right, steps), slow.ShiftTo(left, steps))
                : null;
        return new((slow.Offset - fast.Offset) % PhaseCount(fast, slow), shifts, last);
    }

    // A move by one cell adds each K to its offset, and a step adds each K + 1. Up to those, two solitons can meet in
    // only as many ways as the difference of their K.
    private static int PhaseCount(PlacedSoliton fast, PlacedSoliton slow) => (int)(slow.SpacePeriod - fast.SpacePeriod);
}
