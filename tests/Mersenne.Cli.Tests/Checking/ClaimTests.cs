using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Checking;

public class ClaimTests
{
    [Theory]
    [InlineData("A080578(n) = A055938(n-1) + 2 for n >= 2", "proved", 0)]
    [InlineData("popcount(n^2) <= popcount(n)^2", "holds", 0)]
    [InlineData("Z(n) = z(n) for n >= 1", "refuted", 1)]
    [InlineData("y(n) > n for n >= 0", "inconclusive", 3)]
    public void TheVerdictDecidesTheExitCode(string claim, string verdict, int exitCode)
    {
        Outcome outcome = Tool.Run("claim", claim, "--up-to", "1000", "--cases", "50", "--format", "json");
        Assert.Equal((verdict, exitCode), (outcome.Json.GetProperty("results")[0].GetProperty("verdict").GetString(), outcome.ExitCode));
    }

    [Fact]
    public void ACounterexampleFarBeyondAnySearchIsFound()
    {
        JsonElement result = Tool.Run("claim", "A080578(n) - 2*n <= 100 for n >= 1", "--up-to", "100", "--format", "json").Json.GetProperty("results")[0];
        Assert.Equal((System.Numerics.BigInteger.Pow(2, 102) - 101).ToString(), result.GetProperty("counterexample").GetProperty("n").GetString());
    }

    [Fact]
    public void TheOutputSaysHowFarTheSearchGotAndWhatItAssumed()
    {
        string output = Tool.Run("claim", "Z(Z(n)) <= n", "--up-to", "1e4", "--passes", "exhaustive").Succeeded().Output;
        Assert.Contains("n has no lower bound, so it starts at 0", output);
        Assert.Contains("10,001 cases: n = 0..10,000", output);
    }

    [Fact]
    public void AFileOfClaimsGivesTheSameResultsInAnyEncoding()
    {
        using var folder = new ScratchFolder();
        const string Claims = "# two claims\n\nπ(n) ≤ n\nZ(n) < n # false at 0\n";
        string Check(byte[] bytes) => Tool.Run("claim", "--file", folder.Write("claims.txt", bytes), "--up-to", "100", "--cases", "10", "--format", "junit").Output;

        string clean = Check(Encoding.UTF8.GetBytes(Claims));
        Assert.Equal(clean, Check([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Claims.Replace("\n", "\r\n"))]));
        Assert.Equal("line-4 Z(n) < n", Assert.Single(XDocument.Parse(clean).Descendants("failure")).Parent!.Attribute("name")!.Value);
    }

    [Fact]
    public void ASearchThatItsTimeCutsShortSaysSo() => Assert.Contains(
        "the time ran out", Tool.Run("claim", "Z(Z(n)) <= n", "--up-to", "1e17", "--time", "0.1", "--passes", "exhaustive").Unwrapped);

    [Fact]
    public void TheBadLinesAreNamedBeforeAnyWork()
    {
        Outcome outcome = new Tool { Input = "n = n\nZ(n = 1\n" + string.Concat(Enumerable.Repeat("n +\n", 12)) }.Invoke("claim", "--file", "-");
        Assert.All(["line 2:", "line 11:", "More bad lines"], outcome.WasRefused);
        Assert.DoesNotContain("line 12", outcome.Error);
    }

    [Theory]
    [InlineData("too large", "n < 2^2^2^100")]
    [InlineData("too large", "n < (10^9)!")]
    [InlineData("--shard needs --up-to", "n = n", "--shard", "1/2")]
    [InlineData("Give either a claim")]
    public void BadUsageIsRefused(string reason, params string[] arguments) => Tool.Run(["claim", .. arguments]).WasRefused(reason);
}
