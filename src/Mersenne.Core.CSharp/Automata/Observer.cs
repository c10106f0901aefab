namespace Mersenne.Core.Automata;

/// <summary>
/// A deterministic machine that reads along with a <see cref="TupleSet"/> and gives each tuple one outcome.
/// Outcomes are single bits, so a mask names several. Leading zeros must not change the outcome.
/// </summary>
internal abstract class Observer
{
    public abstract long Start { get; }

    /// <summary>The state after the letter of one edge of the set that the observer was made for.</summary>
    public abstract long Step(long state, int edge);

    /// <summary>The outcome if the input ends here.</summary>
    public abstract ulong Outcome(long state);

    /// <summary>A mask that holds every outcome still possible.</summary>
    public virtual ulong Prospects(long state) => ulong.MaxValue;
}
