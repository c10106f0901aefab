using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec;
using Microsoft.FSharp.Collections;

namespace Mersenne.Cli.Commands;

internal static class BaselineCommand
{
    public static Command Create(Host host)
    {
        var file = new Argument<string>("FILE") { Description = "The baseline." };
        var format = new FormatOption();
        var output = new OutOption();
        var save = new ToolCommand("save", "Record the core's outputs and the catalogue as they are now.", "mersenne baseline save baseline.json") { file };
        var check = new ToolCommand("check", "Say what has changed since a baseline was saved.", "mersenne baseline check baseline.json") { file, format, output };
        save.SetAction(parsed => Save(host, Destination.Open(parsed.GetRequiredValue(file), host)));
        check.SetAction(parsed => Check(host, format.Read(parsed), output.Open(parsed, host), BaselineFile.Read(parsed.GetRequiredValue(file), host)));
        return new ToolCommand("baseline", "Guard a refactor of the core or the catalogue.", save.Examples[0], check.Examples[0]) { save, check };
    }

    private static Run Quick => new("check", "quick");

    private static FSharpList<EntryResult> CheckCatalogue(Host host)
    {
        EntryResult[] results = Progress.Check(host, Quick, [.. Catalogue.all()]);
        host.ObserveInterrupt().ThrowIfCancellationRequested();
        return ListModule.OfArray(results);
    }

    private static int Save(Host host, Destination destination)
    {
        FSharpList<EntryResult> results = CheckCatalogue(host);
        if (results.FirstOrDefault(result => result.Outcome.IsRefuted || result.Outcome.IsInconclusive) is { } failed)
        {
            host.Report($"Nothing was saved, because {failed.Entry.Id} is {Wording.Of(failed.Outcome)}. See 'mersenne check --profile quick'.");
            return Run.ExitCodeOf([.. results]);
        }

        Snapshot snapshot = SnapshotModule.take(Quick.Settings, results, host.ObserveInterrupt());
        destination.WriteJson(json => BaselineFile.Write(json, snapshot));
        if (destination.Path is { } path)
        {
            Destination.Standard(host).WriteText(text => text.Paragraph($"Saved {Contents(snapshot)} to {path}."));
        }

        return ExitCode.Success;
    }

    private static int Check(Host host, Format format, Destination destination, Snapshot saved)
    {
        Difference[] differences = [.. Comparison.against(saved, Quick.Settings, CheckCatalogue(host), host.ObserveInterrupt())];
        int regressions = differences.Count(difference => difference.IsRegression);
        if (format == Format.Json)
        {
            destination.WriteJson(json => json.WriteObjects("differences", differences, difference =>
            {
                json.WriteString("subject", difference.Subject);
                json.WriteString("description", difference.Description);
                json.WriteBoolean("regression", difference.IsRegression);
            }));
        }
        else
        {
            destination.WriteText(text =>
            {
                foreach (Difference difference in differences)
                {
                    text.Hanging(difference.IsRegression ? Styled.Bad("changed  ") : Styled.Good("fine     "), Styled.Strong($"{difference.Subject}: "), difference.Description);
                }

                text.Paragraph($"{(regressions == 0 ? "No regression" : Wording.Count(regressions, "regression"))} in {Contents(saved)}.");
            });
        }

        return regressions == 0 ? ExitCode.Success : ExitCode.Refuted;
    }

    private static string Contents(Snapshot snapshot) =>
        $"{Wording.Count(snapshot.Functions.Length, "function")} and {Wording.Count(snapshot.Statements.Length, "statement")}";
}
