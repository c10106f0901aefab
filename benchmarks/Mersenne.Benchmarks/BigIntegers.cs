using System.Numerics;
using BenchmarkDotNet.Attributes;
using Mersenne.Core;

namespace Mersenne.Benchmarks;

/// <summary>How the core scales: a random value of 10^5 or 10^6 bits, cut in the middle where there is a level.</summary>
public class BigIntegers
{
    private BigInteger _value;
    private MersenneWord<BigInteger> _word;

    [Params(100_000, 1_000_000)]
    public int Bits { get; set; }

    [GlobalSetup]
    public void Draw()
    {
        byte[] bytes = new byte[Bits / 8];
        new Random(1).NextBytes(bytes);
        bytes[^1] |= 0x80;
        _value = new BigInteger(bytes, isUnsigned: true);
        _word = MersenneWord.FromValue(_value);
    }

    [Benchmark]
    public BigInteger BinaryCount() => Counting.BinaryCount(_value);

    [Benchmark]
    public MersenneWord<BigInteger> FromValue() => MersenneWord.FromValue(_value);

    [Benchmark]
    public BigInteger Value() => _word.Value;

    [Benchmark]
    public BigInteger Parent() => Counting.Parent(_value, Bits / 2);

    [Benchmark]
    public BigInteger TruncationRemainder() => Counting.TruncationRemainder(_value, Bits / 2);

    [Benchmark]
    public BigInteger TauRow() => Counting.TauRow(_value, Bits / 2);

    [Benchmark]
    public BigInteger NonbinaryValue() => Counting.NonbinaryValue(_value);
}
