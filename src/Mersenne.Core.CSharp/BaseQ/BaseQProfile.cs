using System.Numerics;

namespace Mersenne.Core;

/// <summary>One soliton of <see cref="BaseQSoliton"/> in the arithmetic of one type, where a step of a profile may overflow.</summary>
internal readonly struct BaseQProfile<T> where T : IBinaryInteger<T>
{
    private readonly T q;
    private readonly int depth;

    // [h + 1], whose parents start the blocks of the front.
    private readonly T weight;

    public BaseQProfile(T q, int depth)
    {
        BaseQ.Require(q, depth);
        (this.q, this.depth, weight) = (q, depth, Radix.Weight(q, depth + 1));
    }

    public T SpacePeriod => (q - T.One) * weight;

    public T TimePeriod => SpacePeriod + T.One;

    public T SeamWidth => SpacePeriod - T.CreateChecked(depth);

    public T Height => SeamWidth - T.One + weight + weight;

    public T Mirror => SeamWidth - T.One + (TimePeriod * T.CreateChecked(2 * depth));

    public T At(T xi)
    {
        if (T.IsNegative(xi))
        {
            return T.Zero;
        }

        (T block, T offset) = T.DivRem(xi, TimePeriod);
        return block <= T.CreateChecked(depth) ? BaseQ.Parent(q, weight + offset, depth - int.CreateChecked(block)) : Height - At(Mirror - xi);
    }

    public T Jump(T xi) => At(xi) - At(xi - T.One);

    public T Window(T xi) => At(xi + SpacePeriod) - At(xi - TimePeriod);

    public T Wave(T xi) => (At(xi) - At(xi - SpacePeriod)) % (q + T.One);

    public T Tau(T xi)
    {
        (T block, T offset) = T.DivRem(T.Max(xi, T.Zero), TimePeriod);
        T frontBlocks = T.Min(block, T.CreateChecked(depth + 1));
        T front = BaseQ.TauRow(q, weight + offset, depth - int.CreateChecked(frontBlocks));
        if (block == frontBlocks)
        {
            return front;
        }

        // As in base 2, each term past the front is R less a mirrored term, and those sum to a difference of G.
        T mirror = Mirror + TimePeriod;
        return front + ((block - frontBlocks) * Height) - Tau(mirror - (frontBlocks * TimePeriod) - offset) + Tau(mirror - xi);
    }
}
