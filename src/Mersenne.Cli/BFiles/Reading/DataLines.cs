using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>A line of a file of terms.</summary>
/// <param name="Raw">As the file has it.</param>
/// <param name="Text">Without its comment, trimmed, and with plain minus signs.</param>
internal sealed record DataLine(TextLine Raw, string Text)
{
    public long Number => Raw.Number;
}

/// <summary>What all forms of a file of terms share: comments, wrapped lines, and the spelling of a number.</summary>
internal sealed partial class DataLines(TextFile file, LineReader reader)
{
    private const int LongestNumber = 3_000_000;

    private DataLine? _peeked;

    public TextFile File => file;

    /// <summary>Reads 1234, and also 1,234 and 1234.0 as spreadsheets write them.</summary>
    public BigInteger Integer(long line, string field)
    {
        if (field.Length > LongestNumber)
        {
            throw file.Problem(line, $"A number is too long: the limit is {LongestNumber:N0} digits.");
        }

        if (BigInteger.TryParse(field, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger value))
        {
            return value;
        }

        if (Decorated().Match(field) is { Success: true } match)
        {
            return BigInteger.Parse(string.Concat(match.Groups["whole"].Value.Where(c => char.IsAsciiDigit(c) || c == '-')), CultureInfo.InvariantCulture);
        }

        string advice = Scientific().IsMatch(field) ? " A spreadsheet or a float may have rounded it: write all its digits, as text." : "";
        throw file.Problem(line, field is "" ? "A number is missing." : $"'{Brief.Text(field)}' is not a whole number.{advice}");
    }

    public InputException Unexpected(DataLine line, string expected) => file.Problem(line.Number, $"Expected {expected}, not '{Brief.Text(line.Text)}'.");

    /// <summary>The next line, even if it is blank or a comment.</summary>
    public DataLine? ReadAny()
    {
        if (_peeked is { } peeked)
        {
            _peeked = null;
            return peeked;
        }

        return reader.Read() is { } line ? new DataLine(line, Clean(Unwrapped(line))) : null;
    }

    /// <summary>The next line that holds something.</summary>
    public DataLine? Read()
    {
        DataLine? line;
        do
        {
            line = ReadAny();
        }
        while (line is { Text: "" });
        return line;
    }

    public DataLine? Peek() => _peeked = Read();

    public IEnumerable<DataLine> From(DataLine first)
    {
        for (DataLine? line = first; line is not null; line = Read())
        {
            yield return line;
        }
    }

    /// <summary>The lines after <paramref name="first"/> just as they stand, for a form with rules of its own.</summary>
    public IEnumerable<TextLine> RawFrom(DataLine first)
    {
        for (TextLine? line = first.Raw; line is not null; line = reader.Read())
        {
            yield return line.Value;
        }
    }

    /// <summary>Takes the plain rows that come straight after the line just read.</summary>
    public ReadOnlyMemory<long> ReadPlain(DataLine last, PlainRows rows, BigInteger nextIndex, int step) =>
        _peeked is null && !last.Raw.Text.EndsWith('\\') ? rows.Read(reader, nextIndex, step) : default;

    private static string Clean(string line)
    {
        string text = Comment().Match(line) is { Success: true } comment ? line[..comment.Index] : line;
        text = text.Replace('−', '-').Replace('–', '-').Replace("\u200B", "").Trim().TrimEnd('\u001A');
        return Furniture().IsMatch(text) ? "" : text;
    }

    // Mathematica, Maple, GAP and bc break a long line with a backslash, even inside a number.
    private string Unwrapped(TextLine line)
    {
        if (!IsBroken(line.Text))
        {
            return line.Text;
        }

        var whole = new StringBuilder();
        string part = line.Text;
        while (IsBroken(part) && whole.Length <= TextFile.MostCharacters)
        {
            whole.Append(part.AsSpan()[..^1]);
            part = reader.Read()?.Text ?? throw file.Problem(line.Number, "The line goes on after a backslash, but the file ends. It may have been cut short.");
        }

        return IsBroken(part)
            ? throw file.Problem(line.Number, $"The line is too long: the limit is {TextFile.MostCharacters:N0} characters.")
            : whole.Append(part).ToString();
    }

    private static bool IsBroken(string line) => line.EndsWith('\\') && !Comment().IsMatch(line);

    // 1.000 is left out: it is one in some countries and a thousand in others.
    [GeneratedRegex(@"^(?<whole>[-+]?([0-9]+|[1-9][0-9]{0,2}([,'\u00A0\u202F][0-9]{3})+))(\.0{0,2})?$")]
    private static partial Regex Decorated();

    [GeneratedRegex(@"^[-+]?[0-9.,]+ ?([Ee]\+?|\*\^)[0-9]+$")]
    private static partial Regex Scientific();

    // A spreadsheet's #N/A or #VALUE! is a damaged cell, which must not vanish. \\ starts a comment of PARI/GP.
    [GeneratedRegex(@"#(?!N/A|NAME\?|[A-Z/0]+!)|^\s*(\\\\|//)|^```")]
    private static partial Regex Comment();

    // An empty row of a spreadsheet, the rule under a heading, and what pandas and PARI/GP print after a result.
    [GeneratedRegex(@"^([,;|\s]*|(?=.*[-=]{3})[-=+:|\s]+|(Name: [^,]*, )?dtype: (u?int|Int|float|object)(8|16|32|64)?|\[[0-9]+ rows x [0-9] columns\]|(cpu )?time = [0-9, hmins]+\.|\?|>>>)$")]
    private static partial Regex Furniture();
}
