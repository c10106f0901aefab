using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;

namespace Mersenne.Cli.Oeis;

/// <summary>
/// Reads OEIS entries in the internal format: a file of the data repository, or text copied from a "text" or
/// "internal format" page. The last leaves the A-number off its lines, and has the page's own words around them.
/// </summary>
internal static partial class EntryFile
{
    private const int LongestLine = 1 << 20;

    /// <summary>A line such as "%S A000045 0,1,1,2".</summary>
    private sealed record Field(long Line, char Kind, string? Number, string Text);

    public static bool IsEntryLine(string line) => Marked().IsMatch(line);

    /// <summary>Streams the entries of a file. A page of search results has several.</summary>
    public static IEnumerable<EntryText> Read(TextFile file) => Read(file, file.ReadLines(LongestLine));

    /// <summary>For a caller that has begun to read <paramref name="file"/>, which may be a pipe.</summary>
    public static IEnumerable<EntryText> Read(TextFile file, IEnumerable<TextLine> lines)
    {
        var fields = new List<Field>();
        string? heading = null, nextHeading = null;
        foreach (TextLine line in lines)
        {
            Match match = Marked().Match(line.Text);
            if (!match.Success)
            {
                nextHeading = Heading().Match(line.Text) is { Success: true } title ? title.Groups[1].Value.ToUpperInvariant() : nextHeading;
                RefuseStray(file, line, fields);
                continue;
            }

            Field field = Split(line.Number, match, fields.FirstOrDefault());
            if (fields.Count > 0 && (field.Kind == 'I' || (field.Kind == 'S' && fields.Exists(earlier => earlier.Kind == 'S') && field.Number != fields[0].Number)))
            {
                yield return Assemble(file, fields, heading);
                fields.Clear();
            }

            (heading, nextHeading) = (fields.Count == 0 ? nextHeading : heading, null);
            fields.Add(field);
        }

        yield return fields.Count > 0 ? Assemble(file, fields, heading)
            : throw file.Problem(1, "This is not an OEIS entry: no line starts with %S. Save the entry's 'internal format' or 'text' page.");
    }

    /// <summary>Where the first line has no A-number, one that opens a later line is part of its text.</summary>
    private static Field Split(long line, Match match, Field? first)
    {
        char kind = match.Groups["kind"].Value[0];
        Group number = match.Groups["number"];
        return number.Success && (kind == 'I' || first is not { Number: null })
            ? new Field(line, kind, number.Value, match.Groups["text"].Value.Trim())
            : new Field(line, kind, null, match.Groups["all"].Value.Trim());
    }

    /// <summary>Half of a wrapped formula could be false where the whole is true, so no line inside an entry is passed over.</summary>
    private static void RefuseStray(TextFile file, TextLine line, List<Field> fields)
    {
        bool isInside = fields is [.., { Kind: 'S' or 'T' or 'U' or 'F' } last] && last.Line == line.Number - 1;
        if (isInside && line.Text.Trim() is [not ('#' or '`'), ..])
        {
            throw file.Problem(line.Number, "A line of an entry starts with % and a letter. If this one continues the line above, join them.");
        }
    }

    private static EntryText Assemble(TextFile file, List<Field> fields, string? heading)
    {
        string number = fields[0].Number ?? heading ?? (InName().Match(Path.GetFileName(file.Name)) is { Success: true } name ? name.Value.ToUpperInvariant() : "A000000");
        if (fields.Find(field => field.Number is not null && field.Number != number) is { } foreign)
        {
            throw file.Problem(foreign.Line, $"This line belongs to {foreign.Number}, but the entry is {number}.");
        }

        Field? Single(char kind) => fields.FindAll(field => field.Kind == kind) switch
        {
            [] => null,
            [Field only] => only,
            var several => throw file.Problem(several[1].Line, $"An entry has only one %{kind} line."),
        };

        // Older copies list the sizes of the terms in %S, %T and %U, and the signed terms in %V, %W and %X.
        Field[] data = [.. (Single('V') is null ? "STU" : "VWX").Select(Single).OfType<Field>()];
        EntryTerm[] terms = [.. data.SelectMany(field => TermsOf(file, field, isLast: field == data[^1]))];
        if (terms.Length == 0 || Single('S') is null || data is [_, { Kind: 'U' or 'X' }])
        {
            throw file.Problem(fields[0].Line, $"{number} lacks terms: they stand in a %S line, and go on in %T and then %U.");
        }

        return new EntryText(
            number,
            string.Join(' ', fields.Where(field => field.Kind == 'N').Select(field => field.Text)),
            Single('O') is { } offset ? Integer(file, offset, offset.Text.Split(',')[0]) : null,
            terms,
            Single('K')?.Text.Split(',', StringSplitOptions.TrimEntries) ?? [],
            [.. fields.Where(field => field.Kind == 'F').Select(field => new TextLine(field.Line, field.Text))]);
    }

    private static IEnumerable<EntryTerm> TermsOf(TextFile file, Field field, bool isLast)
    {
        string list = field.Text.EndsWith(',') || (isLast && field.Text.EndsWith('.')) ? field.Text[..^1] : field.Text;
        return list is "" ? [] : list.Split(',').Select(term => new EntryTerm(field.Line, Integer(file, field, term)));
    }

    private static BigInteger Integer(TextFile file, Field field, string text) =>
        BigInteger.TryParse(text.Trim().Replace('−', '-'), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger value)
            ? value
            : throw file.Problem(field.Line, $"The %{field.Kind} line has '{text[..Math.Min(text.Length, 40)].Trim()}' where a whole number is needed.");

    [GeneratedRegex(@"^\s*%(?<kind>[A-Za-z])(?:\s+(?<all>(?:(?<number>A[0-9]{6})(?:\s|$))?(?<text>.*)))?$")]
    private static partial Regex Marked();

    [GeneratedRegex(@"^\s*(?:Search:\s*id:)?([Aa][0-9]{6})(?![0-9])")]
    private static partial Regex Heading();

    [GeneratedRegex("[Aa][0-9]{6}(?![0-9])")]
    private static partial Regex InName();
}
