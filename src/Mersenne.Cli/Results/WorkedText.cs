using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>One case, reduced step by step.</summary>
internal static class WorkedText
{
    public static void Write(TextOutput text, WorkedCase worked)
    {
        foreach (Quantity quantity in worked.Quantities)
        {
            string word = quantity.Word is { } digits ? $", the word {Explanation.value(Value.NewWord(digits.Value))}" : "";
            text.Hanging("  ", $"{Print.term(Notation.Paper, quantity.Term)} = {Explanation.value(quantity.Value)}", Styled.Faint(word));
        }

        WriteWorkings(text, worked, "    ", withNames: true);
    }

    public static void WriteWorkings(TextOutput text, WorkedCase worked, string indent, bool withNames)
    {
        foreach (IGrouping<string, Working> clause in worked.Workings.GroupBy(working => working.Clause))
        {
            if (withNames)
            {
                text.Hanging(indent[2..], Styled.Faint($"{clause.Key}:"));
            }

            foreach (Working working in clause)
            {
                string[] lines = [.. WorkedCaseModule.lines(working)];
                for (int i = 0; i < lines.Length; i++)
                {
                    text.Hanging(indent + (i == 0 ? "  " : "→ "), lines[i], i == lines.Length - 1 ? Truth(working) : "");
                }
            }
        }
    }

    public static Styled Truth(Working working) => working.IsTrue?.Value switch
    {
        true => Styled.Good("  (true)"),
        false => Styled.Bad("  (false)"),
        null => Styled.Warning("  (no value)"),
    };
}
