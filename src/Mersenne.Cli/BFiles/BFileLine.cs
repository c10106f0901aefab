using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Mersenne.Cli.BFiles;

/// <summary>One line of a file of terms, without its comment, cut into fields.</summary>
/// <param name="Number">The number of the line in its file.</param>
/// <param name="Fields">Trimmed, and without their quotes.</param>
/// <param name="RunsOn">Whether it ends in a comma, as a line of a longer list does.</param>
internal sealed partial record BFileLine(long Number, string[] Fields, bool RunsOn)
{
    /// <summary>A title or the names of columns. A line that looks like damaged data is neither.</summary>
    public bool IsHeading => !StartsLikeNumber().IsMatch(Fields[0]) && 2 * Fields.Count(text => Integer(text) is not null) < Fields.Length;

    public static BFileLine Split(long number, string line)
    {
        string text = Unwrap(WithoutComment(line).Replace('−', '-').Replace('–', '-').Replace("\u200B", "").Trim());
        string[] fields = text.AsSpan().IndexOfAny(";\t|") is int at and >= 0 ? Cut(text, text[at])
            : text.Contains(',') ? Cut(text, ',')
            : text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        for (int i = 0; i < fields.Length; i++)
        {
            fields[i] = fields[i].Trim().Trim('"', '\'').Trim();
        }

        // Spreadsheets pad rows with empty cells, and pasted lists trail off in dots.
        int start = Array.FindIndex(fields, field => field is not "");
        int end = Array.FindLastIndex(fields, field => field is not ("" or "..." or "…"));
        return new BFileLine(number, end < 0 ? [] : fields[start..(end + 1)], text.EndsWith(','));
    }

    /// <summary>Reads 1234, and also 1,234 and 1234.0 as spreadsheets write them. Null for anything else.</summary>
    public static BigInteger? Integer(string field)
    {
        if (Plain(field) is { } value)
        {
            return value;
        }

        Match match = Decorated().Match(field);
        return match.Success ? Plain(string.Concat(match.Groups["whole"].Value.Where(c => char.IsAsciiDigit(c) || c == '-'))) : null;
    }

    private static BigInteger? Plain(string field) =>
        BigInteger.TryParse(field, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger value) ? value : null;

    private static string WithoutComment(string line) => Comment().Match(line) is { Success: true } match ? line[..match.Index] : line;

    // The OEIS marks its data lines "%S A005187", and PARI/GP and Mathematica put brackets around a list.
    private static string Unwrap(string text) =>
        (text.StartsWith('%') ? DataMark().Replace(text, "") : text).TrimStart('[', '{').TrimEnd(']', '}', '\u001A');

    private static string[] Cut(string text, char separator)
    {
        var fields = new List<string>();
        bool isQuoted = false;
        int start = 0;
        for (int i = 0; i <= text.Length; i++)
        {
            if (i == text.Length || (text[i] == separator && !isQuoted))
            {
                fields.Add(text[start..i]);
                start = i + 1;
            }
            else
            {
                isQuoted ^= text[i] == '"';
            }
        }

        return [.. separator == '\t' ? fields.Where(field => !string.IsNullOrWhiteSpace(field)) : fields];
    }

    // 1.000 is left out: it is one in some countries and a thousand in others.
    [GeneratedRegex(@"^(?<whole>[-+]?([0-9]+|[1-9][0-9]{0,2}([,'\u00A0\u202F][0-9]{3})+))(\.0{0,2})?$")]
    private static partial Regex Decorated();

    // A spreadsheet's #N/A or #VALUE! is a damaged cell, which must not vanish. A Markdown fence holds no data.
    [GeneratedRegex(@"#(?!N/A|NAME\?|[A-Z/0]+!)|^```")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^[-+.]?[0-9]")]
    private static partial Regex StartsLikeNumber();

    [GeneratedRegex(@"^%[STU]\s+(A[0-9]{6}\s+)?")]
    private static partial Regex DataMark();
}
