using System.Buffers;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles;

/// <summary>Writes the index, a separator, the term and a line feed. With a space, that is the strict form of a b-file.</summary>
internal sealed class BFileWriter(Stream stream, char separator) : ITermWriter
{
    private const int LongestNativeLine = 42;

    private readonly ArrayBufferWriter<byte> _pending = new();

    public void Write(TermBatch batch)
    {
        if (!batch.Small.IsEmpty)
        {
            WriteSmall((long)batch.First, batch.Small.Span);
        }

        BigInteger index = batch.First + batch.Small.Length;
        foreach (BigInteger value in batch.Large)
        {
            Encoding.ASCII.GetBytes($"{IntegerText.InFull(index++)}{separator}{IntegerText.InFull(value)}\n", _pending);
        }

        stream.Write(_pending.WrittenSpan);
        _pending.ResetWrittenCount();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Field(long number, byte end, Span<byte> target)
    {
        Utf8Formatter.TryFormat(number, target, out int length);
        target[length] = end;
        return length + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteSmall(long firstIndex, ReadOnlySpan<long> values)
    {
        Span<byte> lines = _pending.GetSpan(values.Length * LongestNativeLine);
        int length = 0;
        for (int i = 0; i < values.Length; i++)
        {
            length += Field(firstIndex + i, (byte)separator, lines[length..]);
            length += Field(values[i], (byte)'\n', lines[length..]);
        }

        _pending.Advance(length);
    }
}
