using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>Verdicts and their evidence, for people.</summary>
internal static class ResultText
{
    public static Styled Verdict(VerdictName verdict, int width = 0) => new(Wording.Of(verdict).PadRight(width), verdict switch
    {
        VerdictName.Proved or VerdictName.Holds => Tone.Good,
        VerdictName.Refuted => Tone.Bad,
        _ => Tone.Warning,
    });

    public static string Totals(RunReport report)
    {
        ResultReport[] results = report.Results;
        IEnumerable<string> counts = results.CountBy(result => result.Verdict).OrderBy(tally => tally.Key).Select(tally =>
            Wording.Count(tally.Value, Wording.Of(tally.Key), tally.Key == VerdictName.Erratum ? "errata" : Wording.Of(tally.Key)));
        long cases = results.DistinctBy(result => result.Entry.AliasOf ?? result.Entry.Id).Sum(result => result.Cases);
        int unfinished = results.Count(result => result.IsUnfinished);
        return $"{Wording.Count(results.Length, "entry", "entries")}: {string.Join(", ", counts)}. {Wording.Count(cases, "case")}, seed {report.Seed}."
            + (results.Any(result => result.Entry.IsAnalogue) ? " Section q is ours, not the paper's." : "")
            + (report.Shard is { Count: > 1 } shard ? $" This is shard {shard.Index} of {shard.Count}: only the merged verdicts are final." : "")
            + (unfinished > 0 ? $" Interrupted, with {unfinished} unfinished." : "");
    }

    public static void WriteCause(TextOutput text, ResultReport result)
    {
        foreach (string line in result.Cause)
        {
            text.Hanging("  ", line);
        }

        if (result.Steps.Length > 0)
        {
            text.Line("  Step by step:");
            WorkedText.WriteWorkings(text, result.Steps, withNames: false);
        }

        if (result.HasCounterexample)
        {
            text.Line("  Repeat: ", result.Repeat);
        }
    }

    /// <summary>How far each pass got with one part.</summary>
    public static void WriteEvidence(TextOutput text, Labelled[] evidence, string indent)
    {
        foreach (Labelled pass in evidence)
        {
            text.Hanging($"{indent}{pass.Label,-12}", pass.Text);
        }
    }
}
