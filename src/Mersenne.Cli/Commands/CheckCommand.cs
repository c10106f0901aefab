using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec;

namespace Mersenne.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Host host)
    {
        var selectors = new SelectorArgument(ArgumentArity.ZeroOrMore);
        var format = new FormatOption(Format.JUnit);
        var output = new OutOption();
        var command = new ToolCommand(
            "check",
            "Check the paper's statements, and the core against the paper's definitions.",
            "mersenne check",
            "mersenne check 8 9.5 --profile quick",
            "mersenne check --shard 2/4 --format json --out shard-2.json")
        {
            selectors,
            format,
            output,
        };
        var options = new RunOptions(command, hasProfile: true, hasShard: true);
        command.SetAction(parsed => Check(host, options.Read(parsed), format.Read(parsed), output.Open(parsed, host), selectors.Read(parsed)));
        return command;
    }

    private static int Check(Host host, Run run, Format format, Destination destination, Entry[] entries)
    {
        if (format != Format.Text || host.ErrorIsTerminal)
        {
            return ResultOutput.Write(destination, format, run, Progress.Check(host, run, entries));
        }

        // With no progress bar to watch, each line is shown as soon as it is known.
        EntryResult[] results = [];
        int idWidth = entries.Max(entry => entry.Id.Length);
        destination.WriteText(text =>
        {
            results = Progress.Check(host, run, entries, result =>
            {
                ResultText.WriteLine(text, result, idWidth);
                text.Flush();
            });
            ResultText.WriteEnding(text, run, results);
        });
        return Run.ExitCodeOf(results);
    }
}
