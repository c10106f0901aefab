using System.Numerics;
using System.Text.RegularExpressions;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Foundation;

public class CommandLineTests
{
    [Fact]
    public void EveryCommandHasAnExampleAndIsCompleted()
    {
        string listing = Tool.Run("--help").Succeeded().Output.Split("Commands:")[1].Split("Examples:")[0];
        string[] names = [.. Regex.Matches(listing, @"^  (\w+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value)];

        Assert.Contains("completion", names);
        foreach (string name in names)
        {
            Assert.Contains($"mersenne {name}", Tool.Run(name, "--help").Succeeded().Output.Split("Examples:")[1]);
            Assert.All(["bash", "zsh", "fish"], shell => Assert.Contains($"{name}:*", Tool.Run("completion", shell).Output));
        }
    }

    [Fact]
    public void VersionIsThreeNumbers() => Assert.Matches(@"^\d+\.\d+\.\d+\n$", Tool.Run("--version").Succeeded().Output);

    [Theory]
    [InlineData("Did you mean 'completion'?", "completoin")]
    [InlineData("There is no option '--shell'", "completion", "--shell")]
    [InlineData("one argument too many", "completion", "bash", "zsh")]
    [InlineData("See 'mersenne completion --help'", "completion")]
    public void BadUsageIsRefused(string reason, params string[] arguments) => Tool.Run(arguments).WasRefused(reason);

    [Theory]
    [InlineData("h", "claim", "-h=5 for h>=0", "--format", "json")]
    [InlineData("h", "claim", "--format", "json", "--", "-h=5 for h>=0")]
    [InlineData("o", "claim", "--format", "json", "-o=5 for o>=0")]
    public void AFormulaThatStartsLikeAnOptionIsAFormula(string variable, params string[] arguments)
    {
        Outcome outcome = Tool.Run(arguments);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal("0", outcome.Json.GetProperty("results")[0].GetProperty("counterexample").GetProperty(variable).GetString());
    }

    [Fact]
    public void WildcardsAreExpandedWithoutAShell()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("run"));
        string[] shards = [folder.Write("run/shard-1.json", ""), folder.Write("run/shard-2.json", "")];
        folder.Write("run/shard-1.json.old", "");
        string[] Read(string pattern) => Wildcards.Expand(folder.PathOf(pattern));

        Assert.Equal(shards, Read("run/shard-*.json"));
        Assert.Equal(shards, Read("r*/shard-?.json"));
        Assert.Contains("No file matches", Assert.Throws<InputException>(() => Read("none/*.json")).Message);
    }

    [Theory]
    [InlineData("1000000", "1000000")]
    [InlineData("1_000_000", "1000000")]
    [InlineData("1e6", "1000000")]
    [InlineData("1E+6", "1000000")]
    [InlineData("2.5e6", "2500000")]
    [InlineData("10^6", "1000000")]
    [InlineData("−10^2", "-100")]
    [InlineData("2^64-1", "18446744073709551615")]
    public void NumbersAreReadAsTyped(string text, string value) => Assert.Equal(BigInteger.Parse(value), NumberText.Parse(text, "--n"));

    [Theory]
    [InlineData("")]
    [InlineData("ten")]
    [InlineData("1.5")]
    [InlineData("1.25e1")]
    [InlineData("1e-3")]
    [InlineData("2^-3")]
    [InlineData("2^3^4")]
    [InlineData("10^1000000000")]
    [InlineData("1e99999999999999999999")]
    public void OtherTextIsNotANumber(string text) =>
        Assert.StartsWith("--n takes", Assert.Throws<InputException>(() => NumberText.Parse(text, "--n")).Message);
}
