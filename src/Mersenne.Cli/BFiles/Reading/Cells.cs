using System.Text.RegularExpressions;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>Cuts a row of a table into cells.</summary>
internal static partial class Cells
{
    /// <summary>Trimmed and without their quotes. A spreadsheet pads a row with empty cells, which are dropped.</summary>
    public static string[] Of(string row)
    {
        string[] cells = WithPadding(row);
        int start = Array.FindIndex(cells, cell => cell is not "");
        return start < 0 ? [] : cells[start..(Array.FindLastIndex(cells, cell => cell is not "") + 1)];
    }

    public static string[] WithPadding(string row)
    {
        string text = InBrackets().Match(row) is { Success: true } match ? match.Groups["cells"].Value : row;
        string[] cells = text.AsSpan().IndexOfAny(";\t|") is int at and >= 0 ? Cut(text, text[at])
            : text.Contains(',') ? Cut(text, ',')
            : text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(cells, cell => Unquoted(cell.Trim()).Trim());
    }

    /// <summary>A row such as "(3, 4)", as a loop prints it.</summary>
    public static bool IsBracketed(string row) => InBrackets().IsMatch(row);

    // An apostrophe before a number, or ="…" around it, makes a spreadsheet keep all its digits.
    public static string Unquoted(string cell) => cell switch
    {
        ['"', .., '"'] or ['\'', .., '\''] => cell[1..^1],
        ['=', '"', .., '"'] => cell[2..^1],
        ['\'', ..] => cell[1..],
        _ => cell,
    };

    private static string[] Cut(string text, char separator)
    {
        var cells = new List<string>();
        bool isQuoted = false;
        int start = 0;
        for (int i = 0; i <= text.Length; i++)
        {
            if (i == text.Length || (text[i] == separator && !isQuoted))
            {
                cells.Add(text[start..i]);
                start = i + 1;
            }
            else
            {
                isQuoted ^= text[i] == '"';
            }
        }

        return [.. separator == '\t' ? cells.Where(cell => !string.IsNullOrWhiteSpace(cell)) : cells];
    }

    [GeneratedRegex(@"^[\[{(](?<cells>[^\[\]{}()]*)[\]})],?$")]
    private static partial Regex InBrackets();
}
