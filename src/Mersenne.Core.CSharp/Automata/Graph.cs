namespace Mersenne.Core.Automata;

/// <summary>
/// The edges of a deterministic automaton that starts in state 0. State q owns the edges from First[q] up to
/// First[q + 1], and a letter without an edge is rejected.
/// </summary>
internal sealed class Graph(int[] first, ulong[] letters, int[] targets)
{
    public readonly int[] First = first;
    public readonly ulong[] Letters = letters;
    public readonly int[] Targets = targets;

    public int States => First.Length - 1;

    public IEnumerable<int> EdgesOf(int state) => Enumerable.Range(First[state], First[state + 1] - First[state]);

    /// <summary>Collects the edges of state 0, then those of state 1, and so on.</summary>
    internal sealed class Builder
    {
        private readonly List<int> _first = [0];
        private readonly List<ulong> _letters = [];
        private readonly List<int> _targets = [];

        public void AddEdge(ulong letter, int target)
        {
            _letters.Add(letter);
            _targets.Add(target);
        }

        public void EndState() => _first.Add(_targets.Count);

        public Graph Build() => new([.. _first], [.. _letters], [.. _targets]);
    }
}
