using System.Numerics;
using BenchmarkDotNet.Attributes;
using FsCheck;
using FsCheck.Fluent;
using static Mersenne.Core.Counting;

namespace Mersenne.Benchmarks;

/// <summary>A baseline: one case of Theorem 9.5 as an ordinary FsCheck property, on the core's big-integer path.</summary>
public class PlainProperty
{
    private const int Cases = 5_000;

    [Benchmark(OperationsPerInvoke = Cases)]
    public void DiagonalDefect()
    {
        Config config = Config.QuickThrowOnFailure.WithMaxTest(Cases).WithQuietOnSuccess(true).WithReplay(1, 3);
        Prop.ForAll<PositiveInt, BigInteger>((level, mu) => Holds(level.Get, BigInteger.Abs(mu) + 1)).Check(config);
    }

    private static bool Holds(int level, BigInteger mu) =>
        BinaryCount(Parent(mu - 1, level - 1)) - (2 * BinaryCount(Parent(mu, level))) == TruncationRemainder(mu, level) >> level;
}
