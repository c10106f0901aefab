namespace Mersenne.Cli.Hosting;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A counterexample, or a difference from a baseline or a b-file.</summary>
    public const int Refuted = 1;

    /// <summary>Bad usage, bad input, or input past a limit.</summary>
    public const int BadInput = 2;

    public const int Inconclusive = 3;

    /// <summary>Ctrl-C, SIGTERM or SIGHUP: 128 + SIGINT, as shells report the first.</summary>
    public const int Interrupted = 130;

    /// <summary>The reader left before the verdict was written: 128 + SIGPIPE.</summary>
    public const int OutputClosed = 141;
}
