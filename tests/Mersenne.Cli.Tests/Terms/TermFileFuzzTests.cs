using System.Text;
using System.Text.RegularExpressions;
using Mersenne.Cli.BFiles.Reading;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;

namespace Mersenne.Cli.Tests.Terms;

/// <summary>Set TERM_FILE_FUZZ_CASES for a longer run.</summary>
public partial class TermFileFuzzTests
{
    private static readonly string[] Pieces =
    [
        .. "0179-+., ;:|\t\n\r#\\\"'()[]{}=%>?~_aneE−…\u00A0\uFEFF\0".Select(character => $"{character}"),
        "\n", "\n", " ", ",", "...", "->", "\\\n", "a(7) = 7\n", "\n7 7\n", "n,a\n", "NaN", "%S ", "%O 7", "12345678901234567890123",
    ];

    [Fact]
    public void A_mutated_file_is_refused_or_every_number_in_its_data_counts()
    {
        int cases = int.Parse(Environment.GetEnvironmentVariable("TERM_FILE_FUZZ_CASES") ?? "5000");
        var random = new Random(42);
        int accepted = 0;
        var faults = new List<string>();
        for (int i = 0; i < cases && faults.Count < 30; i++)
        {
            string text = Mutated(random);
            if (Read(text) is not { } reading)
            {
                continue;
            }

            accepted++;
            Match[] numbers = [.. Digits().Matches(text).Where(number => IsData(text, number, reading))];
            if (numbers is not [] && numbers[random.Next(numbers.Length)] is var chosen && Read(Changed(text, chosen))?.Terms == reading.Terms)
            {
                faults.Add($"No effect of {chosen} at {chosen.Index}: {Regex.Escape(text)}");
            }

            // A space at the end of each line keeps it from the fast path.
            if (Read(LineEnd().Replace(text, " $0"))?.Terms != reading.Terms)
            {
                faults.Add($"The two paths differ: {Regex.Escape(text)}");
            }
        }

        Assert.True(faults is [], string.Join('\n', faults));
        Assert.InRange(accepted, cases / 10, cases * 9 / 10);
    }

    private static string Mutated(Random random)
    {
        string Sample() => TermFileSamples.All[random.Next(TermFileSamples.All.Length)];
        string text = Sample();
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(text.Length + 1);
            int end = Math.Min(text.Length, at + (random.Next(4) == 0 ? random.Next(12) : random.Next(2)));
            string other = Sample();
            text = text[..at] + random.Next(8) switch
            {
                0 or 1 => "",
                2 => text[at..end] + text[at..end],
                3 => other[(random.Next(2) * random.Next(other.Length))..],
                _ => Pieces[random.Next(Pieces.Length)],
            } + text[end..];
        }

        return text;
    }

    private static string Changed(string text, Match number) =>
        text[..(number.Index + number.Length - 1)] + (number.Value[^1] == '4' ? '3' : '4') + text[(number.Index + number.Length)..];

    /// <summary>False for a number in a comment, in a name, in a heading with words, or where a note says that it was passed over.</summary>
    private static bool IsData(string text, Match number, Reading reading)
    {
        string[] linesBefore = text[..number.Index].Replace("\uFEFF", "").Replace("\r\n", "\n").Split('\n', '\r');
        string before = linesBefore[^1];
        string line = before + text[number.Index..].Split('\n', '\r')[0];
        bool isHeading = linesBefore.Length < reading.FirstLine && line.Any(char.IsLetter);
        bool isNoted = reading.Notes.Contains($"Line {linesBefore.Length} was read as a heading");
        bool isInOtherColumn = reading.Notes.Contains("column") && (linesBefore.Length < reading.FirstLine || !Digits().IsMatch(before));
        return !isHeading && !isNoted && !isInOtherColumn && !NotData().IsMatch(before) && !Trailer().IsMatch(line)
            && !linesBefore.SkipLast(1).TakeLast(1).Any(previous => previous.EndsWith('\\'));
    }

    private static Reading? Read(string text)
    {
        var host = new Host { OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(text)), Output = Stream.Null, Error = TextWriter.Null };
        try
        {
            using var file = new TermFile(new TextFile("-", host));
            var terms = file.Terms().ToList();
            Assert.True(terms.Count > 0, $"No terms and no refusal: {Regex.Escape(text)}");
            return new Reading(
                string.Join(' ', terms.Select(term => $"{term.Line}:{term.Index}:{term.Value}")),
                terms.Min(term => term.Line),
                string.Join(' ', file.Notes));
        }
        catch (InputException)
        {
            return null;
        }
        catch (Exception problem)
        {
            throw new InvalidOperationException(Regex.Escape(text), problem);
        }
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"(?<![\\\r]\uFEFF*)(\r\n|\r|\n)")]
    private static partial Regex LineEnd();

    // What stands before a number in a comment, in a name such as A055938, %1 or Out[1], or in an entry's other lines.
    [GeneratedRegex(@"#|^\s*(\\\\|//)|[A-Za-z%][\w.]*$|^%$|Out\s?\[$|^\s*%[^STUO\W\d]|^\s*%O.*,")]
    private static partial Regex NotData();

    [GeneratedRegex(@"rows x|^\s*time =")]
    private static partial Regex Trailer();

    private sealed record Reading(string Terms, long FirstLine, string Notes);
}
