using System.Text.Json;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Checking;

public class AuditTests
{
    [Fact]
    public void AnAuditHasEverySectionWithin80Columns()
    {
        string output = Tool.Run("audit", "9.5", "--profile", "quick").Succeeded().Output;
        Assert.All(["Symbols", "Used by: 12.2", "block start", "Worked example", "Sharpness", "Strength"], part => Assert.Contains(part, output));
        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void AnErratumIsShownBesideItsCorrection()
    {
        string output = Tool.Run("audit", "11.c", "--profile", "quick").Succeeded().Output;
        Assert.Matches(@"As printed +Corrected", output);
        Assert.Contains("→ 1 = 0", output);
    }

    [Fact]
    public void LongNumbersAreAbbreviatedInTextAndWholeInJson()
    {
        string[] arguments = ["audit", "9.5", "--at", "l=3", "--at", "μ=10^60"];
        Assert.Contains("(61 digits)", Tool.Run(arguments).Succeeded().Unwrapped);
        JsonElement at = Tool.Run([.. arguments, "--format", "json"]).Json.GetProperty("results")[0].GetProperty("examples")[0].GetProperty("at");
        Assert.Equal("1" + new string('0', 60), at.GetProperty("mu").GetString());
    }

    [Fact]
    public void AWordIsAValue() => Assert.Contains("21 = 2·12 − 3", Tool.Run("audit", "2.1", "--at", "x=1020").Succeeded().Output);

    [Fact]
    public void AValueMayHoldACommaInBrackets() =>
        Assert.Contains("ρ_3(15)", Tool.Run("audit", "9.5", "--at", "l=3", "--at", "mu=sum(k=1..5, k)").Succeeded().Output);

    [Fact]
    public void ACaseOutsideTheHypothesesNamesTheOneItBreaks()
    {
        Outcome outcome = Tool.Run("audit", "9.5", "--at", "l=0", "--at", "mu=2");
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("breaks the hypothesis ℓ ≥ 1", outcome.Output);
    }

    [Fact]
    public void TheAutomataOfAProofAreExported()
    {
        using var folder = new ScratchFolder();
        Tool.Run("audit", "4.1", "--profile", "quick", "--graphviz", folder.PathOf("proof.dot")).Succeeded();
        Assert.StartsWith("digraph", File.ReadAllText(folder.PathOf("proof.dot")));
    }

    [Theory]
    [InlineData("A value is missing for mu", "9.5", "--at", "l=1")]
    [InlineData("has no variable n", "9.5", "--at", "n=1")]
    [InlineData("must be a Mersenne word", "2.1", "--at", "x=21")]
    [InlineData("NAME=VALUE", "9.5", "--at", "l")]
    [InlineData("--at l=3 --at mu=20", "9.5", "--at", "l=3,mu=5")]
    [InlineData("An audit takes one entry", "9")]
    public void BadUsageIsRefused(string reason, params string[] arguments) => Tool.Run(["audit", .. arguments]).WasRefused(reason);
}
