using System.Text.Json;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles;

/// <summary>What <c>compare</c> found against one sequence, as text and as JSON.</summary>
internal sealed class CollationReport(string file, CompareReport report) : ICompareOutput
{
    public int Code => Verdict.Code;

    private (Styled Word, int Code) Verdict =>
        report.Wrong > 0 || report.Shift is not null ? (Styled.Bad("refuted"), ExitCode.Refuted)
        : report.Undefined > 0 || !report.IsComplete ? (Styled.Warning("inconclusive"), ExitCode.Inconclusive)
        : (Styled.Good("holds"), ExitCode.Success);

    public static string Extent(CompareReport report) =>
        $"{Wording.Count(report.Count, "term")} (n = {Brief.Number(report.LowestIndex)}..{Brief.Number(report.HighestIndex)})";

    public void WriteText(TextOutput text)
    {
        if (report.Difference is { } first)
        {
            WriteDifference(text, first);
        }
        else
        {
            string which = !report.IsComplete ? "the" : report.Count == 1 ? "its" : "all";
            text.Line(Verdict.Word, $": {file} matches {report.Sequence} in {which} {Extent(report)}{(report.IsComplete ? "" : " that were read")}.");
        }

        if (!report.IsComplete)
        {
            text.Hanging("  ", "The run was interrupted, so the rest of the file was not compared.");
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("sequence", report.Sequence);
        json.WriteString("verdict", Verdict.Word.Text);
        json.WriteNumber("terms", report.Count);
        json.WriteInteger("first", report.LowestIndex);
        json.WriteInteger("last", report.HighestIndex);
        json.WriteNumber("differences", report.Wrong + report.Undefined);
        json.WriteString("shift", report.Shift is { } shift ? IntegerText.InFull(shift.By) : null);
        json.WriteBoolean("interrupted", !report.IsComplete);
        if (report.Difference is not { } first)
        {
            json.WriteNull("difference");
            return;
        }

        json.WriteString("reason", first.Reason);
        json.WriteObject("difference", () =>
        {
            json.WriteNumber("line", first.Listed.Line);
            json.WriteInteger("index", first.Listed.Index);
            json.WriteInteger("found", first.Listed.Value);
            json.WriteString("expected", first.Expected is { } term ? IntegerText.InFull(term) : null);
        });
    }

    private void WriteDifference(TextOutput text, TermDifference first)
    {
        text.Line(Verdict.Word, $": {file} differs from {report.Sequence} in {report.Wrong + report.Undefined:N0} of {Extent(report)}.");
        string expected = first.Expected is { } term ? $"the term is {Brief.Number(term)}" : first.Reason!;
        text.Hanging(
            "  ",
            $"At line {first.Listed.Line}, n = {Brief.Number(first.Listed.Index)}, the file has {Brief.Number(first.Listed.Value)}, but {expected}.");
        if (report.Shift is { } shift)
        {
            text.Hanging(
                "  ",
                $"The offset is shifted: every term matches {shift.Formula}, so the indices should start at {Brief.Number(report.LowestIndex + shift.By)}.");
        }
    }
}
