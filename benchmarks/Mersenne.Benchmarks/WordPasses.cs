using Mersenne.Spec;
using Microsoft.FSharp.Collections;

namespace Mersenne.Benchmarks;

/// <summary>What the whole exhaustive pass allocates around the compiled loop: planning, compiling and listing rows.</summary>
internal static class WordPasses
{
    /// <summary>One line for each statement over words: its entry, its variables, its cases and the bytes allocated.</summary>
    public static void Print()
    {
        Settings standard = SettingsModule.standard;
        var settings = new Settings(
            ListModule.Singleton(Pass.Exhaustive), standard.DefinitionsBudget, standard.ExhaustiveBudget, standard.UpTo, standard.Time,
            standard.RandomCases, standard.Bits, standard.Edges, standard.Seed, jobs: 1, standard.Shard, standard.Proof, standard.Core, standard.Progress);
        foreach (Entry entry in Catalogue.paper.Value)
        {
            foreach ((int index, Part part) in entry.Parts.Index().Where(pair => WordStatements.RangesOverWords(pair.Item)))
            {
                long before = GC.GetTotalAllocatedBytes(precise: true);
                Evidence evidence = Passes.run(settings, Jobs.flat(1), new PartTask(entry, index, 0), CancellationToken.None).Item1;
                long bytes = GC.GetTotalAllocatedBytes(precise: true) - before;
                long cases = evidence.Searches.Sum(search => SearchModule.total(search).Cases);
                Console.WriteLine($"{entry.Id}\t{part.Statement.Variables.Length}\t{cases}\t{bytes}");
            }
        }
    }
}
