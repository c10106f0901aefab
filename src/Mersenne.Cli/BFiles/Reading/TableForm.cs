using System.Numerics;
using System.Text.RegularExpressions;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>Rows that each give an index and its term.</summary>
internal static partial class TableForm
{
    /// <summary>Rows of cells: a b-file, a CSV file, a printed data frame. Only if the user chose the column may the others hold anything.</summary>
    public static IEnumerable<TermRun> Read(DataLines lines, DataLine first, Columns columns, bool isChosen)
    {
        var order = new IndexOrder(lines.File);
        var plain = new PlainRows(columns);
        bool mayBePlain = isChosen || columns is { Count: 2 } or { Count: 3, Index: > 0, Term: > 0 };
        foreach (DataLine line in lines.From(first))
        {
            string[] cells = Cells.Of(line.Text);
            if (cells is [] || (cells is ["..." or "…"] && lines.Peek() is null))
            {
                continue;
            }

            if (cells.Length != columns.Count)
            {
                throw lines.Unexpected(line, columns.Count == 2 ? "an index and a term" : $"{columns.Count} cells, as in the first row");
            }

            if (cells.Length > 2 && !isChosen)
            {
                RequireNoOtherTerms(lines, line, cells, columns);
            }

            BigInteger index = order.Follow(line.Number, lines.Integer(line.Number, cells[columns.Index!.Value]));
            var head = new ListedTerm(line.Number, index, lines.Integer(line.Number, cells[columns.Term]));
            ReadOnlyMemory<long> rest = order.Step == 0 || !mayBePlain ? default : lines.ReadPlain(line, plain, index + order.Step, order.Step);
            order.Skip(rest.Length);
            yield return new TermRun(head, order.Step, rest);
        }
    }

    public static bool IsNamed(string text) => NamedRow().IsMatch(text);

    /// <summary>Rows such as "a(3) = 4", "3 -> 4" or "n=3, a(n)=4". A line may have several, and plain rows may follow.</summary>
    public static IEnumerable<ListedTerm> ReadNamed(DataLines lines, DataLine first)
    {
        var order = new IndexOrder(lines.File);
        string name = NamedRow().Match(first.Text).Groups["name"].Value;
        ListedTerm Term(DataLine line, string index, string term) =>
            new(line.Number, order.Follow(line.Number, lines.Integer(line.Number, index)), lines.Integer(line.Number, term));

        foreach (DataLine line in lines.From(first))
        {
            if (!IsNamed(line.Text) && Cells.Of(line.Text) is [[>= '0' and <= '9' or '-', ..] plainIndex, string plainTerm])
            {
                yield return Term(line, plainIndex, plainTerm);
                continue;
            }

            int at = 0;
            while (at < line.Text.Length && !(line.Text.AsSpan(at) is "..." or "…" && lines.Peek() is null))
            {
                Match row = NamedRow().Match(line.Text, at);
                if (!row.Success || row.Groups["name"].Value != name)
                {
                    throw lines.Unexpected(line with { Text = line.Text[at..] }, $"a row like '{Brief.Text(first.Text)}'");
                }

                yield return Term(line, row.Groups["index"].Value, row.Groups["term"].Value);
                at += row.Length;
            }
        }
    }

    // The first cell may be a row label, and the rest remarks.
    private static void RequireNoOtherTerms(DataLines lines, DataLine line, string[] cells, Columns columns)
    {
        lines.Integer(line.Number, cells[0]);
        for (int column = 1; column < cells.Length; column++)
        {
            if (column != columns.Index && column != columns.Term && cells[column].Any(char.IsAsciiDigit))
            {
                throw lines.File.Problem(line.Number, $"Column {column + 1} holds numbers too. Choose the column of terms with --column.");
            }
        }
    }

    [GeneratedRegex(
        """
        \G(?> (?<name>\p{L}\w{0,30}) \s* (\(|\[\[?) \s* (?<index>-?[0-9]+) \s* (\)|\]\]?) \s* (==|:?=|->|→|:)
            | (?<name>\p{L}{1,30}) _ \{? (?<index>-?[0-9]+) \}? \s* =
            | [nik] \s* = \s* (?<index>-?[0-9]+) [\s,;:]+ (?<name>\p{L}\w{0,30}(\([nik]\))?) \s* =
            | (?<index>-?[0-9]+) \s* (->|=>|→|:) )
        \s* (?<term>[^\s,;]+) \s* ([,;]\s*)?
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex NamedRow();
}
