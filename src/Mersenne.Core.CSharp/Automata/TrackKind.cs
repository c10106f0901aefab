namespace Mersenne.Core.Automata;

/// <summary>
/// The digits that one track may hold. With B = Σ d_k 2^(k−1) and P = Σ d_k, each kind spells every natural number once.
/// </summary>
internal enum TrackKind
{
    /// <summary>A Mersenne word, which stands for 2B − P.</summary>
    Mersenne,

    /// <summary>A binary word, which stands for B.</summary>
    Binary,

    /// <summary>A run of ones, which stands for its length P. Then B = 2^P − 1.</summary>
    Level,
}
