using System.Text;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>Reads a row as people write it: digits, which spaces and line ends may group.</summary>
internal static class RowText
{
    private const int MostCells = 1 << 26;

    public static BoxBallRow FromOption(string text, int q)
    {
        var digits = new StringBuilder();
        return Append(digits, text, q) is { } problem ? throw new InputException($"--row: {problem}") : BoxBallRow.Parse(digits.ToString(), 0, q);
    }

    /// <summary>The lines of a file make one row. A # starts a comment.</summary>
    public static BoxBallRow FromFile(TextFile file, int q)
    {
        var digits = new StringBuilder();
        foreach (TextLine line in file.ReadLines())
        {
            if (Append(digits, line.Text.Split('#', 2)[0], q) is { } problem)
            {
                throw file.Problem(line.Number, problem);
            }
        }

        return digits.Length > 0
            ? BoxBallRow.Parse(digits.ToString(), 0, q)
            : throw new InputException($"{file.Name} has no cells. For an empty row, write 0.");
    }

    private static string? Append(StringBuilder digits, string text, int q)
    {
        int column = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            column++;
            if (character.Value >= '0' && character.Value <= '0' + q)
            {
                digits.Append((char)character.Value);
            }
            else if (!Rune.IsWhiteSpace(character))
            {
                string code = character.IsAscii ? "" : $" (U+{character.Value:X4})";
                string advice = character.Value is >= '0' and <= '9' ? $" That cell needs --base {character} or more." : "";
                return $"A row{BaseWording.InBase(q)} has only the digits {BoxBallRow.DigitsOf(q)}, but character {column} is '{character}'{code}.{advice}";
            }
        }

        return digits.Length > MostCells ? $"The row is too long: the limit is {MostCells:N0} cells." : null;
    }
}
