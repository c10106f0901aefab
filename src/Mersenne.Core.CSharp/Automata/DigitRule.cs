namespace Mersenne.Core.Automata;

/// <summary>
/// A small automaton over the digits of one or two tracks. It starts in state 0 and stays there on leading zeros.
/// </summary>
internal sealed class DigitRule
{
    public const ulong Broken = 1;
    public const ulong Kept = 2;

    private const int Columns = 9;
    private const int Rejected = -1;

    private readonly int[] _next;
    private readonly int[] _accepting;

    /// <summary>A move's digits are those of the tracks in order, as in "02". Any other move breaks the rule.</summary>
    public DigitRule(Tuple<int, string, int>[] moves, int[] accepting)
    {
        int states = 1;
        foreach (var (from, _, to) in moves)
        {
            states = Math.Max(states, 1 + Math.Max(from, to));
        }

        _accepting = accepting;
        _next = new int[states * Columns];
        Array.Fill(_next, Rejected);
        _next[0] = 0;
        foreach (var (from, digits, to) in moves)
        {
            ref int next = ref _next[(from * Columns) + digits.Aggregate(0, (column, digit) => (3 * column) + digit - '0')];
            next = next == Rejected ? to : throw new ArgumentException($"State {from} has two moves on {digits}.", nameof(moves));
        }
    }

    public Observer On(TupleSet set, int[] tracks)
    {
        int[] placeValues = new int[set.Tracks];
        for (int i = 0; i < tracks.Length; i++)
        {
            placeValues[tracks[i]] += i == tracks.Length - 1 ? 1 : 3;
        }

        return new Reader(this, LinearForm.Weigh(placeValues, set.Graph.Letters));
    }

    private sealed class Reader(DigitRule rule, long[] columns) : Observer
    {
        public override long Start => 0;

        public override long Step(long state, int edge) =>
            state == Rejected ? Rejected : rule._next[(state * Columns) + columns[edge]];

        public override ulong Outcome(long state) => Array.IndexOf(rule._accepting, (int)state) >= 0 ? Kept : Broken;

        public override ulong Prospects(long state) => state == Rejected ? Broken : Broken | Kept;
    }
}
