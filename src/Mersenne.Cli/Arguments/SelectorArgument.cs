using System.CommandLine;

namespace Mersenne.Cli.Arguments;

/// <summary>Picks catalogue entries.</summary>
internal sealed class SelectorArgument : Argument<string[]>
{
    public SelectorArgument(ArgumentArity arity)
        : base("SELECTOR")
    {
        Description = "An id (9.5), a section (9, core), a label (thm:diagonal-defect) or a name (\"Theorem 9.5\").";
        Arity = arity;
    }

    public string[] Read(ParseResult parsed) => parsed.GetValue(this) ?? [];
}
