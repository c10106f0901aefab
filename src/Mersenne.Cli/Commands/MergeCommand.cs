using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec;

namespace Mersenne.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create(Host host)
    {
        var files = new Argument<string[]>("RESULT.json") { Description = "The JSON result of each shard, in any order.", Arity = ArgumentArity.OneOrMore };
        var format = new FormatOption(Format.JUnit);
        var output = new OutOption();
        var command = new ToolCommand("merge", "Join the shards of a check or a claim into what one run would have given.", "mersenne merge shard-*.json")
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
        SavedResults[] shards = [.. paths.Select(path => SavedResults.Read(path, host))];
        RequireOneRun(shards);
        RequireEachShardOnce(shards);
        SavedResults first = shards[0];
        Run run = first.Run with { Shard = null };
        EntryResult[] results = Join(run, shards);
        ClaimExtras Extras(EntryResult result) => new(
            first.Entries.First(saved => saved.Entry.Id == result.Entry.Id).Notes,
            SuggestionModule.find(run.Settings, result, host.ObserveInterrupt())?.Value);
        return ResultOutput.Write(destination, format, run, results, run.Command == "claim" ? Extras : null);
    }

    private static EntryResult[] Join(Run run, SavedResults[] shards)
    {
        try
        {
            return shards[0].Entries is []
                ? throw new InputException($"{shards[0].Path} holds no result.")
                : [.. shards[0].Entries.Select((saved, at) => EntryResultModule.merge(run.Settings, saved.Entry, shards.Select(shard => shard.Entries[at].Evidence)))];
        }
        catch (Exception problem) when (JsonFile.IsMalformed(problem) || problem is ObstacleException or IndexOutOfRangeException)
        {
            throw new InputException("One of the files is damaged: its evidence does not fit its statements.");
        }
    }

    private static void RequireOneRun(SavedResults[] shards)
    {
        (string What, Func<SavedResults, object?> Read)[] aspects =
        [
            ("build", shard => shard.Run.Build),
            ("number of shards", shard => shard.Shard.Count),
            ("seed", shard => shard.Run.Seed),
            ("profile", shard => shard.Run.Profile),
            ("--passes", shard => string.Join(',', shard.Run.Settings.Passes.Select(Wording.Of))),
            ("--up-to", shard => shard.Run.UpTo),
            ("--cases", shard => shard.Run.Settings.RandomCases),
            ("--bits", shard => shard.Run.Settings.Bits),
            ("statements", shard => string.Join('\n', shard.Entries.Select(saved => $"{saved.Entry.Id} {saved.Entry.Title}"))),
        ];
        foreach ((string what, Func<SavedResults, object?> read) in aspects)
        {
            if (shards.FirstOrDefault(shard => !Equals(read(shard), read(shards[0]))) is { } odd)
            {
                throw new InputException($"{shards[0].Path} and {odd.Path} are not from one run: they differ in their {what}.");
            }
        }
    }

    private static void RequireEachShardOnce(SavedResults[] shards)
    {
        int count = shards[0].Shard.Count;
        if (shards.GroupBy(shard => shard.Shard.Index).FirstOrDefault(group => group.Count() > 1) is { } repeated)
        {
            throw new InputException($"Shard {repeated.Key} of {count} is repeated: {string.Join(" and ", repeated.Select(shard => shard.Path))}.");
        }

        if (shards.FirstOrDefault(shard => shard.Shard.Index < 1 || shard.Shard.Index > count) is { } stray)
        {
            throw new InputException($"{stray.Path} is damaged: there is no shard {stray.Shard.Index} of {count}.");
        }

        if (Enumerable.Range(1, count).Except(shards.Select(shard => shard.Shard.Index)).Take(10).ToArray() is [_, ..] missing)
        {
            throw new InputException($"{count - shards.Length} of {count} shards missing: {string.Join(", ", missing)}.");
        }
    }
}
