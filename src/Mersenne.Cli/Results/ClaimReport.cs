using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>What is known about a user's claim besides its verdict.</summary>
internal sealed record ClaimExtras(IReadOnlyList<string> Notes, Suggestion? Suggestion)
{
    public string? Advice => Suggestion is { } found
        ? $"It {(found.Result.Outcome.IsProved ? "is proved" : "holds")} {found.Change}"
        : null;
}

/// <summary>The result of a user's claim, for people.</summary>
internal static class ClaimReport
{
    public static void Write(TextOutput text, Run run, EntryResult result, ClaimExtras extras)
    {
        text.Paragraph(Styled.Faint(result.Entry.Id == "claim" ? "" : $"{result.Entry.Id}: "), Styled.Strong(result.Entry.Title));
        foreach (string note in extras.Notes)
        {
            text.Hanging("  Note: ", note);
        }

        text.Paragraph(ResultText.Verdict(result.Outcome), result.Outcome.IsHolds ? ": no counterexample in what was searched" : "");
        ResultText.WriteCause(text, run, result, Reduction(run, result));
        ResultText.WriteEvidence(text, result.Parts.Head, "  ");
        if (extras.Suggestion is { } suggestion)
        {
            text.Paragraph(Styled.Strong($"{extras.Advice}:"));
            text.Hanging("  ", suggestion.Result.Entry.Title);
            ResultText.WriteEvidence(text, suggestion.Result.Parts.Head, "  ");
        }
    }

    private static WorkedCase? Reduction(Run run, EntryResult result) =>
        result.Counterexample?.Value.Clause is null ? null : AuditModule.failingCase(run.Settings, result, CancellationToken.None)?.Value;
}
