namespace Mersenne.Core.Tests.Conformance;

/// <summary>Placing, recognising and colliding solitons, against the literal wave and the rule cell by cell.</summary>
public class CollisionConformance
{
    private static readonly (int Depth, int Offset, BoxBallRow Row)[] Family =
    [
        .. Enumerable.Range(0, 6).SelectMany(depth => Enumerable.Range(0, Period(depth)).Select(phase => (depth, -phase, Waves([new(depth, -phase)])))),
    ];

    [Fact]
    public void APlacedSolitonHasTheCellsOfItsWave()
    {
        foreach (int depth in Enumerable.Range(0, 4))
        {
            var solitons = Enumerable.Range(-2 * Period(depth), 4 * Period(depth)).Select(offset => new PlacedSoliton(depth, offset));
            Assert.All(solitons, soliton => Assert.Equal(Waves([soliton]), soliton.ToRow()));
        }
    }

    [Fact]
    public void EveryShortRowIsReadAsTheFamilyDefinesIt() => Assert.All(Oracle.Strings("012", 6), AgreesWithTheFamily);

    [Fact]
    public void SolitonsWithNeighboursAreReadAsTheFamilyDefinesIt()
    {
        string[] pieces = ["1", "2", .. Family.Where(member => member.Depth <= 2).Select(member => member.Row.Cells)];
        Assert.All(from left in pieces from gap in Enumerable.Range(0, 4) from right in pieces select left + new string('0', gap) + right, AgreesWithTheFamily);
    }

    [Fact]
    public void EachDepthIsRecognisedUpToTheGreatest()
    {
        var random = new Random(1);
        foreach (int depth in Enumerable.Range(0, PlacedSoliton.MostDepth(2) + 2))
        {
            foreach (long offset in new[] { 0, 1, -1, random.NextInt64(-1L << 40, 1L << 40) })
            {
                var soliton = new PlacedSoliton(depth, offset);
                Assert.Equal(depth <= PlacedSoliton.MostDepth(2), SolitonFinder.Find(Waves([soliton])).ToArray() is [var found] && found == soliton);
            }
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(2, 0, 1)]
    [InlineData(1, 4, 3, 0)]
    public void ATrainLeavesEightCellsBetweenNeighboursBeforeAndAfter(params int[] depths)
    {
        var train = new SolitonTrain(depths);
        int[] sorted = [.. depths.Order()];
        int Start(int place) => sorted.Take(place).Sum(depth => (2 * depth) + 3 + 8);
        decimal Speed(int place) => (Period(sorted[place]) + 1m) / Period(sorted[place]);
        var stepsToPass =
            from slow in Enumerable.Range(0, sorted.Length)
            from fast in Enumerable.Range(0, slow)
            select (long)Math.Round((Start(slow + 1) - Start(fast)) / (Speed(fast) - Speed(slow)), 9);

        Assert.Equal(sorted.Select((depth, place) => new PlacedSoliton(depth, Period(depth) * Start(place))), train.Solitons);
        Assert.Equal(Waves(train.Solitons), PlacedSoliton.Row(train.Solitons));
        Assert.Equal(stepsToPass.DefaultIfEmpty().Max(), train.StepsToSeparate);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 2)]
    [InlineData(1, 2)]
    public void EachPhaseEndsInTheTwoWavesWithTheirShifts(int fast, int slow)
    {
        var train = new SolitonTrain([fast, slow]);
        var (steps, phases) = ((int)train.StepsToSeparate, Period(slow) - Period(fast));
        Collision[] collisions = Collision.InEveryPhase(fast, slow);
        Assert.Equal(Enumerable.Range(0, phases), collisions.Select(collision => (int)collision.Phase));
        foreach (Collision collision in collisions)
        {
            PlacedSoliton[] pair = [new(fast, 0), new(slow, (train.Solitons[1].Offset / phases * phases) + collision.Phase)];
            Assert.Equal(Enumerable.Range(0, steps).Aggregate(Waves(pair), (row, _) => Oracle.Step(row)), collision.Last);
            Assert.Equal(collision.Last, Waves([Moved(pair[0], steps, collision.Shifts!.Value.Fast), Moved(pair[1], steps, collision.Shifts.Value.Slow)]));
        }
    }

    [Fact]
    public void ThereAreShiftsOnlyOnceTheTwoHaveChangedPlaces()
    {
        PlacedSoliton[] pair = [new(1, 5), new(2, 86)];
        BoxBallRow row = Waves(pair);
        var seen = new HashSet<bool>();
        for (int steps = 0; steps < 110; steps++, row = Oracle.Step(row))
        {
            (long, long)? shifts = Recognised(row) is [{ Depth: 2 } slow, { Depth: 1 } fast] found && Waves(found) == row
                ? (fast.Offset - Moved(pair[0], steps, 0).Offset, slow.Offset - Moved(pair[1], steps, 0).Offset)
                : null;
            Assert.Equal(new Collision((86 - 5) % (Period(2) - Period(1)), shifts, row), Collision.Run(pair[0], pair[1], steps));
            seen.Add(shifts is null);
        }

        Assert.Equal(2, seen.Count);
    }

    private static int Period(int depth) => (int)Oracle.Weight(depth + 1);

    private static PlacedSoliton Moved(PlacedSoliton soliton, int steps, long shift) =>
        soliton with { Offset = soliton.Offset + ((Period(soliton.Depth) + 1) * steps) + shift };

    /// <summary>The sum of the waves, each of which lies between the cells where ξ is 0 and (2h + 4)K.</summary>
    private static BoxBallRow Waves(IReadOnlyList<PlacedSoliton> solitons)
    {
        long first = solitons.Min(soliton => soliton.Offset / Period(soliton.Depth)) - 2;
        long end = solitons.Max(soliton => (soliton.Offset / Period(soliton.Depth)) + (2 * soliton.Depth)) + 6;
        int Cell(long n) => solitons.Sum(soliton => Oracle.Wave(soliton.Depth, (Period(soliton.Depth) * n) - soliton.Offset));
        return BoxBallRow.Parse(string.Concat(Enumerable.Range(0, (int)(end - first)).Select(n => Cell(first + n))), first);
    }

    /// <summary>From the left, the widest shape of the family that has two empty cells on either side.</summary>
    private static List<PlacedSoliton> Recognised(BoxBallRow row)
    {
        List<PlacedSoliton> found = [];
        string line = $"00{row.Cells}00";
        for (int at = 0; at < row.Cells.Length; at++)
        {
            if (Family.LastOrDefault(member => line.AsSpan(at).StartsWith($"00{member.Row.Cells}00")) is (int depth, int offset, { } shape))
            {
                found.Add(new(depth, offset + (Period(depth) * (row.Start + at - shape.Start))));
                at += shape.Cells.Length;
            }
        }

        return found;
    }

    private static void AgreesWithTheFamily(string cells)
    {
        BoxBallRow row = BoxBallRow.Parse(cells, -3);
        List<PlacedSoliton> expected = Recognised(row);
        Assert.Equal(expected, SolitonFinder.Find(row));
        Assert.Equal(expected.Count == 0 ? row.Cells == "" : Waves(expected) == row, SolitonFinder.IsAll(row, expected));
    }
}
