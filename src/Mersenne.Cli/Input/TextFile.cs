using System.Text;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Input;

/// <summary>A line without its line end. The first is number 1.</summary>
internal readonly record struct TextLine(long Number, string Text);

/// <summary>
/// The one reader of users' text files: UTF-8, UTF-16 or UTF-32, with any line ends, gzipped or not. "-" is standard input.
/// A byte that is not UTF-8 becomes U+FFFD, so a comment in an old code page does no harm.
/// </summary>
internal sealed class TextFile(string path, Host host)
{
    public const int MostCharacters = 1 << 26;

    /// <summary>What to call the file in a message.</summary>
    public string Name => path == "-" ? "standard input" : path;

    /// <summary>The whole text, with a line feed after each line.</summary>
    public string ReadAll(int mostCharacters = MostCharacters)
    {
        var text = new StringBuilder();
        foreach (TextLine line in ReadLines(mostCharacters))
        {
            if (text.Append(line.Text).Append('\n').Length > mostCharacters)
            {
                throw new InputException($"{Name} is too long: the limit is {mostCharacters:N0} characters.");
            }
        }

        return text.ToString();
    }

    /// <summary>Streams the lines, so the file may be of any size.</summary>
    public IEnumerable<TextLine> ReadLines(int longestLine = MostCharacters)
    {
        using Stream stream = Open();
        LineReader reader = Lines(stream, longestLine);
        while (reader.Read() is { } line)
        {
            yield return line;
        }
    }

    public Stream Open() => Reading(() =>
    {
        if ((path == "-" ? host.Files.StandardInput : FileIdentity.Of(path)) is { } identity)
        {
            host.Files.AddInput(identity, Name);
        }

        return path == "-" ? host.OpenInput() : File.OpenRead(path);
    });

    /// <summary>The lines of the stream that <see cref="Open"/> gave.</summary>
    public LineReader Lines(Stream stream, int longestLine = MostCharacters)
    {
        var source = new ByteSource(stream, Name, host);
        return new LineReader(this, block => Reading(() => source.Read(block)), longestLine);
    }

    /// <summary>An error that names the file and the line.</summary>
    public InputException Problem(long line, string message) => new($"{Name}, line {line}: {message}");

    private T Reading<T>(Func<T> read)
    {
        try
        {
            return path.Length > 0 ? read() : throw new FileNotFoundException();
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            throw FileProblem.Explain("read", Name, problem);
        }
    }
}
