using System.Numerics;
using System.Security.Cryptography;
using Mersenne.Cli.Hosting;
using Mersenne.Core;
using Mersenne.Spec;
using Microsoft.FSharp.Collections;

namespace Mersenne.Cli.Results;

/// <summary>All that decides a run's results. Options left null take the profile's value.</summary>
internal sealed record Run(string Command, string Profile)
{
    public static readonly string[] Profiles = ["quick", "standard", "deep"];

    public Pass[]? Passes { get; init; }

    public BigInteger? UpTo { get; init; }

    public TimeSpan? Time { get; init; }

    public int? Cases { get; init; }

    public int? Bits { get; init; }

    public ulong? Seed { get; init; }

    public int? Jobs { get; init; }

    public Shard? Shard { get; init; }

    /// <summary>Identifies the compiled core and specification.</summary>
    public string Build { get; init; } = Convert.ToHexStringLower(
        SHA256.HashData([.. typeof(Counting).Module.ModuleVersionId.ToByteArray(), .. typeof(Entry).Module.ModuleVersionId.ToByteArray()]), 0, 8);

    public Settings Settings
    {
        get
        {
            Settings basis = Profile switch { "quick" => SettingsModule.quick, "deep" => SettingsModule.deep, _ => SettingsModule.standard };
            return new Settings(
                passes: Passes is null ? basis.Passes : ListModule.OfArray(Passes),
                definitionsBudget: basis.DefinitionsBudget,
                exhaustiveBudget: basis.ExhaustiveBudget,
                upTo: OptionOf(UpTo),
                time: OptionOf(Time),
                randomCases: Cases ?? basis.RandomCases,
                bits: Bits ?? basis.Bits,
                seed: Seed ?? basis.Seed,
                jobs: Jobs ?? basis.Jobs,
                shard: Shard ?? basis.Shard,
                proof: basis.Proof,
                core: basis.Core);
        }
    }

    /// <summary>The options that decide the results, apart from the profile, as they are typed.</summary>
    public string SearchOptions => string.Concat(
        Passes is null ? null : $"--passes {string.Join(',', Passes.Select(Wording.Of))} ",
        UpTo is null ? null : $"--up-to {UpTo} ",
        Cases is null ? null : $"--cases {Cases} ",
        Bits is null ? null : $"--bits {Bits} ",
        $"--seed {Settings.Seed}");

    /// <summary>The command that gives this entry's result again.</summary>
    public string Repeat(Entry entry)
    {
        bool isClaim = entry.Kind.IsClaim;
        string?[] words =
        [
            isClaim ? $"mersenne claim '{entry.Title.Replace("'", "'\\''")}'" : $"mersenne check {entry.Id}",
            isClaim ? null : $"--profile {Profile}",
            SearchOptions,
        ];
        return string.Join(' ', words.OfType<string>());
    }

    public static int ExitCodeOf(IReadOnlyCollection<EntryResult> results) =>
        results.Any(result => result.Outcome.IsRefuted) ? ExitCode.Refuted
        : results.Any(result => result.Outcome.IsInconclusive) ? ExitCode.Inconclusive
        : ExitCode.Success;

    private static Microsoft.FSharp.Core.FSharpOption<T>? OptionOf<T>(T? value)
        where T : struct => value is { } present ? new(present) : null;
}
