using System.Text;
using System.Xml;
using System.Xml.Linq;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Oeis;

/// <summary>Writes the results of formulas as they come.</summary>
internal static class OeisOutput
{
    private const int LongestQuote = 60;

    /// <summary>Gives the exit code.</summary>
    public static int Write(Destination destination, Format format, OeisApi api, OeisResults results)
    {
        var totals = new FormulaTotals();
        var counted = new OeisResults(results.Formulas.Select(totals.Add), results.Problems);
        switch (format)
        {
            case Format.Json:
                destination.Write(stream => api.WriteJson(stream, counted));
                break;
            case Format.JUnit:
                destination.Write(stream => WriteJUnit(stream, api.Seed, counted, totals));
                break;
            default:
                destination.WriteText(text => WriteText(text, counted, totals));
                break;
        }

        return results.Problems.Any() ? ExitCode.BadInput : totals[FormulaVerdict.Refuted] > 0 ? ExitCode.Refuted : ExitCode.Success;
    }

    private static void WriteText(TextOutput text, OeisResults results, FormulaTotals totals)
    {
        foreach (FormulaReport report in results.Formulas)
        {
            Tone tone = report.Verdict switch { FormulaVerdict.Refuted => Tone.Bad, FormulaVerdict.Skipped => Tone.Faint, _ => Tone.Good };
            bool isRefuted = report.Verdict == FormulaVerdict.Refuted;
            string shown = report.Claim ?? (report.Text.Length > LongestQuote ? report.Text[..(LongestQuote - 1)] + "…" : report.Text);
            string aside = isRefuted ? "" : $"  ({string.Join(". ", [report.Evidence ?? report.Reason, .. report.Notes.Select(note => note.TrimEnd('.'))])})";
            text.Line($"{report.Id,-13} ", new Styled($"{Wording.Of(report.Verdict),-8} ", tone), shown, Styled.Faint(aside));
            foreach (string detail in isRefuted ? Refutation(report) : [])
            {
                text.Line(new string(' ', 23), detail);
            }

            text.Flush();
        }

        int problems = results.Problems.Count();
        text.Line();
        text.Line(totals.ToString(), problems > 0 ? $" {Wording.Count(problems, "file")} could not be read." : "");
    }

    private static IEnumerable<string> Refutation(FormulaReport report) =>
        [$"False: {report.Reason}.", .. report.Notes, .. report.Nearest is { } nearest ? [$"It holds {nearest.Label}: {nearest.Text}"] : Array.Empty<string>()];

    /// <summary>The totals come first in the file and last in the run, so the cases wait in a file of their own.</summary>
    private static void WriteJUnit(Stream stream, ulong seed, OeisResults results, FormulaTotals totals)
    {
        using var spool = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false), ConformanceLevel = ConformanceLevel.Fragment };
        using (var writer = XmlWriter.Create(spool, settings))
        {
            foreach (XElement testCase in results.Formulas.Select(TestCase).Concat(results.Problems.Select(BadFile)))
            {
                testCase.WriteTo(writer);
            }
        }

        int errors = results.Problems.Count();
        string counts = $"name=\"mersenne oeis\" tests=\"{totals.Results + errors}\" failures=\"{totals[FormulaVerdict.Refuted]}\" errors=\"{errors}\"";
        stream.Write(Encoding.UTF8.GetBytes(
            $"""
            <?xml version="1.0" encoding="utf-8"?>
            <testsuites {counts}>
            <testsuite {counts} skipped="{totals[FormulaVerdict.Skipped]}">
            <properties><property name="seed" value="{seed}" /></properties>

            """));
        spool.Position = 0;
        spool.CopyTo(stream);
        stream.Write("\n</testsuite>\n</testsuites>\n"u8);
    }

    private static XElement TestCase(FormulaReport report) => new(
        "testcase",
        new XAttribute("classname", $"mersenne.{report.Entry}"),
        new XAttribute("name", JUnitXml.Legal($"{report.Id} {report.Claim ?? report.Text}")),
        report.Verdict switch
        {
            FormulaVerdict.Refuted => new XElement("failure", Message(report.Reason), new XAttribute("type", "refuted"), JUnitXml.Lines(Refutation(report))),
            FormulaVerdict.Skipped => new XElement("skipped", Message(report.Reason)),
            _ => null,
        },
        new XElement("system-out", JUnitXml.Lines([$"{Wording.Of(report.Verdict)}: {report.Evidence ?? report.Reason}", $"Published as: {report.Text}", .. report.Notes])));

    private static XElement BadFile(string problem) =>
        new("testcase", new XAttribute("classname", "mersenne.files"), new XAttribute("name", JUnitXml.Legal(problem)), new XElement("error", Message(problem)));

    private static XAttribute Message(string? text) => new("message", JUnitXml.Legal(text ?? ""));
}
