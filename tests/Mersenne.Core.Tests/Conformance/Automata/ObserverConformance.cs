using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>Generated counters and rules sort every short pair of words as their definitions do.</summary>
public class ObserverConformance
{
    private const int Length = 4;

    [Fact]
    public void ASignIsRightAndIsUnknownOnlyWhereTheEstimateCannotGiveIt()
    {
        var random = new Random(1);
        var seen = new HashSet<ulong>();
        for (int trial = 0; trial < 400; trial++)
        {
            var (kinds, form) = AnyForm(random);
            int bound = trial % 8;
            TupleSet set = Sets.All(kinds);
            var outcomeOf = Sets.OutcomeIn(set.Classify(new SignCounter(set, form, bound), ulong.MaxValue, Sets.Ample));
            foreach (string[] words in Sets.Tuples(kinds, Length).Concat(LongTuples(random, kinds)))
            {
                ulong outcome = outcomeOf(words, 0);
                ulong sign = Evaluate(form, words) switch { < 0 => SignCounter.Negative, 0 => SignCounter.Zero, _ => SignCounter.Positive };
                bool mayBeUnknown = outcome == SignCounter.Unknown && !EstimateDecides(form, bound, words) && !SettlesEarly(kinds, form, bound, words);
                Assert.Equal(mayBeUnknown ? outcome : sign, outcome);
                Assert.Equal(outcome, outcomeOf(words, 3));
                seen.Add(outcome);
            }
        }

        Assert.Equal(4, seen.Count);
    }

