using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Solitons;
using Mersenne.Core;

namespace Mersenne.Cli.Commands;

internal static class CollideCommand
{
    // The work grows fourfold with each depth when the two are neighbours.
    private const int MostDepth = 10;

    public static Command Create(Host host)
    {
        var depths = new DepthsOption("--depths", $"Two different depths, each at most {MostDepth}.", "H,H") { Required = true };
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "collide",
            "Observe two solitons collide in every relative phase.",
            "mersenne collide --depths 1,2",
            "mersenne collide --depths 0,5 --format json")
        {
            depths,
            format,
            output,
        };
        command.SetAction(parsed => Show(depths.Read(parsed, MostDepth), format.Read(parsed), output.Open(parsed, host)));
        return command;
    }

    private static void Show(int[]? depths, Format format, Destination destination)
    {
        if (depths is not [int fast, int slow])
        {
            throw new InputException("--depths takes exactly two depths, such as 1,2. For more, use `mersenne evolve --solitons`.");
        }

        var collisions = new CollisionOutput(fast, slow, Collision.InEveryPhase(fast, slow));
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
