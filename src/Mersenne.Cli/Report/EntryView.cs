using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Report;

internal sealed record Captioned(string Label, object Content);

/// <summary>An entry and its result, as the report shows them.</summary>
internal sealed class EntryView(TypesetEntry entry, IReadOnlySet<string> shown)
{
    public string Id => Result.Entry.Id;

    public string Name => Result.Entry.Name;

    public string Title => Result.Entry.Title;

    public string Label => Result.Entry.Label;

    public string Verdict => Wording.Of(Result.Verdict);

    public bool IsErratum => Result.Verdict == VerdictName.Erratum;

    public string? Provenance => Result.Entry.IsAnalogue ? Account.Ours : null;

    public string? Repeats => Result.Entry.AliasOf;

    public IEnumerable<string> Uses => Result.Entry.Uses.Where(shown.Contains);

    /// <summary>The entries of the page that its proof uses, directly or not.</summary>
    public IEnumerable<string> RestsOn => Result.RestsOn.Where(shown.Contains);

    public ProofView[] Proofs => [.. entry.Proof.Clauses.Select(clause => new ProofView(clause, shown))];

    public bool IsByDeduction => entry.Proof.Clauses.Any(clause => clause.Arguments is not []);

    public IEnumerable<PartView> Parts => entry.Parts.Zip(Result.Parts, (statement, result) => new PartView(statement, result));

    public IEnumerable<string> Cause => Result.Cause;

    public string Cases => Wording.Count(Result.Cases, "case");

    public string? Largest => Result.LargestBits > 0 ? Wording.Count(Result.LargestBits, "bit") : null;

    private ResultReport Result => entry.Result;
}

/// <summary>The clauses that share their variables, and how far each pass got with them.</summary>
internal sealed class PartView(TypesetPart statement, PartReport result)
{
    public bool IsMisprinted => statement.IsMisprinted;

    public bool IsCorrected => statement.IsCorrected;

    public bool IsLocalForm => statement.IsLocalForm;

    public Html[] Domain => [.. statement.Domain.Select(condition => new Html(condition))];

    public Html[] Abbreviations => [.. statement.Abbreviations.Select(equation => new Html(equation))];

    public IEnumerable<Captioned> Clauses => statement.Clauses.Select(clause => new Captioned(clause.Label, new Html(clause.Text)));

    public string ClauseNames => result.ClauseNames;

    public IEnumerable<Captioned> Evidence => result.Evidence.Select(pass => new Captioned(pass.Label, pass.Text));
}
