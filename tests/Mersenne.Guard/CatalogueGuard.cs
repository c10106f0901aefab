using Mersenne.Spec;

namespace Mersenne.Guard;

/// <summary>The catalogue as one test, so that the first failure ends a mutant's run.</summary>
public class CatalogueGuard
{
    // Stryker's switches slow the core many times over, so the exhaustive pass gets less than the quick profile gives it.
    private static readonly Settings Reduced = new(
        passes: [Pass.Definitions, Pass.Exhaustive, Pass.Random],
        SettingsModule.quick.DefinitionsBudget,
        exhaustiveBudget: 10_000,
        upTo: null,
        time: null,
        SettingsModule.quick.RandomCases,
        SettingsModule.quick.Bits,
        SettingsModule.quick.Edges,
        SettingsModule.quick.Seed,
        jobs: 1,
        SettingsModule.quick.Shard,
        SettingsModule.quick.Proof,
        SettingsModule.quick.Core);

    private static readonly Suspects<Entry> Entries = new([.. Catalogue.conformance.Value.Reverse(), .. Catalogue.simulation.Value, .. Catalogue.paper.Value]);

    [GuardFact]
    public void EveryEntryPasses() => Entries.CheckEach(entry =>
    {
        EntryResult result = Runner.runOne(Reduced, entry, CancellationToken.None);
        Assert.False(result.Outcome.IsRefuted || result.Outcome.IsInconclusive, $"{entry.Id}: {Explanation.summary(result)?.Value}");
    });
}
