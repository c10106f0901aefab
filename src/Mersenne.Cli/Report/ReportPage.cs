using Mersenne.Cli.Arguments;
using Mersenne.Cli.Pictures;
using Mersenne.Cli.Results;
using Mersenne.Cli.Solitons;
using Mersenne.Core;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Report;

/// <summary>All that Report.html shows. It holds no date or path, so a run always gives the same page.</summary>
internal sealed class ReportPage(PageReport report)
{
    private const int CoordinateRows = 16;

    private readonly HashSet<string> _ids = [.. report.Run.Results.Select(result => result.Entry.Id)];

    public Html Style => HtmlTemplate.Resource("Report.css");

    public Html Script => HtmlTemplate.Resource("Report.js");

    public string Totals => ResultText.Totals(report.Run);

    public bool IsSelection => report.IsSelection;

    public EntryView[] Entries => View(_ => true);

    public EntryView[] Errata => View(verdict => verdict == VerdictName.Erratum);

    public EntryView[] Failures => View(verdict => verdict is VerdictName.Refuted or VerdictName.Inconclusive);

    public IEnumerable<string> Verdicts => report.Run.Results.Select(result => result.Verdict).Distinct().Order().Select(verdict => Wording.Of(verdict));

    public IEnumerable<object> Symbols => report.Symbols.Select(symbol => new { Formula = new Html(symbol.MathML), symbol.Meaning });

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

    public IEnumerable<Html> Profiles => ProfilePlot.Of(new ProfileTable(q: 2, depth: 2)).ToSvgPanels().Select(Html.Of);

    public string Version => CommandLine.Version;

    public string Build => report.Build;

    public ulong Seed => report.Run.Seed;

    public string Command => report.Repeat;

    private EntryView[] View(Func<VerdictName, bool> isWanted) =>
        [.. report.Entries.Where(entry => isWanted(entry.Result.Verdict)).Select(entry => new EntryView(entry, _ids))];
}
