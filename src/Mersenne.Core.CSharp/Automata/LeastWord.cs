using System.Text;

namespace Mersenne.Core.Automata;

/// <summary>The least word that one track of a set takes, whatever the other tracks hold.</summary>
internal static class LeastWord
{
    /// <summary>The shortest word, and of those the first. It has no leading zero.</summary>
    public static string On(TupleSet set, int track)
    {
        Graph graph = set.Graph;
        int[] distance = DistancesToAcceptance(set);

        IEnumerable<int> After(IEnumerable<int> states, int digit) =>
            states.SelectMany(graph.EdgesOf).Where(edge => Letter.Digit(graph.Letters[edge], track) == digit).Select(edge => graph.Targets[edge]);

        // The other tracks may begin while this one is still padding.
        HashSet<int> reached = [0];
        for (int[] fresh = [0]; fresh.Length > 0;)
        {
            fresh = [.. After(fresh, 0).Where(reached.Add)];
        }

        var word = new StringBuilder();
        for (int left = reached.Min(state => distance[state]) - 1; left >= 0; left--)
        {
            HashSet<int> onCourse = [];
            int digit = -1;
            while (onCourse.Count == 0)
            {
                onCourse = [.. After(reached, ++digit).Where(state => distance[state] == left)];
            }

            word.Append(digit);
            reached = onCourse;
        }

        return word.ToString();
    }

    private static int[] DistancesToAcceptance(TupleSet set)
    {
        Graph graph = set.Graph;
        var states = Enumerable.Range(0, graph.States);
        var sources = states.SelectMany(graph.EdgesOf, (state, edge) => (state, edge)).ToLookup(move => graph.Targets[move.edge], move => move.state);
        int[] distance = Array.ConvertAll(set.Accepting, accepts => accepts ? 0 : int.MaxValue);
        var pending = new Queue<int>(states.Where(state => set.Accepting[state]));
        while (pending.TryDequeue(out int state))
        {
            foreach (int source in sources[state].Where(source => distance[source] == int.MaxValue))
            {
                distance[source] = distance[state] + 1;
                pending.Enqueue(source);
            }
        }

        return distance;
    }
}
