namespace Mersenne.Core.Automata;

/// <summary>
/// Finds the sign of a linear form. After a prefix, s is the form's part in B and p its part in P. Past ±bound, p is
/// kept as a one-sided estimate, and a run whose sign that estimate cannot give ends as <see cref="Unknown"/>.
/// </summary>
internal sealed class SignCounter : Observer
{
    public const ulong Negative = 1;
    public const ulong Zero = 2;
    public const ulong Positive = 4;
    public const ulong Unknown = 8;

    // A running state is s·2^32 + p·4 + estimate. A settled one is outcome·4 + Settled.
    private const int Exact = 0;
    private const int AtLeast = 1;
    private const int AtMost = 2;
    private const int Settled = 3;
    private const int MaxBound = 1 << 28;

    private readonly long[] _a;
    private readonly long[] _b;
    private readonly long _constant;
    private readonly long _bound;
    private readonly long _neverFallsFrom;
    private readonly long _neverRisesFrom;

    public SignCounter(TupleSet set, LinearForm form, int bound)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bound);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(bound, MaxBound);
        _a = LinearForm.Weigh(form.Alpha, set.Graph.Letters);
        _b = LinearForm.Weigh(form.Beta, set.Graph.Letters);
        _constant = form.Constant;
        _bound = bound;

        // A letter adds s + a + b to s + p, and s + a to s. Neither is negative once s ≥ −(min a + min b), with both
        // minima at most 0; so that stays true and s + p never falls again. The other side is symmetric.
        var (aMin, aMax) = RangeWithZero(_a);
        var (bMin, bMax) = RangeWithZero(_b);
        _neverFallsFrom = -(aMin + bMin);
        _neverRisesFrom = -(aMax + bMax);
    }

    public override long Start => Pack(0, 0, Exact);

    public override long Step(long state, int edge)
    {
        var (s, p, estimate) = Unpack(state);
        if (estimate == Settled)
        {
            return state;
        }

        s = (2 * s) + _a[edge];
        p += _b[edge];
        if (p > _bound)
        {
            return estimate == AtMost ? Settle(Unknown) : Pack(s, _bound, AtLeast);
        }

        if (p < -_bound)
        {
            return estimate == AtLeast ? Settle(Unknown) : Pack(s, -_bound, AtMost);
        }

        return Pack(s, p, estimate);
    }

    public override ulong Outcome(long state)
    {
        var (s, p, estimate) = Unpack(state);
        return estimate == Settled ? (ulong)p : SignOf(s + p + _constant, estimate);
    }

    public override ulong Prospects(long state) => (state & 3) switch
    {
        Settled => Outcome(state),
        Exact => ulong.MaxValue,
        _ => ~Zero,
    };

    private static ulong SignOf(long value, int estimate) => value switch
    {
        > 0 when estimate != AtMost => Positive,
        < 0 when estimate != AtLeast => Negative,
        0 when estimate == Exact => Zero,
        _ => Unknown,
    };

    private static long Settle(ulong outcome) => ((long)outcome * 4) + Settled;

    private static (long S, long P, int Estimate) Unpack(long state)
    {
        int low = unchecked((int)state);
        return ((state - low) >> 32, low >> 2, low & 3);
    }

    private static (long Min, long Max) RangeWithZero(long[] weights)
    {
        long min = 0, max = 0;
        foreach (long weight in weights)
        {
            (min, max) = (Math.Min(min, weight), Math.Max(max, weight));
        }

        return (min, max);
    }

    private long Pack(long s, long p, int estimate)
    {
        long value = s + p + _constant;
        bool settled = (value > 0 && s >= _neverFallsFrom) || (value < 0 && s <= _neverRisesFrom);
        return settled ? Settle(SignOf(value, estimate)) : (s * (1L << 32)) + (p * 4) + estimate;
    }
}
