using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>What the automata refuse: arguments outside their domain, and work beyond the budget.</summary>
public class LimitConformance
{
    private static LinearForm Zero => new([0, 0, 0], [0, 0, 0], 0);

    private static TupleSet Triples => Sets.All(TrackKind.Binary, TrackKind.Binary, TrackKind.Binary);

    private static TupleSet Mixed => Sets.All(TrackKind.Mersenne, TrackKind.Level, TrackKind.Binary);

    [Fact]
    public void ArgumentsAreRejectedJustOutsideTheirDomain()
    {
        Action[] calls =
        [
            () => TrackWord.Of(TrackKind.Binary, -1),
            () => _ = new SignCounter(Triples, Zero, -1),
            () => _ = new SignCounter(Triples, Zero, (1 << 28) + 1),
            () => _ = new ResidueCounter(Triples, Zero, 0),
            () => _ = new ResidueCounter(Triples, Zero, ResidueCounter.MaxModulus + 1),
            () => Totality.Holds(Triples, Triples, Sets.Ample),
            () => Triples.Where(Zero, SignCounter.Positive),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(call));
        Assert.Contains("two moves on 0", Assert.Throws<ArgumentException>(() => new DigitRule([new(0, "0", 1)], [1])).Message);

        var full = new TupleSet(Letter.MaxTracks, TupleSet.Unit.Graph, [true]);
        Assert.Contains("32 tracks", Assert.Throws<AutomatonLimitException>(() => full.AddTrack(TrackKind.Binary, Sets.Ample)).Message);
    }

    [Fact]
    public void APortionHasItsOwnLimitAndThatOfTheWhole()
    {
        var whole = new Meter(3, CancellationToken.None);
        Meter portion = whole.Portion(2);
        portion.Charge(8);
        Assert.Contains("2 states", Assert.Throws<AutomatonLimitException>(() => portion.Charge(0)).Message);
        Assert.Contains("3 states", Assert.Throws<AutomatonLimitException>(() => whole.Portion(9).Charge(0)).Message);
    }

    [Fact]
    public void EveryConstructionStopsWhenCancelled()
    {
        var cancelled = new Meter(100, new CancellationToken(true));
        Action[] constructions =
        [
            () => Triples.AddTrack(TrackKind.Binary, cancelled),
            () => Triples.Classify(new ResidueCounter(Triples, Zero, 1), 1, cancelled),
            () => Minimiser.Minimise(3, Triples.Graph, Triples.Accepting, cancelled),
            () => BoundedSearch.Finds(Triples, [], [], cancelled),
            () => Totality.Holds(Sets.All(TrackKind.Binary, TrackKind.Binary), Triples, cancelled),
        ];
        Assert.All(constructions, construct => Assert.Throws<OperationCanceledException>(construct));
    }

    [Fact]
    public void EachRoundOfMinimisingCostsInProportionToTheStates()
    {
        // A round tells apart only one more state of a cycle, so 64 states take about 64 rounds, at 4 each.
        int[] states = [.. Enumerable.Range(0, 64)];
        var cycle = new Graph([.. states, 64], new ulong[64], [.. states[1..], 0]);
        TupleSet Minimise(int budget) => Minimiser.Minimise(1, cycle, [.. states.Select(state => state == 0)], new Meter(budget, CancellationToken.None));
        Assert.Equal(64, Minimise(300).Graph.States);
        Assert.Throws<AutomatonLimitException>(() => Minimise(200));
    }

    [Fact]
    public void APassCostsOneForEachStateOrAQuarterForEachOfItsEdges()
    {
        TupleSet set = Mixed;
        int cost = (Enumerable.Range(0, set.Graph.States).Sum(state => Math.Max(4, set.Graph.EdgesOf(state).Count())) + 3) / 4;
        Action<Meter>[] passes =
        [
            meter => set.AddTrack(TrackKind.Binary, meter),
            meter => set.Classify(new ResidueCounter(set, Zero, 1), 1, meter),
            meter => BoundedSearch.Finds(set, [], [], meter),
        ];
        Assert.All(passes, pass =>
        {
            pass(new Meter(cost, CancellationToken.None));
            Assert.Throws<AutomatonLimitException>(() => pass(new Meter(cost - 1, CancellationToken.None)));
        });
    }
}
