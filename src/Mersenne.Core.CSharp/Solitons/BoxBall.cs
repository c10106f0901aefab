using System.Numerics;

namespace Mersenne.Core;

/// <summary>The box-ball rule over the field with three elements. Arguments are any integers, read modulo 3.</summary>
public static class BoxBall
{
    /// <summary>M(a, b) = 2(a² + ab + b² + a + b), the field's analogue of a maximum, as 0, 1 or 2.</summary>
    public static int FieldMax<T>(T a, T b) where T : IBinaryInteger<T>
    {
        (int x, int y) = (Residue(a), Residue(b));
        return 2 * ((x * x) + (x * y) + (y * y) + x + y) % 3;
    }

    /// <summary>
    /// A cell one step later, −M(U − 1, −c), as 0, 1 or 2. The carrier c is the sum of the cells to its left, less
    /// their sum one step later.
    /// </summary>
    /// <remarks>
    /// This is the rule that the paper's equations (4) and (5) give and that its solitons solve. Equation (3) as
    /// printed differs from it.
    /// </remarks>
    public static int NextCell<T>(T cell, T carrier) where T : IBinaryInteger<T> =>
        Residue(-FieldMax(Residue(cell) - 1, -Residue(carrier)));

    internal static int Residue<T>(T value) where T : IBinaryInteger<T> =>
        (int.CreateTruncating(value % T.CreateTruncating(3)) + 3) % 3;
}
