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
}
