using Mersenne.Cli.Hosting;
using Mersenne.Spec.Api;
using Spectre.Console;

namespace Mersenne.Cli.Results;

/// <summary>Runs a job, with a progress bar on standard error when that is a terminal.</summary>
internal static class Progress
{
    public static T Run<T>(Host host, Job<T> job) => host.ErrorIsTerminal ? WithBar(host, job) : job.Run(_ => { }, host.ObserveInterrupt());

    private static T WithBar<T>(Host host, Job<T> job)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(host.Error),
            Ansi = Environment.GetEnvironmentVariable("TERM") == "dumb" ? AnsiSupport.No : AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            ColorSystem = host.Screen.Colour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        });
        ProgressColumn[] share = job.Ids.Length == 1 ? [] : [new PercentageColumn()];
        return console.Progress()
            .AutoClear(true)
            .Columns([new ProgressBarColumn(), .. share, new ElapsedTimeColumn(), new TaskDescriptionColumn()])
            .Start(context =>
            {
                ProgressTask task = context.AddTask("checking", maxValue: job.Ids.Length);
                task.IsIndeterminate = job.Ids.Length == 1;
                if (task.IsIndeterminate)
                {
                    job.Watch((pass, cases) => task.Description = $"{pass}: {cases:N0} cases");
                }

                void Advance(ResultReport result)
                {
                    task.Description = Markup.Escape(result.Entry.Id);
                    task.Increment(1);
                }

                return job.Run(Advance, host.ObserveInterrupt());
            });
    }
}
