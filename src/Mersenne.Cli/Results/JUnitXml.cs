using System.Text;
using System.Xml;
using System.Xml.Linq;
using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>One test case for each entry. A refuted entry is a failure, and an inconclusive one an error.</summary>
internal static class JUnitXml
{
    public static void Write(Stream stream, RunReport report)
    {
        XAttribute[] totals =
        [
            new("name", $"mersenne {Wording.Of(report.Command)}"),
            new("tests", report.Results.Length),
            new("failures", report.Results.Count(result => result.Verdict == VerdictName.Refuted)),
            new("errors", report.Results.Count(result => result.Verdict == VerdictName.Inconclusive)),
        ];
        var seed = new XElement("property", new XAttribute("name", "seed"), new XAttribute("value", report.Seed));
        var suite = new XElement("testsuite", totals, new XAttribute("skipped", 0), new XElement("properties", seed), report.Results.Select(TestCase));
        using (var writer = XmlWriter.Create(stream, new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) }))
        {
            new XDocument(new XElement("testsuites", totals, suite)).Save(writer);
        }

        stream.Write("\n"u8);
    }

    private static XElement TestCase(ResultReport result)
    {
        EntryHeading entry = result.Entry;
        object[] problem =
        [
            new XAttribute("message", Legal(result.Summary ?? "")),
            new XAttribute("type", Wording.Of(result.Verdict)),
            Lines([.. result.Cause, $"Repeat: {result.Repeat}"]),
        ];
        return new XElement(
            "testcase",
            new XAttribute("classname", $"mersenne.{entry.Id.Split('.', '-')[0]}"),
            new XAttribute("name", Legal($"{entry.Id} {entry.Title.ReplaceLineEndings(" ")}")),
            result.Verdict switch
            {
                VerdictName.Refuted => new XElement("failure", problem),
                VerdictName.Inconclusive => new XElement("error", problem),
                _ => null,
            },
            new XElement("system-out", Lines(Details(result))));
    }

    private static IEnumerable<string?> Details(ResultReport result) =>
    [
        $"{Wording.Of(result.Verdict)}: {Wording.Count(result.Cases, "case")}",
        result.Entry.IsAnalogue ? Account.Ours : null,
        result.Reading is { } reading ? $"Read as: {reading}" : null,
        .. result.Notes.Select(note => $"Note: {note}"),
        .. result.Verdict == VerdictName.Erratum ? result.Cause : [],
        .. result.Parts.SelectMany(part => part.Evidence).Select(pass => $"{pass.Label}: {pass.Text}"),
        result.Suggestion is { } suggestion ? $"{ClaimText.Advice(suggestion)} {suggestion.Claim}" : null,
    ];

    public static string Lines(IEnumerable<string?> lines) => string.Join('\n', lines.OfType<string>().Select(Legal));

    // XML cannot hold some characters, even escaped.
    public static string Legal(string text) => ControlCharacters.Reveal(text).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');
}
