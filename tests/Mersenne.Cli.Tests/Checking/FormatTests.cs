using System.Text.Json;
using Mersenne.Cli.Tests.Harness;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Tests.Checking;

/// <summary>Files that a released version wrote. They are never regenerated: every later version must read them.</summary>
public class FormatTests
{
    [Fact]
    public void ABaselineOfFormat1IsReadWhole()
    {
        Spec.Snapshot snapshot = BaselineJson.read(new StoredFile("baseline-1.json", File.ReadAllText(Fixture("baseline-1.json"))));
        JsonElement stored = JsonElement.Parse(File.ReadAllText(Fixture("baseline-1.json")));
        Assert.Equal(stored.GetProperty("functions").GetArrayLength(), snapshot.Functions.Length);
        Assert.Equal(stored.GetProperty("statements").GetArrayLength(), snapshot.Statements.Length);
        Assert.Equal(stored.GetProperty("clauses").GetArrayLength(), snapshot.Statements.Sum(statement => statement.Clauses.Length));
    }

    [Fact]
    public void AResultOfFormat1IsReadWhole()
    {
        static IEnumerable<string> Summary(JsonElement root) => root.GetProperty("results").EnumerateArray()
            .SelectMany(result => new[] { "id", "verdict", "cases", "counterexample" }.Select(name => result.GetProperty(name).GetRawText()));

        JsonElement stored = JsonElement.Parse(File.ReadAllText(Fixture("result-1.json")));
        Assert.Equal(Summary(stored), Summary(Tool.Run("merge", Fixture("result-1.json"), "--format", "json").Succeeded().Json));
    }

    private static string Fixture(string name) => Path.Join(AppContext.BaseDirectory, "Fixtures", name);
}
