using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>An entry as a reader sees it, printed from the predicates that run.</summary>
internal static class StatementText
{
    public static void Write(TextOutput text, Entry entry)
    {
        text.Paragraph(Styled.Strong($"{Name(entry)}. {entry.Title}"), Styled.Faint($" [{entry.Label}]"));
        if (entry.AliasOf is { } original)
        {
            text.Hanging("  ", $"Repeats {original.Value}, and shares its verdict.");
        }

        if (entry.Note is { } note)
        {
            text.Hanging("  ", note.Value);
        }

        foreach (Part part in entry.Parts)
        {
            text.Hanging("  ", Explanation.heading(part));
            foreach (NamedFormula clause in part.Statement.Clauses)
            {
                text.Hanging("    • ", Styled.Faint($"{clause.Name}: "), Wording.Formula(clause.Formula));
            }

            if (part.SmallOnly is { } reason)
            {
                text.Hanging("    ", Styled.Faint($"Small inputs only: {reason.Value}."));
            }
        }
    }

    public static string Name(Entry entry) => entry.Kind.IsText || entry.Kind.IsConformance ? entry.Id : $"{EntryKindModule.name(entry.Kind)} {entry.Id}";
}
