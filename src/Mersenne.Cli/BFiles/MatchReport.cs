using System.Text.Json;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles;

/// <summary>Which built-in sequences a file matches, when it names none.</summary>
internal sealed class MatchReport(string file, IdentifyReport report) : ICompareOutput
{
    public int Code => report.Matches is [] ? ExitCode.Refuted : ExitCode.Success;

    public void WriteText(TextOutput text)
    {
        if (report.Matches is not [CompareReport best, .. var others])
        {
            text.Line(Styled.Bad("refuted"), $": {file} matches no built-in sequence, even with a shifted offset.");
            text.Hanging("  ", $"These were tried: {string.Join(", ", report.Tried)}. Give a sequence with --against to see the first difference.");
            return;
        }

        text.Line(Styled.Good("holds"), $": {file} matches {Formula(best)} in all {CollationReport.Extent(best)}.");
        text.Hanging("  ", "No sequence was named, so the built-in ones were tried.");
        if (best.Shift is { } shift)
        {
            text.Hanging("  ", $"The offset is shifted: as terms of {best.Sequence}, the indices should start at {Brief.Number(best.LowestIndex + shift.By)}.");
        }

        foreach (CompareReport other in others)
        {
            text.Hanging("  ", $"It also matches {Formula(other)} in all {CollationReport.Extent(other)}.");
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        CompareReport? best = report.Matches.FirstOrDefault();
        json.WriteString("sequence", best is null ? null : Formula(best));
        json.WriteString("verdict", best is null ? "refuted" : "holds");
        json.WriteNumber("terms", report.Count);
        json.WriteObjects("matches", report.Matches, match =>
        {
            json.WriteString("sequence", match.Sequence);
            json.WriteInteger("shift", match.Shift?.By ?? 0);
            json.WriteInteger("first", match.LowestIndex);
            json.WriteInteger("last", match.HighestIndex);
        });
    }

    private static string Formula(CompareReport match) => match.Shift?.Formula ?? match.Sequence;
}
