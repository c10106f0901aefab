using System.Text.Json;
using System.Text.Json.Nodes;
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

    [Theory]
    [InlineData("check", 0, "9.5 holds 27755", "11.c erratum 484 cell=0 carrier=0", "core.Z holds 38616")]
    [InlineData("claim", 1, "line-1 refuted 9876 a=72 b=74", "line-2 proved 422", "line-3 inconclusive 1 n=0", "line-4 proved 420")]
    public void ShardsOfFormat1MergeAsTheyDidInTheirRelease(string command, int exitCode, params string[] merged)
    {
        static string Summary(JsonElement result) => string.Join(' ', (object[])
        [
            result.GetProperty("id"),
            result.GetProperty("verdict"),
            result.GetProperty("cases").EnumerateObject().Sum(pass => pass.Value.GetInt64()),
            .. result.GetProperty("counterexample") is { ValueKind: JsonValueKind.Object } at ? at.EnumerateObject().Select(value => $"{value.Name}={value.Value}") : [],
        ]);

        Outcome outcome = Tool.Run("merge", Fixture($"{command}-1-shard-2.json"), Fixture($"{command}-1-shard-1.json"), "--format", "json");
        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Error));
        Assert.Equal(merged, outcome.Json.GetProperty("results").EnumerateArray().Select(Summary));
    }

    [Fact]
    public void AResultOpensAfterItsEntryHasGrown()
    {
        JsonNode stored = JsonNode.Parse(Tool.Run("check", "11.c", "--profile", "quick", "--format", "json").Output)!;
        JsonNode result = stored["results"]![0]!;
        JsonArray parts = result["parts"]!.AsArray();
        parts.RemoveAt(parts.Count - 1);
        (stored["build"], result["fingerprint"]) = ("earlier", "earlier");

        Outcome merged = new Tool { Input = stored.ToJsonString() }.Invoke("merge", "-", "--format", "json").Succeeded();
        Assert.Equal(parts.Count, merged.Json.GetProperty("results")[0].GetProperty("parts").GetArrayLength());

        parts[0]!["clauses"]![0]!["formula"] = "cell = 7";
        new Tool { Input = stored.ToJsonString() }.Invoke("merge", "-").WasRefused("11.c says something else");
    }

    [Theory]
    [InlineData("f(k) := k + 1; f(n) > n for n <= 9, n >= 1", "proved")]
    [InlineData("f(k) := k + 1; f(n) > n for n >= -1, n <= 9", "inconclusive")]
    public void AnEarlierReadingKeepsItsVerdictOnlyIfItMeansTheSame(string text, string verdict)
    {
        JsonNode stored = JsonNode.Parse(Tool.Run("claim", "f(k) := k + 1; f(n) > n for n >= 1, n <= 9", "--format", "json").Output)!;
        JsonNode result = stored["results"]![0]!;
        (stored["build"], result["fingerprint"], result["title"]) = ("earlier", "earlier", text);

        JsonElement merged = new Tool { Input = stored.ToJsonString() }.Invoke("merge", "-", "--format", "json").Json.GetProperty("results")[0];
        Assert.Equal(verdict, merged.GetProperty("verdict").GetString());
        Assert.Equal(result["cases"]!["definitions"]!.GetValue<int>(), merged.GetProperty("cases").GetProperty("definitions").GetInt32());
    }

    [Fact]
    public void ALogarithmThatTheFirstReleaseRoundedTooSoonIsNotProved()
    {
        JsonNode stored = JsonNode.Parse(Tool.Run("claim", "log2(n) = log2(n) for n >= 1", "--up-to", "9", "--format", "json").Output)!;
        JsonObject result = stored["results"]![0]!.AsObject();
        result.Remove("claim");
        (stored["build"], result["fingerprint"], result["title"]) = ("earlier", "earlier", "ceiling(log2(n)) = floor(log2(n)) for n >= 1");
        result["parts"]![0]!["clauses"]![0]!["formula"] = "ceiling(log2(n)) = floor(log2(n))";

        Outcome merged = new Tool { Input = stored.ToJsonString() }.Invoke("merge", "-");
        Assert.Equal(3, merged.ExitCode);
        Assert.Contains("check the claim again", merged.Unwrapped);
    }

    private static string Fixture(string name) => Path.Join(AppContext.BaseDirectory, "Fixtures", name);
}
