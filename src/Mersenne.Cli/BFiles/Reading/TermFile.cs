using System.Numerics;
using System.Text.RegularExpressions;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Oeis;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>A file of terms in any form. Its first line of data decides the form, and every later line must keep to it.</summary>
internal sealed partial class TermFile : IDisposable
{
    private const int MostNotes = 5;

    private readonly Stream _stream;
    private readonly DataLines _lines;
    private readonly string? _column;
    private readonly List<string> _notes = [];
    private string? _mentioned;

    /// <summary>Reads as far as the first line of data. <paramref name="column"/> names a table's column of terms.</summary>
    public TermFile(TextFile file, string? column = null)
    {
        _column = column;
        _stream = file.Open();
        try
        {
            _lines = new DataLines(file, file.Lines(_stream));
            Listing = Start();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Streams the terms, once.</summary>
    public TermListing Listing { get; }

    /// <summary>The first A-number in the file's name, or else the first up to its first line of data.</summary>
    public string? ANumber => NumberIn(InName(), Path.GetFileName(_lines.File.Name)) ?? _mentioned;

    /// <summary>What was assumed in reading.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>The terms of <see cref="Listing"/> one by one.</summary>
    public IEnumerable<ListedTerm> Terms() => Listing.Runs.SelectMany(run => run.Rest.ToArray()
        .Select((value, at) => new ListedTerm(run.Head.Line + at + 1, run.Head.Index + (run.Step * (at + 1)), value))
        .Prepend(run.Head));

    public void Dispose() => _stream.Dispose();

    private static string? NumberIn(Regex pattern, string text) =>
        pattern.Match(text) is { Success: true } match ? "A" + match.Groups[1].Value : null;

    private TermListing Start()
    {
        string[] heading = [];
        while (_lines.ReadAny() is { } line)
        {
            _mentioned ??= NumberIn(InText(), line.Raw.Text);
            if (EntryFile.IsEntryLine(line.Raw.Text))
            {
                return Entry(line);
            }

            if (line.Text is "")
            {
                // The names of the columns may stand in a comment, as NumPy writes them.
                heading = heading is [] && Cells.Of(line.Raw.Text.TrimStart('#', ' ')) is ["a(n)" or "a", "n"] names ? names : heading;
            }
            else if (!Heading.IsCommand(line.Text) && Printed(line) is { } printed)
            {
                return printed;
            }
            else if (IsFrameHeading(line, heading) || Heading.Is(line.Text))
            {
                heading = Cells.Of(line.Text);
                PassOver(line);
            }
            else if (Cells.Of(line.Text) is not [])
            {
                return Tabulated(line, heading);
            }
        }

        throw new InputException($"{_lines.File.Name} has no terms. Each line of a b-file is an index and a term.");
    }

    private void PassOver(DataLine heading)
    {
        if (Heading.HasNumber(heading.Text) && _notes.Count <= MostNotes)
        {
            _notes.Add(_notes.Count < MostNotes ? $"Line {heading.Number} was read as a heading: {Brief.Text(heading.Text)}" : "So were more lines after it.");
        }
    }

    // pandas numbers the columns that have no names. A row that is only padded on the left has more like it below,
    // and one under a heading with n has lost its index.
    private bool IsFrameHeading(DataLine line, string[] above) =>
        line.Text is ",0" or ",0,1" && !above.Contains("n") && _lines.Peek()?.Text is [not ',', ..];

    /// <summary>The forms that a program prints, or null for a heading or a row of cells.</summary>
    private TermListing? Printed(DataLine line)
    {
        Match label = Label().Match(line.Text);
        DataLine list = line with { Text = line.Text[label.Length..] };
        if (TableForm.IsNamed(line.Text) && !label.Success)
        {
            return OneByOne(hasIndices: true, TableForm.ReadNamed(_lines, line));
        }

        if (ListForm.IsVector(line.Text))
        {
            return OneByOne(hasIndices: false, ListForm.ReadVector(_lines, line));
        }

        if (Opening().IsMatch(list.Text) && (label.Success || !IsRowInBrackets(line)))
        {
            var form = new BracketForm(_lines, list);
            return OneByOne(form.HasIndices, form.Read());
        }

        return label.Success ? WithoutColumns(hasIndices: false, ListForm.Read(_lines, list)) : null;
    }

    private bool IsRowInBrackets(DataLine line) =>
        Cells.IsBracketed(line.Text) && _lines.Peek() is not null && Cells.Of(line.Text).Length <= 2;

    private TermListing Tabulated(DataLine first, string[] heading)
    {
        string[] cells = Cells.Of(first.Text);
        if (_column is null && Wordy().IsMatch(first.Text))
        {
            throw _lines.File.Problem(
                first.Number,
                $"'{Brief.Text(first.Text)}' looks like data, but is not an index and a term, nor a list. If it is a title, put # before it.");
        }

        Columns? columns = cells is [_, "..." or "…"] ? null
            : Columns.Choose(cells, heading, _column, message => _lines.File.Problem(first.Number, message));
        if (columns is null)
        {
            return WithoutColumns(hasIndices: false, ListForm.Read(_lines, first));
        }

        _notes.AddRange(columns.Note is { } note ? [note] : []);
        return new TermListing(_lines.File.Name, hasIndices: true, TableForm.Read(_lines, first, columns, isChosen: _column is not null));
    }

    private TermListing Entry(DataLine first)
    {
        TextFile file = _lines.File;
        TextLine Checked(TextLine line)
        {
            if (!EntryFile.IsEntryLine(line.Text) && line.Text.Trim() is [not ('#' or '`'), ..] text)
            {
                PassOver(Heading.Is(text)
                    ? new DataLine(line, text)
                    : throw file.Problem(line.Number, $"'{Brief.Text(text)}' looks like data, but each line of an entry starts with % and a letter."));
            }

            return line;
        }

        EntryText[] entries = [.. EntryFile.Read(file, _lines.RawFrom(first).Select(Checked)).Take(2)];
        EntryText entry = entries is [EntryText only] ? only
            : throw file.Problem(entries[1].Terms[0].Line, "A second entry starts here. Give each its own file.");
        BigInteger offset = entry.Offset ?? 0;
        return OneByOne(entry.Offset is not null, entry.Terms.Select((term, at) => new ListedTerm(term.Line, offset + at, term.Value)));
    }

    private TermListing OneByOne(bool hasIndices, IEnumerable<ListedTerm> terms) =>
        WithoutColumns(hasIndices, terms.Select(term => new TermRun(term, 1, default)));

    private TermListing WithoutColumns(bool hasIndices, IEnumerable<TermRun> runs) => _column is null
        ? new TermListing(_lines.File.Name, hasIndices, runs)
        : throw new InputException($"--column needs a table with a heading that names each column and calls the index n. {_lines.File.Name} has none.");

    [GeneratedRegex("(?<![A-Za-z0-9])[AaBb]([0-9]{6})(?![0-9])")]
    private static partial Regex InName();

    [GeneratedRegex("(?<![A-Za-z0-9])[Aab]([0-9]{6})(?![A-Za-z0-9])")]
    private static partial Regex InText();

    [GeneratedRegex(@"^\p{L}(\p{L}{3}|.*[=:])")]
    private static partial Regex Wordy();

    // What stands before a list: "%1 =", "Out[1]=", "a(n) :=", "A005187 ,", "array(", or a name and then one of those calls.
    [GeneratedRegex(
        """
        ^( (%[0-9]+ | Out\s?\[[0-9]+\](//[A-Za-z]+)? | \p{L}[\w.]{0,40}(\(n\))?) \s* (:?=|:|<-) \s* | A[0-9]{6} [\s,]+ )?
        ( (np\.|numpy\.)?(array|Vecsmall|Vec|List|list|vector)\( (?=[\[(]) | c(?=\() | (?=[\[{(] | <\| | -?[0-9]+\s*,\s*($|[-0-9])) ) (?<=.)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Label();

    [GeneratedRegex(@"^([\[{(]|<\|)[\s\[{(""']*($|[-+0-9\]})]|(np\.u?int[0-9]+|mpz|ZZ|Integer)\()")]
    private static partial Regex Opening();
}
