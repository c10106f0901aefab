using System.CommandLine;
using Mersenne.Core;

namespace Mersenne.Cli.Arguments;

/// <summary>--base, the q of the solitons modulo q + 1.</summary>
internal sealed class BaseOption() : IntegerOption("--base", $"The base q, from 2 to {BoxBallRow.MostBase}: cells run from 0 to q. The default, 2, is the paper's system.", "Q")
{
    public int ReadBase(ParseResult parsed) => Read(parsed, 2, BoxBallRow.MostBase) ?? 2;
}
