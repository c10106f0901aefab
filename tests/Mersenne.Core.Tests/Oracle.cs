using System.Numerics;

namespace Mersenne.Core.Tests;

/// <summary>Slow, literal versions of the paper's definitions, on strings of digits.</summary>
internal static class Oracle
{
    public static BigInteger Weight(int position) => (BigInteger.One << position) - 1;

    public static string Word(BigInteger value)
    {
        var digits = new List<char>();
        for (int position = (int)value.GetBitLength(); position >= 1; position--)
        {
            (BigInteger digit, value) = BigInteger.DivRem(value, Weight(position));
            digits.Add((char)('0' + (int)digit));
        }

        return string.Concat(digits).TrimStart('0');
    }

    public static BigInteger Sum(string word, Func<int, BigInteger> weight) =>
        Enumerable.Range(1, word.Length).Aggregate(BigInteger.Zero, (sum, k) => sum + ((word[^k] - '0') * weight(k)));

    public static BigInteger Value(string word) => Sum(word, Weight);

    public static BigInteger Companion(string word) => Sum(word, k => BigInteger.One << (k - 1));

    public static string Delete(string word, int count) => word[..Math.Max(word.Length - count, 0)];

    public static string Lowest(string word, int count) => word.PadLeft(count, '0')[^count..];

    public static BigInteger TauRow(string word, int row) =>
        Sum(word, i => i >= row + 2 ? (BigInteger.One << (i - row)) - i + row - 1 : 0);

    public static IEnumerable<string> Words(int length) =>
        length == 0
            ? [""]
            : [.. Words(length - 1).Select(v => "0" + v), .. Words(length - 1).Select(v => "1" + v), "2".PadRight(length, '0')];

    public static BigInteger Profile(int h, BigInteger xi)
    {
        BigInteger k = Weight(h + 1), height = (3 * k) - (h + 1), mirror = (((2 * h) + 1) * k) + h - 1;
        return xi < 0 ? 0
            : xi < (h + 1) * (k + 1) ? Value(Delete(Word(k + (xi % (k + 1))), h - (int)(xi / (k + 1))))
            : xi <= mirror ? height - Profile(h, mirror - xi)
            : height;
    }

    public static int Wave(int h, BigInteger xi) => (int)((Profile(h, xi) - Profile(h, xi - Weight(h + 1))) % 3);

    /// <summary>The box-ball rule's table, by cell and carrier.</summary>
    public static int NextCell(int cell, int carrier) => "011002212"[(3 * cell) + carrier] - '0';

    /// <summary>The rule cell by cell. Two empty cells unload the carrier.</summary>
    public static BoxBallRow Step(BoxBallRow row)
    {
        int carrier = 0;
        var cells = new List<int>();
        foreach (int cell in $"{row.Cells}00".Select(digit => digit - '0'))
        {
            cells.Add(NextCell(cell, carrier));
            carrier = (carrier + cell - cells[^1] + 3) % 3;
        }

        return BoxBallRow.Parse(string.Concat(cells), row.Start);
    }

    /// <summary>Every string of a length, in order.</summary>
    public static IEnumerable<string> Strings(string alphabet, int length) =>
        length == 0 ? [""] : Strings(alphabet, length - 1).SelectMany(_ => alphabet, (rest, digit) => rest + digit);

    /// <summary>Values on both sides of each power of two, where carries and block ends are, and random ones.</summary>
    public static IEnumerable<BigInteger> Shaped(params int[] bitLengths)
    {
        var random = new Random(1);
        foreach (int bits in bitLengths)
        {
            byte[] bytes = new byte[(bits / 8) + 1];
            random.NextBytes(bytes);
            BigInteger noise = new BigInteger(bytes, isUnsigned: true) & Weight(bits);
            foreach (BigInteger centre in new[] { BigInteger.One << bits, noise, noise >> (bits / 2) << (bits / 2) })
            {
                for (int offset = -bits - 3; offset <= 3; offset++)
                {
                    yield return BigInteger.Abs(centre + offset);
                }
            }
        }
    }
}
