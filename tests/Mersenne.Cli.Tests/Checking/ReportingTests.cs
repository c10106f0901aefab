using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Tests.Harness;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Tests.Checking;

/// <summary>What a result says besides its verdict.</summary>
public class ReportingTests
{
    private static readonly string[] Brief = ["--up-to", "100", "--cases", "10"];

    [Theory]
    [InlineData("abs(n) = n", "n >= 0")]
    [InlineData("f(n) := 2n + 1;\n f(m) + f(n) + Z(m) + Z(n) + popcount(m) + popcount(n) + abs(m - n) + max(m, n) > 0 for m >= 3", "m >= 3")]
    public void TheClaimIsShownAsReadAndCanBePastedBack(string claim, string range)
    {
        string reading = Regex.Match(Tool.Run(["claim", claim, .. Brief]).Succeeded().Output, "Read as: (.*)").Groups[1].Value;
        JsonElement again = Tool.Run(["claim", reading, .. Brief, "--format", "json"]).Succeeded().Json.GetProperty("results")[0];
        Assert.Contains(range, reading);
        Assert.Equal(reading, again.GetProperty("claim").GetString());
        Assert.Empty(again.GetProperty("notes").EnumerateArray());
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("junit")]
    public void EveryFormatCarriesTheReadingAndTheNotes(string format)
    {
        string output = Tool.Run(["claim", "abs(n) = n", .. Brief, "--format", format]).Succeeded().Output;
        Assert.All(["so it starts at 0", "for n >= 0"], part => Assert.Contains(part, format == "junit" ? XDocument.Parse(output).Root!.Value : output));
    }

    [Theory]
    [InlineData("junit", "the time ran out")]
    [InlineData("json", "\"outOfTime\": true")]
    public void EveryFormatSaysWhenTheTimeRanOut(string format, string words) => Assert.Contains(
        words, Tool.Run("claim", "Z(Z(n)) <= n", "--up-to", "1e17", "--time", "0.1", "--passes", "exhaustive", "--format", format).Output);

    [Fact]
    public void EachResultOfAFileIsPrintedBeforeTheNextIsChecked()
    {
        using var stop = new CancellationTokenSource();
        var output = new Tripwire(stop);
        Program.Run(["claim", "--file", "-", "--jobs", "1", .. Brief], new Host
        {
            OpenInput = () => new MemoryStream("n >= 0\nn >= -1\nn >= -2\n"u8.ToArray()),
            Output = output,
            Error = TextWriter.Null,
            CatchInterrupt = () => stop.Token,
        });
        Assert.Matches(@"(?s)^line-1: .*proved.*with 2\s+unfinished", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void TheRepeatLineOfAClaimOnTwoLinesRuns()
    {
        string output = Tool.Run(["claim", "f(n) := n + 1;\r\nf(n) < 5", .. Brief]).Output;
        Match repeat = Regex.Match(output, "Repeat: mersenne claim '(.*)' (.*)");
        Outcome again = Tool.Run(["claim", repeat.Groups[1].Value, .. repeat.Groups[2].Value.Split(' ')]);
        Assert.DoesNotContain("␊", output);
        Assert.Equal(1, again.ExitCode);
        Assert.Contains("n = 4", again.Output);
    }

    [Fact]
    public void TheRepeatLineKeepsATimeThatWasGiven() => Assert.Contains("--time 30 --seed 42", Tool.Run("claim", "n < 0 for n >= 2000", "--time", "30").Output);

    [Theory]
    [InlineData("Z(n) < 5", "\"Z(n) < 5\"")]
    [InlineData("Z(n) ≤ 5 for n ≥ 1", "\"Z(n) <= 5 for n >= 1\"")]
    [InlineData("C(\"102\") = 0", "\"C(\"\"102\"\") = 0\"")]
    public void TheRepeatLineIsQuotedForWindows(string claim, string quoted)
    {
        var run = RunModule.create(RunCommand.Claim, RunRequestModule.ofProfile(Profile.Quick));
        var question = QuestionModule.ofClaim("claim", claim, Spec.ClaimText.parseClaim(claim).ResultValue);
        Assert.Equal($"mersenne claim {quoted} --seed 42", Repeat.command(Repeat.Quoting.Windows, run, question));
    }

    [Fact]
    public void AnEquationWithARemainderSuggestsTheCongruence()
    {
        Outcome outcome = Tool.Run(["claim", "A055938(n) == n + 1 mod 2 for n >= 1", .. Brief]);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("It is proved as a congruence modulo 2:", outcome.Output);
    }

    [Theory]
    [InlineData("n > 5 <=> n > 6", "One side is true and the other is not, so the equivalence is false.")]
    [InlineData("n > 5 => n > 6", "So the implication is false.")]
    [InlineData("n < 5 or n > 6", "So the disjunction is false.")]
    public void AReductionEndsWithTheTruthOfTheWhole(string claim, string conclusion) => Assert.Contains(conclusion, Tool.Run(["claim", claim, .. Brief]).Unwrapped);

    [Fact]
    public void AWorkedEquivalenceOfTwoFalseSidesIsCalledTrue() =>
        Assert.Contains("Both sides are false, so the equivalence is true.", Tool.Run("audit", "12.5", "--at", "h=2", "--at", "xi=-9").Succeeded().Unwrapped);

    [Theory]
    [InlineData("1 entry: 1 erratum.", "11.c")]
    [InlineData("2 entries: 2 errata.", "11.c", "13.1")]
    public void TotalsAgreeInNumber(string totals, params string[] selectors) =>
        Assert.Contains(totals, Tool.Run(["check", .. selectors, "--profile", "quick", "--passes", "definitions"]).Output);

    [Theory]
    [InlineData("ours, not the paper", "list")]
    [InlineData("Ours: ", "check", "--passes", "definitions")]
    [InlineData("ours, not the paper", "check", "--passes", "definitions", "--format", "junit")]
    [InlineData("\"source\": \"project\"", "list", "--format", "json")]
    [InlineData("statement is ours, not the paper", "report", "--passes", "definitions", "--out", "-")]
    public void SectionQIsMarkedAsOurs(string mark, params string[] command)
    {
        Assert.Contains(mark, Tool.Run([.. command, "q.6.1"]).Succeeded().Unwrapped);
        Assert.DoesNotContain(mark, Tool.Run([.. command, "6.1"]).Succeeded().Unwrapped);
    }

    [Theory]
    [InlineData("(3)", "11.c")]
    [InlineData("Equation (2)", "9.5")]
    public void AnEquationsNumberFindsItsEntry(string selector, string id) =>
        Assert.Equal(id, Assert.Single(Tool.Run("list", selector, "--format", "json").Json.GetProperty("results").EnumerateArray()).GetProperty("id").GetString());

    /// <summary>Interrupts the run as soon as anything is printed.</summary>
    private sealed class Tripwire(CancellationTokenSource stop) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count);
            stop.Cancel();
        }
    }
}
