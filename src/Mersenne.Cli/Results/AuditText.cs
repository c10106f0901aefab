using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>An audit, for people.</summary>
internal sealed class AuditText(TextOutput text, Run run, Audit audit)
{
    private const int MostSurvivors = 12;
    private const int MostSteps = 12;

    private EntryResult Result => audit.Result;

    private Entry Entry => audit.Result.Entry;

    public void Write(bool isSingleCase)
    {
        StatementText.Write(text, Entry);
        if (!isSingleCase)
        {
            WriteContext();
        }

        text.Line();
        text.Paragraph(Styled.Strong(isSingleCase ? "In this case: " : "Verdict: "), ResultText.Verdict(Result.Outcome));
        if (isSingleCase)
        {
            text.Hanging("  ", Result.Outcome.IsErratum ? "" : Explanation.summary(Result)?.Value ?? "This is one case, and no proof.");
        }
        else
        {
            ResultText.WriteCause(text, run, Result);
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
        var glossary = AuditModule.glossary(Entry);
        int width = glossary.Select(symbol => symbol.Item1.Length).Where(length => length < 16).DefaultIfEmpty().Max();
        foreach ((string symbol, string meaning) in glossary)
        {
            text.Hanging($"  {symbol.PadRight(width)}  ", meaning);
        }

        text.Line();
        text.Hanging(Styled.Strong("Uses:    "), Entry.Uses.IsEmpty ? "only the definitions" : string.Join(", ", Entry.Uses));
        text.Hanging(Styled.Strong("Used by: "), Catalogue.usedBy(Entry) is { IsEmpty: false } users ? string.Join(", ", users) : "no other entry");
    }

    private void WriteEvidence()
    {
        Heading($"Evidence: {Wording.Count(Result.TotalCases, "case")}, the largest of {Wording.Count(Result.LargestBits, "bit")}");
        foreach (PartResult part in Result.Parts)
        {
            long cases = part.Evidence.Searches.Sum(search => SearchModule.total(search).Cases);
            string clauses = string.Join(", ", part.Part.Statement.Clauses.Select(clause => clause.Name));
            text.Hanging("  ", $"{clauses}: {Wording.Count(cases, "case")}{(part.Part.Statement.Clauses.Length > 1 ? " each" : "")}");
            ResultText.WriteEvidence(text, part, "    ");
            ProofStep[] steps = part.Evidence.Proof is { Value.Outcome.IsOutOfReach: false } proof ? [.. proof.Value.Steps] : [];
            foreach (ProofStep step in steps.Take(MostSteps))
            {
                text.Hanging($"{Wording.Count(step.States, "state"),15} ", Styled.Faint(step.Description));
            }

            if (steps.Length > MostSteps)
            {
                text.Hanging(new string(' ', 16), Styled.Faint($"and {steps.Length - MostSteps} more steps, listed in the JSON"));
            }

            foreach ((string region, long count) in part.Regions)
            {
                text.Hanging($"    {"region",-12}", $"{region}: {count:N0}");
            }
        }
    }

    private void WriteExamples()
    {
        WorkedCase[] examples = [.. audit.Examples];
        if (examples is [WorkedCase printed, WorkedCase corrected, ..] && Entry.Parts[printed.Part].Role.IsMisprinted)
        {
            WriteSideBySide(printed, corrected);
            examples = examples[2..];
        }

        foreach (WorkedCase worked in examples)
        {
            Heading(worked.Judgement.IsFailed ? "The failing case" : "Worked example");
            WorkedText.Write(text, worked);
        }
    }

    private void WriteSideBySide(WorkedCase printed, WorkedCase corrected)
    {
        string[] Column(WorkedCase worked) =>
        [
            Wording.Formula(Entry.Parts[worked.Part].Statement.Clauses.Head.Formula),
            .. worked.Workings.SelectMany(working => WorkedCaseModule.lines(working).Select(line => $"→ {line}").Append(WorkedText.Truth(working).Text.Trim())),
        ];

        Heading($"The erratum, at {Explanation.assignment(printed.Values)}");
        string[] left = Column(printed), right = Column(corrected);
        text.Table(Enumerable.Range(0, Math.Max(left.Length, right.Length))
            .Select(row => new Styled[] { left.ElementAtOrDefault(row) ?? "", right.ElementAtOrDefault(row) ?? "" })
            .Prepend([Styled.Strong("As printed"), Styled.Strong("Corrected")]));
    }

    private void WriteSharpness()
    {
        if (audit.Sharpness.IsEmpty)
        {
            return;
        }

        Heading("Sharpness: each hypothesis relaxed in turn");
        foreach (IGrouping<int, Sharpness> part in audit.Sharpness.GroupBy(finding => finding.Part))
        {
            if (Entry.Parts.Length > 1)
            {
                text.Hanging("  ", Styled.Faint(string.Join(", ", Entry.Parts[part.Key].Statement.Clauses.Select(clause => clause.Name)) + ":"));
            }

            foreach (Sharpness finding in part)
            {
                text.Hanging("  • ", new Styled(SharpnessModule.describe(finding), finding.AlsoHolds.IsEmpty ? Tone.Plain : Tone.Warning));
            }
        }
    }

    private void WriteStrength()
    {
        if (audit.Strength?.Value is not { } strength)
        {
            return;
        }

        Heading("Strength: near-misses of the statement");
        text.Hanging("  ", $"{strength.Tried} tried: {strength.Refuted} refuted, {strength.Undefined} undefined in the range, {strength.Survivors.Length} survive.");
        foreach (Survivor survivor in strength.Survivors.Take(MostSurvivors))
        {
            text.Hanging("  • ", Styled.Faint($"{survivor.Clause}: "), Wording.Formula(survivor.Formula), Styled.Faint(survivor.IsProved ? "  (proved true)" : "  (no counterexample)"));
        }

        if (strength.Survivors.Length > MostSurvivors)
        {
            text.Hanging("  ", $"and {strength.Survivors.Length - MostSurvivors} more, listed in the JSON.");
        }
    }
}
