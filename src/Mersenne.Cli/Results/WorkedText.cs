using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>One case, reduced step by step.</summary>
internal static class WorkedText
{
    public static void Write(TextOutput text, WorkedReport worked)
    {
        foreach (QuantityReport quantity in worked.Quantities)
        {
            text.Hanging("  ", $"{quantity.Term} = {quantity.Value}", Styled.Faint(quantity.Word is { } word ? $", the word {word}" : ""));
        }

        WriteWorkings(text, worked.Workings, withNames: true);
    }

    public static void WriteWorkings(TextOutput text, WorkingReport[] workings, bool withNames)
    {
        foreach (IGrouping<string, WorkingReport> clause in workings.GroupBy(working => working.Clause))
        {
            if (withNames)
            {
                text.Hanging("  ", Styled.Faint($"{clause.Key}:"));
            }

            foreach (WorkingReport working in clause)
            {
                foreach ((int index, string line) in working.Lines.Index())
                {
                    text.Hanging(index == 0 ? "      " : "    → ", line, index == working.Lines.Length - 1 ? Truth(working) : "");
                }

                if (working.Conclusion is { } conclusion)
                {
                    text.Hanging("    ", conclusion);
                }
            }
        }
    }

    public static void WriteSideBySide(TextOutput text, ErratumReport erratum)
    {
        static IEnumerable<string?> Lines(WorkingReport working) =>
            [.. working.Lines.Select(line => $"→ {line}"), Truth(working).Text.Trim(), working.Conclusion];
        static string[] Column(WorkedReport worked) => [worked.Formula, .. worked.Workings.SelectMany(Lines).OfType<string>()];

        string[] left = Column(erratum.Printed), right = Column(erratum.Corrected);
        text.Table(Enumerable.Range(0, Math.Max(left.Length, right.Length))
            .Select(row => new Styled[] { left.ElementAtOrDefault(row) ?? "", right.ElementAtOrDefault(row) ?? "" })
            .Prepend([Styled.Strong("As printed"), Styled.Strong("Corrected")]));
    }

    private static Styled Truth(WorkingReport working) => working.IsTrue switch
    {
        true => Styled.Good("  (true)"),
        false => Styled.Bad("  (false)"),
        null => Styled.Warning("  (no value)"),
    };
}
