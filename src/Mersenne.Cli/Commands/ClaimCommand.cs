using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec;

namespace Mersenne.Cli.Commands;

internal static class ClaimCommand
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(5);

    public static Command Create(Host host)
    {
        var text = new Argument<string?>("TEXT") { Description = "A formula, with the ranges of its variables after 'for'.", Arity = ArgumentArity.ZeroOrOne };
        var file = new Option<string>("--file") { Description = "Check each line of this file instead; - is standard input.", HelpName = "FILE" };
        var time = new SecondsOption("--time", "How long to search for each claim. The default is 5, or no limit with --up-to.");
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
            format,
            output,
        };
        var options = new RunOptions(command, hasProfile: false, hasShard: true);
        command.SetAction(parsed =>
        {
            Run run = WithTime(options.Read(parsed), time.Read(parsed));
            (Format form, Destination destination) = (format.Read(parsed), output.Open(parsed, host));
            return Check(host, run, form, destination, (parsed.GetValue(text), parsed.GetValue(file)) switch
            {
                ({ } typed, null) when typed.Contains('.') && File.Exists(typed) => throw new InputException($"{typed} is a file. Check its claims with --file."),
                ({ } typed, null) => [TypedClaim.Parse("claim", typed)],
                (null, { } path) => TypedClaim.ReadAll(new TextFile(path, host)),
                _ => throw new InputException("Give either a claim in quotes or --file FILE.\nSee 'mersenne claim --help'."),
            });
        });
        return command;
    }

    private static Run WithTime(Run run, TimeSpan? time) =>
        run.Shard is not null && (run.UpTo is null || time is not null)
            ? throw new InputException("--shard needs --up-to and no --time, so that the shards agree on the work.")
            : run with { Time = time ?? (run.UpTo is null ? DefaultTime : null) };

    private static int Check(Host host, Run run, Format format, Destination destination, TypedClaim[] claims)
    {
        EntryResult[] results = Progress.Check(host, run, [.. claims.Select(claim => claim.Entry)]);
        Dictionary<string, ClaimExtras> extras = claims.Zip(results).ToDictionary(
            pair => pair.First.Entry.Id,
            pair => new ClaimExtras(pair.First.Notes, SuggestionModule.find(run.Settings, pair.Second, host.ObserveInterrupt())?.Value));
        return ResultOutput.Write(destination, format, run, results, result => extras[result.Entry.Id]);
    }
}
