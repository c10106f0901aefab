using System.Numerics;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>Base q by greedy digits, from the lowest, and its soliton case by case.</summary>
internal sealed class BaseQOracle(BigInteger q)
{
    private readonly List<BigInteger> weights = [0];

    public BigInteger Weight(int position)
    {
        while (weights.Count <= position)
        {
            weights.Add(weights[^1] + BigInteger.Pow(q, weights.Count - 1));
        }

        return weights[position];
    }

    public BigInteger[] Word(BigInteger value)
    {
        var digits = new BigInteger[Enumerable.InfiniteSequence(0, 1).First(length => Weight(length + 1) > value)];
        for (int position = digits.Length; position >= 1; position--)
        {
            (digits[position - 1], value) = BigInteger.DivRem(value, Weight(position));
        }

        return digits;
    }

    public static BigInteger Sum(IEnumerable<BigInteger> terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);

    public BigInteger Value(IEnumerable<BigInteger> word) => Sum(word.Select((digit, index) => digit * Weight(index + 1)));

    public BigInteger Companion(BigInteger[] word) => word.Reverse().Aggregate(BigInteger.Zero, (higher, digit) => (higher * q) + digit);

    public BigInteger BinaryValue(BigInteger m) => m.IsZero ? 0 : m + BinaryValue(m / q);

    public BigInteger TauRow(BigInteger[] word, int row) => row < -1
        ? TauRow([0, .. word], row + 1)
        : Sum(Enumerable.Range(row + 1, word.Length).Select(level => Value(word.Skip(level))));

    /// <summary>K, Ω, Λ, R and d.</summary>
    public BigInteger[] Parameters(int h)
    {
        BigInteger omega = BigInteger.Pow(q, h + 1), lambda = omega - 1 - h;
        return [omega - 1, omega, lambda, (2 * Weight(h + 1)) + lambda - 1, (2 * h * omega) + lambda - 1];
    }

    public BigInteger Profile(int h, BigInteger xi)
    {
        BigInteger[] parameters = Parameters(h);
        (BigInteger omega, BigInteger height, BigInteger mirror) = (parameters[1], parameters[3], parameters[4]);
        return xi < 0 ? 0
            : xi < (h + 1) * omega ? Value(Word(Weight(h + 1) + (xi % omega)).Skip(h - (int)(xi / omega)))
            : xi <= mirror ? height - Profile(h, mirror - xi)
            : height;
    }

    /// <summary>σ, D, W, Û and G.</summary>
    public BigInteger[] Profiles(int h, BigInteger xi)
    {
        BigInteger omega = BigInteger.Pow(q, h + 1), sigma = Profile(h, xi);

        // G sums σ at ξ − Ω, ξ − 2Ω, …, which is R from the block 2h + 1 on.
        BigInteger blocks = BigInteger.Max(xi, 0) / omega;
        int rising = (int)BigInteger.Min(blocks, (2 * h) + 1);
        BigInteger tau = Sum(Enumerable.Range(0, rising).Select(block => Profile(h, (block * omega) + (xi % omega)))) + ((blocks - rising) * Parameters(h)[3]);
        return [sigma, sigma - Profile(h, xi - 1), Profile(h, xi + omega - 1) - Profile(h, xi - omega), Wave(h, xi), tau];
    }

    public BigInteger Wave(int h, BigInteger xi) => (Profile(h, xi) - Profile(h, xi - Parameters(h)[0])) % (q + 1);

    /// <summary>U′ = c − e and c′ = U + e, cell by cell until the carrier is empty.</summary>
    public static BoxBallRow Step(BoxBallRow row)
    {
        (int modulus, int carrier) = (row.Base + 1, 0);
        var cells = new List<int>();
        for (long position = row.Start; position < row.End || carrier != 0; position++)
        {
            int e = (row[position] + carrier + 1) % modulus == 0 ? 1 : 0;
            cells.Add((carrier - e + modulus) % modulus);
            carrier = (row[position] + e) % modulus;
        }

        return BoxBallRow.Parse(string.Concat(cells), row.Start, row.Base);
    }
}
