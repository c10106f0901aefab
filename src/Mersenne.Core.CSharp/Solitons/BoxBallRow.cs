namespace Mersenne.Core;

/// <summary>The cells of the infinite line at one time: each is from 0 to the base q, and finitely many are not 0.</summary>
/// <remarks>Rows are immutable, and equal when they agree at every position.</remarks>
public sealed record BoxBallRow
{
    /// <summary>The greatest base whose cells are decimal digits.</summary>
    internal const int MostBase = 9;

    internal BoxBallRow(ReadOnlySpan<char> digits, long start, int q)
    {
        Base = q;
        Cells = digits.Trim('0').ToString();
        Start = Cells.Length == 0 ? 0 : start + digits.IndexOfAnyExcept('0');
    }

    /// <summary>q: cells are residues modulo q + 1. The paper's system has the base 2.</summary>
    public int Base { get; }

    /// <summary>The position of the first cell that is not 0, or 0 in an empty row.</summary>
    public long Start { get; }

    /// <summary>The digits from the first cell that is not 0 to the last; the empty string in an empty row.</summary>
    public string Cells { get; }

    /// <summary>The position after the last cell that is not 0, or 0 in an empty row.</summary>
    public long End => Start + Cells.Length;

    /// <summary>The cell at any position, from 0 to q.</summary>
    public int this[long position] => position >= Start && position <= Start + (Cells.Length - 1) ? Cells[(int)(position - Start)] - '0' : 0;

    /// <summary>Reads a row whose first digit is at position 0.</summary>
    /// <exception cref="FormatException">A character is not 0, 1 or 2.</exception>
    public static BoxBallRow Parse(string digits) => Parse(digits, 0);

    /// <summary>Reads a row whose first digit is at position <paramref name="start"/>.</summary>
    /// <exception cref="FormatException">A character is not 0, 1 or 2.</exception>
    public static BoxBallRow Parse(string digits, long start) => Parse(digits, start, 2);

    /// <summary>Reads a row in a base q from 2 to 9, whose first digit is at position <paramref name="start"/>.</summary>
    /// <exception cref="FormatException">A character is not a digit from 0 to q.</exception>
    public static BoxBallRow Parse(string digits, long start, int q)
    {
        ArgumentNullException.ThrowIfNull(digits);
        ArgumentOutOfRangeException.ThrowIfLessThan(q, 2);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(q, MostBase);
        int stray = digits.AsSpan().IndexOfAnyExceptInRange('0', (char)('0' + q));
        return stray < 0
            ? new(digits, start, q)
            : throw new FormatException($"A row has only the digits {DigitsOf(q)}, but character {stray + 1} is '{digits[stray]}'.");
    }

    /// <summary>The row one step later, by <see cref="BoxBall.NextCell"/> in base 2.</summary>
    /// <remarks>In any base a cell U and the carrier c become c − e and U + e, where e is 1 if U + c ≡ −1 and otherwise 0.</remarks>
    public BoxBallRow Step() => Step(1);

    /// <summary>The row <paramref name="count"/> steps later. In base 2 this is much faster than as many single steps.</summary>
    public BoxBallRow Step(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        IRunningRow running = Run();
        for (int step = 0; step < count; step++)
        {
            running.Step();
        }

        return running.Unpack();
    }

    /// <summary>The same as <see cref="Cells"/>.</summary>
    public override string ToString() => Cells;

    internal static string DigitsOf(int q) => q == 2 ? "0, 1 and 2" : $"0 to {q}";

    internal IRunningRow Run() => Base == 2 ? new PackedRow(this) : new PlainRow(this);
}
