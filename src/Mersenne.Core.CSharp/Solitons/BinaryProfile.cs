using System.Numerics;
using System.Runtime.CompilerServices;
using static Mersenne.Core.Soliton;

namespace Mersenne.Core;

/// <summary>The profiles of <see cref="Soliton"/> in the arithmetic of one type, where any step may overflow.</summary>
internal static class BinaryProfile
{
    public static T At<T>(int depth, T xi) where T : IBinaryInteger<T>
    {
        T space = SpacePeriod<T>(depth);
        if (T.IsNegative(xi))
        {
            return T.Zero;
        }

        T block = xi >> (depth + 1);
        return block <= T.CreateChecked(depth)
            ? Counting.Parent(space + (xi & space), depth - int.CreateChecked(block))
            : Height<T>(depth) - Behind(depth, Mirror<T>(depth), xi);
    }

    public static T Jump<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        At(depth, xi) - Behind(depth, xi, T.One);

    public static T Window<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        At(depth, xi + SpacePeriod<T>(depth)) - Behind(depth, xi, TimePeriod<T>(depth));

    public static T Residue<T>(int depth, T xi) where T : IBinaryInteger<T> => At(depth, xi) % T.CreateTruncating(3);

    public static T Wave<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        (At(depth, xi) - Behind(depth, xi, SpacePeriod<T>(depth))) % T.CreateTruncating(3);

    public static T Tau<T>(int depth, T xi) where T : IBinaryInteger<T>
    {
        T time = TimePeriod<T>(depth);
        if (T.IsNegative(xi))
        {
            return T.Zero;
        }

        T space = SpacePeriod<T>(depth);
        T offset = xi & space;
        T block = xi >> (depth + 1);
        T frontBlocks = T.Min(block, T.CreateChecked(depth + 1));
        T front = Counting.TauRow(space + offset, depth - int.CreateChecked(frontBlocks));
        if (block == frontBlocks)
        {
            return front;
        }

        // G(ξ) sums σ over ξ − Ω, ξ − 2Ω, …. Past the front each term is R less a mirrored term, and the mirrored
        // terms are a difference of two values of G on the front.
        T mirror = Mirror<T>(depth) + time;
        T mirrored = TauBehind(depth, mirror, (frontBlocks * time) + offset) - TauBehind(depth, mirror, xi);
        return front + (((block - frontBlocks) * Height<T>(depth)) - mirrored);
    }

    // These two never form a negative ξ, which an unsigned type could not hold.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Behind<T>(int depth, T xi, T distance) where T : IBinaryInteger<T> =>
        xi < distance ? T.Zero : At(depth, xi - distance);

    private static T TauBehind<T>(int depth, T xi, T distance) where T : IBinaryInteger<T> =>
        Tau(depth, T.Max(xi, distance) - distance);
}
