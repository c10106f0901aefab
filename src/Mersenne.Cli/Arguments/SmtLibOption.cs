using System.CommandLine;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Arguments;

/// <summary>The shared --smtlib option.</summary>
internal sealed class SmtLibOption : Option<string>
{
    public SmtLibOption()
        : base("--smtlib")
    {
        Description = "Write each deduction to this folder as an SMT-LIB file, for an outside solver to confirm.";
        HelpName = "FOLDER";
    }

    /// <summary>Call this before the work starts: it fails if the folder cannot be written. Null without the option.</summary>
    public SmtLibFolder? Open(ParseResult parsed, Host host, RunRequest request) => parsed.GetValue(this) switch
    {
        null => null,
        _ when request.Passes is { } passes && !passes.Contains(PassName.Proof) =>
            throw new InputException("--smtlib writes what the proof pass finds. Add proof to --passes."),
        string path => SmtLibFolder.Open(path, host),
    };
}
