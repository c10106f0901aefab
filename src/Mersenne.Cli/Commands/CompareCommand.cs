using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.BFiles;
using Mersenne.Cli.BFiles.Reading;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Host host)
    {
        var file = new Argument<string>("BFILE")
        {
            Description = "A b-file, a table, a list of terms or an OEIS entry, gzipped or not. - is standard input.",
        };
        var sequence = new Argument<string?>("SEQUENCE")
        {
            Description = "An A-number, an expression in n, or definitions. The default is the A-number in the file's name or header, "
                + "or else each built-in sequence in turn.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var against = new Option<string>("--against") { Description = "Another way to give the sequence.", HelpName = "SEQUENCE" };
        var column = new Option<string>("--column") { Description = "The heading of the column of terms, in a table with several.", HelpName = "NAME" };
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "compare",
            "Compare a file of terms with a sequence, and show the first difference.",
            "mersenne compare b005187.txt",
            "mersenne compare mine.txt A055938",
            "mersenne compare mine.csv --against \"A055938(n-1) + 2\"")
        {
            file, sequence, against, column, format, output,
        };
        command.SetAction(parsed =>
        {
            string? named = (parsed.GetValue(sequence), parsed.GetValue(against)) switch
            {
                ({ } first, { }) => throw new InputException($"'{first}' is one argument too many: --against already gives the sequence."),
                ({ } path, null) when path.Contains('.') && File.Exists(path) =>
                    throw new InputException($"{path} is a file. compare takes one file, and then a sequence such as A055938."),
                var (first, second) => first ?? second,
            };
            (Format form, Destination destination) = (format.Read(parsed), output.Open(parsed, host));
            host.ObserveInterrupt();
            using var terms = new TermFile(new TextFile(parsed.GetRequiredValue(file), host), parsed.GetValue(column));
            return Write(terms, Compare(terms, named ?? NamedBy(terms), host), form, destination);
        });
        return command;
    }

    private static string? NamedBy(TermFile terms) => terms.ANumber is { } name && !CompareApi.BuiltIn.Contains(name)
        ? throw new InputException($"{terms.Listing.File} is for {name}, which is not built in. Give a formula for it with --against.")
        : terms.ANumber;

    private static ICompareOutput Compare(TermFile terms, string? sequence, Host host)
    {
        using var progress = new ProgressLine(host, isWanted: true, count => $"{count:N0} terms compared");
        IEnumerable<TermRun> Counted()
        {
            foreach (TermRun run in terms.Listing.Runs)
            {
                yield return run;
                progress.Advance(1 + run.Rest.Length);
            }
        }

        var listing = new TermListing(terms.Listing.File, terms.Listing.HasIndices, Counted());
        return sequence is null
            ? new MatchReport(listing.File, CompareApi.Identify(listing, host.Interrupt))
            : new CollationReport(listing.File, CompareApi.Compare(listing, sequence, host.Interrupt));
    }

    private static int Write(TermFile terms, ICompareOutput report, Format format, Destination destination)
    {
        if (format == Format.Json)
        {
            destination.WriteJson(json =>
            {
                json.WriteString("file", terms.Listing.File);
                report.WriteJson(json);
                json.WriteStrings("notes", terms.Notes);
            });
        }
        else
        {
            destination.WriteText(text =>
            {
                report.WriteText(text);
                foreach (string note in terms.Notes)
                {
                    text.Hanging("  Note: ", note);
                }
            });
        }

        return report.Code;
    }
}
