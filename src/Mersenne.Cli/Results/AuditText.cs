using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>An audit, for people.</summary>
internal sealed class AuditText(TextOutput text, AuditReport audit)
{
    private const int MostSurvivors = 12;
    private const int MostSteps = 12;

    private ResultReport Result => audit.Result;

    public void Write(bool isSingleCase)
    {
        StatementText.Write(text, audit.Statement);
        if (!isSingleCase)
        {
            WriteContext();
        }

        text.Line();
        text.Paragraph(Styled.Strong(isSingleCase ? "In this case: " : "Verdict: "), ResultText.Verdict(Result.Verdict));
        if (isSingleCase)
        {
            text.Hanging("  ", Result.Verdict == VerdictName.Erratum ? "" : Result.Summary ?? "This is one case, and no proof.");
        }
        else
        {
            ResultText.WriteCause(text, Result);
            WriteProof();
            WriteEvidence();
        }

        WriteExamples();
        WriteSharpness();
        WriteStrength();
    }

    private void Heading(string title)
    {
        text.Line();
        text.Paragraph(Styled.Strong(title));
    }

    private void WriteContext()
    {
        Heading("Symbols");
        int width = audit.Symbols.Select(symbol => symbol.Label.Length).Where(length => length < 16).DefaultIfEmpty().Max();
        foreach (Labelled symbol in audit.Symbols)
        {
            text.Hanging($"  {symbol.Label.PadRight(width)}  ", symbol.Text);
        }

        text.Line();
        text.Hanging(Styled.Strong("Uses:    "), Result.Entry.Uses is [] ? "only the definitions" : string.Join(", ", Result.Entry.Uses));
        text.Hanging(Styled.Strong("Used by: "), audit.UsedBy is [] ? "no other entry" : string.Join(", ", audit.UsedBy));
    }

    private void WriteProof()
    {
        if (audit.Proof.Clauses is not [])
        {
            Heading(Result.Verdict == VerdictName.Erratum ? "Proof of the correction" : "Proof");
            ProofText.WriteClauses(text, audit.Proof.Clauses);
        }

        if (audit.RestsOnEntries is [_, ..] entries)
        {
            string lemmas = Wording.Count(Result.RestsOn.Length - entries.Length, "helper lemma");
            text.Hanging("  ", Styled.Faint($"Directly or not, it rests on {string.Join(", ", entries)} and {lemmas}."));
        }

        if (audit.Proof.Lemmas is not [])
        {
            Heading("Helper lemmas");
            ProofText.WriteLemmas(text, audit.Proof.Lemmas);
        }
    }

    private void WriteEvidence()
    {
        Heading($"Evidence: {Wording.Count(Result.Cases, "case")}, the largest of {Wording.Count(Result.LargestBits, "bit")}");
        foreach ((int index, PartReport part) in Result.Parts.Index())
        {
            text.Hanging("  ", $"{part.ClauseNames}: {Wording.Count(part.Cases, "case")}{(part.ClauseCount > 1 ? " each" : "")}");
            ResultText.WriteEvidence(text, part.Evidence, "    ");
            AutomatonReport[] steps = [.. audit.Automata.Where(step => step.Part == index)];
            foreach (AutomatonReport step in steps.Take(MostSteps))
            {
                text.Hanging($"{Wording.Count(step.States, "state"),15} ", Styled.Faint(step.Description));
            }

            if (steps.Length > MostSteps)
            {
                text.Hanging(new string(' ', 16), Styled.Faint($"and {Wording.Count(steps.Length - MostSteps, "more step")}, listed in the JSON"));
            }

            foreach (RegionReport region in part.Regions)
            {
                text.Hanging($"    {"region",-12}", $"{region.Name}: {region.Cases:N0}");
            }
        }
    }

    private void WriteExamples()
    {
        if (audit.Erratum is { } erratum)
        {
            Heading($"The erratum, at {erratum.Printed.At}");
            WorkedText.WriteSideBySide(text, erratum);
        }

        foreach (WorkedReport worked in audit.Examples)
        {
            Heading(worked.Fails ? "The failing case" : "Worked example");
            WorkedText.Write(text, worked);
        }
    }

    private void WriteSharpness()
    {
        if (audit.Sharpness is [])
        {
            return;
        }

        Heading("Sharpness: each hypothesis relaxed in turn");
        foreach (IGrouping<int, SharpnessReport> part in audit.Sharpness.GroupBy(finding => finding.Part))
        {
            if (Result.Parts.Length > 1)
            {
                text.Hanging("  ", Styled.Faint($"{Result.Parts[part.Key].ClauseNames}:"));
            }

            foreach (SharpnessReport finding in part)
            {
                text.Hanging("  • ", new Styled(finding.Description, finding.Widens ? Tone.Warning : Tone.Plain));
            }
        }
    }

    private void WriteStrength()
    {
        if (audit.Strength is not { } strength)
        {
            return;
        }

        Heading("Strength: near-misses of the statement");
        string survivors = Wording.Count(strength.Survivors.Length, "survives", "survive");
        text.Hanging("  ", $"{strength.Tried} tried: {strength.Refuted} refuted, {strength.Undefined} undefined in the range, {survivors}.");
        foreach (SurvivorReport survivor in strength.Survivors.Take(MostSurvivors))
        {
            text.Hanging("  • ", Styled.Faint($"{survivor.Clause}: "), survivor.Formula, Styled.Faint(survivor.IsProved ? "  (proved true)" : "  (no counterexample)"));
        }

        if (strength.Survivors.Length > MostSurvivors)
        {
            text.Hanging("  ", $"and {strength.Survivors.Length - MostSurvivors} more, listed in the JSON.");
        }
    }
}
