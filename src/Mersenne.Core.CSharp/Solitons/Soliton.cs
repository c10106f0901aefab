using System.Numerics;

namespace Mersenne.Core;

/// <summary>The one-soliton solution of depth h: its parameters, and its profiles at any integer ξ = Kn − Ωt.</summary>
/// <remarks>
/// Nothing is tabulated. A negative depth throws <see cref="ArgumentOutOfRangeException"/>. A result that does not fit
/// its type throws <see cref="OverflowException"/>, and so may a profile at a depth whose parameters do not fit.
/// </remarks>
public static class Soliton
{
    /// <summary>K = 2^(h+1) − 1: the step in ξ from one cell to the next.</summary>
    public static T SpacePeriod<T>(int depth) where T : IBinaryInteger<T> => TimePeriod<T>(depth) - T.One;

    /// <summary>Ω = K + 1: the step back in ξ from one time to the next. The velocity is Ω/K.</summary>
    public static T TimePeriod<T>(int depth) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(depth);
        return Bits.PowerOfTwo<T>(depth + 1);
    }

    /// <summary>Λ = K − h.</summary>
    public static T SeamWidth<T>(int depth) where T : IBinaryInteger<T> =>
        SpacePeriod<T>(depth) - T.CreateChecked(depth);

    /// <summary>R = 2K + Λ − 1: the value of σ on the right exterior.</summary>
    public static T Height<T>(int depth) where T : IBinaryInteger<T> =>
        Bits.ShiftLeft(SpacePeriod<T>(depth), 1) + SeamWidth<T>(depth) - T.One;

    /// <summary>d = N − 1: the reflection ξ ↦ d − ξ takes σ to R − σ.</summary>
    public static T Mirror<T>(int depth) where T : IBinaryInteger<T> => JumpMirror<T>(depth) - T.One;

    /// <summary>N = 2hΩ + Λ: the reflection ξ ↦ N − ξ leaves D and W unchanged.</summary>
    public static T JumpMirror<T>(int depth) where T : IBinaryInteger<T> =>
        (TimePeriod<T>(depth) * T.CreateChecked(2 * depth)) + SeamWidth<T>(depth);

    /// <summary>σ(ξ): the integer profile, which climbs from 0 to R.</summary>
    public static T Profile<T>(int depth, T xi) where T : IBinaryInteger<T>
    {
        T space = SpacePeriod<T>(depth);
        if (T.IsNegative(xi))
        {
            return T.Zero;
        }

        T block = xi >> (depth + 1);
        return block <= T.CreateChecked(depth)
            ? Counting.Parent(space + (xi & space), depth - int.CreateChecked(block))
            : Height<T>(depth) - ProfileBehind(depth, Mirror<T>(depth), xi);
    }

    /// <summary>D(ξ) = σ(ξ) − σ(ξ − 1).</summary>
    public static T Jump<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        Profile(depth, xi) - ProfileBehind(depth, xi, T.One);

    /// <summary>W(ξ) = σ(ξ + K) − σ(ξ − Ω).</summary>
    public static T Window<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        Profile(depth, xi + SpacePeriod<T>(depth)) - ProfileBehind(depth, xi, TimePeriod<T>(depth));

    /// <summary>Ŝ(ξ) = σ(ξ) mod 3, as 0, 1 or 2.</summary>
    public static int FieldProfile<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        BoxBall.Residue(Profile(depth, xi));

    /// <summary>Û(ξ) = Ŝ(ξ) − Ŝ(ξ − K), as 0, 1 or 2: the cells of the soliton.</summary>
    public static int Wave<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        BoxBall.Residue(Profile(depth, xi) - ProfileBehind(depth, xi, SpacePeriod<T>(depth)));

    /// <summary>G(ξ): the tau function, which is 0 up to K and has G(ξ + Ω) − G(ξ) = σ(ξ).</summary>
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
    private static T ProfileBehind<T>(int depth, T xi, T distance) where T : IBinaryInteger<T> =>
        xi < distance ? T.Zero : Profile(depth, xi - distance);

    private static T TauBehind<T>(int depth, T xi, T distance) where T : IBinaryInteger<T> =>
        Tau(depth, T.Max(xi, distance) - distance);
}
