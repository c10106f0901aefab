using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>An entry as a reader sees it.</summary>
internal static class StatementText
{
    public static void Write(TextOutput text, StatementReport statement)
    {
        EntryHeading entry = statement.Entry;
        text.Paragraph(Styled.Strong($"{entry.Name}. {entry.Title}"), Styled.Faint($" [{entry.Label}]"));
        if (entry.IsAnalogue)
        {
            text.Hanging("  ", Account.Ours);
        }

        if (entry.AliasOf is { } original)
        {
            text.Hanging("  ", $"Repeats {original}, and shares its verdict.");
        }

        if (entry.Note is { } note)
        {
            text.Hanging("  ", note);
        }

        foreach (PartStatement part in statement.Parts)
        {
            text.Hanging("  ", part.Heading);
            foreach (Labelled clause in part.Clauses)
            {
                text.Hanging("    • ", Styled.Faint($"{clause.Label}: "), clause.Text);
            }

            if (part.SmallOnly is { } reason)
            {
                text.Hanging("    ", Styled.Faint($"Small inputs only: {reason}."));
            }
        }
    }
}
