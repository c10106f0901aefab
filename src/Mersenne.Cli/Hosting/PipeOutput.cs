using Microsoft.Win32.SafeHandles;

namespace Mersenne.Cli.Hosting;

/// <summary>
/// Standard output that notices a closed pipe. The console's stream hides that error, and a file stream
/// cannot wait on a full non-blocking pipe, so the last byte of each write goes through a file stream as a probe.
/// </summary>
internal sealed class PipeOutput(Stream console, FileStream probe) : Stream
{
    private const int BrokenPipe = 32;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static Stream OpenStandardOutput()
    {
        Stream console = Console.OpenStandardOutput();
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return console;
        }

        var probe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return probe.CanSeek ? console : new PipeOutput(console, probe);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.IsEmpty)
        {
            return;
        }

        console.Write(buffer[..^1]);
        try
        {
            probe.Write(buffer[^1..]);
        }
        catch (IOException problem) when (problem.HResult == BrokenPipe)
        {
            throw new OutputClosedException();
        }
        catch (IOException)
        {
            console.Write(buffer[^1..]);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
