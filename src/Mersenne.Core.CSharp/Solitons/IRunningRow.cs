namespace Mersenne.Core;

/// <summary>A row that steps in place.</summary>
internal interface IRunningRow
{
    /// <summary>The same as <see cref="BoxBallRow.End"/>.</summary>
    long End { get; }

    void Step();

    BoxBallRow Unpack();

    /// <summary>The left end of the row, with at least this many of its cells.</summary>
    BoxBallRow Unpack(int leastCells);
}
