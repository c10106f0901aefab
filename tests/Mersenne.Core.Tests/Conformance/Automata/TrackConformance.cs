using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>What a track may hold, and the numbers that it spells.</summary>
public class TrackConformance
{
    [Fact]
    public void TwoTracksTakeExactlyTheWordsOfTheirKinds()
    {
        string[] texts = [.. Oracle.Strings("012", 3)];
        foreach (TrackKind[] kinds in Sets.Kinds.SelectMany(_ => Sets.Kinds, (first, second) => new[] { first, second }))
        {
            TupleSet set = Sets.All(kinds);
            Assert.Equal(Sets.Tuples(kinds, 3), texts.SelectMany(_ => texts, (second, first) => new[] { first, second }).Where(words => set.Holds(words)));
        }
    }

    [Fact]
    public void TheWordsOfAKindSpellTheNumbersInOrder()
    {
        foreach (TrackKind kind in Sets.Kinds)
        {
            foreach ((int number, string word) in Sets.Words(kind, 8).Index())
            {
                Assert.Equal((word.TrimStart('0'), number), (TrackWord.Of(kind, number), (int)TrackWord.Value(kind, word)));
            }
        }
    }

    [Fact]
    public void ALetterIsANumberInBaseFour()
    {
        var random = new Random(1);
        int[] digits = random.GetItems([1, 2], Letter.MaxTracks);
        ulong Pack(int omitted) => digits.Index().Reverse().Aggregate(0UL, (letter, at) => (4 * letter) + (at.Index == omitted ? 0 : (ulong)at.Item));
        ulong full = Pack(-1);
        Assert.All(digits, (digit, track) => Assert.Equal(
            (digit, Pack(track), full), (Letter.Digit(full, track), Letter.Without(full, track), Letter.With(Pack(track), track, digit))));
    }
}
