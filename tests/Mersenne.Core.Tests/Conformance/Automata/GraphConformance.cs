using System.Text.RegularExpressions;
using Mersenne.Core.Automata;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>Numbering, minimising and drawing, on generated automata.</summary>
public class GraphConformance
{
    private const int MostStates = 6;

    private static readonly ulong[] Alphabet = [0b0000, 0b0110];

    [Fact]
    public void PairsAreNumberedInTheOrderTheyAreMet()
    {
        var random = new Random(1);
        var numbering = new PairNumbering();
        var expected = new Dictionary<(int, long), int>();
        for (int turn = 0; turn < 3000; turn++)
        {
            // The pair of zeros is also what an unused place holds.
            var (state, other) = turn % 50 == 0 ? (0, 0) : (random.Next(10), (random.NextInt64(-5, 5) << 32) + random.Next(10));
            expected.TryAdd((state, other), expected.Count);
            Assert.Equal(expected[(state, other)], numbering.NumberOf(state, other));
        }

        Assert.Equal(expected.OrderBy(pair => pair.Value).Select(pair => pair.Key), Enumerable.Range(0, numbering.Count).Select(number => numbering[number]));
    }

    [Fact]
    public void MinimisingLeavesOneStateForEachNonemptyLanguage()
    {
        foreach (TupleSet set in Generated(150))
        {
            TupleSet minimal = Minimiser.Minimise(set.Tracks, set.Graph, set.Accepting, Sets.Ample);
            Assert.Equal(Languages(set).Where(language => language.Contains('+')).Distinct(), Languages(minimal));
        }
    }

    // The minimiser asks only when two hashes agree, so a wrong answer would hardly ever show through it.
    [Fact]
    public void StatesHaveTheSameMovesWhenEachLetterLeadsToOneClass()
    {
        var random = new Random(2);
        foreach (Graph graph in Generated(60).Select(set => set.Graph))
        {
            int[] classes = random.GetItems([0, 1], graph.States);
            int[] Moves(int state) => [classes[state], .. Alphabet.Select(letter => graph.After(state, letter) is >= 0 and int next ? classes[next] : -1)];
            var comparer = new SameMoves(graph, classes);
            var states = Enumerable.Range(0, graph.States);
            Assert.All(states, x => Assert.All(states, y => Assert.Equal(Moves(x).SequenceEqual(Moves(y)), comparer.Equals(x, y))));
        }
    }

    [Fact]
    public void ADrawingReadsBackAsItsAutomaton()
    {
        const string Dot = """
            ^digraph \{ rankdir=LR; label="(?:digit (?<track>\d+): (?<name>(?:[^\\"]|\\[\\"])*)\\l)*"; start \[shape=point\]; start -> 0;(?: \d+ \[shape=(?<shape>\w+)\];| (?<edge>\d+ -> \d+) \[label="(?<label>[^"]*)"\];)* \} $
            """;
        string[] names = ["n", "a\"b\\l"];
        foreach (TupleSet set in Generated(20))
        {
            Match drawing = Regex.Match(Regex.Replace(Graphviz.Draw(set, names), @"\s+", " "), Dot);
            IEnumerable<string> Read(string group) => drawing.Groups[group].Captures.Select(capture => capture.Value);
            Assert.Equal(["1", "2"], Read("track"));
            Assert.Equal(names, Read("name").Select(Regex.Unescape));
            Assert.Equal(set.Accepting.Select(accepts => accepts ? "doublecircle" : "circle"), Read("shape"));
            Assert.Equal(
                Enumerable.Range(0, set.Graph.States).SelectMany(state => Alphabet.Where(letter => set.Graph.After(state, letter) >= 0)
                    .Select(letter => $"{state} -> {set.Graph.After(state, letter)} on {letter % 4}{letter / 4}")),
                Read("edge").Zip(Read("label")).SelectMany(edge => edge.Second.Split("\\n").Select(digits => $"{edge.First} on {digits}")));
        }
    }

    /// <summary>For each state, which words it accepts. Two states that differ do so on a word of at most MostStates letters.</summary>
    private static IEnumerable<string> Languages(TupleSet set)
    {
        string Language(int state, int length) => (state >= 0 && set.Accepting[state] ? "+" : "-")
            + (length == 0 ? "" : string.Concat(Alphabet.Select(letter => Language(set.Graph.After(state, letter), length - 1))));
        return Enumerable.Range(0, set.Graph.States).Select(state => Language(state, MostStates));
    }

    /// <summary>Automata on two tracks in which every state is reachable and some state accepts.</summary>
    private static IEnumerable<TupleSet> Generated(int count) => Enumerable.Range(0, count).Select(seed =>
    {
        var random = new Random(seed);
        List<int> first = [0], targets = [];
        List<ulong> letters = [];
        int states = 1;
        for (int state = 0; state < states; state++)
        {
            foreach (ulong letter in Alphabet.Where(_ => random.Next(5) > 0))
            {
                letters.Add(letter);
                targets.Add(states < MostStates && random.Next(3) > 0 ? states++ : random.Next(states));
            }

            first.Add(targets.Count);
        }

        bool[] accepting = random.GetItems([false, true], states);
        accepting[random.Next(states)] = true;
        return new TupleSet(2, new Graph([.. first], [.. letters], [.. targets]), accepting);
    });
}
