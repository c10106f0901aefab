using System.Diagnostics;
using System.Numerics;
using Mersenne.Spec;

namespace Mersenne.Cli.BFiles;

/// <summary>Hands a range of terms to a writer in batches, so that memory is constant and slow terms appear as they come.</summary>
internal sealed class TermFeed(IntegerSequence sequence, BigInteger first, BigInteger last, CancellationToken interrupt)
{
    private const int LargestBatch = 1 << 13;
    private const int FewestWorthCompiling = 200;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(50);

    private readonly long[] _native = new long[LargestBatch];
    private readonly bool _compiles = last - first >= FewestWorthCompiling;

    /// <summary>The first index that has not been written.</summary>
    public BigInteger Next { get; private set; } = first;

    /// <summary>Throws <see cref="ObstacleException"/> at a missing term, after writing those before it.</summary>
    public void Pour(ITermWriter writer)
    {
        for (int size = 1; Next <= last;)
        {
            long started = Stopwatch.GetTimestamp();
            try
            {
                WriteBatch(writer, (int)BigInteger.Min(size, last - Next + 1), started);
            }
            finally
            {
                writer.Flush();
            }

            size = IsOverdue(started) ? Math.Max(size / 2, 1) : Math.Min(size * 2, LargestBatch);
        }
    }

    private static bool IsOverdue(long started) => Stopwatch.GetElapsedTime(started) > Patience;

    private void WriteBatch(ITermWriter writer, int size, long started)
    {
        interrupt.ThrowIfCancellationRequested();
        BigInteger end = Next + size;
        if (_compiles && Next.GetBitLength() < 64)
        {
            int count = sequence.Fill((long)Next, _native.AsSpan(0, size));
            writer.Write((long)Next, _native.AsSpan(0, count));
            Next += count;
        }

        while (Next < end)
        {
            writer.Write(Next, sequence.At(Next));
            Next++;
            if (IsOverdue(started))
            {
                return;
            }
        }
    }
}
