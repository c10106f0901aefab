using System.Runtime.InteropServices;
using System.Text;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Hosting;

/// <summary>The host of a real run: the standard streams, the terminal and Ctrl-C.</summary>
internal static class ProcessHost
{
    private const int NarrowestScreen = 40;

    // A registration that is collected stops working.
    private static PosixSignalRegistration? s_interrupt;

    public static Host Create()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        return new Host
        {
            OpenInput = Console.OpenStandardInput,
            Output = PipeOutput.OpenStandardOutput(),
            Error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" },
            Screen = Console.IsOutputRedirected ? Screen.Plain : Terminal(),
            ErrorIsTerminal = !Console.IsErrorRedirected,
            CatchInterrupt = CatchInterrupt,
        };
    }

    private static Screen Terminal()
    {
        bool colour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        int width = Console.WindowWidth;
        return new Screen(width > 0 ? Math.Max(width, NarrowestScreen) : Screen.Plain.Width, colour);
    }

    private static CancellationToken CatchInterrupt()
    {
        var source = new CancellationTokenSource();
        s_interrupt ??= PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            // A second Ctrl-C ends the process at once.
            signal.Cancel = !source.IsCancellationRequested;
            source.Cancel();
        });
        return source.Token;
    }
}
