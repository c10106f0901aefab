using System.Numerics;
using System.Text.Json;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Oeis;

/// <summary>Made-up entries, whose terms are computed here.</summary>
internal static class Entries
{
    public static string Write(string number, int offset, IEnumerable<BigInteger> terms, string name, params string[] formulas) =>
        string.Concat(
            new[] { $"%I {number}", $"%S {number} {string.Join(',', terms)}", $"%N {number} {name}" }
                .Concat(formulas.Select(formula => $"%F {number} {formula}"))
                .Append($"%O {number} {offset},1")
                .Select(line => line + "\n"));

    public static string Squares(string number, params string[] formulas) => Write(number, 0, Range(0, 40, n => n * n), "Squares.", formulas);

    /// <summary>The entry of a named sequence. A | separates its formula lines.</summary>
    public static string Of(string sequence, string formulas)
    {
        (int offset, IEnumerable<BigInteger> terms, string name) = sequence switch
        {
            "squares" => (0, Range(0, 40, n => n * n), "Squares."),
            "fibonacci" => (0, Range(0, 40, Fibonacci), "Fibonacci numbers."),
            "catalan" => (0, Range(0, 25, n => Factorial(2 * n) / Factorial(n) / Factorial(n + 1)), "Catalan numbers."),
            "factorials" => (0, Range(0, 22, Factorial), "Factorials."),
            "sigma" => (1, Range(1, 70, n => Enumerable.Range(1, n).Where(d => n % d == 0).Sum()), "Sums of divisors."),
            "collatz" => (1, Range(1, 70, n => n % 2 == 0 ? n / 2 : (3 * n) + 1), "One Collatz step."),
            "legendre" => (0, Range(0, 70, n => n - int.PopCount(n)), "The exponent of 2 in n!."),
            "late" => (0, Range(0, 30, n => n < 2 ? 7 : 2 * n), "Even numbers after two sevens."),
            "halves" => (0, Range(0, 30, n => 1), "Numerators of 1/2^n."),
            "ruler" => (1, Range(1, 90, n => int.TrailingZeroCount(n) + 1), "The ruler function."),
            "powers" => (1, Range(1, 90, n => int.IsPow2(n) ? 1 : 0), "Whether n is a power of 2."),
            "twos" => (1, Range(1, 90, n => int.TrailingZeroCount(n)), "The exponent of 2 in n."),
            "products" => (1, Enumerable.Range(1, 12).SelectMany(n => Range(1, n, k => k * (n + 1 - k))), "Array read by antidiagonals."),
            "root" => (1, "141421356237309504880168872420".Select(digit => new BigInteger(digit - '0')), "Decimal expansion of sqrt(2)."),
            "pascal" => (0, Enumerable.Range(0, 11).SelectMany(n => Range(0, n + 1, k => Factorial(n) / Factorial(k) / Factorial(n - k))), "Triangle read by rows."),
            _ => throw new ArgumentOutOfRangeException(nameof(sequence)),
        };
        return Write("A900001", offset, terms, name, formulas.Split(" | "));
    }

    public static JsonElement[] Check(string entry) =>
        [.. new Tool { Input = entry }.Invoke("oeis", "-", "--format", "json").Json.GetProperty("results").EnumerateArray()];

    public static string? Text(this JsonElement result, string name) => result.GetProperty(name).GetString();

    public static IEnumerable<BigInteger> Range(int first, int count, Func<int, BigInteger> term) => Enumerable.Range(first, count).Select(term);

    private static BigInteger Factorial(int n) => n == 0 ? 1 : n * Factorial(n - 1);

    private static BigInteger Fibonacci(int n) =>
        Enumerable.Range(0, n).Aggregate((Now: BigInteger.Zero, Next: BigInteger.One), (pair, _) => (pair.Next, pair.Now + pair.Next)).Now;
}
