using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Oeis;

/// <summary>Counts results as they pass by, in order.</summary>
internal sealed class FormulaTotals
{
    private readonly long[] _byVerdict = new long[Enum.GetValues<FormulaVerdict>().Length];
    private FormulaReport? _previous;
    private FormulaReport? _judged;
    private long _entries;
    private long _lines;
    private long _judgedLines;

    public long Results => _byVerdict.Sum();

    public long this[FormulaVerdict verdict] => _byVerdict[(int)verdict];

    public FormulaReport Add(FormulaReport report)
    {
        bool IsOnAnotherLine(FormulaReport? other) => other is null || other.Place != report.Place || other.Line != report.Line;

        _byVerdict[(int)report.Verdict]++;
        _entries += _previous?.Place == report.Place ? 0 : 1;
        _lines += IsOnAnotherLine(_previous) ? 1 : 0;
        if (report.Verdict != FormulaVerdict.Skipped && IsOnAnotherLine(_judged))
        {
            (_judged, _judgedLines) = (report, _judgedLines + 1);
        }

        return _previous = report;
    }

    public override string ToString() => Results == 0 ? "No formula lines."
        : $"{string.Join(", ", Enum.GetValues<FormulaVerdict>().Select(verdict => $"{this[verdict]:N0} {(verdict == FormulaVerdict.Holds ? "hold" : Wording.Of(verdict))}"))}. "
        + $"{_judgedLines:N0} of {Wording.Count(_lines, "line")} in {Wording.Count(_entries, "entry", "entries")} got a verdict.";
}
