namespace Mersenne.Core.Automata;

/// <summary>Counts the states that a proof builds, so that it gives up at the same point on every machine.</summary>
internal sealed class Meter(long states, CancellationToken cancellation, Meter? whole)
{
    private const int EdgesPerState = 4;

    private long _edgesLeft = states * EdgesPerState;

    public Meter(long states, CancellationToken cancellation)
        : this(states, cancellation, null)
    {
    }

    /// <summary>A meter with a limit of its own, whose charges also count against this one.</summary>
    public Meter Portion(long limit) => new(limit, cancellation, this);

    /// <summary>Charges for one state. A state with many edges counts as several.</summary>
    public void Charge(int edges)
    {
        cancellation.ThrowIfCancellationRequested();
        whole?.Charge(edges);
        _edgesLeft -= Math.Max(edges, EdgesPerState);
        if (_edgesLeft < 0)
        {
            throw new AutomatonLimitException($"the automata need more than {states:N0} states");
        }
    }
}
