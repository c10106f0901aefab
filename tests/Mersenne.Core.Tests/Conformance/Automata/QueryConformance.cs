using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>The questions that a proof asks of a set, against a search through the numbers.</summary>
public class QueryConformance
{
    private const TrackKind Binary = TrackKind.Binary;

    [Fact]
    public void TheLeastWordSpellsTheLeastValue()
    {
        foreach (Line line in Lines().Where(line => line.Points.Any()))
        {
            TupleSet set = line.Pairs();
            Assert.Equal(
                (Spell(line.Points.Min(point => point.X)), Spell(line.Points.Min(point => point.Y))), (LeastWord.On(set, 0), LeastWord.On(set, 1)));
        }
    }

    [Fact]
    public void ABoundedSearchFindsJustThePointsWithinItsLimits()
    {
        var random = new Random(1);
        foreach (Line line in Lines().Where(line => line.Points.Any()))
        {
            TupleSet set = line.Pairs();
            var (leastX, leastY) = line.Points.First();
            Assert.True(BoundedSearch.Finds(set, [], [], Sets.Ample));
            for (int turn = 0; turn < 12; turn++)
            {
                int Near(int least) => random.Next(3) == 0 ? random.Next(64) : Math.Max(0, least + random.Next(-2, 3));
                var (x, y) = (Near(leastX), Near(leastY));
                Assert.Equal(line.Points.Any(point => point.X <= x), BoundedSearch.Finds(set, [0], [Spell(x)], Sets.Ample));
                Assert.Equal(line.Points.Any(point => point.X <= x && point.Y <= y), BoundedSearch.Finds(set, [1, 0], [Spell(y), Spell(x)], Sets.Ample));
            }
        }
    }

    [Fact]
    public void ATrackIsTotalWhenEveryValueHasAPartner()
    {
        var seen = new HashSet<bool>();
        foreach (Line line in Lines().Where(line => line.Points.Any()))
        {
            bool isTotal = line.Points.Count() == Line.Reach - line.From;
            Assert.Equal(isTotal, Totality.Holds(line.Domain(), line.Pairs(), Sets.Ample));
            seen.Add(isTotal);
        }

        Assert.Equal(2, seen.Count);
    }

    [Fact]
    public void ATrackWithManyPartnersIsTotalWhenTheLeastValueHasOne() => Assert.All(Lines(), line =>
        Assert.Equal((line.Slope * line.From) + line.Constant >= 0, Totality.Holds(line.Domain(), line.PairsOnOrBelow(), Sets.Ample)));

    private static string Spell(int value) => value.ToString("B").TrimStart('0');

    private static IEnumerable<Line> Lines() =>
        from slope in new[] { 1, 2, 6, 19 }
        from divisor in new[] { 1, 2, 3, 11 }
        from constant in new[] { -7, 0, 4 }
        from start in new[] { 0, 5, 8 }
        select new Line(slope, divisor, constant, start);

    /// <summary>The natural numbers with Divisor·y = Slope·x + Constant and x ≥ From.</summary>
    private sealed record Line(int Slope, int Divisor, int Constant, int From)
    {
        // Whether x has a partner is periodic well before this.
        public const int Reach = 64;

        public IEnumerable<(int X, int Y)> Points =>
            from x in Enumerable.Range(From, Reach - From)
            let multiple = (Slope * x) + Constant
            where multiple >= 0 && multiple % Divisor == 0
            select (x, multiple / Divisor);

        public TupleSet Domain() => Sets.All(Binary).Where(new LinearForm([1], [0], 1 - From), SignCounter.Positive);

        public TupleSet Pairs() => Where(SignCounter.Zero);

        public TupleSet PairsOnOrBelow() => Where(SignCounter.Zero | SignCounter.Positive);

        private TupleSet Where(ulong signs) =>
            Domain().AddTrack(Binary, Sets.Ample).Where(new LinearForm([Slope, -Divisor], [0, 0], Constant), signs);
    }
}
