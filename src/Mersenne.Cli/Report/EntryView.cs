using Mersenne.Cli.Results;
using Mersenne.Spec;

namespace Mersenne.Cli.Report;

internal sealed record Labelled(string Label, object Content);

/// <summary>An entry and its result, as the report shows them.</summary>
internal sealed class EntryView(EntryResult result, IReadOnlySet<string> shown)
{
    public string Id => result.Entry.Id;

    public string Name => StatementText.Name(result.Entry);

    public string Title => result.Entry.Title;

    public string Label => result.Entry.Label;

    public string Verdict => Wording.Of(result.Outcome);

    public string? Repeats => result.Entry.AliasOf?.Value;

    public IEnumerable<string> Uses => result.Entry.Uses.Where(shown.Contains);

    public IEnumerable<PartView> Parts => result.Parts.Select(part => new PartView(part));

    public IEnumerable<string> Cause => ResultText.Cause(result);

    public string Cases => Wording.Count(result.TotalCases, "case");

    public string? Largest => result.LargestBits > 0 ? Wording.Count(result.LargestBits, "bit") : null;
}

/// <summary>The clauses that share their variables, and how far each pass got with them.</summary>
internal sealed class PartView(PartResult result)
{
    public string Role => Wording.Of(result.Part.Role);

    public Html[] Domain => [.. MathML.domain(Statement).Select(condition => new Html(condition))];

    public Html[] Abbreviations => [.. MathML.abbreviations(Statement).Select(equation => new Html(equation))];

    public IEnumerable<Labelled> Clauses => Statement.Clauses.Select(clause => new Labelled(clause.Name, new Html(MathML.formula(clause.Formula))));

    public string ClauseNames => string.Join(", ", Statement.Clauses.Select(clause => clause.Name));

    public IEnumerable<Labelled> Evidence =>
    [
        .. result.Evidence.Searches.Select(search => new Labelled(Wording.Of(search.Pass), ResultText.Coverage(Statement, search))),
        .. result.Evidence.Proof is { } proof ? new[] { new Labelled("proof", Explanation.proof(proof.Value)) } : [],
    ];

    private Statement Statement => result.Part.Statement;
}
