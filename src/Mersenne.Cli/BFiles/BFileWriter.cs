using System.Buffers;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using Mersenne.Spec;

namespace Mersenne.Cli.BFiles;

/// <summary>Writes the strict form of a b-file: the index, a space, the term and a line feed.</summary>
internal sealed class BFileWriter(Stream stream) : ITermWriter
{
    private const int LongestNativeLine = 42;

    private readonly ArrayBufferWriter<byte> _pending = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(long firstIndex, ReadOnlySpan<long> values)
    {
        Span<byte> lines = _pending.GetSpan(values.Length * LongestNativeLine);
        int length = 0;
        for (int i = 0; i < values.Length; i++)
        {
            length += Field(firstIndex + i, (byte)' ', lines[length..]);
            length += Field(values[i], (byte)'\n', lines[length..]);
        }

        _pending.Advance(length);
    }

    public void Write(BigInteger index, BigInteger value) =>
        Encoding.ASCII.GetBytes($"{Numeral.ofInteger(index)} {Numeral.ofInteger(value)}\n", _pending);

    public void Flush()
    {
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
}
