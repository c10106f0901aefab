namespace Mersenne.Core.Tests.Conformance;

/// <summary>Placing, recognising and colliding the solitons of larger bases, against the literal wave and rule.</summary>
public class BaseQCollisionConformance
{
    [Theory]
    [InlineData(3, 3)]
    [InlineData(4, 2)]
    [InlineData(9, 1)]
    public void EveryPhaseHasItsWaveAndIsRecognised(int q, int mostDepth)
    {
        foreach (int depth in Enumerable.Range(0, mostDepth + 1))
        {
            foreach (PlacedSoliton soliton in Enumerable.Range(-2, (int)Math.Pow(q, depth + 1)).Select(offset => new PlacedSoliton(depth, offset, q)))
            {
                Assert.Equal(Waves(soliton), soliton.ToRow());
                Assert.Equal([soliton], SolitonFinder.Find(soliton.ToRow()));
            }
        }
    }

    [Fact]
    public void NothingElseIsRecognised()
    {
        var family = Enumerable.Range(0, 8).SelectMany(offset => new[] { Waves(new PlacedSoliton(0, offset, 3)), Waves(new PlacedSoliton(1, offset, 3)) });
        var recognised = Oracle.Strings("0123", 5).Select(cells => BoxBallRow.Parse(cells, 0, 3))
            .Where(row => SolitonFinder.Find(row).ToArray() is [var only] && SolitonFinder.IsAll(row, [only]));
        Assert.Equal(family.Select(row => row.Cells).Distinct().Order(), recognised.Select(row => row.Cells).Distinct().Order());
    }

    [Theory]
    [InlineData(2, 20)]
    [InlineData(3, 12)]
    [InlineData(8, 6)]
    [InlineData(9, 5)]
    public void EachBaseIsRecognisedUpToItsGreatestDepth(int q, int mostDepth)
    {
        Assert.Equal(mostDepth, PlacedSoliton.MostDepth(q));
        var deepest = new PlacedSoliton(mostDepth, 123_456_789, q);
        Assert.Equal([deepest], SolitonFinder.Find(Waves(deepest)));
        Assert.Empty(SolitonFinder.Find(Waves(deepest with { Depth = mostDepth + 1 })));
    }

    [Theory]
    [InlineData(3, 0, 1)]
    [InlineData(4, 0, 1)]
    [InlineData(3, 1, 2)]
    public void EachPhaseEndsInTheTwoWavesWithTheirShifts(int q, int fast, int slow)
    {
        var train = new SolitonTrain([fast, slow], q);
        (int fastOmega, int slowOmega, int steps) = ((int)Math.Pow(q, fast + 1), (int)Math.Pow(q, slow + 1), (int)train.StepsToSeparate);
        int phases = slowOmega - fastOmega;
        Collision[] collisions = Collision.InEveryPhase(fast, slow, q);
        Assert.Equal(Enumerable.Range(0, phases), collisions.Select(collision => (int)collision.Phase));
        foreach (Collision collision in collisions)
        {
            long ahead = (train.Solitons[1].Offset / phases * phases) + collision.Phase;
            (long fastShift, long slowShift) = collision.Shifts!.Value;
            Assert.Equal(Enumerable.Range(0, steps).Aggregate(Waves(new(fast, 0, q), new(slow, ahead, q)), (row, _) => BaseQOracle.Step(row)), collision.Last);
            Assert.Equal(Waves(new(fast, (fastOmega * steps) + fastShift, q), new(slow, ahead + (slowOmega * steps) + slowShift, q)), collision.Last);
        }
    }

    private static BoxBallRow Waves(params PlacedSoliton[] solitons)
    {
        var oracle = new BaseQOracle(solitons[0].Base);
        long Period(PlacedSoliton soliton) => (long)oracle.Parameters(soliton.Depth)[0];
        long first = solitons.Min(soliton => soliton.Offset / Period(soliton)) - 2;
        long end = solitons.Max(soliton => (soliton.Offset / Period(soliton)) + (2 * soliton.Depth)) + 6;
        int Cell(long n) => solitons.Sum(soliton => (int)oracle.Wave(soliton.Depth, (Period(soliton) * n) - soliton.Offset));
        return BoxBallRow.Parse(string.Concat(Enumerable.Range(0, (int)(end - first)).Select(n => Cell(first + n))), first, solitons[0].Base);
    }
}
