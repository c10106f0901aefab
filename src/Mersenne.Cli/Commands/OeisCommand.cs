using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Oeis;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class OeisCommand
{
    public static Command Create(Host host)
    {
        var entries = new Argument<string[]>("ENTRY")
        {
            Description = "An entry's file, a folder of them, or an A-number in --data; - is standard input.",
            Arity = ArgumentArity.OneOrMore,
        };
        var data = new Option<string>("--data") { Description = "Other entries and b-files: a flat folder, or a clone of the OEIS's data repository.", HelpName = "FOLDER" };
        var time = new SecondsOption("--time", "How long to search for each formula, in place of a fixed amount of work.");
        var format = new FormatOption(Format.JUnit);
        var output = new OutOption();
        var command = new ToolCommand(
            "oeis",
            "Check the formulas of OEIS entries, as they are published, against their terms.",
            "mersenne oeis A005187.seq",
            "mersenne oeis A000045 A000108 --data oeisdata --format junit")
        {
            entries,
            data,
            time,
            format,
            output,
        };
        var options = new RunOptions(command, hasProfile: true, hasShard: true, usual: Profile.Quick);
        command.SetAction(parsed =>
        {
            RunRequest request = options.Read(parsed, time.Read(parsed));
            (Format form, Destination destination) = (format.Read(parsed), output.Open(parsed, host));
            return Check(host, new OeisRun(host, request, parsed.GetRequiredValue(entries), parsed.GetValue(data)), form, destination);
        });
        return command;
    }

    private static int Check(Host host, OeisRun run, Format format, Destination destination)
    {
        int Write(Action<string> advance) => OeisOutput.Write(destination, format, run.Api, run.Results(advance));

        // A bar would be torn by results that scroll past it on the same screen, and those show the progress themselves.
        bool hasBar = host.ErrorIsTerminal && (destination.Path is not null || !host.Screen.IsTerminal);
        return run.IsEmpty ? ExitCode.BadInput : hasBar ? Progress.Counting(host, run.Count, Write) : Write(_ => { });
    }
}
