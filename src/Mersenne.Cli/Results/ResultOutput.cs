using Mersenne.Cli.Arguments;
using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>Writes finished results in the format that was asked for, and gives the exit code.</summary>
internal static class ResultOutput
{
    /// <summary><paramref name="extras"/> is null for catalogue entries.</summary>
    public static int Write(Destination destination, Format format, Run run, EntryResult[] results, Func<EntryResult, ClaimExtras>? extras = null)
    {
        switch (format)
        {
            case Format.Json:
                destination.WriteJson(json => ResultJson.Write(json, run, results, extras is null ? null : result => ResultJson.WriteClaimExtras(json, extras(result))));
                break;
            case Format.JUnit:
                destination.Write(stream => JUnitXml.Write(stream, run, results));
                break;
            default:
                destination.WriteText(text => WriteText(text, run, results, extras));
                break;
        }

        return Run.ExitCodeOf(results);
    }

    private static void WriteText(TextOutput text, Run run, EntryResult[] results, Func<EntryResult, ClaimExtras>? extras)
    {
        if (extras is null)
        {
            int idWidth = results.Max(result => result.Entry.Id.Length);
            Array.ForEach(results, result => ResultText.WriteLine(text, result, idWidth));
            ResultText.WriteEnding(text, run, results);
            return;
        }

        bool hasTotals = results.Length > 1 || run.Shard is not null;
        foreach (EntryResult result in results)
        {
            ClaimReport.Write(text, run, result, extras(result));
            if (hasTotals)
            {
                text.Line();
            }
        }

        if (hasTotals)
        {
            text.Paragraph(ResultText.Totals(run, results));
        }
    }
}
