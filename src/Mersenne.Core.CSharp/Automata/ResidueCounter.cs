namespace Mersenne.Core.Automata;

/// <summary>Finds a linear form's residue r, which is never unknown. The outcome is bit r.</summary>
internal sealed class ResidueCounter : Observer
{
    public const int MaxModulus = 64;

    private readonly long[] _a;
    private readonly long[] _b;
    private readonly int _modulus;

    public ResidueCounter(TupleSet set, LinearForm form, int modulus)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(modulus);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(modulus, MaxModulus);
        _a = LinearForm.Weigh(form.Alpha, set.Graph.Letters);
        _b = LinearForm.Weigh(form.Beta, set.Graph.Letters);
        _modulus = modulus;
        Start = Pack(0, form.Constant);
    }

    public override long Start { get; }

    public override long Step(long state, int edge) =>
        Pack((2 * (state / _modulus)) + _a[edge], (state % _modulus) + _b[edge]);

    public override ulong Outcome(long state) => 1UL << (int)Reduce((state / _modulus) + (state % _modulus));

    private long Pack(long s, long p) => (Reduce(s) * _modulus) + Reduce(p);

    private long Reduce(long value) => ((value % _modulus) + _modulus) % _modulus;
}
