namespace Mersenne.Core.Automata;

/// <summary>The tuples of a set, sorted by outcome. A state that accepts nothing has the outcome 0.</summary>
internal sealed class Partition(int tracks, Graph graph, ulong[] outcomes, Meter meter)
{
    /// <summary>The outcomes that some tuple has.</summary>
    public ulong Outcomes { get; } = Union(outcomes);

    /// <summary>The tuples with one of these outcomes. There must be some.</summary>
    public TupleSet Where(ulong mask)
    {
        ArgumentOutOfRangeException.ThrowIfZero(mask & Outcomes, nameof(mask));
        return Minimiser.Minimise(tracks, graph, Array.ConvertAll(outcomes, outcome => (outcome & mask) != 0), meter);
    }

    private static ulong Union(ulong[] masks)
    {
        ulong union = 0;
        foreach (ulong mask in masks)
        {
            union |= mask;
        }

        return union;
    }
}
