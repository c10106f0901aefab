using Mersenne.Cli.Hosting;
using Mersenne.Spec.Api;
using Spectre.Console;

namespace Mersenne.Cli.Results;

/// <summary>Runs a job, with a progress bar on standard error when that is a terminal.</summary>
internal static class Progress
{
    public static T Run<T>(Host host, Job<T> job) => host.ErrorIsTerminal ? WithBar(host, job) : job.Run(_ => { }, host.ObserveInterrupt());

    /// <summary>A bar for work that reports each of its <paramref name="count"/> items by name, from any thread.</summary>
    public static T Counting<T>(Host host, int count, Func<Action<string>, T> work) => Show(host, count, task => work(name => Advance(task, name)));

    private static T WithBar<T>(Host host, Job<T> job) => Show(host, job.Ids.Length, task =>
    {
        if (task.IsIndeterminate)
        {
            job.Watch((pass, cases) => task.Description = $"{pass}: {cases:N0} cases");
        }

        return job.Run(result => Advance(task, result.Entry.Id), host.ObserveInterrupt());
    });

    private static void Advance(ProgressTask task, string name)
    {
        task.Description = Markup.Escape(name);
        task.Increment(1);
    }

    private static T Show<T>(Host host, int count, Func<ProgressTask, T> work)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(host.Error),
            Ansi = Environment.GetEnvironmentVariable("TERM") == "dumb" ? AnsiSupport.No : AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            ColorSystem = host.Screen.Colour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        });
        ProgressColumn[] share = count == 1 ? [] : [new PercentageColumn()];
        return console.Progress()
            .AutoClear(true)
            .Columns([new ProgressBarColumn(), .. share, new ElapsedTimeColumn(), new TaskDescriptionColumn()])
            .Start(context =>
            {
                ProgressTask task = context.AddTask("checking", maxValue: count);
                task.IsIndeterminate = count == 1;
                return work(task);
            });
    }
}
