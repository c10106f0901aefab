using System.Text;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Input;

/// <summary>A line without its line end. The first is number 1.</summary>
internal readonly record struct TextLine(long Number, string Text);

/// <summary>
/// The one reader of users' text files: UTF-8, UTF-16 or UTF-32, with any line ends. "-" is standard input.
/// A byte that is not UTF-8 becomes U+FFFD, so a comment in an old code page does no harm.
/// </summary>
internal sealed class TextFile(string path, Host host)
{
    private const int MostCharacters = 1 << 26;
    private const int BlockSize = 1 << 16;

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
        var line = new StringBuilder();
        long number = 1;
        char previous = '\n';
        foreach (string block in ReadBlocks())
        {
            foreach (char character in block)
            {
                if (character == '\r' || (character == '\n' && previous != '\r'))
                {
                    yield return new TextLine(number++, line.ToString());
                    line.Clear();
                }
                else if (character == '\0')
                {
                    throw new InputException($"{Name} is not a text file: line {number} has a zero byte.");
                }
                else if (character is not ('\n' or '\uFEFF') && line.Append(character).Length > longestLine)
                {
                    throw Problem(number, $"The line is too long: the limit is {longestLine:N0} characters.");
                }

                previous = character;
            }
        }

        if (line.Length > 0)
        {
            yield return new TextLine(number, line.ToString());
        }
    }

    /// <summary>An error that names the file and the line.</summary>
    public InputException Problem(long line, string message) => new($"{Name}, line {line}: {message}");

    private IEnumerable<string> ReadBlocks()
    {
        using Stream stream = Reading(Open);
        byte[] bytes = new byte[BlockSize];
        char[] characters = new char[BlockSize + 4];
        Decoder? decoder = null;
        int count;
        do
        {
            count = Reading(() => stream.ReadAtLeast(bytes, BlockSize, throwOnEndOfStream: false));
            decoder ??= TextEncoding.Detect(bytes.AsSpan(0, count)).GetDecoder();
            yield return new string(characters, 0, decoder.GetChars(bytes, 0, count, characters, 0, flush: count < BlockSize));
        }
        while (count == BlockSize);
    }

    private Stream Open()
    {
        if ((path == "-" ? host.Files.StandardInput : FileIdentity.Of(path)) is { } identity)
        {
            host.Files.AddInput(identity, Name);
        }

        return path == "-" ? host.OpenInput() : File.OpenRead(path);
    }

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
