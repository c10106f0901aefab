using System.IO.Compression;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Input;

/// <summary>The bytes of an input, unpacked if it is gzipped. A file of another kind than text is refused by name.</summary>
internal sealed class ByteSource(Stream stream, string name, Host host)
{
    private Stream? _content;

    /// <summary>Fills the block, unless the file ends first. Ctrl-C is heard even while a pipe is silent.</summary>
    public int Read(byte[] block) => stream.CanSeek || !host.Interrupt.CanBeCanceled
        ? Fill(block)
        : Task.Run(() => Fill(block)).WaitAsync(host.Interrupt).GetAwaiter().GetResult();

    private static int Fill(Stream source, byte[] block) => source.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);

    private int Fill(byte[] block)
    {
        try
        {
            return _content is null ? Start(block) : Fill(_content, block);
        }
        catch (InvalidDataException)
        {
            throw new InputException($"{name} is a gzip file that is damaged or cut short.");
        }
    }

    private int Start(byte[] block)
    {
        int count = Fill(_content = stream, block);
        if (ForeignFile.IsGzip(block.AsSpan(0, count)))
        {
            count = Fill(_content = new GZipStream(new Rewound(block[..count], stream), CompressionMode.Decompress), block);
        }

        return ForeignFile.Describe(block.AsSpan(0, Math.Min(count, ForeignFile.HeadLength))) is { } description
            ? throw new InputException($"{name} is {description}.")
            : count;
    }

    /// <summary>The bytes that have been read, then the rest, since a pipe cannot seek.</summary>
    private sealed class Rewound(byte[] head, Stream rest) : ForwardStream
    {
        private readonly MemoryStream _head = new(head);

        public override bool CanRead => true;

        public override int Read(byte[] buffer, int offset, int count) =>
            _head.Position < _head.Length ? _head.Read(buffer, offset, count) : rest.Read(buffer, offset, count);
    }
}
