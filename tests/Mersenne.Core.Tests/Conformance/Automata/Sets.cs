using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>Builds sets of tuples, and says literally what they hold.</summary>
internal static class Sets
{
    public static TrackKind[] Kinds => Enum.GetValues<TrackKind>();

    /// <summary>Far more than any check needs, and little enough to end a construction that would not.</summary>
    public static Meter Ample => new(100_000, CancellationToken.None);

    public static TupleSet All(params TrackKind[] kinds) => kinds.Aggregate(TupleSet.Unit, (set, kind) => set.AddTrack(kind, Ample));

    public static TupleSet Where(this TupleSet set, LinearForm form, ulong signs, int bound = 8) =>
        set.Classify(new SignCounter(set, form, bound), signs, Ample).Where(signs);

    /// <summary>The words of a kind with this many digits, padding included, in increasing order.</summary>
    public static IEnumerable<string> Words(TrackKind kind, int length) => Oracle.Words(length).Where(word => kind switch
    {
        TrackKind.Mersenne => true,
        TrackKind.Binary => !word.Contains('2'),
        _ => word.TrimStart('0').All(digit => digit == '1'),
    });

    public static IEnumerable<string[]> Tuples(TrackKind[] kinds, int length) =>
        kinds.Aggregate<TrackKind, IEnumerable<string[]>>(
            [[]], (tuples, kind) => [.. Words(kind, length).SelectMany(_ => tuples, (word, tuple) => (string[])[.. tuple, word])]);

    public static IEnumerable<ulong> Letters(string[] words, int padding = 0)
    {
        int length = words.Max(word => word.Length) + padding;
        return Enumerable.Range(0, length).Select(position =>
            words.Reverse().Aggregate(0UL, (letter, word) => (4 * letter) + word.PadLeft(length, '0')[position] - '0'));
    }

    /// <summary>The state that a letter leads to, or −1.</summary>
    public static int After(this Graph graph, int state, ulong letter) =>
        state < 0 || Array.IndexOf(graph.Letters, letter, graph.First[state], graph.First[state + 1] - graph.First[state]) is not (>= 0 and int edge)
            ? -1
            : graph.Targets[edge];

    public static bool Holds(this TupleSet set, string[] words, int padding = 0) =>
        Letters(words, padding).Aggregate(0, set.Graph.After) is >= 0 and int state && set.Accepting[state];

    /// <summary>The one outcome that a partition gives the words, with any padding.</summary>
    public static Func<string[], int, ulong> OutcomeIn(Partition partition)
    {
        var pieces = Enumerable.Range(0, 64).Select(bit => 1UL << bit).Where(mask => (partition.Outcomes & mask) != 0)
            .Select(mask => (Mask: mask, Set: partition.Where(mask))).ToArray();
        return (words, padding) => pieces.Single(piece => piece.Set.Holds(words, padding)).Mask;
    }
}
