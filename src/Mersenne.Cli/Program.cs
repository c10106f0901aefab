using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Commands;
using Mersenne.Cli.Hosting;
using Mersenne.Spec.Api;

namespace Mersenne.Cli;

internal static class Program
{
    /// <summary>Runs the tool on the streams of <paramref name="host"/> and returns its exit code.</summary>
    public static int Run(string[] arguments, Host host)
    {
        try
        {
            int code = CommandLine.Invoke(Commands(host), arguments, host);
            return host.WasInterrupted ? ExitCode.Interrupted : code;
        }
        catch (OperationCanceledException) when (host.WasInterrupted)
        {
            host.Report("Interrupted before the end. No unfinished file was kept.");
            return ExitCode.Interrupted;
        }
        catch (OutputClosedException)
        {
            return host.WasInterrupted ? ExitCode.Interrupted : ExitCode.OutputClosed;
        }
        catch (Exception problem) when (problem is InputException or RefusalException or MissingMethodException || FileProblem.Is(problem))
        {
            host.Report(problem.Message);
            return host.WasInterrupted ? ExitCode.Interrupted : ExitCode.BadInput;
        }
    }

    // Every command is created at each start, so Create must not load the catalogue or Spectre.
    private static Command[] Commands(Host host) =>
    [
        ListCommand.Create(host),
        CheckCommand.Create(host),
        AuditCommand.Create(host),
        ClaimCommand.Create(host),
        OeisCommand.Create(host),
        BaselineCommand.Create(host),
        MergeCommand.Create(host),
        EvalCommand.Create(host),
        TermsCommand.Create(host),
        CompareCommand.Create(host),
        SolitonCommand.Create(host),
        EvolveCommand.Create(host),
        CollideCommand.Create(host),
        ReportCommand.Create(host),
        CompletionCommand.Create(host),
    ];

    private static int Main(string[] arguments) => Run(arguments, ProcessHost.Create());
}
