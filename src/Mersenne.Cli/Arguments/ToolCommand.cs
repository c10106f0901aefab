using System.CommandLine;

namespace Mersenne.Cli.Arguments;

/// <summary>A command whose help ends with examples. Each is a whole command line, from "mersenne" on.</summary>
internal sealed class ToolCommand(string name, string description, string example, params string[] moreExamples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = [example, .. moreExamples];
}
