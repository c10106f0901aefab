using System.CommandLine;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Arguments;

/// <summary>The options of every command that runs the passes.</summary>
internal sealed class RunOptions
{
    private readonly Profile _usual;
    private readonly Option<string> _profile = new("--profile") { HelpName = "quick|standard|deep" };
    private readonly Option<string> _passes = new("--passes") { Description = "Any of definitions,exhaustive,random,proof. The default is all.", HelpName = "LIST" };
    private readonly IntegerOption _upTo = new("--up-to", "The exhaustive bound of each unbounded variable.");
    private readonly IntegerOption _cases = new("--cases", "The number of random cases.");
    private readonly IntegerOption _bits = new("--bits", "The greatest size of a random input.");
    private readonly IntegerOption _seed = new("--seed", "The seed of the random cases. The default is 42.");
    private readonly IntegerOption _jobs = new("--jobs", "The number of threads. The default is one for each core.");
    private readonly Option<string> _shard = new("--shard") { Description = "Do part I of N of the work, for `merge` to join.", HelpName = "I/N" };

    public RunOptions(Command command, bool hasProfile, bool hasShard, Profile usual = Profile.Standard)
    {
        _usual = usual;
        _profile.Description = $"How hard to search. The default is {Wording.Of(usual)}.";
        _profile.CompletionSources.Add("quick", "standard", "deep");
        Option?[] options = [hasProfile ? _profile : null, _passes, _upTo, _cases, _bits, _seed, _jobs, hasShard ? _shard : null];
        foreach (Option option in options.OfType<Option>())
        {
            command.Add(option);
        }
    }

    public RunRequest Read(ParseResult parsed, TimeSpan? time = null) => new(
        profile: parsed.GetValue(_profile) is { } profile
            ? Named<Profile>(profile) ?? throw new InputException($"--profile takes quick, standard or deep, not '{profile}'.")
            : _usual,
        passes: parsed.GetValue(_passes)?.Split(',', StringSplitOptions.TrimEntries).Select(ReadPass).ToArray(),
        upTo: _upTo.Read(parsed) is { Sign: < 0 } ? throw new InputException("--up-to takes a number that is not negative.") : _upTo.Read(parsed),
        time: time,
        cases: _cases.Read(parsed, 1, 100_000_000),
        bits: _bits.Read(parsed, 1, 1_000_000),
        seed: _seed.Read(parsed, ulong.MinValue, ulong.MaxValue),
        jobs: _jobs.Read(parsed, 1, 1024),
        shard: parsed.GetValue(_shard) is { } shard ? ReadShard(shard) : null);

    private static T? Named<T>(string text)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(name => Wording.Of(name).Equals(text, StringComparison.OrdinalIgnoreCase)).Cast<T?>().FirstOrDefault();

    private static PassName ReadPass(string text) =>
        Named<PassName>(text) ?? throw new InputException($"There is no pass '{text}'. The passes are definitions, exhaustive, random and proof.");

    private static ShardRequest ReadShard(string text) =>
        text.Split('/') is [string left, string right]
        && int.TryParse(left, out int index)
        && int.TryParse(right, out int count)
        && index >= 1
        && index <= count
            ? new ShardRequest(index, count)
            : throw new InputException($"--shard takes I/N with 1 ≤ I ≤ N, such as 2/4, not '{text}'.");
}
