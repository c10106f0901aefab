using System.Numerics;

namespace Mersenne.Core.Tests;

public class WordTests
{
    private static readonly string[] Short = [.. Enumerable.Range(0, 6).SelectMany(Oracle.Words)];

    [Fact]
    public void EnumeratesEachLengthInOrder()
    {
        for (int length = 0; length <= 7; length++)
        {
            Assert.Equal(Oracle.Words(length), MersenneWord.OfLength<byte>(length).Select(word => word.ToString()));
        }

        Assert.Equal("2".PadLeft(500, '0'), MersenneWord.OfLength<long>(500).ElementAt(2).ToString());
    }

    [Fact]
    public void OperationsAgreeWithStrings()
    {
        foreach (string text in Short.Concat(Oracle.Shaped(70).Select(r => "00" + Oracle.Word(r))))
        {
            var word = Word(text);
            Assert.Equal((text, text.Length), (word.ToString(), word.Length));
            Assert.Equal((Oracle.Value(text), Oracle.Companion(text)), (word.Value, word.BinaryCompanion));
            Assert.Equal(text.Sum(digit => digit - '0'), word.DigitSum);
            Assert.Equal((text.Contains('2'), !text.StartsWith('0')), (word.IsNonbinary, word.IsCanonical));
            Assert.Equal(Word(text.TrimStart('0')), word.Canonical());
            Assert.Equal(Word(Oracle.Delete(text, 1)), word.Delete());
            Assert.Equal(Word(text + (text.Contains('2') ? '0' : '2')), word.Extend());
            Assert.Equal(word, MersenneWord.FromValue(word.Value, text.Length));
            for (int count = 0; count < 8; count++)
            {
                Assert.Equal(Word(Oracle.Delete(text, count)), word.Delete(count));
                Assert.Equal(Word(Oracle.Lowest(text, count)), word.LowestDigits(count));
            }
        }
    }

    [Fact]
    public void PairsAgreeWithStrings()
    {
        for (int i = 0; i < Short.Length; i++)
        {
            for (int j = 0; j < Short.Length; j++)
            {
                var (x, y) = (Word(Short[i]), Word(Short[j]));
                Assert.Equal(i.CompareTo(j), Math.Sign(x.CompareTo(y)));
                Assert.Equal((i < j, i <= j, i == j, i >= j, i > j), (x < y, x <= y, x == y, x >= y, x > y));
                Assert.Equal(Short[i].TrimStart('0') == Short[j].TrimStart('0'), x.IsEquivalentTo(y));
                bool admissible = MersenneWord.TryParse<BigInteger>(Short[i] + Short[j], out var joined);
                Assert.Equal(admissible, x.CanAppend(y));
                Assert.Equal(joined, admissible ? x.Append(y) : default);
            }
        }
    }

    [Fact]
    public void TheSuccessorWalksTheNonbinarySide()
    {
        var word = Word("2");
        BigInteger n = 0;
        foreach (string text in Enumerable.Range(0, 3000).Select(r => Oracle.Word(r)).Where(text => text.Contains('2')))
        {
            Assert.Equal((Word(text), word, n), (word, MersenneWord.Orbit(n), word.Coordinate()));
            (word, n) = (Word("00" + word).Successor(), n + 1);
        }
    }

    [Fact]
    public void MakesNamedWords()
    {
        Assert.Equal(default, Word("ε"));
        Assert.Equal(default, Word(""));
        Assert.Equal(Word("000"), MersenneWord.Zeros<BigInteger>(3));
        Assert.Equal(Word("111"), MersenneWord.Ones<BigInteger>(3));
        Assert.Equal(Word("1101"), MersenneWord.FromBinaryDigits<BigInteger>(13));
    }

    [Fact]
    public void AWordTooWideForItsTypeOverflows()
    {
        Assert.Throws<OverflowException>(() => MersenneWord.Parse<sbyte>("10000000"));
        Assert.Throws<OverflowException>(() => MersenneWord.Parse<byte>("20000000").Value);
        Assert.Throws<OverflowException>(() => MersenneWord.Parse<byte>("20000000").Successor());
        Assert.Throws<OverflowException>(() => MersenneWord.Ones<long>(64));
        Assert.Throws<OverflowException>(() => MersenneWord.Ones<long>(1).Append(MersenneWord.Zeros<long>(64)));
        Assert.False(MersenneWord.TryParse<sbyte>("10000000", out _));
    }

    private static MersenneWord<BigInteger> Word(string text) => MersenneWord.Parse<BigInteger>(text);
}
