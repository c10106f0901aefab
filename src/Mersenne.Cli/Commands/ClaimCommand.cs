using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class ClaimCommand
{
    public static Command Create(Host host)
    {
        var text = new Argument<string?>("TEXT") { Description = "A formula, with the ranges of its variables after 'for'.", Arity = ArgumentArity.ZeroOrOne };
        var file = new Option<string>("--file") { Description = "Check each line of this file instead; - is standard input.", HelpName = "FILE" };
        var time = new SecondsOption("--time", "How long to search for each claim. The default is 5, or no limit with --up-to.");
        var smtLib = new SmtLibOption();
        var format = new FormatOption(Format.JUnit);
        var output = new OutOption();
        var command = new ToolCommand(
            "claim",
            "Check, and where possible prove, a formula of your own.",
            "mersenne claim \"A080578(n) = A055938(n-1) + 2 for n >= 2\"",
            "mersenne claim --file formulas.txt --up-to 1e6")
        {
            text,
            file,
            time,
            smtLib,
            format,
            output,
        };
        var options = new RunOptions(command, hasProfile: false, hasShard: true);
        command.SetAction(parsed =>
        {
            RunRequest request = options.Read(parsed, time.Read(parsed));
            (Format form, Destination destination) = (format.Read(parsed), output.Open(parsed, host));
            IEnumerable<ClaimSource> claims = (parsed.GetValue(text), parsed.GetValue(file)) switch
            {
                ({ } typed, null) when typed.Contains('.') && File.Exists(typed) => throw new InputException($"{typed} is a file. Check its claims with --file."),
                ({ } typed, null) => [new ClaimSource(ClaimText.LoneId, typed, place: null)],
                (null, { } path) => ClaimsFile.Read(new TextFile(path, host)),
                _ => throw new InputException("Give either a claim in quotes or --file FILE.\nSee 'mersenne claim --help'."),
            };
            Job<RunReport> job = ClaimApi.Check(request, claims);
            return ResultOutput.Run(host, destination, form, job, smtLib.Open(parsed, host, request), prefersBar: job.Ids.Length == 1);
        });
        return command;
    }
}
