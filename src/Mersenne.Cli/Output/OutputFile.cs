using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Output;

/// <summary>
/// A file that is replaced atomically. A symbolic link is followed and kept. A device or a named pipe
/// cannot be replaced, so it is written directly.
/// </summary>
internal sealed class OutputFile(string name, string target, FileStream? device)
{
    public static OutputFile Check(string path, FileLedger files)
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"Cannot write '{path}': give the name of a file, not of a folder.");
        }

        try
        {
            string target = FileIdentity.RealPath(path);
            FileStream? device = OpenIfDevice(Path.GetFullPath(path), target);
            if (device is null)
            {
                new Draft(target).Dispose();
            }

            // A terminal or /dev/null may serve twice, but /dev/fd/3 may be an ordinary file.
            if (device is null or { CanSeek: true, Length: > 0 })
            {
                files.AddOutput(FileIdentity.Of(path), path);
            }

            return new OutputFile(path, target, device);
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            throw FileProblem.Explain("write", path, problem);
        }
    }

    public void Write(Action<Stream> write)
    {
        try
        {
            if (device is null)
            {
                Replace(write);
                return;
            }

            using (device)
            {
                write(new NamedOutput(device, name));
            }
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            throw FileProblem.Explain("write", name, problem);
        }
    }

    private static bool IsDevicePath(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    // Opening an ordinary file changes nothing in it, and shows that it is not read-only.
    private static FileStream? OpenIfDevice(string path, string target)
    {
        if (!File.Exists(target) && !IsDevicePath(path))
        {
            return null;
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!stream.CanSeek)
        {
            return stream;
        }

        if (IsDevicePath(path) || IsDevicePath(target))
        {
            stream.Seek(0, SeekOrigin.End);
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private void Replace(Action<Stream> write)
    {
        using var draft = new Draft(target);
        draft.KeepPermissions();
        write(new NamedOutput(draft.Stream, name));
        draft.Publish();
    }
}
