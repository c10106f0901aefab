using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>The one-soliton solution of depth h: its parameters, and its profiles at any integer ξ = Kn − Ωt.</summary>
/// <remarks>
/// Nothing is tabulated. A negative depth throws <see cref="ArgumentOutOfRangeException"/>. Only a result that does not
/// fit its type throws <see cref="OverflowException"/>.
/// </remarks>
public static class Soliton
{
    /// <summary>K = 2^(h+1) − 1: the step in ξ from one cell to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SpacePeriod<T>(int depth) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(depth);
        return Bits.Ones<T>(depth + 1);
    }

    /// <summary>Ω = K + 1: the step back in ξ from one time to the next. The velocity is Ω/K.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TimePeriod<T>(int depth) where T : IBinaryInteger<T> => SpacePeriod<T>(depth) + T.One;

    /// <summary>Λ = K − h.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SeamWidth<T>(int depth) where T : IBinaryInteger<T> =>
        SpacePeriod<T>(depth) - T.CreateChecked(depth);

    /// <summary>R = 2K + Λ − 1: the value of σ on the right exterior.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Height<T>(int depth) where T : IBinaryInteger<T> =>
        Bits.ShiftLeft(SpacePeriod<T>(depth), 1) + SeamWidth<T>(depth) - T.One;

    /// <summary>d = N − 1: the reflection ξ ↦ d − ξ takes σ to R − σ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Mirror<T>(int depth) where T : IBinaryInteger<T> => JumpMirror<T>(depth) - T.One;

    /// <summary>N = 2hΩ + Λ: the reflection ξ ↦ N − ξ leaves D and W unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T JumpMirror<T>(int depth) where T : IBinaryInteger<T> =>
        (TimePeriod<T>(depth) * T.CreateChecked(2 * depth)) + SeamWidth<T>(depth);

    /// <summary>σ(ξ): the integer profile, which climbs from 0 to R.</summary>
    public static T Profile<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(depth, xi, BinaryProfile.At, BinaryProfile.At);

    /// <summary>D(ξ) = σ(ξ) − σ(ξ − 1).</summary>
    public static T Jump<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(depth, xi, BinaryProfile.Jump, BinaryProfile.Jump);

    /// <summary>W(ξ) = σ(ξ + K) − σ(ξ − Ω).</summary>
    public static T Window<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(depth, xi, BinaryProfile.Window, BinaryProfile.Window);

    /// <summary>Ŝ(ξ) = σ(ξ) mod 3, as 0, 1 or 2.</summary>
    public static int FieldProfile<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        int.CreateTruncating(Exactly(depth, xi, BinaryProfile.Residue, BinaryProfile.Residue));

    /// <summary>Û(ξ) = Ŝ(ξ) − Ŝ(ξ − K), as 0, 1 or 2: the cells of the soliton.</summary>
    public static int Wave<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        int.CreateTruncating(Exactly(depth, xi, BinaryProfile.Wave, BinaryProfile.Wave));

    /// <summary>G(ξ): the tau function, which is 0 up to K and has G(ξ + Ω) − G(ξ) = σ(ξ).</summary>
    public static T Tau<T>(int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(depth, xi, BinaryProfile.Tau, BinaryProfile.Tau);

    /// <summary>At any greater depth than the number of bits of ξ, a profile has the same value there, in every base.</summary>
    internal static int SettledDepth<T>(int depth, T xi) where T : IBinaryInteger<T> => Math.Min(depth, Bits.Length(xi));

    // ξ and the result may fit where a parameter or a neighbour of ξ does not.
    private static T Exactly<T>(int depth, T xi, Func<int, T, T> narrow, Func<int, BigInteger, BigInteger> wide) where T : IBinaryInteger<T>
    {
        try
        {
            return narrow(depth, xi);
        }
        catch (OverflowException)
        {
            return T.CreateChecked(wide(SettledDepth(depth, xi), BigInteger.CreateChecked(xi)));
        }
    }
}
