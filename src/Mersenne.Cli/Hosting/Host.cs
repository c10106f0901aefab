using Mersenne.Cli.Output;

namespace Mersenne.Cli.Hosting;

/// <summary>All that a command knows of its process. Tests supply their own.</summary>
internal sealed class Host
{
    public required Func<Stream> OpenInput { get; init; }

    public required Stream Output { get; init; }

    /// <summary>For errors and progress.</summary>
    public required TextWriter Error { get; init; }

    public Screen Screen { get; init; } = Screen.Plain;

    /// <summary>Whether someone watches standard error, so that progress is worth showing.</summary>
    public bool ErrorIsTerminal { get; init; }

    public FileLedger Files { get; init; } = new();

    public Func<CancellationToken> CatchInterrupt { get; init; } = () => CancellationToken.None;

    /// <summary>Never cancelled before <see cref="ObserveInterrupt"/>.</summary>
    public CancellationToken Interrupt { get; private set; }

    public bool WasInterrupted => Interrupt.IsCancellationRequested;

    /// <summary>
    /// From this call on, Ctrl-C, SIGTERM or SIGHUP cancels the token instead of ending the process, so the command
    /// can print what it covered. The exit code is then 130, whatever the command returns.
    /// </summary>
    public CancellationToken ObserveInterrupt()
    {
        if (!Interrupt.CanBeCanceled)
        {
            Interrupt = CatchInterrupt();
        }

        return Interrupt;
    }

    /// <summary>Writes an error or a warning, of one line or several, to standard error.</summary>
    public void Report(string message) => WriteError($"mersenne: {string.Join('\n', message.Split('\n').Select(ControlCharacters.Reveal))}\n");

    public void WriteError(string text)
    {
        try
        {
            Error.Write(text);
            Error.Flush();
        }
        catch (Exception problem) when (FileProblem.IsOfWriting(problem))
        {
            // Nowhere is left to say it, as after the terminal has closed. The exit code still tells.
        }
    }
}
