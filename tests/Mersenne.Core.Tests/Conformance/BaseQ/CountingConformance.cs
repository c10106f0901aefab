using System.Numerics;
using static Mersenne.Core.Tests.Exact;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>Words and counting in base q against greedy digits, at every width and up to each type's last value.</summary>
public class CountingConformance
{
    private static readonly int[] Levels = [0, 1, 2, 3, 4, 7, 8, 20, 65];
    private static readonly int[] Widths = [7, 8, 15, 31, 63, 64, 127, 128, 200];

    public static TheoryData<string> Bases => ["2", "3", "10", "16", "17", "127", "255", "4294967295", "18446744073709551615", "18446744073709551618"];

    [Theory]
    [MemberData(nameof(Bases))]
    public void EachFunctionIsRightOrItsResultDoesNotFit(string text)
    {
        BigInteger q = BigInteger.Parse(text);
        var oracle = new BaseQOracle(q);
        var random = new Random(1);
        IEnumerable<BigInteger> NearWeight(int k) =>
            new[] { -k, -2, -1, 0, 1 }.SelectMany(offset => new[] { oracle.Weight(k) + offset, BigInteger.Pow(q, k - 1) + offset });
        IEnumerable<BigInteger> OfWidth(int bits) =>
            [Oracle.Weight(bits), Oracle.Weight(bits) * random.Next() / int.MaxValue, .. NearWeight(oracle.Word(Oracle.Weight(bits)).Length)];

        BigInteger[] values = [.. Enumerable.Range(0, 45).Select(r => (BigInteger)r), .. NearWeight(2), .. NearWeight(3), .. Widths.SelectMany(OfWidth)];
        foreach ((int turn, BigInteger r) in values.Where(r => r >= 0).Distinct().Index())
        {
            var expected = new Expected(oracle, q, r, Levels[turn % Levels.Length]);
            expected.Check<sbyte>();
            expected.Check<byte>();
            expected.Check<short>();
            expected.Check<int>();
            expected.Check<long>();
            expected.Check<ulong>();
            expected.Check<UInt128>();
            expected.Check<BigInteger>();
        }
    }

    [Fact]
    public void ALevelFarAboveTheWordCostsNothing()
    {
        Assert.Equal((0, 0, 21), (BaseQ.BlockStart(3, 0, int.MaxValue), BaseQ.Parent(3, 21, int.MaxValue), BaseQ.TruncationRemainder(3, 21, int.MaxValue)));
        Assert.Equal((0, 0, 0), (BaseQ.Digit(3, 21, int.MaxValue), BaseQ.TauRow(3, 21, int.MaxValue), BaseQ.TauRow(3, 0, int.MinValue)));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(1, -1)]
    [InlineData(3, 1)]
    [InlineData(1, 3, 0, 3)]
    public void WhatIsNotAWordHasNoValue(params int[] digits) =>
        Assert.Contains("only zeros", Assert.Throws<ArgumentException>(() => BaseQ.Value(3, digits)).Message);

    [Fact]
    public void AValueNeedsABaseAndAWord()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => BaseQ.Value(1, [0]));
        Assert.Throws<ArgumentNullException>(() => BaseQ.Value(3, null!));
    }

    private sealed class Expected
    {
        private readonly BigInteger q, r;
        private readonly int level;
        private readonly BigInteger[] word, values;

        public Expected(BaseQOracle oracle, BigInteger q, BigInteger r, int level)
        {
            (this.q, this.r, this.level, word) = (q, r, level, oracle.Word(r));
            values =
            [
                oracle.Weight(level),
                oracle.Companion(word),
                BaseQOracle.Sum(word),
                oracle.BinaryValue(r),
                oracle.Value([word.Contains(q) ? 0 : q, .. word]),
                word.ElementAtOrDefault(level),
                oracle.Value(word.Skip(level)),
                oracle.Value(word.Take(level)),
                oracle.Value([.. new BigInteger[level], .. word]),
                oracle.TauRow(word, level),
                oracle.TauRow(word, -level),
            ];
        }

        public void Check<T>() where T : IBinaryInteger<T>
        {
            if (!Fits<T>(q) || !Fits<T>(r))
            {
                return;
            }

            (T radix, T value) = (T.CreateChecked(q), T.CreateChecked(r));
            T[] digits = [.. word.Reverse().Select(T.CreateChecked)];
            Assert.Equal(digits, BaseQ.Word(radix, value));
            Assert.Equal((value, word.Contains(q)), (BaseQ.Value(radix, digits), BaseQ.IsNonbinary(radix, value)));
            Func<T>[] functions =
            [
                () => BaseQ.Weight(radix, level),
                () => BaseQ.BinaryCount(radix, value),
                () => BaseQ.DigitSum(radix, value),
                () => BaseQ.BinaryValue(radix, value),
                () => BaseQ.NonbinaryValue(radix, value + T.One),
                () => BaseQ.Digit(radix, value, level + 1),
                () => BaseQ.Parent(radix, value, level),
                () => BaseQ.TruncationRemainder(radix, value, level),
                () => BaseQ.BlockStart(radix, value, level),
                () => BaseQ.TauRow(radix, value, level),
                () => BaseQ.TauRow(radix, value, -level),
            ];
            foreach ((BigInteger expected, Func<T> function) in values.Zip(functions))
            {
                Same(expected, function);
            }
        }
    }
}
