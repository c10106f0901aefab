namespace Mersenne.Core.Automata;

/// <summary>The check that makes it safe to drop unknown runs when a track is defined.</summary>
internal static class Totality
{
    /// <summary>
    /// Whether every tuple of <paramref name="set"/>, given enough leading zeros, is a tuple of
    /// <paramref name="extended"/> without its last track. This is a subset construction that stops at the first gap.
    /// </summary>
    public static bool Holds(TupleSet set, TupleSet extended, Meter meter)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(extended.Tracks, set.Tracks + 1);
        var subsets = new List<int[]>();
        var numbers = new Dictionary<int[], int>(new SameStates());
        var pairs = new PairNumbering();

        void Reach(int state, int[] subset)
        {
            if (numbers.TryAdd(subset, subsets.Count))
            {
                subsets.Add(subset);
            }

            pairs.NumberOf(state, numbers[subset]);
        }

        Reach(0, AfterPadding(extended, meter));
        for (int number = 0; number < pairs.Count; number++)
        {
            var (state, subsetNumber) = pairs[number];
            int[] subset = subsets[(int)subsetNumber];
            if (set.Accepting[state] && !Array.Exists(subset, member => extended.Accepting[member]))
            {
                return false;
            }

            for (int edge = set.Graph.First[state]; edge < set.Graph.First[state + 1]; edge++)
            {
                Reach(set.Graph.Targets[edge], After(extended, subset, set.Graph.Letters[edge], meter));
            }
        }

        return true;
    }

    /// <summary>The states reached while only the last track has begun. The start loops on zeros, so they only grow.</summary>
    private static int[] AfterPadding(TupleSet extended, Meter meter)
    {
        int[] reached = [0];
        for (int known = 0; known < reached.Length;)
        {
            known = reached.Length;
            reached = After(extended, reached, 0, meter);
        }

        return reached;
    }

    private static int[] After(TupleSet extended, int[] subset, ulong letter, Meter meter)
    {
        Graph graph = extended.Graph;
        var targets = new List<int>();
        meter.Charge(subset.Length);
        foreach (int state in subset)
        {
            for (int edge = graph.First[state]; edge < graph.First[state + 1]; edge++)
            {
                if (Letter.Without(graph.Letters[edge], extended.Tracks - 1) == letter)
                {
                    int place = targets.BinarySearch(graph.Targets[edge]);
                    if (place < 0)
                    {
                        targets.Insert(~place, graph.Targets[edge]);
                    }
                }
            }
        }

        return [.. targets];
    }

    private sealed class SameStates : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj) => obj.Aggregate(0, HashCode.Combine);
    }
}
