using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>Writes results in the format that was asked for, and gives the exit code.</summary>
internal static class ResultOutput
{
    public static int Run(Host host, Destination destination, Format format, Job<RunReport> job, SmtLibFolder? folder, bool prefersBar)
    {
        RunReport report = Show(host, destination, format, job, prefersBar);
        folder?.Write(report.Deductions());
        return ExitCodeOf(report.Results);
    }

    public static void Write(Destination destination, Format format, RunReport report)
    {
        switch (format)
        {
            case Format.Json:
                destination.Write(report.WriteJson);
                break;
            case Format.JUnit:
                destination.Write(stream => JUnitXml.Write(stream, report));
                break;
            default:
                destination.WriteText(text =>
                {
                    var listing = new ResultListing(text, [.. report.Results.Select(result => result.Entry.Id)]);
                    Array.ForEach(report.Results, listing.Add);
                    listing.End(report);
                });
                break;
        }
    }

    public static int ExitCodeOf(params ResultReport[] results) =>
        results.Any(result => result.Verdict == VerdictName.Refuted) ? ExitCode.Refuted
        : results.Any(result => result.Verdict == VerdictName.Inconclusive) ? ExitCode.Inconclusive
        : ExitCode.Success;

    /// <summary>Text for standard output is shown result by result, as each is ready, unless there is a progress bar to watch.</summary>
    private static RunReport Show(Host host, Destination destination, Format format, Job<RunReport> job, bool prefersBar)
    {
        RunReport? report = null;
        if (format != Format.Text || destination.Path is not null || (host.ErrorIsTerminal && prefersBar))
        {
            report = Progress.Run(host, job);
            Write(destination, format, report);
            return report;
        }

        destination.WriteText(text =>
        {
            var listing = new ResultListing(text, job.Ids);
            void Add(ResultReport result)
            {
                listing.Add(result);
                text.Flush();
            }

            report = job.Run(Add, host.ObserveInterrupt());
            listing.End(report);
        });
        return report!;
    }
}
