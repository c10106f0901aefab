using System.Diagnostics;

namespace Mersenne.Guard;

/// <summary>
/// Stryker keeps one process for many mutants, and a table is filled only once in each. So the mutants of code that
/// fills one are tested in a child process, which inherits the active mutant.
/// </summary>
public class FreshProcessGuard
{
    private const string ChildMark = "MERSENNE_GUARD_CHILD";

    /// <summary>Whether the other tests run in this process.</summary>
    public static bool RunsHere => !Scope.FillsTables || Environment.GetEnvironmentVariable(ChildMark) is not null;

    [Fact(Skip = "This process runs the tests itself.", SkipWhen = nameof(RunsHere))]
    public void TheTestsPassInANewProcess()
    {
        var start = new ProcessStartInfo("dotnet", [typeof(FreshProcessGuard).Assembly.Location]) { Environment = { [ChildMark] = "1" } };
        using Process child = Process.Start(start)!;
        bool ended = child.WaitForExit(TimeSpan.FromSeconds(30));
        child.Kill();
        Assert.True(ended && child.ExitCode == 0);
    }
}
