using System.Numerics;
using System.Text.RegularExpressions;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>Terms without indices or brackets. They are numbered from 0.</summary>
internal static partial class ListForm
{
    /// <summary>One term on each line, or several with a comma at the end of each line but the last.</summary>
    public static IEnumerable<TermRun> Read(DataLines lines, DataLine first)
    {
        var plain = new PlainRows(Columns.TermsAlone);
        long index = 0;
        (long Line, int Count, bool RunsOn)? previous = null;
        foreach (DataLine line in lines.From(first))
        {
            string[] cells = Cells.Of(line.Text);
            if (cells is [.., "..." or "…"] && lines.Peek() is null)
            {
                cells = cells[..^1];
            }

            if (previous is { RunsOn: false } before && (before.Count > 1 || cells.Length > 1))
            {
                throw lines.File.Problem(
                    before.Line,
                    "Expected an index and a term, or a list of terms with a comma at the end of each line but the last. "
                    + "A wider table needs a heading that calls its index n.");
            }

            bool runsOn = line.Text.EndsWith(',');
            previous = (line.Number, cells.Length, runsOn);
            foreach (string cell in cells)
            {
                var head = new ListedTerm(line.Number, index, Item(lines, line.Number, cell, isAlone: cells.Length == 1));
                ReadOnlyMemory<long> rest = cells.Length == 1 && !runsOn ? lines.ReadPlain(line, plain, 0, 1) : default;
                previous = (line.Number + rest.Length, cells.Length, runsOn);
                index += 1 + rest.Length;
                yield return new TermRun(head, 1, rest);
            }
        }
    }

    public static bool IsVector(string text) => Vector().Match(text).Groups["place"].Value == "1";

    /// <summary>A vector as R prints it: each line opens with the place of its first term.</summary>
    public static IEnumerable<ListedTerm> ReadVector(DataLines lines, DataLine first)
    {
        long count = 0;
        foreach (DataLine line in lines.From(first))
        {
            Match start = Vector().Match(line.Text);
            if (start.Groups["place"].Value != $"{count + 1}")
            {
                throw lines.Unexpected(line, $"a line that opens with [{count + 1}]");
            }

            foreach (string cell in Cells.Of(line.Text[start.Length..]))
            {
                yield return new ListedTerm(line.Number, count++, lines.Integer(line.Number, cell));
            }
        }
    }

    /// <summary>In "998, 1,002" the last piece is no term of its own.</summary>
    public static BigInteger Item(DataLines lines, long line, string cell, bool isAlone) =>
        !isAlone && cell is ['0', >= '0' and <= '9', >= '0' and <= '9']
            ? throw lines.File.Problem(line, $"'{cell}' looks like part of a longer number. In a list, write each term without commas or spaces.")
            : lines.Integer(line, cell);

    [GeneratedRegex(@"^\[(?<place>[0-9]+)\]\s+(?=\S)")]
    private static partial Regex Vector();
}
