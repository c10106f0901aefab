using System.Numerics;

namespace Mersenne.Cli.BFiles;

/// <summary>Follows the indices of a b-file, which must go up, or down, in steps of one.</summary>
internal sealed class IndexOrder
{
    private BigInteger _first;
    private BigInteger? _previous;
    private int _direction;

    /// <summary>Takes the next index, and says what is wrong with it, if anything.</summary>
    public string? Objection(BigInteger index)
    {
        if (_previous is not { } previous)
        {
            _previous = _first = index;
            return null;
        }

        _previous = index;
        _direction = _direction == 0 ? (index - previous).Sign : _direction;
        BigInteger step = (index - previous) * _direction;
        return step.IsOne ? null
            : step > 1 ? Gap(previous, index)
            : (index - _first) * _direction >= 0 ? $"The index {Brief.Number(index)} is repeated."
            : $"The indices are out of order: {Brief.Number(index)} follows {Brief.Number(previous)}.";
    }

    private string Gap(BigInteger previous, BigInteger index) =>
        $"There is a gap in the indices: {Brief.Number(index)} follows {Brief.Number(previous)}, "
        + $"so {Brief.Number(previous + _direction)} is missing.";
}
