using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Host host)
    {
        var selectors = new SelectorArgument(ArgumentArity.ZeroOrMore);
        var smtLib = new SmtLibOption();
        var format = new FormatOption(Format.JUnit);
        var output = new OutOption();
        var command = new ToolCommand(
            "check",
            "Check the paper's statements, and the core against the paper's definitions.",
            "mersenne check",
            "mersenne check 8 9.5 --profile quick",
            "mersenne check 9 --smtlib deductions",
            "mersenne check --shard 2/4 --format json --out shard-2.json")
        {
            selectors,
            smtLib,
            format,
            output,
        };
        var options = new RunOptions(command, hasProfile: true, hasShard: true);
        command.SetAction(parsed =>
        {
            (RunRequest request, Format form, Destination destination) = (options.Read(parsed), format.Read(parsed), output.Open(parsed, host));
            return ResultOutput.Run(host, destination, form, CatalogueApi.Check(request, selectors.Read(parsed)), smtLib.Open(parsed, host, request), prefersBar: true);
        });
        return command;
    }
}
