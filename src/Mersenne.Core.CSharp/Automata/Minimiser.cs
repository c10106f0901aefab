namespace Mersenne.Core.Automata;

/// <summary>Drops the states that lead to no acceptance, and merges those that accept the same words (Moore).</summary>
internal static class Minimiser
{
    // A round of refinement costs about this much less, per state, than building the state did.
    private const int StatesPerCharge = 16;

    /// <summary>Every state must be reachable, and some state must accept.</summary>
    public static TupleSet Minimise(int tracks, Graph graph, bool[] accepting, Meter meter)
    {
        var (live, accepts) = Quotient(graph, accepting, NumberLiveStates(graph, accepting));
        int[] classes = Array.ConvertAll(accepts, accept => accept ? 1 : 0);
        for (int count = 0, previous = -1; count != previous;)
        {
            previous = count;
            (classes, count) = Refine(live, classes, meter);
        }

        var (minimal, minimalAccepts) = Quotient(live, accepts, classes);
        return new TupleSet(tracks, minimal, minimalAccepts);
    }

    /// <summary>Numbers the states from which some word is accepted, in order, and gives the others −1.</summary>
    private static int[] NumberLiveStates(Graph graph, bool[] accepting)
    {
        // The edges into each state, as linked lists of edge numbers plus one.
        int[] lastInto = new int[graph.States];
        var into = new (int Source, int Previous)[graph.Targets.Length + 1];
        var pending = new Stack<int>();
        bool[] live = [.. accepting];
        for (int state = 0; state < graph.States; state++)
        {
            for (int edge = graph.First[state]; edge < graph.First[state + 1]; edge++)
            {
                into[edge + 1] = (state, lastInto[graph.Targets[edge]]);
                lastInto[graph.Targets[edge]] = edge + 1;
            }

            if (live[state])
            {
                pending.Push(state);
            }
        }

        while (pending.TryPop(out int state))
        {
            for (int link = lastInto[state]; link != 0; link = into[link].Previous)
            {
                if (!live[into[link].Source])
                {
                    live[into[link].Source] = true;
                    pending.Push(into[link].Source);
                }
            }
        }

        int count = 0;
        return Array.ConvertAll(live, isLive => isLive ? count++ : -1);
    }

    /// <summary>Splits the classes by where their letters lead. New classes are numbered by their first state.</summary>
    private static (int[] Classes, int Count) Refine(Graph graph, int[] classes, Meter meter)
    {
        var numbers = new Dictionary<int, int>(new SameMoves(graph, classes));
        int[] refined = new int[graph.States];
        for (int state = 0; state < refined.Length; state++)
        {
            if (state % StatesPerCharge == 0)
            {
                meter.Charge(graph.First[state + 1] - graph.First[state]);
            }

            if (!numbers.TryGetValue(state, out refined[state]))
            {
                numbers.Add(state, refined[state] = numbers.Count);
            }
        }

        return (refined, numbers.Count);
    }

    /// <summary>Keeps the first state of each class, and no state of class −1.</summary>
    private static (Graph Graph, bool[] Accepting) Quotient(Graph graph, bool[] accepting, int[] classes)
    {
        var builder = new Graph.Builder();
        var accepts = new List<bool>();
        for (int state = 0; state < graph.States; state++)
        {
            if (classes[state] != accepts.Count)
            {
                continue;
            }

            for (int edge = graph.First[state]; edge < graph.First[state + 1]; edge++)
            {
                if (classes[graph.Targets[edge]] >= 0)
                {
                    builder.AddEdge(graph.Letters[edge], classes[graph.Targets[edge]]);
                }
            }

            builder.EndState();
            accepts.Add(accepting[state]);
        }

        return (builder.Build(), [.. accepts]);
    }
}
