using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

/// <summary>Writes results in the format that was asked for, and gives the exit code.</summary>
internal static class ResultOutput
{
    /// <summary>Runs the job. Text for standard output is shown result by result, as each is ready.</summary>
    public static int Run(Host host, Destination destination, Format format, Job<RunReport> job)
    {
        if (format != Format.Text || destination.Path is not null || (host.ErrorIsTerminal && job.Ids.Length == 1))
        {
            return Write(destination, format, Progress.Run(host, job));
        }

        int code = ExitCode.Success;
        destination.WriteText(text =>
        {
            var listing = new ResultListing(text, job.Ids);
            void Show(ResultReport result)
            {
                listing.Add(result);
                text.Flush();
            }

            RunReport report = job.Run(Show, host.ObserveInterrupt());
            listing.End(report);
            code = ExitCodeOf(report.Results);
        });
        return code;
    }

    public static int Write(Destination destination, Format format, RunReport report)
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

        return ExitCodeOf(report.Results);
    }

    public static int ExitCodeOf(params ResultReport[] results) =>
        results.Any(result => result.Verdict == VerdictName.Refuted) ? ExitCode.Refuted
        : results.Any(result => result.Verdict == VerdictName.Inconclusive) ? ExitCode.Inconclusive
        : ExitCode.Success;
}
