namespace Mersenne.Core;

/// <summary>The cells of the infinite line at one time: finitely many are 1 or 2, and the rest are 0.</summary>
/// <remarks>Rows are immutable, and equal when they agree at every position.</remarks>
public sealed record BoxBallRow
{
    internal BoxBallRow(ReadOnlySpan<char> digits, long start)
    {
        Cells = digits.Trim('0').ToString();
        Start = Cells.Length == 0 ? 0 : start + digits.IndexOfAnyExcept('0');
    }

    /// <summary>The position of the first cell that is not 0, or 0 in an empty row.</summary>
    public long Start { get; }

    /// <summary>The digits from the first cell that is not 0 to the last; the empty string in an empty row.</summary>
    public string Cells { get; }

    /// <summary>The position after the last cell that is not 0, or 0 in an empty row.</summary>
    public long End => Start + Cells.Length;

    /// <summary>The cell at any position, as 0, 1 or 2.</summary>
    public int this[long position] => position >= Start && position < End ? Cells[(int)(position - Start)] - '0' : 0;

    /// <summary>Reads a row whose first digit is at position 0.</summary>
    /// <exception cref="FormatException">A character is not 0, 1 or 2.</exception>
    public static BoxBallRow Parse(string digits) => Parse(digits, 0);

    /// <summary>Reads a row whose first digit is at position <paramref name="start"/>.</summary>
    /// <exception cref="FormatException">A character is not 0, 1 or 2.</exception>
    public static BoxBallRow Parse(string digits, long start)
    {
        ArgumentNullException.ThrowIfNull(digits);
        int stray = digits.AsSpan().IndexOfAnyExceptInRange('0', '2');
        return stray < 0
            ? new(digits, start)
            : throw new FormatException(
                $"A row has only the digits 0, 1 and 2, but character {stray + 1} is '{digits[stray]}'.");
    }

    /// <summary>The row one step later, by <see cref="BoxBall.NextCell"/>.</summary>
    public BoxBallRow Step() => Step(1);

    /// <summary>The row <paramref name="count"/> steps later: much faster than as many single steps.</summary>
    public BoxBallRow Step(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        PackedRow packed = new(this);
        for (int step = 0; step < count; step++)
        {
            packed.Step();
        }

        return packed.Unpack();
    }

    /// <summary>The same as <see cref="Cells"/>.</summary>
    public override string ToString() => Cells;
}
