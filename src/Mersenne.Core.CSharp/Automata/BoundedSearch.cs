namespace Mersenne.Core.Automata;

/// <summary>The question from which a least counterexample is found by bisection.</summary>
internal static class BoundedSearch
{
    /// <summary>
    /// Whether some tuple has each of these tracks at or below its limit, a word of the track's kind. On every kind
    /// the order of values is the order of the padded words.
    /// </summary>
    public static bool Finds(TupleSet set, int[] tracks, string[] limits, Meter meter)
    {
        int length = limits.Length == 0 ? 0 : limits.Max(limit => limit.Length);
        string[] padded = Array.ConvertAll(limits, limit => limit.PadLeft(length + 1, '0'));

        // A pair is a state, and the mask of the tracks that have already fallen below their limits.
        void Advance(PairNumbering from, PairNumbering to, int position)
        {
            for (int number = 0; number < from.Count; number++)
            {
                var (state, below) = from[number];
                meter.Charge(set.Graph.First[state + 1] - set.Graph.First[state]);
                for (int edge = set.Graph.First[state]; edge < set.Graph.First[state + 1]; edge++)
                {
                    if (Compare(set.Graph.Letters[edge], tracks, padded, position, below) is long next)
                    {
                        to.NumberOf(set.Graph.Targets[edge], next);
                    }
                }
            }
        }

        // Position 0 stands for all the padding, during which the other tracks may begin.
        var reached = new PairNumbering();
        reached.NumberOf(0, 0);
        Advance(reached, reached, 0);
        for (int position = 1; position <= length; position++)
        {
            var next = new PairNumbering();
            Advance(reached, next, position);
            reached = next;
        }

        return Enumerable.Range(0, reached.Count).Any(number => set.Accepting[reached[number].State]);
    }

    private static long? Compare(ulong letter, int[] tracks, string[] limits, int position, long below)
    {
        for (int i = 0; i < tracks.Length; i++)
        {
            int excess = Letter.Digit(letter, tracks[i]) - (limits[i][position] - '0');
            if (excess > 0 && (below & (1L << i)) == 0)
            {
                return null;
            }

            below |= excess < 0 ? 1L << i : 0;
        }

        return below;
    }
}
