using System.Text.Json;
using System.Text.RegularExpressions;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Checking;

/// <summary>How a proof is shown, stored and exported.</summary>
public sealed class ProofOutputTests : IDisposable
{
    private const string Inductive = "pi(l, T(l,n)) = n for l >= 0, n >= 0";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("4.1", "automata")]
    [InlineData("9.5", "deduction")]
    public void JsonNamesTheMethod(string id, string method) =>
        Assert.Equal(method, Proved(id).GetProperty("parts")[0].GetProperty("proof").GetProperty("method").GetString());

    [Fact]
    public void AResultRestsOnOtherEntriesAndNeverOnItself()
    {
        string[] grounds = [.. Proved("9.5").GetProperty("restsOn").EnumerateArray().Select(name => name.GetString()!)];
        Assert.Contains("9.4", grounds);
        Assert.DoesNotContain("9.5", grounds);
    }

    [Theory]
    [InlineData("13.1", "definitions", "holds", "The correction holds in what was searched.")]
    [InlineData("11.c", "definitions,proof", "proved", "The correction is proved.")]
    public void AnErratumGivesTheVerdictOfItsCorrection(string id, string passes, string verdict, string words)
    {
        string[] command = ["check", id, "--profile", "quick", "--passes", passes];
        JsonElement result = Tool.Run([.. command, "--format", "json"]).Succeeded().Json.GetProperty("results")[0];
        Assert.Equal(("erratum", verdict), (result.GetProperty("verdict").GetString(), result.GetProperty("correction").GetString()));
        Assert.Contains(words, Tool.Run(command).Output);
    }

    [Theory]
    [InlineData("9.5-defect.smt2", "check", "9.5")]
    [InlineData("9.5-defect.smt2", "audit", "9.5")]
    [InlineData("claim.smt2", "claim", Inductive)]
    public void EachDeductionIsWrittenAsAWholeProblem(string file, params string[] command)
    {
        string path = _folder.PathOf("new/deductions");
        Tool.Run([.. command, "--passes", "proof", "--smtlib", path]).Succeeded();
        Assert.Contains(Path.Join(path, file), Directory.GetFiles(path));
        Assert.All(Directory.GetFiles(path), written => Assert.EndsWith("(check-sat)", File.ReadAllText(written).TrimEnd()));
    }

    [Fact]
    public void HelperLemmasAndEarlierEntriesAreWrittenOnce()
    {
        string[] Written(string name, params string[] ids)
        {
            Tool.Run(["check", .. ids, "--passes", "proof", "--smtlib", _folder.PathOf(name)]).Succeeded();
            return [.. Directory.GetFiles(_folder.PathOf(name)).Select(path => Path.GetFileName(path)).Order()];
        }

        string[] alone = Written("alone", "9.5");
        Assert.Contains(alone, name => name.StartsWith("lemma-"));
        Assert.Contains(alone, name => name.StartsWith("9.4-"));
        Assert.Equal(alone, Written("together", "9.4", "9.5"));
    }

    [Theory]
    [InlineData("Add proof to --passes", "check", "9.5", "--passes", "random")]
    [InlineData("either --at or --smtlib", "audit", "9.5", "--at", "l=1", "--at", "mu=1")]
    public void AnExportThatCanHaveNoFileIsRefused(string reason, params string[] command) =>
        Tool.Run([.. command, "--smtlib", _folder.PathOf("deductions")]).WasRefused(reason);

    [Fact]
    public void AFileIsNoFolder() => Tool.Run("check", "--profile", "deep", "--smtlib", _folder.Write("file", "kept")).WasRefused("takes a folder");

    [Fact]
    public void AnAuditOutlinesTheProofAndStatesEachLemmaThatItCites()
    {
        string output = Tool.Run("audit", "9.5", "--passes", "proof").Succeeded().Unwrapped;
        string[] cited = [.. Regex.Matches(output, "“.*?”").Select(match => match.Value).Distinct()];
        Assert.All(["Proof defect:", "9.4 (count)", "Helper lemmas", "by induction on", "the induction hypothesis", "by automata."], part => Assert.Contains(part, output));
        Assert.All(cited, name => Assert.Contains($"• {name}.", output));
    }

    [Fact]
    public void TheReportShowsTheProofsAndEveryLinkHasItsTarget()
    {
        string page = Tool.Run("report", "9.3", "9.4", "9.5", "--passes", "proof", "--out", "-").Succeeded().Output;
        string proofs = page[page.IndexOf("<section id=\"proofs\"")..];
        Assert.Contains("<summary>Proof</summary>", page);
        Assert.Contains("data-from=\"9.4\" data-to=\"9.5\"", proofs);
        Assert.DoesNotContain("data-from=\"9.3\" data-to=\"9.5\"", proofs);
        Assert.All(Regex.Matches(page, "href=\"#(.*?)\""), link => Assert.Single(Regex.Matches(page, $" id=\"{Regex.Escape(link.Groups[1].Value)}\"")));
    }

    private static JsonElement Proved(string id) => Tool.Run("check", id, "--passes", "proof", "--format", "json").Succeeded().Json.GetProperty("results")[0];
}
