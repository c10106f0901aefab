using System.Numerics;
using System.Text;

namespace Mersenne.Core;

/// <summary>A row as one number, whose digit of weight 3^n is cell n. Statements reach the simulator through it.</summary>
internal static class TernaryRow
{
    /// <summary>The row that many steps later.</summary>
    public static T Evolve<T>(int steps, T row) where T : IBinaryInteger<T>
    {
        T three = T.CreateChecked(3);
        StringBuilder digits = new();
        while (!T.IsZero(row))
        {
            (row, T cell) = T.DivRem(row, three);
            digits.Append(int.CreateChecked(cell));
        }

        BoxBallRow last = BoxBallRow.Parse(digits.ToString()).Step(steps);
        for (long position = last.End; position > 0; position--)
        {
            row = (row * three) + T.CreateChecked(last[position - 1]);
        }

        return row;
    }
}
