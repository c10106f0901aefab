using System.Net;
using System.Text.RegularExpressions;
using Mersenne.Cli.Report;
using Mersenne.Cli.Tests.Harness;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Tests.Report;

public class ReportCommandTests
{
    private static readonly Lazy<string> Page = new(() =>
        Tool.Run("report", "11.b", "11.c", "Corollary 13.1", "--profile", "quick", "--seed", "7", "--cases", "200", "--out", "-").Succeeded().Output);

    [Fact]
    public void TheErrataComeFirst()
    {
        Assert.Equal(["errata", "entries", "symbols", "graph", "proofs", "table-1", "figures", "reproduce"], Captures("<section id=\"(.*?)\"", Page.Value));
        Assert.Equal(["11.c", "13.1"], Captures("<h3><a href=\"#(.*?)\"", Page.Value));
        Assert.Contains("cell = 0, carrier = 0", Page.Value);
    }

    [Fact]
    public void TheGraphHasAnArrowForEachUse() =>
        Assert.Equal(["11.b 11.c", "11.b 13.1", "11.c 13.1"], Captures("data-from=\"(.*?\" data-to=\".*?)\"", Page.Value).Select(edge => edge.Replace("\" data-to=\"", " ")).Order());

    [Fact]
    public void TableOneIsThePapers()
    {
        string[] rows = [.. Captures("<tr>(<td>.*)</tr>", Page.Value).Select(row => string.Join(' ', Captures("<td.*?>(.*?)</td>", row)))];
        Assert.Equal(16, rows.Length);
        Assert.Equal(["0 ε 0 – – 2 2", "9 102 – 9 1 1020 21", "15 1000 15 – 3 10002 33"], [rows[0], rows[9], rows[15]]);
    }

    [Fact]
    public void TheCommandThatItNamesGivesTheSamePage()
    {
        string command = WebUtility.HtmlDecode(Captures("<pre><code>mersenne (.*) report.html</code>", Page.Value).Single());
        string[] arguments = [.. Captures("(\".*?\"|\\S+)", command).Select(word => word.Trim('"')), "-", "--jobs", "1"];
        Assert.Equal(Page.Value, Tool.Run(arguments).Succeeded().Output);
    }

    [Fact]
    public void AFailureIsShownAndItsTextStaysText()
    {
        var run = RunModule.create(RunCommand.Report, RunRequestModule.ofProfile(Profile.Quick));
        var question = QuestionModule.ofClaim("x", "<b>&</b>", Spec.ClaimText.parseClaim("Z(n) < 5 for n >= 0").ResultValue);
        string page = HtmlTemplate.Render("Report.html", new ReportPage(JobModule.page(run, [], [question]).Run(_ => { }, default)));
        Assert.Contains("&lt;b&gt;&amp;&lt;/b&gt; <span class=\"verdict refuted\">", page);
        Assert.Contains("pass): n = 8", page);
        Assert.DoesNotContain("<b>&</b>", page);
    }

    [Fact]
    public void ALongPageIsWhole()
    {
        string title = new('x', 1 << 21);
        var run = RunModule.create(RunCommand.Report, RunRequestModule.ofProfile(Profile.Quick));
        var question = QuestionModule.ofClaim("x", title, Spec.ClaimText.parseClaim("1 < 2").ResultValue);
        string page = HtmlTemplate.Render("Report.html", new ReportPage(JobModule.page(run, [], [question]).Run(_ => { }, default)));
        Assert.Contains(title, page);
        Assert.EndsWith("</html>", page.TrimEnd());
    }

    [Fact]
    public void AnInconclusiveRunHasItsExitCode() => Assert.Equal(3, Tool.Run("report", "core.Z", "--passes", "proof", "--out", "-").ExitCode);

    [Fact]
    public void AnInterruptedRunKeepsTheOldReport()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("report.html", "old");
        Assert.Equal(130, new Tool { Interrupt = new CancellationToken(canceled: true) }.Invoke("report", "--out", path).ExitCode);
        Assert.Equal("old", File.ReadAllText(path));
    }

    private static IEnumerable<string> Captures(string pattern, string text) => Regex.Matches(text, pattern).Select(match => match.Groups[1].Value);
}
