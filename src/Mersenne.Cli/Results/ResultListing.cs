using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>The results of a run as text: a line for an entry of the catalogue, a paragraph for a claim, then the totals.</summary>
internal sealed class ResultListing(TextOutput text, string[] ids)
{
    private const int VerdictWidth = 12;
    private const int CasesWidth = 13;
    private const int LeastTitleWidth = 10;

    private readonly int _idWidth = ids.Max(id => id.Length) + 1;

    private bool HasSeveral => ids.Length > 1;

    public void Add(ResultReport result)
    {
        // The totals count what an interrupted run never started.
        if (result is { IsUnfinished: true, Cases: 0 } && (HasSeveral || result.Reading is null))
        {
            return;
        }

        if (result.Reading is null)
        {
            WriteLine(result);
            return;
        }

        ClaimText.Write(text, result);
        if (HasSeveral)
        {
            text.Line();
        }
    }

    public void End(RunReport report)
    {
        foreach (ResultReport result in report.Results.Where(result => result is { Reading: null, IsUnfinished: false, Cause: [_, ..] }))
        {
            text.Line();
            text.Paragraph(Styled.Strong($"{result.Entry.Name}: "), ResultText.Verdict(result.Verdict));
            ResultText.WriteCause(text, result);
        }

        bool isCatalogue = report.Command == RunCommand.Check;
        if (isCatalogue || (report.Shard is not null && !HasSeveral))
        {
            text.Line();
        }

        if (isCatalogue || report.Shard is not null || HasSeveral)
        {
            text.Paragraph(ResultText.Totals(report));
        }
    }

    private void WriteLine(ResultReport result)
    {
        string title = result.Entry.AliasOf is { } original ? $"Repeats {original}" : (result.Entry.IsAnalogue ? "Ours: " : "") + result.Entry.Title;
        int room = Math.Max(text.Width - _idWidth - VerdictWidth - CasesWidth - 2, LeastTitleWidth);
        text.Line(
            result.Entry.Id.PadRight(_idWidth),
            ResultText.Verdict(result.Verdict, VerdictWidth),
            $"{result.Cases,CasesWidth:N0}  ",
            title.Length > room ? title[..(room - 1)] + "…" : title);
    }
}
