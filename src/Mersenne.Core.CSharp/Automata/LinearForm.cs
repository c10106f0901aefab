namespace Mersenne.Core.Automata;

/// <summary>Σ Alpha[i]·B(track i) + Σ Beta[i]·P(track i) + Constant.</summary>
internal sealed record LinearForm(int[] Alpha, int[] Beta, int Constant)
{
    /// <summary>For each letter, Σ coefficient·digit.</summary>
    public static long[] Weigh(int[] coefficients, ulong[] letters)
    {
        long[] weights = new long[letters.Length];
        for (int track = 0; track < coefficients.Length; track++)
        {
            long coefficient = coefficients[track];
            for (int edge = 0; coefficient != 0 && edge < letters.Length; edge++)
            {
                weights[edge] += coefficient * Letter.Digit(letters[edge], track);
            }
        }

        return weights;
    }
}
