using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Output;

/// <summary>A hidden file beside its target. It takes the target's place, or else it goes, even if a signal ends the process.</summary>
internal sealed class Draft : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly List<Draft> Open = [];
    private static bool s_isEnding;

    private readonly string _target;
    private readonly string _path;

    public Draft(string target)
    {
        _target = target;
        _path = Path.Join(Path.GetDirectoryName(target), $".mersenne-{Path.GetRandomFileName()}");
        lock (Gate)
        {
            Stream = s_isEnding
                ? throw new IOException("the run was interrupted")
                : new FileStream(_path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            Open.Add(this);
        }
    }

    public FileStream Stream { get; }

    public static void DiscardAll()
    {
        lock (Gate)
        {
            s_isEnding = true;
            Open.ForEach(draft => draft.Delete());
        }
    }

    /// <summary>Call this before writing, so that a private file's content is never open to others.</summary>
    public void KeepPermissions()
    {
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
        {
            File.SetUnixFileMode(_path, File.GetUnixFileMode(_target));
        }
    }

    public void Publish()
    {
        Stream.Dispose();
        File.Move(_path, _target, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        lock (Gate)
        {
            Delete();
            Open.Remove(this);
        }
    }

    private void Delete()
    {
        try
        {
            File.Delete(_path);
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            // Its folder has gone, and the error that matters is the one from writing.
        }
    }
}
