using System.Text;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Hosting;

/// <summary>The host of a real run: the standard streams, the terminal and signals.</summary>
internal static class ProcessHost
{
    private const int NarrowestScreen = 40;

    public static Host Create()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        Signals.Listen();
        Stream output = PipeOutput.OpenStandardOutput();
        bool outputIsFile = Console.IsOutputRedirected && output is not PipeOutput;
        return new Host
        {
            OpenInput = Console.OpenStandardInput,
            Output = output,
            Error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" },
            Screen = Console.IsOutputRedirected ? Screen.Plain : Terminal(),
            ErrorIsTerminal = !Console.IsErrorRedirected && (!OperatingSystem.IsWindows() || SpectreText.SwitchToEscapes(Console.Error)),
            Files = new FileLedger
            {
                StandardInput = Console.IsInputRedirected ? FileIdentity.OfDescriptor(0) : null,
                StandardOutput = outputIsFile ? FileIdentity.OfDescriptor(1) : null,
            },
            CatchInterrupt = Signals.Watch,
        };
    }

    private static Screen Terminal()
    {
        bool colour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && (!OperatingSystem.IsWindows() || SpectreText.SwitchToEscapes(Console.Out));
        int width = Console.WindowWidth;
        return new Screen(width > 0 ? Math.Max(width, NarrowestScreen) : Screen.Plain.Width, colour) { IsTerminal = true };
    }
}
