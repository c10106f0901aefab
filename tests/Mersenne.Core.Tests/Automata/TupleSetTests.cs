using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Automata;

public class TupleSetTests
{
    private static TupleSet Words => Sets.All(TrackKind.Mersenne);

    [Fact]
    public void ATrackTakesOnlyTheWordsOfItsKind()
    {
        string[] words = ["", "111", "101", "120", "201"];
        bool[] Taken(TrackKind kind) => Array.ConvertAll(words, word => Sets.All(kind).Holds([word], 1));
        Assert.Equal([true, true, true, true, false], Taken(TrackKind.Mersenne));
        Assert.Equal([true, true, true, false, false], Taken(TrackKind.Binary));
        Assert.Equal([true, true, false, false, false], Taken(TrackKind.Level));
    }

    [Fact]
    public void ATrackSpellsEveryNumber()
    {
        foreach (TrackKind kind in Enum.GetValues<TrackKind>())
        {
            TupleSet all = Sets.All(kind);
            Assert.All(Enumerable.Range(0, 300), value => Assert.True(all.Holds([TrackWord.Of(kind, value)])));
            Assert.All(Enumerable.Range(0, 300), value => Assert.Equal(value, TrackWord.Value(kind, TrackWord.Of(kind, value))));
        }
    }

    [Fact]
    public void TheNextValueIsTotalAlthoughItsWordMayBeLonger()
    {
        TupleSet next = Words.AddTrack(TrackKind.Mersenne, Sets.Unlimited).Where(new LinearForm([2, -2], [-1, 1], 1), SignCounter.Zero);
        Assert.True(next.Holds(["20", "100"]));
        Assert.True(Totality.Holds(Words, next, Sets.Unlimited));
    }

    [Theory]
    [InlineData(2, -1, -1)] // The value before 0 has no word.
    [InlineData(1, 0, 0)] // The word of Z(n) needs an unbounded counter.
    public void ALostTupleFailsTheTotalityCheck(int alpha, int beta, int constant)
    {
        TupleSet pairs = Words.AddTrack(TrackKind.Mersenne, Sets.Unlimited).Where(new LinearForm([alpha, -2], [beta, 1], constant), SignCounter.Zero);
        Assert.False(Totality.Holds(Words, pairs, Sets.Unlimited));
    }

    [Fact]
    public void MinimisingLeavesOneStateForEachResidue()
    {
        TupleSet numbers = Sets.All(TrackKind.Binary);
        Partition residues = numbers.Classify(new ResidueCounter(numbers, new LinearForm([2], [0], 0), 14), ulong.MaxValue, Sets.Unlimited);
        Assert.Equal(7, residues.Where(1).Graph.States);
        Assert.Equal(1, residues.Where(ulong.MaxValue).Graph.States);
    }

    [Fact]
    public void ARuleSortsWordsAndRefusesTwoMovesOnOneLetter()
    {
        var oddOnes = new DigitRule([new(0, "1", 1), new(1, "0", 1), new(1, "1", 0)], [1]);
        var outcomeOf = Sets.OutcomeIn(Words.Classify(oddOnes.On(Words, [0]), ulong.MaxValue, Sets.Unlimited));
        Assert.Equal(DigitRule.Kept, outcomeOf(["1011"], 2));
        Assert.Equal(DigitRule.Broken, outcomeOf(["101"], 0));
        Assert.Equal(DigitRule.Broken, outcomeOf(["12"], 0));
        Assert.Throws<ArgumentException>(() => new DigitRule([new(0, "0", 1)], [1]));
    }

    [Fact]
    public void TheLeastTupleIsFound()
    {
        // x = 3y + 2 and y ≥ 6.
        TupleSet pairs = Sets.All(TrackKind.Binary, TrackKind.Binary)
            .Where(new LinearForm([1, -3], [0, 0], -2), SignCounter.Zero)
            .Where(new LinearForm([0, 1], [0, 0], -5), SignCounter.Positive);
        Assert.Equal(("10100", "110"), (LeastWord.On(pairs, 0), LeastWord.On(pairs, 1)));
        Assert.True(BoundedSearch.Finds(pairs, [1], ["110"], Sets.Unlimited));
        Assert.False(BoundedSearch.Finds(pairs, [1], ["101"], Sets.Unlimited));
        Assert.False(BoundedSearch.Finds(pairs, [0, 1], ["10011", "111"], Sets.Unlimited));
    }

    [Fact]
    public void LimitsAreEnforced()
    {
        var whole = new Meter(3, CancellationToken.None);
        Meter portion = whole.Portion(2);
        portion.Charge(8);
        Assert.Contains("2 states", Assert.Throws<AutomatonLimitException>(() => portion.Charge(0)).Message);
        Assert.Contains("3 states", Assert.Throws<AutomatonLimitException>(() => whole.Portion(9).Charge(0)).Message);

        var full = new TupleSet(Letter.MaxTracks, TupleSet.Unit.Graph, [true]);
        Assert.Throws<AutomatonLimitException>(() => full.AddTrack(TrackKind.Binary, Sets.Unlimited));
    }

    [Fact]
    public void ADrawingEscapesItsCaption()
    {
        string dot = Graphviz.Draw(Words, ["a\"b\\"]);
        Assert.Contains("label=\"digit 1: a\\\"b\\\\\\l\";", dot);
        Assert.Contains("0 -> 0 [label=\"0\\n1\"];", dot);
        Assert.Contains("1 [shape=doublecircle];", dot);
    }
}
