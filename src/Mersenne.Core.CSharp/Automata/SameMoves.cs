namespace Mersenne.Core.Automata;

/// <summary>
/// Equates two states of one class whose letters lead to the same classes. It compares edges in order, since every
/// state lists its letters in the same order.
/// </summary>
internal sealed class SameMoves(Graph graph, int[] classes) : IEqualityComparer<int>
{
    public bool Equals(int x, int y)
    {
        int i = graph.First[x], j = graph.First[y], end = graph.First[x + 1];
        bool same = classes[x] == classes[y] && end - i == graph.First[y + 1] - j;
        for (; same && i < end; i++, j++)
        {
            same = graph.Letters[i] == graph.Letters[j] && classes[graph.Targets[i]] == classes[graph.Targets[j]];
        }

        return same;
    }

    public int GetHashCode(int obj)
    {
        int hash = classes[obj];
        for (int edge = graph.First[obj]; edge < graph.First[obj + 1]; edge++)
        {
            hash = HashCode.Combine(hash, graph.Letters[edge], classes[graph.Targets[edge]]);
        }

        return hash;
    }
}
