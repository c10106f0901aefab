using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Oeis;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create(Host host)
    {
        var files = new Argument<string[]>("RESULT.json") { Description = "The JSON result of each shard, in any order.", Arity = ArgumentArity.OneOrMore };
        var format = new FormatOption(Format.JUnit);
        var output = new OutOption();
        var command = new ToolCommand("merge", "Join the shards of check, claim or oeis into what one run would have given.", "mersenne merge shard-*.json")
        {
            files,
            format,
            output,
        };
        command.SetAction(parsed => Merge(host, format.Read(parsed), output.Open(parsed, host), parsed.GetRequiredValue(files)));
        return command;
    }

    private static int Merge(Host host, Format format, Destination destination, string[] paths)
    {
        StoredFile[] files = [.. paths.SelectMany(Wildcards.Expand).Select(path => StoredInput.Load(path, host))];
        if (OeisApi.IsResult(files[0]))
        {
            (OeisApi whole, OeisResults results) = OeisApi.Merge(files);
            return OeisOutput.Write(destination, format, whole, results);
        }

        RunReport report = MergeApi.Merge(files, host.ObserveInterrupt());
        ResultOutput.Write(destination, format, report);
        return ResultOutput.ExitCodeOf(report.Results);
    }
}
