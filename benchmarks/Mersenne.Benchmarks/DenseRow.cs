using BenchmarkDotNet.Attributes;
using Mersenne.Core;

namespace Mersenne.Benchmarks;

/// <summary>The time of one cell and one step, with packing and unpacking the row.</summary>
public class DenseRow
{
    private const int Cells = 1_000_000;
    private const int Steps = 200;

    private readonly BoxBallRow _row = BoxBallRow.Parse(new Random(1).GetString("012", Cells));

    [Benchmark(OperationsPerInvoke = Cells * Steps)]
    public BoxBallRow Step() => _row.Step(Steps);
}
