using System.Text;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Input;

/// <summary>Decodes a stream block by block, and cuts it into lines.</summary>
/// <param name="file">Names the faults.</param>
/// <param name="read">Fills a block, or part of it at the end of the file, and gives the number of bytes.</param>
/// <param name="longestLine">In characters.</param>
internal sealed class LineReader(TextFile file, Func<byte[], int> read, int longestLine)
{
    private const int BlockSize = 1 << 16;

    private readonly byte[] _bytes = GC.AllocateUninitializedArray<byte>(BlockSize);
    private readonly char[] _characters = GC.AllocateUninitializedArray<char>(BlockSize + 4);
    private readonly StringBuilder _line = new();
    private Decoder? _decoder;
    private int _start;
    private int _end;
    private long _linesRead;
    private bool _isAtEnd;
    private bool _followsReturn;

    /// <summary>The text that is decoded but not read yet, for a caller that can take whole lines faster than <see cref="Read"/>.</summary>
    public ReadOnlySpan<char> Ahead => _characters.AsSpan(_start.._end);

    /// <summary>Passes over whole lines of <see cref="Ahead"/>.</summary>
    public void Skip(int characters, int lines)
    {
        _start += characters;
        _linesRead += lines;
    }

    /// <summary>The next line, or null at the end.</summary>
    public TextLine? Read()
    {
        _line.Clear();
        while (_start < _end || Refill())
        {
            int stop = Ahead.IndexOfAny('\n', '\r', '\0');
            ReadOnlySpan<char> part = stop < 0 ? Ahead : Ahead[..stop];
            _start += part.Length;
            if (_line.Append(part).Length > longestLine)
            {
                throw file.Problem(_linesRead + 1, $"The line is too long: the limit is {longestLine:N0} characters.");
            }

            if (stop >= 0)
            {
                EndLine();
                return Finished();
            }
        }

        return _line.Length > 0 && Finished() is { Text.Length: > 0 } last ? last : null;
    }

    // Joined files have a byte-order mark in the middle.
    private TextLine Finished() => new(++_linesRead, _line.ToString().Replace("\uFEFF", ""));

    private void EndLine()
    {
        char end = _characters[_start++];
        if (end == '\0')
        {
            throw new InputException($"{file.Name} is not a text file: line {_linesRead + 1} has a zero byte.");
        }

        _followsReturn = end == '\r';
        SkipFeedAfterReturn();
    }

    private void SkipFeedAfterReturn()
    {
        if (_followsReturn && _start < _end)
        {
            _start += _characters[_start] == '\n' ? 1 : 0;
            _followsReturn = false;
        }
    }

    private bool Refill()
    {
        while (_start == _end && !_isAtEnd)
        {
            int count = read(_bytes);
            _isAtEnd = count < BlockSize;
            _decoder ??= TextEncoding.Detect(_bytes.AsSpan(0, count)).GetDecoder();
            (_start, _end) = (0, _decoder.GetChars(_bytes, 0, count, _characters, 0, flush: _isAtEnd));
            SkipFeedAfterReturn();
        }

        return _start < _end;
    }
}
