using System.CommandLine;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Arguments;

/// <summary>The shared --out option.</summary>
internal sealed class OutOption : Option<string>
{
    public OutOption(string description = "Write to this file instead of standard output.")
        : base("--out", "-o")
    {
        Description = description;
        HelpName = "FILE";
    }

    /// <summary>Call this before the work starts: it fails if the file cannot be written.</summary>
    public Destination Open(ParseResult parsed, Host host) =>
        parsed.GetValue(this) is { } path ? Destination.Open(path, host) : Destination.Standard(host);
}
