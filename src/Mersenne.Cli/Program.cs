using System.CommandLine;

namespace Mersenne.Cli;

internal static class Program
{
    private static int Main(string[] arguments) => new RootCommand().Parse(arguments).Invoke();
}
