using System.Text.Json;
using System.Xml.Linq;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Checking;

public class CheckTests
{
    [Fact]
    public void ListPrintsTheFormulaThatRuns() =>
        Assert.Contains("Z(π^(ℓ − 1)(μ − 1)) − 2Z(π^ℓ(μ)) = ⌊ρ_ℓ(μ)/2^ℓ⌋", Tool.Run("list", "Theorem 9.5").Succeeded().Output);

    [Fact]
    public void JsonHasTheDocumentedShape()
    {
        JsonElement json = Tool.Run("check", "9.5", "--up-to", "30", "--cases", "1e2", "--bits", "300", "--seed", "7", "--format", "json").Succeeded().Json;
        JsonElement result = json.GetProperty("results")[0];
        Assert.Equal(1, json.GetProperty("schema").GetInt32());
        Assert.Equal("7", json.GetProperty("seed").GetString());
        Assert.Equal("proved", result.GetProperty("verdict").GetString());
        Assert.Equal(900, result.GetProperty("cases").GetProperty("exhaustive").GetInt32());
        Assert.Equal(100, result.GetProperty("cases").GetProperty("random").GetInt32());
        Assert.InRange(result.GetProperty("largestBits").GetInt32(), 290, 302);
        Assert.Equal(JsonValueKind.Null, result.GetProperty("counterexample").ValueKind);
    }

    [Fact]
    public void AnAliasReportsTheVerdictOfItsOriginal()
    {
        JsonElement alias = Tool.Run("check", "4.2", "--profile", "quick", "--format", "json").Succeeded().Json.GetProperty("results")[0];
        Assert.Equal(("4.1", "proved"), (alias.GetProperty("aliasOf").GetString(), alias.GetProperty("verdict").GetString()));
    }

    [Fact]
    public void AnErratumPassesAndShowsItsCounterexample() =>
        Assert.Contains("cell = 0, carrier = 0", Tool.Run("check", "11.c", "--profile", "quick").Succeeded().Output);

    [Fact]
    public void JUnitHasATestCaseForEachEntry()
    {
        var report = XDocument.Parse(Tool.Run("check", "10", "--profile", "quick", "--format", "junit").Succeeded().Output);
        Assert.Equal(["10.1", "10.2"], report.Descendants("testcase").Select(test => test.Attribute("name")!.Value.Split(' ')[0]));
        Assert.Empty(report.Descendants("failure"));
    }

    [Fact]
    public void TheNumberOfThreadsChangesNothing()
    {
        string With(string jobs) => Tool.Run("check", "8.6", "12.5", "13.1", "--profile", "quick", "--format", "json", "--jobs", jobs).Succeeded().Output;
        Assert.Equal(With("1"), With("3"));
    }

    [Fact]
    public void AnInterruptedRunSaysSoAndDoesNotPass()
    {
        Outcome outcome = new Tool { Interrupt = new CancellationToken(canceled: true) }.Invoke("check", "9");
        Assert.Equal(130, outcome.ExitCode);
        Assert.Contains("Interrupted, with 6 unfinished", outcome.Unwrapped);
    }

    [Theory]
    [InlineData("Did you mean '9.", "check", "9.55")]
    [InlineData("There is no pass 'proofs'", "check", "--passes", "proofs")]
    [InlineData("--shard takes I/N", "check", "--shard", "0/4")]
    [InlineData("--profile takes", "check", "--profile", "fast")]
    [InlineData("no-such-folder", "check", "--profile", "deep", "--out", "no-such-folder/result.txt")]
    public void BadUsageIsRefusedBeforeAnyWork(string reason, params string[] arguments) => Tool.Run(arguments).WasRefused(reason);
}
