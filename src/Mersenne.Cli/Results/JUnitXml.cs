using System.Text;
using System.Xml;
using System.Xml.Linq;
using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>One test case for each entry. A refuted entry is a failure, and an inconclusive one an error.</summary>
internal static class JUnitXml
{
    public static void Write(Stream stream, Run run, IReadOnlyList<EntryResult> results)
    {
        XAttribute[] totals =
        [
            new("name", $"mersenne {run.Command}"),
            new("tests", results.Count),
            new("failures", results.Count(result => result.Outcome.IsRefuted)),
            new("errors", results.Count(result => result.Outcome.IsInconclusive)),
        ];
        var seed = new XElement("property", new XAttribute("name", "seed"), new XAttribute("value", run.Settings.Seed));
        var suite = new XElement("testsuite", totals, new XAttribute("skipped", 0), new XElement("properties", seed), results.Select(result => TestCase(run, result)));
        using (var writer = XmlWriter.Create(stream, new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) }))
        {
            new XDocument(new XElement("testsuites", totals, suite)).Save(writer);
        }

        stream.Write("\n"u8);
    }

    private static XElement TestCase(Run run, EntryResult result)
    {
        Entry entry = result.Entry;
        string details = string.Join('\n', ResultText.Cause(result).Append($"Repeat: {run.Repeat(entry)}").Select(Legal));
        var message = new XAttribute("message", Legal(Explanation.summary(result)?.Value ?? ""));
        var type = new XAttribute("type", Wording.Of(result.Outcome));
        return new XElement(
            "testcase",
            new XAttribute("classname", $"mersenne.{entry.Id.Split('.', '-')[0]}"),
            new XAttribute("name", Legal($"{entry.Id} {entry.Title}")),
            result.Outcome.IsRefuted ? new XElement("failure", message, type, details) : null,
            result.Outcome.IsInconclusive ? new XElement("error", message, type, details) : null,
            new XElement("system-out", $"{Wording.Of(result.Outcome)}: {Wording.Count(result.TotalCases, "case")}"));
    }

    // XML cannot hold some characters, even escaped.
    private static string Legal(string text) => ControlCharacters.Reveal(text).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');
}
