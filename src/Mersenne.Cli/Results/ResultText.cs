using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>Verdicts and their evidence, for people.</summary>
internal static class ResultText
{
    public static Styled Verdict(Outcome outcome, int width = 0) =>
        new(Wording.Of(outcome).PadRight(width), outcome.IsRefuted ? Tone.Bad : outcome.IsProved || outcome.IsHolds ? Tone.Good : Tone.Warning);

    public static void WriteLine(TextOutput text, EntryResult result, int idWidth)
    {
        // The totals count the entries that an interrupted run never started.
        if (result.TotalCases == 0 && result.Reason?.Value == "interrupted")
        {
            return;
        }

        string title = result.Entry.AliasOf is { } original ? $"Repeats {original.Value}" : result.Entry.Title;
        int room = Math.Max(text.Width - idWidth - 28, 10);
        text.Line(
            result.Entry.Id.PadRight(idWidth + 1),
            Verdict(result.Outcome, "inconclusive".Length),
            $"{result.TotalCases,13:N0}  ",
            title.Length > room ? title[..(room - 1)] + "…" : title);
    }

    /// <summary>What follows the lines: each failure and erratum, then the totals.</summary>
    public static void WriteEnding(TextOutput text, Run run, IReadOnlyList<EntryResult> results)
    {
        foreach (EntryResult result in results.Where(result => result.Decisive is not null || result.Reason is not null))
        {
            if (result.Reason?.Value != "interrupted")
            {
                text.Line();
                text.Paragraph(Styled.Strong($"{StatementText.Name(result.Entry)}: "), Verdict(result.Outcome));
                WriteCause(text, run, result);
            }
        }

        text.Line();
        text.Paragraph(Totals(run, results));
    }

    public static string Totals(Run run, IReadOnlyList<EntryResult> results)
    {
        IEnumerable<string> counts = OutcomeModule.all
            .Select(outcome => (Name: Wording.Of(outcome), Count: results.Count(result => result.Outcome.Equals(outcome))))
            .Where(tally => tally.Count > 0)
            .Select(tally => $"{tally.Count} {tally.Name}");
        long cases = results.DistinctBy(result => result.Entry.AliasOf?.Value ?? result.Entry.Id).Sum(result => result.TotalCases);
        int interrupted = results.Count(result => result.Reason?.Value == "interrupted");
        return $"{Wording.Count(results.Count, "entry", "entries")}: {string.Join(", ", counts)}. {Wording.Count(cases, "case")}, seed {run.Settings.Seed}."
            + (run.Shard is { Count: > 1 } shard ? $" This is shard {shard.Index} of {shard.Count}: only the merged verdicts are final." : "")
            + (interrupted > 0 ? $" Interrupted, with {interrupted} unfinished." : "");
    }

    public static void WriteCause(TextOutput text, Run run, EntryResult result, WorkedCase? reduction = null)
    {
        foreach (string line in Cause(result))
        {
            text.Hanging("  ", line);
        }

        if (reduction is not null)
        {
            text.Line("  Step by step:");
            WorkedText.WriteWorkings(text, reduction, "    ", withNames: false);
        }

        if (result.Counterexample is not null)
        {
            text.Line("  Repeat: ", run.Repeat(result.Entry));
        }
    }

    public static IEnumerable<string> Cause(EntryResult result)
    {
        if (result.Counterexample?.Value is not { } failure)
        {
            return result.Reason is { } reason ? [$"{Sentence(reason.Value)}."] : [];
        }

        string which = !CounterexampleModule.refutes(failure) ? "Input" : failure.IsLeast ? "Least counterexample" : "Least counterexample found";
        string?[] lines =
        [
            failure.Values.IsEmpty ? null : $"{which} ({Wording.Of(failure.Pass)} pass): {Explanation.assignment(failure.Values)}",
            failure.Clause?.Value is { } clause ? $"False there, {clause.Name}: {Wording.Formula(clause.Formula)}" : null,
            .. failure.Sides.Where(side => side.Item1 != side.Item2).Select(side => $"  {side.Item1} is {(side.Item2 == "" ? "ε" : Print.abbreviate(side.Item2))}"),
            CounterexampleModule.problem(failure) is { } problem ? $"Problem: {problem.Value}" : null,
        ];
        return lines.OfType<string>();
    }

    /// <summary>How far each pass got with one part.</summary>
    public static void WriteEvidence(TextOutput text, PartResult result, string indent)
    {
        foreach (Search search in result.Evidence.Searches)
        {
            text.Hanging($"{indent}{Wording.Of(search.Pass),-12}", Coverage(result.Part.Statement, search));
        }

        if (result.Evidence.Proof is { } proof)
        {
            text.Hanging($"{indent}{"proof",-12}", Explanation.proof(proof.Value));
        }
    }

    public static string Coverage(Statement statement, Search search)
    {
        Tally total = SearchModule.total(search);
        string reach = search.Pass.IsRandom
            ? $"up to {Wording.Count(SearchModule.largestBits(statement, search), "bit")}"
            : Explanation.reach(statement, search);
        return Wording.Count(total.Cases, "case")
            + (total.Extents.IsEmpty ? "" : $": {reach}")
            + (total.Skipped > 0 ? $"; {total.Skipped:N0} skipped as too large" : search.Ending.IsCovered && total.Cases > 0 ? "; the whole domain" : "")
            + (search.Ending.IsInterrupted ? "; interrupted" : search.Ending.IsOutOfTime ? "; the time ran out" : "");
    }

    private static string Sentence(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
