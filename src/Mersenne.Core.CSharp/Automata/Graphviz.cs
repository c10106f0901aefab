using System.Text;

namespace Mersenne.Core.Automata;

/// <summary>Draws a set's automaton in the DOT language.</summary>
internal static class Graphviz
{
    /// <summary>An edge's label has one digit per track, and the caption names the tracks in that order.</summary>
    public static string Draw(TupleSet set, string[] trackNames)
    {
        Graph graph = set.Graph;
        string caption = string.Concat(trackNames.Select((name, track) => $"digit {track + 1}: {Escape(name)}\\l"));
        var dot = new StringBuilder($"digraph {{\n  rankdir=LR;\n  label=\"{caption}\";\n  start [shape=point];\n  start -> 0;\n");
        for (int state = 0; state < graph.States; state++)
        {
            dot.Append($"  {state} [shape={(set.Accepting[state] ? "doublecircle" : "circle")}];\n");
            foreach (var parallel in graph.EdgesOf(state).GroupBy(edge => graph.Targets[edge], edge => Spell(graph.Letters[edge], set.Tracks)))
            {
                dot.Append($"  {state} -> {parallel.Key} [label=\"{string.Join("\\n", parallel)}\"];\n");
            }
        }

        return dot.Append("}\n").ToString();
    }

    private static string Spell(ulong letter, int tracks) =>
        string.Concat(Enumerable.Range(0, tracks).Select(track => Letter.Digit(letter, track)));

    private static string Escape(string text) => text.Replace("\\", "\\\\").Replace("\"", "\\\"");
}
