using System.Numerics;
using static Mersenne.Core.Tests.Exact;

namespace Mersenne.Core.Tests;

/// <summary>At every width, a counting function gives the right value, or overflows exactly when that does not fit.</summary>
public class WidthTests
{
    private static readonly int[] Levels = [0, 1, 3, 8, 16, 33, 64];

    [Fact]
    public void EveryValueOfTheNarrowTypes()
    {
        for (int r = 0; r <= ushort.MaxValue; r++)
        {
            var expected = new Expected(r, r < 256 ? Levels : [r % 18]);
            expected.Check<byte>();
            expected.Check<sbyte>();
            expected.Check<short>();
            expected.Check<ushort>();
        }
    }

    [Fact]
    public void ShapedValuesOfTheWideTypes()
    {
        int turn = 0;
        foreach (BigInteger r in Oracle.Shaped(22, 31, 32, 41, 42, 60, 63, 64, 65, 83, 127, 128, 129, 300))
        {
            var expected = new Expected(r, [Levels[turn++ % Levels.Length]]);
            expected.Check<int>();
            expected.Check<uint>();
            expected.Check<long>();
            expected.Check<ulong>();
            expected.Check<Int128>();
            expected.Check<UInt128>();
            expected.Check<BigInteger>();
        }
    }

    private sealed class Expected(BigInteger value, int[] levels)
    {
        private readonly string word = Oracle.Word(value);

        public void Check<T>() where T : IBinaryInteger<T>
        {
            if (!Fits<T>(value))
            {
                return;
            }

            T r = T.CreateChecked(value);
            BigInteger count = Oracle.Companion(word);
            Assert.Equal(word, MersenneWord.FromValue(r).ToString());
            Assert.Equal(r, MersenneWord.Parse<T>(word).Value);
            Assert.Equal((!word.Contains('2'), word.Contains('2')), (Counting.IsBinary(r), Counting.IsNonbinary(r)));
            Same(count, () => Counting.BinaryCount(r));
            Same(word.Sum(digit => digit - '0'), () => Counting.DigitSum(r));
            Same(Oracle.Value(value.ToString("B")), () => Counting.BinaryValue(r));
            Same(Oracle.Value(word + (word.Contains('2') ? '0' : '2')), () => MersenneWord.Orbit(r).Value);
            Same(SumOfThirds(value), () => Oeis.A004128(r));
            if (value > 0)
            {
                Same((2 * count) + value - 1, () => Counting.NonbinaryValue(r));
            }

            foreach (int level in levels)
            {
                Assert.Equal(Oracle.Lowest(word, level + 1)[0] - '0', Counting.Digit(r, level + 1));
                Same(Oracle.Value(Oracle.Delete(word, level)), () => Counting.Parent(r, level));
                Same(Oracle.Value(Oracle.Lowest(word, level)), () => Counting.TruncationRemainder(r, level));
                Same(Oracle.Value(word + new string('0', level)), () => Counting.BlockStart(r, level));
                Same(Oracle.TauRow(word, level), () => Counting.TauRow(r, level));
                Same(Oracle.TauRow(word, -level), () => Counting.TauRow(r, -level));
            }
        }

        private static BigInteger SumOfThirds(BigInteger n) => n.IsZero ? 0 : n + SumOfThirds(n / 3);
    }
}
