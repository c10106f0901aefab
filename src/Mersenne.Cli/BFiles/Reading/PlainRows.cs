using System.Numerics;
using System.Runtime.CompilerServices;
using Mersenne.Cli.Input;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>
/// The fast path for a long file: rows of bare 64-bit numbers with one separator between them, whose indices are in order.
/// It stops at any other line, which the general reader then reads or refuses.
/// </summary>
internal sealed class PlainRows(Columns columns)
{
    private const int MostRows = 1 << 13;
    private const int MostDigits = 18;

    private long[]? _values;

    public ReadOnlyMemory<long> Read(LineReader reader, BigInteger nextIndex, int step)
    {
        if (nextIndex.GetBitLength() > 62)
        {
            return default;
        }

        _values ??= GC.AllocateUninitializedArray<long>(MostRows);
        (int characters, int rows) = Scan(reader.Ahead, (long)nextIndex, step, _values);
        reader.Skip(characters, rows);
        return _values.AsMemory(0, rows);
    }

    /// <summary>Moves past a number, and is false unless it is short and something follows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryNumber(ReadOnlySpan<char> text, ref int at, out long value)
    {
        unchecked
        {
            bool isNegative = at < text.Length && text[at] == '-';
            int start = at += isNegative ? 1 : 0;
            for (value = 0; at < text.Length && char.IsAsciiDigit(text[at]); at++)
            {
                value = (value * 10) + (text[at] - '0');
            }

            value = isNegative ? -value : value;
            return at - start is > 0 and <= MostDigits && at < text.Length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Characters, int Rows) Scan(ReadOnlySpan<char> text, long index, int step, long[] values)
    {
        (int count, int indexColumn, int termColumn) = (columns.Count, columns.Index ?? -1, columns.Term);
        int done = 0;
        for (int row = 0; row < values.Length; row++, index += step)
        {
            int at = done;
            char separator = ' ';
            for (int column = 0; column < count; column++)
            {
                if (!TryNumber(text, ref at, out long number) || (column == indexColumn && number != index))
                {
                    return (done, row);
                }

                values[row] = column == termColumn ? number : values[row];
                char next = text[at++];
                separator = column == 0 && next is ',' or '\t' or ';' ? next : separator;
                bool isWellEnded = column < count - 1 ? next == separator : next == '\n' || (next == '\r' && at < text.Length && text[at++] == '\n');
                if (!isWellEnded)
                {
                    return (done, row);
                }
            }

            done = at;
        }

        return (done, values.Length);
    }
}
