namespace Mersenne.Core.Automata;

/// <summary>
/// A nonempty set of tuples of words, one word per track, as an automaton that reads them from the highest digit
/// down. Words are padded with zeros to a common length, and the amount of padding never matters.
/// </summary>
internal sealed class TupleSet(int tracks, Graph graph, bool[] accepting)
{
    /// <summary>The set that holds only the tuple of no tracks.</summary>
    public static TupleSet Unit => new(0, new Graph([0, 1], [0], [0]), [true]);

    public int Tracks => tracks;

    public Graph Graph => graph;

    public bool[] Accepting => accepting;

    /// <summary>Pairs every tuple with every word of the kind, on a new last track.</summary>
    public TupleSet AddTrack(TrackKind kind, Meter meter)
    {
        if (tracks == Letter.MaxTracks)
        {
            throw new AutomatonLimitException($"the automata need more than {Letter.MaxTracks} tracks");
        }

        // The state after each digit, or −1. State 1 follows a Mersenne word's 2, or a level's first 1.
        int[][] next = kind switch
        {
            TrackKind.Mersenne => [[0, 0, 1], [1]],
            TrackKind.Binary => [[0, 0]],
            _ => [[0, 1], [-1, 1]],
        };
        var builder = new Graph.Builder();
        bool[] accepts = new bool[graph.States * next.Length];
        for (int pair = 0; pair < accepts.Length; pair++)
        {
            int state = pair / next.Length;
            int[] moves = next[pair % next.Length];
            meter.Charge(graph.First[state + 1] - graph.First[state]);
            for (int edge = graph.First[state]; edge < graph.First[state + 1]; edge++)
            {
                for (int digit = 0; digit < moves.Length; digit++)
                {
                    if (moves[digit] >= 0)
                    {
                        builder.AddEdge(Letter.With(graph.Letters[edge], tracks, digit), (graph.Targets[edge] * next.Length) + moves[digit]);
                    }
                }
            }

            builder.EndState();
            accepts[pair] = accepting[state];
        }

        return new TupleSet(tracks + 1, builder.Build(), accepts);
    }

    /// <summary>Sorts the tuples by the observer's outcome. Those whose outcome is not wanted may be left out.</summary>
    public Partition Classify(Observer observer, ulong wanted, Meter meter)
    {
        var pairs = new PairNumbering();
        var builder = new Graph.Builder();
        var outcomes = new List<ulong>();
        pairs.NumberOf(0, observer.Start);
        for (int number = 0; number < pairs.Count; number++)
        {
            var (state, seen) = pairs[number];
            meter.Charge(graph.First[state + 1] - graph.First[state]);
            for (int edge = graph.First[state]; edge < graph.First[state + 1]; edge++)
            {
                long next = observer.Step(seen, edge);
                if ((observer.Prospects(next) & wanted) != 0)
                {
                    builder.AddEdge(graph.Letters[edge], pairs.NumberOf(graph.Targets[edge], next));
                }
            }

            builder.EndState();
            outcomes.Add(accepting[state] ? observer.Outcome(seen) : 0);
        }

        return new Partition(tracks, builder.Build(), [.. outcomes], meter);
    }
}
