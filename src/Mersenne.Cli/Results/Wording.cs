using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>The spellings that options, text and JSON share.</summary>
internal static class Wording
{
    public static Pass[] SearchPasses => [Pass.Definitions, Pass.Exhaustive, Pass.Random];

    public static Pass[] Passes => [.. SearchPasses, Pass.Proof];

    public static string Of(Pass pass) =>
        pass.IsDefinitions ? "definitions" : pass.IsExhaustive ? "exhaustive" : pass.IsRandom ? "random" : "proof";

    public static string Of(Outcome outcome) => OutcomeModule.name(outcome);

    public static string Of(Ending ending) =>
        ending.IsCovered ? "covered" : ending.IsBounded ? "bounded" : ending.IsOutOfTime ? "outOfTime" : "interrupted";

    public static string Of(Role role) =>
        role.IsAsserted ? "asserted" : role.IsLocalForm ? "localForm" : role.IsCorrected ? "corrected" : "misprinted";

    public static string Of(Obstacle obstacle) =>
        obstacle.IsUndefined ? "undefined" : obstacle.IsEndless ? "endless" : obstacle.IsTooLarge ? "tooLarge" : "coreFault";

    public static string Of(ProofOutcome outcome) =>
        outcome.IsProved ? "proved" : outcome.IsProvedAtLevels ? "provedAtLevels" : outcome.IsDisproved ? "disproved" : "outOfReach";

    public static string Count(long count, string noun, string? plural = null) =>
        $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";

    public static string Formula(Formula formula) => Print.formula(Notation.Paper, formula);
}
