using System.Numerics;
using System.Text.RegularExpressions;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Spec;

namespace Mersenne.Cli.BFiles;

/// <summary>
/// Streams the terms of a file. Its first line of data decides the form: two fields make a table of indices and
/// terms, and any other number a list of terms alone.
/// </summary>
internal sealed partial class BFileReader : IDisposable
{
    private const int LongestField = 3_000_000;

    private readonly TextFile _file;
    private readonly IEnumerator<TextLine> _lines;
    private string? _mentioned;

    public BFileReader(TextFile file)
    {
        _file = file;
        _lines = file.ReadLines().GetEnumerator();
    }

    /// <summary>The first A-number in the file's name, or else the first up to its first line of data.</summary>
    public string? ANumber => NumberIn(InName(), Path.GetFileName(_file.Name)) ?? _mentioned;

    /// <summary>Reads past comments and headings. The rest of the file is read by <see cref="Terms"/>.</summary>
    public BFileLine FirstData()
    {
        while (_lines.MoveNext())
        {
            _mentioned ??= NumberIn(InText(), _lines.Current.Text);
            if (Current() is { Fields.Length: > 0, IsHeading: false } line)
            {
                return line;
            }
        }

        throw new InputException($"{_file.Name} has no terms. Each line of a b-file is an index and a term.");
    }

    /// <summary>A list has no indices of its own, so it starts at <paramref name="offset"/>.</summary>
    public IEnumerable<ListedTerm> Terms(BFileLine first, BigInteger offset) =>
        first.Fields.Length == 2 ? Table(DataFrom(first)) : List(DataFrom(first), offset);

    public void Dispose() => _lines.Dispose();

    private static string? NumberIn(Regex pattern, string text) =>
        pattern.Match(text) is { Success: true } match ? "A" + match.Groups[1].Value : null;

    [GeneratedRegex("(?<![A-Za-z0-9])[AaBb]([0-9]{6})(?![0-9])")]
    private static partial Regex InName();

    [GeneratedRegex("(?<![A-Za-z0-9])[Aab]([0-9]{6})(?![A-Za-z0-9])")]
    private static partial Regex InText();

    private BFileLine Current()
    {
        var line = BFileLine.Split(_lines.Current.Number, _lines.Current.Text);
        return Array.Exists(line.Fields, field => field.Length > LongestField)
            ? throw _file.Problem(line.Number, $"A number is too long: the limit is {LongestField:N0} digits.")
            : line;
    }

    private IEnumerable<BFileLine> DataFrom(BFileLine first)
    {
        yield return first;
        while (_lines.MoveNext())
        {
            if (Current() is { Fields.Length: > 0 } line)
            {
                yield return line;
            }
        }
    }

    private IEnumerable<ListedTerm> Table(IEnumerable<BFileLine> lines)
    {
        var order = new IndexOrder();
        foreach (BFileLine line in lines)
        {
            if (line.Fields is not [string index, string value])
            {
                string found = Brief.Text(string.Join(' ', line.Fields));
                throw _file.Problem(line.Number, $"Expected an index and a term, not '{found}'.");
            }

            var term = new ListedTerm(line.Number, Integer(line, index), Integer(line, value));
            yield return order.Objection(term.Index) is { } objection ? throw _file.Problem(line.Number, objection) : term;
        }
    }

    private IEnumerable<ListedTerm> List(IEnumerable<BFileLine> lines, BigInteger index)
    {
        BFileLine? previous = null;
        foreach (BFileLine line in lines)
        {
            if (previous is { RunsOn: false } && (previous.Fields.Length > 1 || line.Fields.Length > 1))
            {
                throw _file.Problem(
                    previous.Number,
                    "Expected an index and a term, or a list of terms with a comma at the end of each line but the last.");
            }

            foreach (string field in line.Fields)
            {
                yield return new ListedTerm(line.Number, index++, Integer(line, field));
            }

            previous = line;
        }
    }

    private BigInteger Integer(BFileLine line, string field)
    {
        if (BFileLine.Integer(field) is { } value)
        {
            return value;
        }

        string advice = field.Contains("E+", StringComparison.OrdinalIgnoreCase)
            ? " A spreadsheet may have rounded it: save the column as text."
            : "";
        throw _file.Problem(line.Number, field is "" ? "A number is missing." : $"'{Brief.Text(field)}' is not a whole number.{advice}");
    }
}
