using System.Numerics;

namespace Mersenne.Core;

/// <summary>The soliton of depth h modulo q + 1, with the names of <see cref="Soliton"/>, which is the case q = 2.</summary>
/// <remarks>
/// A base below 2 or a negative depth throws <see cref="ArgumentOutOfRangeException"/>. Only a result that does not fit
/// its type throws <see cref="OverflowException"/>. This family is not in the paper.
/// </remarks>
public static class BaseQSoliton
{
    /// <summary>K = q^(h+1) − 1: the step in ξ from one cell to the next.</summary>
    public static T SpacePeriod<T>(T q, int depth) where T : IBinaryInteger<T> => new BaseQProfile<T>(q, depth).SpacePeriod;

    /// <summary>Ω = K + 1: the step back in ξ from one time to the next. The velocity is Ω/K.</summary>
    public static T TimePeriod<T>(T q, int depth) where T : IBinaryInteger<T> => new BaseQProfile<T>(q, depth).TimePeriod;

    /// <summary>Λ = K − h.</summary>
    public static T SeamWidth<T>(T q, int depth) where T : IBinaryInteger<T> => new BaseQProfile<T>(q, depth).SeamWidth;

    /// <summary>R = 2·[h + 1] + Λ − 1: the value of σ on the right exterior.</summary>
    public static T Height<T>(T q, int depth) where T : IBinaryInteger<T> => new BaseQProfile<T>(q, depth).Height;

    /// <summary>d = 2hΩ + Λ − 1: the reflection ξ ↦ d − ξ takes σ to R − σ.</summary>
    public static T Mirror<T>(T q, int depth) where T : IBinaryInteger<T> => new BaseQProfile<T>(q, depth).Mirror;

    /// <summary>σ(ξ): the integer profile, which climbs from 0 to R.</summary>
    public static T Profile<T>(T q, int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(q, depth, xi, (narrow, at) => narrow.At(at), (wide, at) => wide.At(at));

    /// <summary>D(ξ) = σ(ξ) − σ(ξ − 1).</summary>
    public static T Jump<T>(T q, int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(q, depth, xi, (narrow, at) => narrow.Jump(at), (wide, at) => wide.Jump(at));

    /// <summary>W(ξ) = σ(ξ + K) − σ(ξ − Ω).</summary>
    public static T Window<T>(T q, int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(q, depth, xi, (narrow, at) => narrow.Window(at), (wide, at) => wide.Window(at));

    /// <summary>Û(ξ) = σ(ξ) − σ(ξ − K) mod (q + 1), from 0 to q: the cells of the soliton.</summary>
    public static T Wave<T>(T q, int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(q, depth, xi, (narrow, at) => narrow.Wave(at), (wide, at) => wide.Wave(at));

    /// <summary>G(ξ): the tau function, which is 0 up to K and has G(ξ + Ω) − G(ξ) = σ(ξ).</summary>
    public static T Tau<T>(T q, int depth, T xi) where T : IBinaryInteger<T> =>
        Exactly(q, depth, xi, (narrow, at) => narrow.Tau(at), (wide, at) => wide.Tau(at));

    // ξ and the result may fit where a parameter or a neighbour of ξ does not.
    private static T Exactly<T>(T q, int depth, T xi, Func<BaseQProfile<T>, T, T> narrow, Func<BaseQProfile<BigInteger>, BigInteger, BigInteger> wide)
        where T : IBinaryInteger<T>
    {
        int settled = Soliton.SettledDepth(depth, xi);
        try
        {
            return narrow(new(q, settled), xi);
        }
        catch (OverflowException)
        {
            return T.CreateChecked(wide(new(BigInteger.CreateChecked(q), settled), BigInteger.CreateChecked(xi)));
        }
    }
}
