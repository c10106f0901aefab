using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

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
        command.SetAction(parsed => ResultOutput.Run(
            host, output.Open(parsed, host), format.Read(parsed), CatalogueApi.Check(options.Read(parsed), selectors.Read(parsed))));
        return command;
    }
}
