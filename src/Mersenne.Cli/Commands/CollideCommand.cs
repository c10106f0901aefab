using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Solitons;
using Mersenne.Core;

namespace Mersenne.Cli.Commands;

internal static class CollideCommand
{
    // There are about Ω phases of the slow soliton, and each takes a number of steps in proportion to the fast one's Ω.
    private const int MostDepth = 10;
    private const long MostTimePeriod = 100_000;
    private const long MostWork = 50_000_000;

    public static Command Create(Host host)
    {
        var depths = new DepthsOption("--depths", $"Two different depths, each at most {MostDepth}, and less in a larger base.", "H,H") { Required = true };
        var radix = new BaseOption();
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "collide",
            "Observe two solitons collide in every relative phase.",
            "mersenne collide --depths 1,2",
            "mersenne collide --depths 0,5 --format json",
            "mersenne collide --base 3 --depths 1,2")
        {
            depths,
            radix,
            format,
            output,
        };
        command.SetAction(parsed =>
        {
            int q = radix.ReadBase(parsed);
            int most = Math.Min(PlacedSoliton.MostDepth(q, MostTimePeriod), MostDepth);
            Show(q, depths.Read(parsed, most, q), format.Read(parsed), output.Open(parsed, host));
        });
        return command;
    }

    private static void Show(int q, int[]? depths, Format format, Destination destination)
    {
        if (depths is not [int fast, int slow])
        {
            throw new InputException("--depths takes exactly two depths, such as 1,2. For more, use `mersenne evolve --solitons`.");
        }

        long work = BaseQSoliton.TimePeriod<long>(q, fast) * BaseQSoliton.TimePeriod<long>(q, slow);
        if (work > MostWork)
        {
            throw new InputException(
                $"Depths {fast} and {slow} take too long in base {q}: their two Ω multiply to {work:N0}, and the limit is {MostWork:N0}. "
                + $"For one phase, use `mersenne evolve --base {q} --solitons {fast},{slow}`.");
        }

        var collisions = new CollisionOutput(q, fast, slow, Collision.InEveryPhase(fast, slow, q));
        if (format == Format.Json)
        {
            destination.WriteJson(collisions.WriteJson);
        }
        else
        {
            destination.WriteText(collisions.WriteText);
        }
    }
}
