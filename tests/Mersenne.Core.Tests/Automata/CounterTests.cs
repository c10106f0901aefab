using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Automata;

public class CounterTests
{
    private static readonly TrackKind[] Kinds = Enum.GetValues<TrackKind>();

    [Fact]
    public void ASignIsRightOrUnknownAtEveryBound()
    {
        var random = new Random(1);
        var seen = new HashSet<ulong>();
        for (int trial = 0; trial < 400; trial++)
        {
            var (kinds, form) = AnyForm(random);
            TupleSet set = Sets.All(kinds);
            var outcomeOf = Sets.OutcomeIn(set.Classify(new SignCounter(set, form, trial % 8), ulong.MaxValue, Sets.Unlimited));
            for (int tuple = 0; tuple < 150; tuple++)
            {
                string[] words = AnyWords(random, kinds);
                ulong outcome = outcomeOf(words, 0);
                ulong sign = form.Evaluate(words) switch { < 0 => SignCounter.Negative, 0 => SignCounter.Zero, _ => SignCounter.Positive };
                Assert.Contains(outcome, new[] { sign, SignCounter.Unknown });
                Assert.Equal(outcome, outcomeOf(words, 3));
                seen.Add(outcome);
            }
        }

        Assert.Equal(4, seen.Count);
    }

    [Fact]
    public void AFormWithoutDigitSumsIsNeverUnknown()
    {
        TupleSet set = Sets.All(TrackKind.Binary, TrackKind.Mersenne);
        var counter = new SignCounter(set, new LinearForm([3, -5], [0, 0], 17), 0);
        Assert.Equal(SignCounter.Negative | SignCounter.Zero | SignCounter.Positive, set.Classify(counter, ulong.MaxValue, Sets.Unlimited).Outcomes);
    }

    [Fact]
    public void AResidueIsAlwaysRight()
    {
        var random = new Random(2);
        foreach (int modulus in Enumerable.Range(1, 20).Append(ResidueCounter.MaxModulus))
        {
            var (kinds, form) = AnyForm(random);
            TupleSet set = Sets.All(kinds);
            var outcomeOf = Sets.OutcomeIn(set.Classify(new ResidueCounter(set, form, modulus), ulong.MaxValue, Sets.Unlimited));
            for (int tuple = 0; tuple < 100; tuple++)
            {
                string[] words = AnyWords(random, kinds);
                Assert.Equal(1UL << (int)(((form.Evaluate(words) % modulus) + modulus) % modulus), outcomeOf(words, tuple % 3));
            }
        }
    }

    private static (TrackKind[] Kinds, LinearForm Form) AnyForm(Random random)
    {
        int[] Coefficients() => [random.Next(-3, 4), random.Next(-3, 4)];
        return (random.GetItems(Kinds, 2), new LinearForm(Coefficients(), Coefficients(), random.Next(-9, 10)));
    }

    private static string[] AnyWords(Random random, TrackKind[] kinds) =>
        Array.ConvertAll(kinds, kind => TrackWord.Of(kind, random.Next(kind == TrackKind.Level ? 12 : 1 << random.Next(1, 12))));
}
