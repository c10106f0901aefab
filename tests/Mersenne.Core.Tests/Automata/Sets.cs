using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Automata;

/// <summary>Builds sets of tuples, and runs their automata on numbers.</summary>
internal static class Sets
{
    public static Meter Unlimited => new(int.MaxValue, CancellationToken.None);

    public static TupleSet All(params TrackKind[] kinds) => kinds.Aggregate(TupleSet.Unit, (set, kind) => set.AddTrack(kind, Unlimited));

    public static TupleSet Where(this TupleSet set, LinearForm form, ulong signs, int bound = 8) =>
        set.Classify(new SignCounter(set, form, bound), signs, Unlimited).Where(signs);

    public static bool Holds(this TupleSet set, string[] words, int padding = 0)
    {
        int length = words.Max(word => word.Length) + padding;
        int state = 0;
        for (int position = 0; position < length && state >= 0; position++)
        {
            ulong letter = 0;
            for (int track = 0; track < words.Length; track++)
            {
                letter = Letter.With(letter, track, words[track].PadLeft(length, '0')[position] - '0');
            }

            state = set.Graph.EdgesOf(state).Where(edge => set.Graph.Letters[edge] == letter).Select(edge => set.Graph.Targets[edge]).SingleOrDefault(-1);
        }

        return state >= 0 && set.Accepting[state];
    }

    public static long Evaluate(this LinearForm form, string[] words) =>
        form.Constant + words.Select((word, track) =>
            (form.Alpha[track] * word.Aggregate(0L, (total, digit) => (2 * total) + digit - '0')) + (form.Beta[track] * word.Sum(digit => digit - '0'))).Sum();

    /// <summary>The one outcome that a partition gives the words, with any padding.</summary>
    public static Func<string[], int, ulong> OutcomeIn(Partition partition)
    {
        var pieces = Enumerable.Range(0, 64).Select(bit => 1UL << bit).Where(mask => (partition.Outcomes & mask) != 0)
            .Select(mask => (Mask: mask, Set: partition.Where(mask))).ToArray();
        return (words, padding) => pieces.Single(piece => piece.Set.Holds(words, padding)).Mask;
    }
}
