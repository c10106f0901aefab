using System.Text;

namespace Mersenne.Cli.Input;

internal static class TextEncoding
{
    /// <summary>
    /// The encoding of a file that starts with <paramref name="head"/>. Without a byte-order mark, UTF-16 and
    /// UTF-32 show by where their zero bytes fall, since our files are mostly ASCII.
    /// </summary>
    public static Encoding Detect(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [_, _, 0, 0, ..] => Encoding.UTF32,
        [0, 0, _, _, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsOftenZero(head, parity: 1) => Encoding.Unicode,
        _ when IsOftenZero(head, parity: 0) => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    private static bool IsOftenZero(ReadOnlySpan<byte> head, int parity)
    {
        int zeros = 0;
        for (int i = parity; i < head.Length; i += 2)
        {
            zeros += head[i] == 0 ? 1 : 0;
        }

        return zeros > head.Length / 6;
    }
}
