using System.Text.Json.Nodes;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Checking;

public sealed class MergeTests : IDisposable
{
    private static readonly string[] Small = ["check", "10.2", "--profile", "quick", "--format", "json"];
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("check", "3.5", "4.2", "8.4", "9.5", "11.c", "13.1", "--profile", "quick")]
    [InlineData("claim", "Z(a) + Z(b) != 77 or a < 40", "--up-to", "200", "--cases", "100")]
    [InlineData("claim", "popcount(n) <= 66", "--up-to", "1000", "--passes", "exhaustive,random")]
    public void MergedShardsEqualOneRun(params string[] command)
    {
        string[] arguments = [.. command, "--format", "json"];
        Outcome merged = Tool.Run(["merge", "--format", "json", .. new[] { 3, 1, 4, 2 }.Select(index => Shard($"{index}/4", arguments))]);
        Assert.Equal(Tool.Run(arguments), merged);
    }

    [Fact]
    public void AMissingShardIsRefused() => Tool.Run("merge", Shard("1/3", Small), Shard("3/3", Small)).WasRefused("1 of 3 shards missing: 2");

    [Fact]
    public void ARepeatedShardIsRefused() => Tool.Run("merge", Shard("1/2", Small), Shard("1/2", Small)).WasRefused("Shard 1 of 2 is repeated");

    [Fact]
    public void OtherSettingsAreRefused() => Tool.Run("merge", Shard("1/2", Small), Shard("2/2", [.. Small, "--seed", "1"])).WasRefused("differ in their seed");

    [Fact]
    public void AnotherBuildIsRefused()
    {
        string other = _folder.Write("other.json", File.ReadAllText(Shard("2/2", Small)).Replace("\"build\": \"", "\"build\": \"0"));
        Tool.Run("merge", Shard("1/2", Small), other).WasRefused("differ in their build");
    }

    [Fact]
    public void ATruncatedFileIsRefused() =>
        Tool.Run("merge", _folder.Write("cut.json", File.ReadAllText(Shard("1/1", Small))[..400])).WasRefused("is damaged");

    [Fact]
    public void ADamagedValueIsRefusedOrHarmless()
    {
        static IEnumerable<JsonNode> Nodes(JsonNode? node) => node switch
        {
            JsonObject members => members.SelectMany(member => Nodes(member.Value)).Prepend(node),
            JsonArray items => items.SelectMany(Nodes).Prepend(node),
            _ => node is null ? [] : [node],
        };

        string[] junk = ["null", "-1", "7", "\"\"", "\"-9\"", "[]", "[\"1\", \"2\", \"3\"]", "{}"];
        string whole = File.ReadAllText(Shard("1/1", ["check", "11.c", "2.1", "--profile", "quick", "--format", "json"]));
        var random = new Random(42);
        List<int> codes = [];
        for (int trial = 0; trial < 400; trial++)
        {
            JsonNode root = JsonNode.Parse(whole)!;
            random.GetItems([.. Nodes(root).Skip(1)], 1)[0].ReplaceWith(JsonNode.Parse(junk[random.Next(junk.Length)]));
            codes.Add(new Tool { Input = root.ToJsonString() }.Invoke("merge", "-", "--format", trial % 2 == 0 ? "json" : "text").ExitCode);
        }

        Assert.All(codes, code => Assert.InRange(code, 0, 3));
        Assert.Contains(2, codes);
    }

    private string Shard(string shard, string[] arguments) =>
        _folder.Write($"{Guid.NewGuid()}.json", Tool.Run([.. arguments, "--shard", shard]).Output);
}
