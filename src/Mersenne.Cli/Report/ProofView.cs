using Mersenne.Spec.Api;

namespace Mersenne.Cli.Report;

/// <summary>The proof of a clause or a lemma. It links to what the page shows.</summary>
internal sealed class ProofView(ClauseProof proof, IReadOnlySet<string> shown)
{
    public string Name => proof.Name;

    public Html? Induction => Typeset(proof.Induction);

    public bool HasCases => proof.Arguments is not [{ Condition: null }];

    public object[] Arguments => [.. proof.Arguments.Select(argument => new
    {
        argument.Name,
        Condition = Typeset(argument.Condition),
        Cites = argument.Cites.Select(cited => new { Text = cited.InSentence, Target = cited.Target is { } target && shown.Contains(target) ? target : null }).ToArray(),
    })];

    private static Html? Typeset(string? mathML) => mathML is null ? null : new Html(mathML);
}

internal sealed class LemmaView(LemmaReport lemma, IReadOnlySet<string> shown)
{
    public string Key => lemma.Key;

    public Html[] Domain => [.. lemma.Domain.Select(condition => new Html(condition))];

    public Html Formula => new(lemma.Formula);

    public ProofView Proof => new(lemma.Proof, shown);
}
