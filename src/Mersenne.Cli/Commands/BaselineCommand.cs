using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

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
        check.SetAction(parsed => Check(host, format.Read(parsed), output.Open(parsed, host), StoredInput.Load(parsed.GetRequiredValue(file), host)));
        return new ToolCommand("baseline", "Guard a refactor of the core or the catalogue.", save.Examples[0], check.Examples[0]) { save, check };
    }

    private static int Save(Host host, Destination destination)
    {
        BaselineReport report = Progress.Run(host, BaselineApi.Take());
        if (report.Contents is not { } baseline)
        {
            ResultReport failed = report.Run.Results.MaxBy(result => result.Verdict)!;
            host.Report($"Nothing was saved, because {failed.Entry.Id} is {Wording.Of(failed.Verdict)}. See 'mersenne check --profile quick'.");
            return ResultOutput.ExitCodeOf(failed);
        }

        destination.Write(baseline.WriteJson);
        if (destination.Path is { } path)
        {
            Destination.Standard(host).WriteText(text => text.Paragraph($"Saved {Contents(baseline.Size)} to {path}."));
        }

        return ExitCode.Success;
    }

    private static int Check(Host host, Format format, Destination destination, StoredFile file)
    {
        ComparisonReport report = Progress.Run(host, BaselineApi.Compare(file));
        DifferenceReport[] differences = report.Differences;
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
                foreach (DifferenceReport difference in differences)
                {
                    text.Hanging(difference.IsRegression ? Styled.Bad("changed  ") : Styled.Good("fine     "), Styled.Strong($"{difference.Subject}: "), difference.Description);
                }

                text.Paragraph($"{(regressions == 0 ? "No regression" : Wording.Count(regressions, "regression"))} in {Contents(report.Saved)}.");
            });
        }

        return regressions == 0 ? ExitCode.Success : ExitCode.Refuted;
    }

    private static string Contents(BaselineSize size) =>
        $"{Wording.Count(size.Functions, "function")} and {Wording.Count(size.Statements, "statement")}";
}
