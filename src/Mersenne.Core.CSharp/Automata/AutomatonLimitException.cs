namespace Mersenne.Core.Automata;

/// <summary>An automaton would pass the budget of states, or the number of tracks that a letter holds.</summary>
internal sealed class AutomatonLimitException(string message) : Exception(message);
