using System.Text.RegularExpressions;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Checking;

public sealed class BaselineTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void WhatDiffersFromASavedBaselineIsNamed()
    {
        string path = _folder.PathOf("baseline.json");
        Tool.Run("baseline", "save", path).Succeeded();
        string saved = File.ReadAllText(path);
        string edited = Regex.Replace(saved, """(?<="function":"rho\(l, r\)".*"boundary":")\w+""", "0")
            .Replace("""{"id":"9.4",""", """{"id":"9.9",""");

        Outcome outcome = Tool.Run("baseline", "check", _folder.Write("edited.json", edited));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("rho(l, r): the boundary block changed", outcome.Unwrapped);
        Assert.Contains("9.9: the statement was removed", outcome.Unwrapped);
        Assert.Contains("2 regressions", outcome.Unwrapped);
    }

    [Fact]
    public void AnInterruptedSaveKeepsTheOldFile()
    {
        string path = _folder.Write("baseline.json", "old");
        Assert.Equal(130, new Tool { Interrupt = new CancellationToken(canceled: true) }.Invoke("baseline", "save", path).ExitCode);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal(["baseline.json"], _folder.Names);
    }

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("""{"schema": 1, "functions": [""", "breaks off at line 1")]
    [InlineData("""{"schema": 1, "functions": [], "statements": [], "clauses": []}""", "one of its lists is empty")]
    [InlineData("""{"schema": 1, "results": []}""", "\"functions\" is missing")]
    [InlineData("""{"schema": 2}""", "from a later version")]
    public void AFileThatIsNoBaselineIsRefused(string text, string reason) =>
        Tool.Run("baseline", "check", _folder.Write("bad.json", text)).WasRefused(reason);
}
