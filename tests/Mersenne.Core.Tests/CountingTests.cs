using System.Numerics;

namespace Mersenne.Core.Tests;

public class CountingTests
{
    [Fact]
    public void CountsAndEnumeratesBothSides()
    {
        long binary = 0, nonbinary = 0, lastBinary = 0;
        for (long r = 0; r < 70_000; r++)
        {
            Assert.Equal((binary, nonbinary), (Counting.BinaryCount(r), Counting.Parent(r)));
            if (Oracle.Word(r).Contains('2'))
            {
                Assert.Equal(r, Counting.NonbinaryValue(++nonbinary));
                continue;
            }

            Assert.Equal(r - lastBinary, binary == 0 ? 0 : Counting.PlateauLength(binary));
            Assert.Equal(lastBinary = r, Counting.BinaryValue(binary++));
        }
    }

    [Fact]
    public void TauRowsSumTheParentOrbit()
    {
        for (long r = 0; r < 600; r++)
        {
            for (int row = -1; row < 10; row++)
            {
                Assert.Equal(Enumerable.Range(row + 1, 12).Sum(a => Counting.Parent(r, a)), Counting.TauRow(r, row));
            }
        }
    }

    [Theory]
    [InlineData(192)]
    [InlineData(1_000_000_000)]
    [InlineData(int.MaxValue)]
    public void ALevelMayBeFarAboveTheWord(int level)
    {
        Check(1_000_003L);
        Check(BigInteger.Pow(3, 100));

        void Check<T>(T r) where T : IBinaryInteger<T>
        {
            Assert.Equal(T.Zero, Counting.Parent(r, level));
            Assert.Equal(0, Counting.Digit(r, level));
            Assert.Equal(r, Counting.TruncationRemainder(r, level));
            Assert.Equal(T.Zero, Counting.TauRow(r, level));
            Assert.Equal(T.Zero, Counting.BlockStart(T.Zero, level));
            Assert.Equal(T.Zero, Counting.TauRow(T.Zero, -1 - level));
        }
    }

    [Fact]
    public void AMillionBitsSatisfyTheLocalRules()
    {
        BigInteger r = BigInteger.Pow(7, 356_000);
        BigInteger count = Counting.BinaryCount(r);
        Assert.True(Counting.BinaryValue(count - 1) < r && r <= Counting.BinaryValue(count));
        Assert.True(Counting.TauRow(r, 4) - Counting.TauRow(r, 5) == Counting.Parent(r, 5));
        Assert.True(MersenneWord.Parse<BigInteger>(MersenneWord.FromValue(r).ToString()).Value == r);
    }

    [Fact]
    public void MachineWordsAllocateNothing()
    {
        Sweep();
        long before = GC.GetAllocatedBytesForCurrentThread();
        long sum = Sweep();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.NotEqual(0, sum);

        static long Sweep()
        {
            long sum = 0;
            for (long r = 1L << 59; r < (1L << 59) + 100; r++)
            {
                var word = MersenneWord.FromValue(r);
                var next = word.Extend().Successor();
                sum ^= next.Coordinate() ^ word.CompareTo(next) ^ word.CompareTo(word) ^ (word == next ? 1 : 0);
                sum ^= Counting.TauRow(r, 3) ^ Counting.TruncationRemainder(r, 9) ^ Oeis.A004128(r);
                sum ^= Soliton.Tau(50, r) ^ Soliton.Window(53, r);
            }

            return sum;
        }
    }
}
