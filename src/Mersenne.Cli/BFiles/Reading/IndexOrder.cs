using System.Numerics;
using Mersenne.Cli.Input;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>Follows the indices of a file, which must go up, or down, in steps of one.</summary>
internal sealed class IndexOrder(TextFile file)
{
    private BigInteger _first;
    private BigInteger? _previous;

    /// <summary>1 or −1, once there are two indices.</summary>
    public int Step { get; private set; }

    /// <summary>Gives back the next index, or refuses it.</summary>
    public BigInteger Follow(long line, BigInteger index)
    {
        if (_previous is not { } previous)
        {
            _previous = _first = index;
            return index;
        }

        _previous = index;
        Step = Step == 0 ? (index - previous).Sign : Step;
        BigInteger distance = (index - previous) * Step;
        return distance.IsOne ? index : throw file.Problem(
            line,
            distance > 1 ? Gap(previous, index)
            : (index - _first) * Step >= 0 ? $"The index {Brief.Number(index)} is repeated."
            : $"The indices are out of order: {Brief.Number(index)} follows {Brief.Number(previous)}.");
    }

    /// <summary>Passes over indices that are known to be in order.</summary>
    public void Skip(int count) => _previous += count * Step;

    private string Gap(BigInteger previous, BigInteger index) =>
        $"There is a gap in the indices: {Brief.Number(index)} follows {Brief.Number(previous)}, "
        + $"so {Brief.Number(previous + Step)} is missing. If the terms come first, put the heading 'a(n) n' above them.";
}
