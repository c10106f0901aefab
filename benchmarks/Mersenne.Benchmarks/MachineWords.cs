using BenchmarkDotNet.Attributes;
using Mersenne.Core;

namespace Mersenne.Benchmarks;

/// <summary>The time of one call on a random value of up to 60 bits.</summary>
public class MachineWords
{
    private const int Count = 1024;

    private readonly long[] _values = Draw();

    [Benchmark(OperationsPerInvoke = Count)]
    public long BinaryCount() => Fold(value => Counting.BinaryCount(value));

    [Benchmark(OperationsPerInvoke = Count)]
    public long WordAndBack() => Fold(value => MersenneWord.FromValue(value).Value);

    [Benchmark(OperationsPerInvoke = Count)]
    public long Parent() => Fold(value => Counting.Parent(value, 7));

    [Benchmark(OperationsPerInvoke = Count)]
    public long TauRow() => Fold(value => Counting.TauRow(value, 7));

    private static long[] Draw()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(_ => random.NextInt64(1L << 60))];
    }

    private long Fold(Func<long, long> function)
    {
        long checksum = 0;
        foreach (long value in _values)
        {
            checksum ^= function(value);
        }

        return checksum;
    }
}
