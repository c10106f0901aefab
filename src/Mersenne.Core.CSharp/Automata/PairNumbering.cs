namespace Mersenne.Core.Automata;

/// <summary>Numbers the states of a product in the order they are met. It is the prover's innermost loop.</summary>
internal sealed class PairNumbering
{
    private (int State, long Other)[] _pairs = new (int, long)[32];

    // Open addressing, at most half full. A slot holds a number plus one, or zero.
    private int[] _slots = new int[64];

    public int Count { get; private set; }

    public (int State, long Other) this[int number] => _pairs[number];

    public int NumberOf(int state, long other)
    {
        int slot = Find(state, other);
        if (_slots[slot] != 0)
        {
            return _slots[slot] - 1;
        }

        _pairs[Count] = (state, other);
        _slots[slot] = ++Count;
        if (Count == _pairs.Length)
        {
            Grow();
        }

        return Count - 1;
    }

    private int Find(int state, long other)
    {
        int mask = _slots.Length - 1;
        int slot = HashCode.Combine(state, unchecked((int)other), (int)(other >> 32)) & mask;
        while (_slots[slot] != 0 && _pairs[_slots[slot] - 1] != (state, other))
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    private void Grow()
    {
        Array.Resize(ref _pairs, 2 * Count);
        _slots = new int[4 * Count];
        for (int number = 0; number < Count; number++)
        {
            _slots[Find(_pairs[number].State, _pairs[number].Other)] = number + 1;
        }
    }
}
