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

    private readonly HashSet<string> _anchors = [.. report.Entries.SelectMany(entry => entry.Proof.Lemmas.Select(lemma => lemma.Key).Append(entry.Result.Entry.Id))];

    public Html Style => HtmlTemplate.Resource("Report.css");

    public Html Script => HtmlTemplate.Resource("Report.js");

    public string Totals => ResultText.Totals(report.Run);

    public bool IsSelection => report.IsSelection;

    public EntryView[] Entries => View(_ => true);

    public EntryView[] Errata => View(verdict => verdict == VerdictName.Erratum);

    public EntryView[] Failures => View(verdict => verdict is VerdictName.Refuted or VerdictName.Inconclusive);

    public IEnumerable<string> Verdicts => report.Run.Results.Select(result => result.Verdict).Distinct().Order().Select(verdict => Wording.Of(verdict));

    public IEnumerable<object> Symbols => report.Symbols.Select(symbol => new { Formula = new Html(symbol.MathML), symbol.Meaning });

    public Html? Graph => EntryGraph.Draw("What uses what", "uses", Entries, entry => entry.Uses);

    public Html? ProofGraph => EntryGraph.Draw("What rests on what", "rests", Entries, NearestGrounds());

    public LemmaView[] Lemmas =>
        [.. report.Entries.SelectMany(entry => entry.Proof.Lemmas).DistinctBy(lemma => lemma.Key).Select(lemma => new LemmaView(lemma, _anchors))];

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

    /// <summary>What an entry rests on, without what it also rests on through another entry.</summary>
    private Func<EntryView, IEnumerable<string>> NearestGrounds()
    {
        Dictionary<string, HashSet<string>> grounds = Entries.ToDictionary(entry => entry.Id, entry => entry.RestsOn.ToHashSet());
        bool IsBelow(string lower, string upper) => grounds[upper].Contains(lower) && !grounds[lower].Contains(upper);
        return entry => entry.RestsOn.Where(id => !entry.RestsOn.Any(other => IsBelow(id, other)));
    }

    private EntryView[] View(Func<VerdictName, bool> isWanted) =>
        [.. report.Entries.Where(entry => isWanted(entry.Result.Verdict)).Select(entry => new EntryView(entry, _anchors))];
}