    [Fact]
    public void AskingForOneSignLosesNoneOfItsTuples()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 20; trial++)
        {
            var (kinds, form) = AnyForm(random);
            TupleSet set = Sets.All(kinds);
            var counter = new SignCounter(set, form, trial % 4);
            Partition whole = set.Classify(counter, ulong.MaxValue, Sets.Ample);
            foreach (ulong sign in new[] { SignCounter.Negative, SignCounter.Zero, SignCounter.Positive }.Where(sign => (whole.Outcomes & sign) != 0))
            {
                (TupleSet expected, TupleSet pruned) = (whole.Where(sign), set.Classify(counter, sign, Sets.Ample).Where(sign));
                Assert.Equal(expected.Graph.Letters, pruned.Graph.Letters);
                Assert.Equal(expected.Graph.Targets, pruned.Graph.Targets);
                Assert.Equal(expected.Accepting, pruned.Accepting);
            }
        }
    }

    [Fact]
    public void AResidueIsAlwaysRight()
    {
        var random = new Random(3);
        foreach (int modulus in Enumerable.Range(1, 20).Append(ResidueCounter.MaxModulus))
        {
            var (kinds, form) = AnyForm(random);
            TupleSet set = Sets.All(kinds);
            var outcomeOf = Sets.OutcomeIn(set.Classify(new ResidueCounter(set, form, modulus), ulong.MaxValue, Sets.Ample));
            foreach (string[] words in Sets.Tuples(kinds, Length - 1).Concat(LongTuples(random, kinds)))
            {
                Assert.Equal(1UL << (int)(((Evaluate(form, words) % modulus) + modulus) % modulus), outcomeOf(words, modulus % 3));
            }
        }
    }

    [Fact]
    public void ARuleIsKeptWhenItsMovesLeadToAcceptance()
    {
        var random = new Random(4);
        int[][] choices = [[0], [1], [0, 1], [1, 0], [1, 1]];
        TupleSet set = Sets.All(TrackKind.Mersenne, TrackKind.Mersenne);
        foreach (int[] tracks in Enumerable.Repeat(choices, 4).SelectMany(choice => choice))
        {
            string zeros = new('0', tracks.Length);
            var moves = Enumerable.Range(0, 3).SelectMany(_ => Oracle.Strings("012", tracks.Length), (from, digits) => (From: from, Digits: digits))
                .Where(move => move != (0, zeros) && random.Next(4) > 0).ToDictionary(move => move, _ => random.Next(4));
            int[] accepting = random.GetItems([0, 1, 2, 3], 2);
            var rule = new DigitRule([.. moves.Select(move => Tuple.Create(move.Key.From, move.Key.Digits, move.Value))], accepting);
            moves[(0, zeros)] = 0;
            var outcomeOf = Sets.OutcomeIn(set.Classify(rule.On(set, tracks), ulong.MaxValue, Sets.Ample));
            foreach (string[] words in Sets.Tuples([TrackKind.Mersenne, TrackKind.Mersenne], Length - 1))
            {
                int end = Enumerable.Range(0, Length - 1).Aggregate(0, (state, position) =>
                    moves.GetValueOrDefault((state, string.Concat(tracks.Select(track => words[track][position]))), -1));
                Assert.Equal(accepting.Contains(end) ? DigitRule.Kept : DigitRule.Broken, outcomeOf(words, 1));
            }
        }
    }

    private static long Evaluate(LinearForm form, string[] words) =>
        form.Constant + words.Select((word, track) =>
            (form.Alpha[track] * word.Aggregate(0L, (total, digit) => (2 * total) + digit - '0')) + (form.Beta[track] * word.Sum(digit => digit - '0'))).Sum();

    /// <summary>Whether the sign follows from the part in P when that is cut back to ±bound after every digit.</summary>
    private static bool EstimateDecides(LinearForm form, int bound, string[] words)
    {
        (long kept, bool cutFromAbove, bool cutFromBelow) = (0, false, false);
        for (int position = 0; position < words[0].Length; position++)
        {
            kept += words.Select((word, track) => form.Beta[track] * (word[position] - '0')).Sum();
            (kept, cutFromAbove, cutFromBelow) = (Math.Clamp(kept, -bound, bound), cutFromAbove || kept > bound, cutFromBelow || kept < -bound);
        }

        long estimate = Evaluate(form with { Beta = [0, 0] }, words) + kept;
        return (!cutFromAbove || estimate > 0) && (!cutFromBelow || estimate < 0);
    }

    /// <summary>Whether some prefix has a known sign, and a part in B so large that no digits can turn the value back.</summary>
    private static bool SettlesEarly(TrackKind[] kinds, LinearForm form, int bound, string[] words)
    {
        var (inB, inP) = (new LinearForm(form.Alpha, [0, 0], 0), new LinearForm([0, 0], form.Beta, 0));
        return Enumerable.Range(0, words[0].Length).Select(length => Array.ConvertAll(words, word => word[..length])).Any(prefix =>
        {
            int sign = Math.Sign(Evaluate(form, prefix));
            long Worst(LinearForm part) => Sets.Tuples(kinds, 1).Min(digits => sign * Evaluate(part, digits));
            return sign != 0 && EstimateDecides(form, bound, prefix) && (sign * Evaluate(inB, prefix)) + Worst(inB) + Worst(inP) >= 0;
        });
    }

    private static (TrackKind[] Kinds, LinearForm Form) AnyForm(Random random)
    {
        int[] Coefficients() => [random.Next(-3, 4), random.Next(-3, 4)];

        // A part in B soon settles the sign. A difference of digit sums can pass the bound on one side and then the other.
        LinearForm form = random.Next(3) == 0
            ? new([0, 0], [random.Next(1, 4), random.Next(-3, 0)], random.Next(-2, 3))
            : new(Coefficients(), Coefficients(), random.Next(-9, 10));
        return (random.GetItems(Sets.Kinds, 2), form);
    }

    private static IEnumerable<string[]> LongTuples(Random random, TrackKind[] kinds) => Enumerable.Range(0, 150).Select(_ =>
        Array.ConvertAll(kinds, kind => TrackWord.Of(kind, random.Next(kind == TrackKind.Level ? 12 : 1 << random.Next(1, 12))).PadLeft(12, '0')));
}
