using System.Text;
using System.Text.Json;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Output;

/// <summary>Standard output, or a file known to be writable. Open it before the work, and write to it once.</summary>
internal sealed class Destination
{
    private readonly Action<Action<Stream>> _deliver;
    private readonly Screen _screen;

    private Destination(Action<Action<Stream>> deliver, Screen screen, string? path)
    {
        _deliver = deliver;
        _screen = screen;
        Path = path;
    }

    /// <summary>The path as the user gave it, or null for standard output.</summary>
    public string? Path { get; }

    public static Destination Standard(Host host) => new(write => write(new NamedOutput(host.Output, "standard output")), host.Screen, path: null);

    /// <summary>Throws <see cref="InputException"/> if the path cannot be written, or is an input. "-" is standard output.</summary>
    public static Destination Open(string path, Host host) =>
        path is "-" or "/dev/stdout" or "/dev/fd/1" or "/proc/self/fd/1"
            ? Standard(host)
            : new(OutputFile.Check(path, host.Files).Write, Screen.Plain, path);

    /// <summary>A file appears whole when <paramref name="write"/> returns, and is untouched if that throws.</summary>
    public void Write(Action<Stream> write) => _deliver(write);

    public void WriteText(Action<TextOutput> write) => Write(stream =>
    {
        var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 14);
        write(new TextOutput(writer, _screen));
        writer.Flush();
    });

    public void WriteJson(Action<Utf8JsonWriter> writeMembers) => Write(stream => Json.WriteDocument(stream, writeMembers));
}
