using System.Diagnostics;
using System.Runtime.InteropServices;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Hosting;

/// <summary>Ctrl-C, and SIGTERM and SIGHUP, which do the same: stop a command that watches for it, or else end the process.</summary>
internal static class Signals
{
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary><c>timeout</c> and a closing terminal send their signal twice, which is not a second request.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromMilliseconds(500);

    // A registration that is collected stops working.
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static readonly CancellationTokenSource Interrupt = new();
    private static volatile bool s_isWatched;
    private static long s_firstSignal;

    public static void Listen()
    {
        foreach (PosixSignal signal in (ReadOnlySpan<PosixSignal>)[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, Stop));
        }

        if (!OperatingSystem.IsWindows())
        {
            // A write past `ulimit -f` then fails like any other, where SIGXFSZ would end the process.
            Registrations.Add(PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
        }
    }

    public static CancellationToken Watch()
    {
        s_isWatched = true;
        return Interrupt.Token;
    }

    private static void Stop(PosixSignalContext signal)
    {
        Interlocked.CompareExchange(ref s_firstSignal, Stopwatch.GetTimestamp(), 0);
        signal.Cancel = s_isWatched && Stopwatch.GetElapsedTime(s_firstSignal) < Echo;
        if (signal.Cancel)
        {
            Interrupt.Cancel();
        }
        else
        {
            Draft.DiscardAll();
        }
    }
}
