using System.Text.Json;
using Mersenne.Spec;
using Mersenne.Spec.Proving;

namespace Mersenne.Guard;

/// <summary>The catalogue's hold on the automata: what the first baseline records as proved, they must still prove alone.</summary>
/// <remarks>It is the slowest check, and a collection that is not parallel runs last.</remarks>
[CollectionDefinition(DisableParallelization = true)]
[Collection<ProofGuard>]
public class ProofGuard
{
    private static readonly Suspects<Statement> Proved = new([.. ProvedStatements()]);

    [Fact]
    public void EveryProofStillGoesThrough()
    {
        // The prover keeps its obligations for the life of the process, so a mutant that breaks one must stop here.
        foreach ((int place, Obligations.Group group) in Obligations.all.Index())
        {
            Foundations.discharge(place, group);
        }

        Proved.CheckEach(statement => Assert.True(Automatic.prove(ProofBudgetModule.quick, CancellationToken.None, statement).Outcome.IsProved));
    }

    private static IEnumerable<Statement> ProvedStatements()
    {
        JsonElement baseline = JsonElement.Parse(File.ReadAllText(Path.Join(AppContext.BaseDirectory, "baseline.json")));
        HashSet<string?> ids =
        [
            .. baseline.GetProperty("statements").EnumerateArray()
                .Where(saved => saved.GetProperty("verdict").ValueEquals("proved")).Select(saved => saved.GetProperty("id").GetString()),
        ];
        Assert.NotEmpty(ids);
        return Catalogue.paper.Value.Where(entry => entry.AliasOf is null && ids.Contains(entry.Id))
            .SelectMany(entry => entry.Parts).Where(part => part.Role.IsAsserted).Select(part => part.Statement);
    }
}
