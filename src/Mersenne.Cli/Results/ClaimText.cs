using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>The result of a user's claim, for people.</summary>
internal static class ClaimText
{
    /// <summary>The id of a claim that is not from a file.</summary>
    public const string LoneId = "claim";

    public static void Write(TextOutput text, ResultReport result)
    {
        text.Paragraph(Styled.Faint(result.Entry.Id == LoneId ? "" : $"{result.Entry.Id}: "), Styled.Strong(result.Entry.Title.ReplaceLineEndings(" ")));

        // Never wrapped, so that it can be pasted.
        text.Line("  Read as: ", result.Reading ?? "");
        foreach (string note in result.Notes)
        {
            text.Hanging("  Note: ", note);
        }

        text.Paragraph(ResultText.Verdict(result.Verdict), result.Verdict == VerdictName.Holds ? ": no counterexample in what was searched" : "");
        ResultText.WriteCause(text, result);
        foreach (PartReport part in result.Parts)
        {
            ResultText.WriteEvidence(text, part.Evidence, "  ");
        }

        if (result.RestsOn is not [])
        {
            text.Hanging($"  {"rests on",-12}", string.Join(", ", result.RestsOn));
        }

        if (result.Suggestion is { } suggestion)
        {
            text.Paragraph(Styled.Strong(Advice(suggestion)));
            text.Line("  ", suggestion.Claim);
            ResultText.WriteEvidence(text, suggestion.Evidence, "  ");
        }
    }

    public static string Advice(SuggestionReport suggestion) =>
        $"It {(suggestion.Verdict == VerdictName.Proved ? "is proved" : "holds")} {suggestion.Change}:";
}
