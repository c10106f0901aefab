using Mersenne.Cli.Hosting;
using Mersenne.Spec;
using Microsoft.FSharp.Collections;
using Spectre.Console;

namespace Mersenne.Cli.Results;

/// <summary>Runs the checker, with a progress bar on standard error when that is a terminal.</summary>
internal static class Progress
{
    public static EntryResult[] Check(Host host, Run run, Entry[] entries, Action<EntryResult>? onResult = null)
    {
        EntryResult[] Check(Action<EntryResult> report) =>
            [.. Checker.run(run.Settings, ListModule.OfArray(entries), report, host.ObserveInterrupt())];

        return host.ErrorIsTerminal && onResult is null ? WithBar(host, entries.Length, Check) : Check(onResult ?? (_ => { }));
    }

    private static EntryResult[] WithBar(Host host, int count, Func<Action<EntryResult>, EntryResult[]> check)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(host.Error),
            Ansi = Environment.GetEnvironmentVariable("TERM") == "dumb" ? AnsiSupport.No : AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            ColorSystem = host.Screen.Colour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        });
        return console.Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                ProgressTask task = context.AddTask("checking", maxValue: count);
                return check(result =>
                {
                    task.Description = Markup.Escape(result.Entry.Id);
                    task.Increment(1);
                });
            });
    }
}
