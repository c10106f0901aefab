using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.BFiles;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Host host)
    {
        var file = new Argument<string>("BFILE")
        {
            Description = "A b-file, a two-column CSV or a list of terms. - is standard input.",
        };
        var against = new Option<string>("--against")
        {
            Description = "An A-number, or an expression in n. The default is the A-number in the file's name or header.",
            HelpName = "SEQUENCE",
        };
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "compare",
            "Compare a file of terms with a sequence, and show the first difference.",
            "mersenne compare b005187.txt",
            "mersenne compare mine.csv --against \"A055938(n-1) + 2\"")
        {
            file, against, format, output,
        };
        command.SetAction(parsed => Run(
            new TextFile(parsed.GetRequiredValue(file), host), parsed.GetValue(against), format.Read(parsed), output.Open(parsed, host)));
        return command;
    }

    private static int Run(TextFile file, string? against, Format format, Destination destination)
    {
        using var reader = new BFileReader(file);
        BFileLine first = reader.FirstData();
        IntegerSequence sequence = against is null ? NamedBy(file, reader) : IntegerSequence.Parse(against, default).OrRefuse();
        var collation = new Collation(sequence);
        foreach (ListedTerm term in reader.Terms(first, sequence.Offset))
        {
            try
            {
                collation.Add(term);
            }
            catch (ObstacleException problem)
            {
                throw file.Problem(term.Line, $"Cannot compute the term at n = {Brief.Number(term.Index)}: {problem.Message}.");
            }
        }

        var report = new CollationReport(file.Name, sequence, collation);
        if (format == Format.Json)
        {
            destination.WriteJson(report.WriteJson);
        }
        else
        {
            destination.WriteText(report.WriteText);
        }

        return report.Code;
    }

    private static IntegerSequence NamedBy(TextFile file, BFileReader reader)
    {
        string name = reader.ANumber
            ?? throw new InputException($"Neither the name nor the header of {file.Name} has an A-number. Give the sequence with --against.");
        return IntegerSequence.Parse(name, default) is { IsOk: true } parsed
            ? parsed.ResultValue
            : throw new InputException($"{file.Name} is for {name}, which is not built in. Give a formula for it with --against.");
    }
}
