using System.Numerics;

namespace Mersenne.Core;

/// <summary>A word in base q, as the last word without the digit q that is not above it, and the distance from that.</summary>
/// <param name="Q">The base.</param>
/// <param name="Floor">That word, read as an ordinary number in base q.</param>
/// <param name="Top">
/// The distance, which is also the position of the digit q, or 0. The floor has q − 1 there and in all lower positions.
/// </param>
internal readonly record struct BaseQWord<T>(T Q, T Floor, int Top) where T : IBinaryInteger<T>
{
    public T Value => BaseQRank.Value(Q, Floor) + T.CreateChecked(Top);

    public static BaseQWord<T> Of(T q, T r)
    {
        BaseQ.Require(q, r);
        T floor = BaseQRank.Floor(q, r);
        return new(q, floor, int.CreateChecked(r - BaseQRank.Value(q, floor)));
    }

    public BaseQWord<T> Delete(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new(Q, Radix.Delete(Q, Floor, count), Math.Max(Top - count, 0));
    }

    /// <summary>The digit at a position, given the floor's digit there.</summary>
    public T Digit(int position, T ofFloor) => position > Top ? ofFloor : position == Top ? Q : T.Zero;

    /// <summary>The sum of the values of this word and of all its deletions.</summary>
    public T SumOfDeletions()
    {
        // Over all deletions, a digit at position k has the weights [k], …, [1], which sum to [k] + ([k] − k)/(q − 1).
        T value = BaseQRank.Value(Q, Floor);
        return value + ((value - Radix.PositionSum(Q, Floor)) / (Q - T.One)) + T.CreateChecked(Top * (Top + 1L) / 2);
    }
}
