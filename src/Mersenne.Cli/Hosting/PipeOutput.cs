using Microsoft.Win32.SafeHandles;

namespace Mersenne.Cli.Hosting;

/// <summary>
/// Standard output that notices a closed pipe. The console's stream hides that error, and a file stream
/// cannot wait on a full non-blocking pipe, so the last byte of each write goes through a file stream as a probe.
/// </summary>
internal sealed class PipeOutput(Stream console, FileStream probe) : ForwardStream
{
    private const int BrokenPipe = 32;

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
}
