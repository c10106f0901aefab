using Mersenne.Core.Automata;
using Mersenne.Core.Tests.Conformance;

namespace Mersenne.Core.Tests;

public class AutomataTests
{
    private static TupleSet Words => Sets.All(TrackKind.Mersenne);

    [Fact]
    public void TheNextValueIsTotalAlthoughItsWordMayBeLonger()
    {
        TupleSet next = Words.AddTrack(TrackKind.Mersenne, Sets.Ample).Where(new LinearForm([2, -2], [-1, 1], 1), SignCounter.Zero);
        Assert.True(next.Holds(["20", "100"]));
        Assert.True(Totality.Holds(Words, next, Sets.Ample));
    }

    [Theory]
    [InlineData(2, -1, -1)] // The value before 0 has no word.
    [InlineData(1, 0, 0)] // The word of Z(n) needs an unbounded counter.
    public void ALostTupleFailsTheTotalityCheck(int alpha, int beta, int constant)
    {
        TupleSet pairs = Words.AddTrack(TrackKind.Mersenne, Sets.Ample).Where(new LinearForm([alpha, -2], [beta, 1], constant), SignCounter.Zero);
        Assert.False(Totality.Holds(Words, pairs, Sets.Ample));
    }

    [Fact]
    public void MinimisingLeavesOneStateForEachResidue()
    {
        TupleSet numbers = Sets.All(TrackKind.Binary);
        Partition residues = numbers.Classify(new ResidueCounter(numbers, new LinearForm([2], [0], 0), 14), ulong.MaxValue, Sets.Ample);
        Assert.Equal(7, residues.Where(1).Graph.States);
        Assert.Equal(1, residues.Where(ulong.MaxValue).Graph.States);
    }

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
    public void ARuleSortsWordsAndRefusesTwoMovesOnOneLetter()
    {
        var oddOnes = new DigitRule([new(0, "1", 1), new(1, "0", 1), new(1, "1", 0)], [1]);
        var outcomeOf = Sets.OutcomeIn(Words.Classify(oddOnes.On(Words, [0]), ulong.MaxValue, Sets.Ample));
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
        Assert.True(BoundedSearch.Finds(pairs, [1], ["110"], Sets.Ample));
        Assert.False(BoundedSearch.Finds(pairs, [1], ["101"], Sets.Ample));
        Assert.False(BoundedSearch.Finds(pairs, [0, 1], ["10011", "111"], Sets.Ample));
    }

    [Fact]
    public void ADrawingEscapesItsCaption()
    {
        string dot = Graphviz.Draw(Words, ["a\"b\\"]);
        Assert.Contains("label=\"digit 1: a\\\"b\\\\\\l\";", dot);
        Assert.Contains("0 -> 0 [label=\"0\\n1\"];", dot);
        Assert.Contains("1 [shape=doublecircle];", dot);
    }

    [Fact]
    public void AFormWithoutDigitSumsIsNeverUnknown()
    {
        TupleSet set = Sets.All(TrackKind.Binary, TrackKind.Mersenne);
        var counter = new SignCounter(set, new LinearForm([3, -5], [0, 0], 17), 0);
        Assert.Equal(SignCounter.Negative | SignCounter.Zero | SignCounter.Positive, set.Classify(counter, ulong.MaxValue, Sets.Ample).Outcomes);
    }
}
