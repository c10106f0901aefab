using Mersenne.Cli.Arguments;
using Mersenne.Cli.Pictures;
using Mersenne.Cli.Results;
using Mersenne.Cli.Solitons;
using Mersenne.Core;
using Mersenne.Spec;

namespace Mersenne.Cli.Report;

/// <summary>All that Report.html shows. It holds no date or path, so a run always gives the same page.</summary>
internal sealed class ReportPage(Run run, string[] selectors, EntryResult[] results)
{
    private const int CoordinateRows = 16;

    private readonly HashSet<string> _ids = [.. results.Select(result => result.Entry.Id)];

    public Html Style => HtmlTemplate.Resource("Report.css");

    public Html Script => HtmlTemplate.Resource("Report.js");

    public string Totals => ResultText.Totals(run, results);

    public bool IsSelection => selectors.Length > 0;

    public EntryView[] Entries => View(_ => true);

    public EntryView[] Errata => View(outcome => outcome.IsErratum);

    public EntryView[] Failures => View(outcome => outcome.IsRefuted || outcome.IsInconclusive);

    public IEnumerable<string> Verdicts => results.Select(result => result.Outcome).Distinct().Order().Select(Wording.Of);

    public IEnumerable<object> Symbols =>
        results.SelectMany(result => AuditModule.meanings(result.Entry))
            .Select(symbol => new { Formula = new Html(MathML.term(symbol.Item1)), Meaning = symbol.Item2 })
            .Distinct();

    public Html? Graph => UsesGraph.Draw(Entries) is { } graph ? Html.Of(graph) : null;

    public IEnumerable<CoordinateRow> Coordinates => Enumerable.Range(0, CoordinateRows).Select(n => new CoordinateRow(n));

    public Html Collisions
    {
        get
        {
            var train = new SolitonTrain([0, 1, 2]);
            return Html.Of(new SpaceTimePicture(Evolution.Of(train, (int)train.StepsToSeparate)).ToSvg());
        }
    }

    public IEnumerable<Html> Profiles => ProfilePlot.Panels(new ProfileTable(2)).Select(Html.Of);

    public string Version => CommandLine.Version;

    public string Build => run.Build;

    public ulong Seed => run.Settings.Seed;

    public string Command => string.Join(
        ' ',
        ["mersenne report", .. selectors.Select(selector => selector.Contains(' ') ? $"\"{selector}\"" : selector), $"--profile {run.Profile}", run.SearchOptions, "--out report.html"]);

    private EntryView[] View(Func<Outcome, bool> isWanted) =>
        [.. results.Where(result => isWanted(result.Outcome)).Select(result => new EntryView(result, _ids))];
}
