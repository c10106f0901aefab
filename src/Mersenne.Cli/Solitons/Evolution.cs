using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>A run of the rule, and which of its rows are shown. It stores no row but the first.</summary>
/// <param name="Placed">The solitons that make up the first row, if it was made from solitons.</param>
internal sealed record Evolution(BoxBallRow First, IReadOnlyList<PlacedSoliton> Placed, int Steps)
{
    public int Every { get; init; } = 1;

    public CancellationToken Interrupt { get; init; }

    public int RowCount => ((Steps + Every - 1) / Every) + 1;

    public static Evolution Of(SolitonTrain train, int steps) => new(PlacedSoliton.Row(train.Solitons), train.Solitons, steps);

    /// <summary>The rows at 0, Every, 2·Every, … and at the end. Each is the same object, stepped in place.</summary>
    public IEnumerable<(int Time, IRunningRow Row)> Rows()
    {
        IRunningRow row = First.Run();
        yield return (0, row);
        for (int time = 1; time <= Steps; time++)
        {
            Interrupt.ThrowIfCancellationRequested();
            row.Step();
            if (time == Steps || time % Every == 0)
            {
                yield return (time, row);
            }
        }
    }

    /// <summary>How far a soliton of the last row is from where the one placed at its depth would be on its own.</summary>
    public long? Shift(PlacedSoliton found) => Placed.FirstOrDefault(placed => placed.Depth == found.Depth)?.ShiftTo(found, Steps);
}
