using Mersenne.Spec;

namespace Mersenne.Guard;

/// <summary>The catalogue as one test, so that the first failure ends a mutant's run.</summary>
public class CatalogueGuard
{
    private static readonly Suspects<(Entry Entry, Settings Settings)> Checks = new([.. InOrder().Where(check => IsInScope(check.Entry))]);

    [Fact]
    public void EveryEntryPasses() => Checks.CheckEach(check =>
    {
        var result = Runner.runOne(check.Settings, check.Entry, CancellationToken.None);
        Assert.False(result.Outcome.IsRefuted || result.Outcome.IsInconclusive, $"{check.Entry.Id}: {Explanation.summary(result)?.Value}");
    });

    // The edges are slow and few mutants need them, so they come last.
    // A new process for each mutant has no time for them, and base q has its own tests of every width.
    private static IEnumerable<(Entry Entry, Settings Settings)> InOrder()
    {
        Settings searches = Reduced([Pass.Definitions, Pass.Exhaustive, Pass.Random], Edges.Omitted);
        Settings edges = Reduced([Pass.Random], Edges.Most);
        return Catalogue.all().Reverse().Select(entry => (entry, searches))
            .Concat(Scope.FillsTables || Scope.IsOfAnyBase ? [] : Catalogue.conformance.Value.Select(entry => (entry, edges)));
    }

    // Stryker's switches slow the core many times over, so the exhaustive pass gets less than the quick profile gives it.
    private static Settings Reduced(Pass[] passes, Edges edges)
    {
        Settings quick = SettingsModule.quick;
        return new(
            [.. passes], quick.DefinitionsBudget, exhaustiveBudget: 10_000, upTo: null, time: null, quick.RandomCases, quick.Bits,
            edges, quick.Seed, jobs: 1, quick.Shard, quick.Proof, quick.Core, quick.Progress);
    }

    // The simulator of every base is in the scopes of base 2.
    private static bool IsInScope(Entry entry)
    {
        BuiltIn[] called =
        [
            .. entry.Parts.SelectMany(part => StatementModule.subterms(part.Statement)).OfType<Term.Call>()
                .Select(call => BuiltInModule.ofSymbol(call.Item1)),
        ];
        bool takesBase = called.Any(function => function.Signature.Parameters.Contains(Parameter.Base));
        return Scope.Name is null || Scope.IsOfAnyBase == takesBase || called.Any(function => function.Cost.IsSimulated);
    }
}
