using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>A proof as a mathematician would outline it: the induction, the cases and the results used.</summary>
internal static class ProofText
{
    public static void WriteClauses(TextOutput text, ClauseProof[] clauses)
    {
        foreach (ClauseProof clause in clauses)
        {
            WriteProof(text, Styled.Faint($"{clause.Name}: "), clause, "  ");
        }
    }

    public static void WriteLemmas(TextOutput text, LemmaReport[] lemmas)
    {
        foreach (LemmaReport lemma in lemmas)
        {
            string domain = lemma.Domain is [] ? "" : $"For {string.Join(", ", lemma.Domain)}: ";
            text.Hanging("  • ", Styled.Faint($"“{lemma.Proof.Name}”. "), domain, lemma.Formula);
            WriteProof(text, Styled.Faint("Proof: "), lemma.Proof, "    ");
        }
    }

    private static void WriteProof(TextOutput text, Styled label, ClauseProof proof, string indent)
    {
        string induction = proof.Induction is { } term ? $"by induction on {term}" : "";
        switch (proof.Arguments)
        {
            case []:
                text.Hanging(indent, label, "by automata.");
                break;
            case [{ Condition: null } only]:
                text.Hanging(indent, label, induction is "" ? "" : $"{induction}, ", Grounds(only));
                break;
            default:
                text.Hanging(indent, label, induction is "" ? "by cases." : $"{induction}.");
                foreach (ArgumentReport argument in proof.Arguments)
                {
                    text.Hanging($"{indent}  – ", argument.Condition is { } condition ? $"If {condition} ({argument.Name}): " : "Otherwise: ", Grounds(argument));
                }

                break;
        }
    }

    private static string Grounds(ArgumentReport argument) => argument.Cites.Select(cited => cited.InSentence).ToArray() switch
    {
        [] => "by arithmetic.",
        [string only] => $"from {only}.",
        [.. var first, string last] => $"from {string.Join(", ", first)} and {last}.",
    };
}
