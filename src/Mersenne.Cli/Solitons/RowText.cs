using System.Text;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>Reads a row as people write it: digits, which spaces and line ends may group.</summary>
internal static class RowText
{
    private const int MostCells = 1 << 26;

    public static BoxBallRow FromOption(string text)
    {
        var digits = new StringBuilder();
        return Append(digits, text) is { } problem ? throw new InputException($"--row: {problem}") : BoxBallRow.Parse(digits.ToString());
    }

    /// <summary>The lines of a file make one row. A # starts a comment.</summary>
    public static BoxBallRow FromFile(TextFile file)
    {
        var digits = new StringBuilder();
        foreach (TextLine line in file.ReadLines())
        {
            if (Append(digits, line.Text.Split('#', 2)[0]) is { } problem)
            {
                throw file.Problem(line.Number, problem);
            }
        }

        return digits.Length > 0
            ? BoxBallRow.Parse(digits.ToString())
            : throw new InputException($"{file.Name} has no cells. For an empty row, write 0.");
    }

    private static string? Append(StringBuilder digits, string text)
    {
        int column = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            column++;
            if (character.Value is >= '0' and <= '2')
            {
                digits.Append((char)character.Value);
            }
            else if (!Rune.IsWhiteSpace(character))
            {
                string code = character.IsAscii ? "" : $" (U+{character.Value:X4})";
                return $"A row has only the digits 0, 1 and 2, but character {column} is '{character}'{code}.";
            }
        }

        return digits.Length > MostCells ? $"The row is too long: the limit is {MostCells:N0} cells." : null;
    }
}
