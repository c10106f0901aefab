using System.CommandLine;
using System.Text;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Report;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create(Host host)
    {
        var selectors = new SelectorArgument(ArgumentArity.ZeroOrMore);
        var output = new OutOption("The HTML file to write, or - for standard output.") { Required = true };
        var command = new ToolCommand(
            "report",
            "Check the catalogue, and write the results as one self-contained web page.",
            "mersenne report --out report.html",
            "mersenne report 11 12 13 --profile deep --out solitons.html")
        {
            selectors,
            output,
        };
        var options = new RunOptions(command, hasProfile: true, hasShard: false);
        command.SetAction(parsed => Publish(host, output.Open(parsed, host), CatalogueApi.Page(options.Read(parsed), selectors.Read(parsed))));
        return command;
    }

    private static int Publish(Host host, Destination destination, Job<PageReport> job)
    {
        PageReport report = Progress.Run(host, job);
        string page = HtmlTemplate.Render("Report.html", new ReportPage(report));
        destination.Write(stream => stream.Write(Encoding.UTF8.GetBytes(page)));
        if (destination.Path is { } path)
        {
            Destination.Standard(host).WriteText(text =>
            {
                text.Paragraph(ResultText.Totals(report.Run));
                text.Line($"Wrote {path}");
            });
        }

        return ResultOutput.ExitCodeOf(report.Run.Results);
    }
}
