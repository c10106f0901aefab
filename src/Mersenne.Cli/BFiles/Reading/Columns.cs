using System.Text.RegularExpressions;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>Which column of a table holds the index, if any does, and which the term.</summary>
internal sealed partial record Columns(int Count, int? Index, int Term)
{
    public static Columns TermsAlone { get; } = new(1, null, 0);

    /// <summary>What a user should know of this choice.</summary>
    public string? Note => Count > 2 || Index > Term ? $"The index was read from column {Index + 1}, and the term from column {Term + 1}." : null;

    /// <summary>
    /// The columns of a table, or null if the heading does not describe one.
    /// </summary>
    /// <param name="row">The cells of the first row.</param>
    /// <param name="heading">The cells of the line above it.</param>
    /// <param name="wanted">The name that the user gave for the column of terms.</param>
    /// <param name="refuse">Makes the error for a heading that leaves a choice, or promises more than the row has.</param>
    public static Columns? Choose(string[] row, string[] heading, string? wanted, Func<string, Exception> refuse)
    {
        int count = row.Length;
        if (count == 1)
        {
            return heading is ["n"] or ["n", _] or [_, "n"]
                ? throw refuse("The heading calls for an index n and a term, but this row has one cell.")
                : null;
        }

        // A data frame gives its row labels no name.
        string[] names = heading.Length == count - 1 ? ["", .. heading] : heading;
        if (names.Length != count)
        {
            return count == 2 && wanted is null ? new Columns(2, 0, 1) : null;
        }

        int[] all = [.. Enumerable.Range(0, count)];
        int? named = wanted is null ? null
            : Array.IndexOf(names, wanted) is int at and >= 0 ? at
            : throw refuse($"There is no column '{wanted}'. The heading has {List(names)}.");
        if (count == 2)
        {
            bool isSwapped = named is null ? heading.Length == 2 && IndexRank(names[1]) > IndexRank(names[0]) : named == 0;
            return isSwapped ? new Columns(2, 1, 0) : new Columns(2, 0, 1);
        }

        int[] data = [.. all.Where(column => column > 0 || !RowLabels().IsMatch(names[0]))];
        int index = data.Where(column => column != named).MaxBy(column => IndexRank(names[column]));
        if (IndexRank(names[index]) == 0 && data.Length > 2)
        {
            return null;
        }

        int[] terms = named is { } chosen ? [chosen] : [.. data.Where(column => column != index && row[column].Any(char.IsAsciiDigit))];
        return terms switch
        {
            [] => throw refuse("This row has an index, but no term."),
            [int term] => new Columns(count, index, term),
            _ => throw refuse($"The terms could be in column {List(terms.Select(column => names[column]), " or ")}. Choose with --column."),
        };
    }

    /// <summary>How surely a name is that of the index.</summary>
    private static int IndexRank(string name) => name.ToLowerInvariant().Trim('$', '*', '`') switch
    {
        "n" => 2,
        "index" or "idx" or "i" or "k" => 1,
        _ => 0,
    };

    private static string List(IEnumerable<string> names, string between = ", ") =>
        string.Join(between, names.Where(name => name is not "").Take(10).Select(name => $"'{Brief.Text(name)}'"));

    [GeneratedRegex("^(|Unnamed: 0|X|Row|index)$")]
    private static partial Regex RowLabels();
}
