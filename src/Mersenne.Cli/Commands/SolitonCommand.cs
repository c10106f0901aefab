using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Pictures;
using Mersenne.Cli.Solitons;

namespace Mersenne.Cli.Commands;

internal static class SolitonCommand
{
    private const int MostDepth = 1000;

    public static Command Create(Host host)
    {
        var depth = new IntegerOption("--depth", "The depth h of the soliton.") { Required = true, HelpName = "H" };
        var plot = new Option<string>("--plot") { Description = "Draw G and σ in this SVG file.", HelpName = "FILE" };
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "soliton",
            "Print a soliton's parameters, velocity and profiles, or draw Figure 2.",
            "mersenne soliton --depth 1",
            "mersenne soliton --depth 2 --plot figure-2.svg")
        {
            depth,
            plot,
            format,
            output,
        };
        command.SetAction(parsed =>
        {
            Destination destination = output.Open(parsed, host);
            PictureFile? picture = PictureFile.Open(parsed.GetValue(plot), destination, host, PictureFile.Svg);
            Show(depth.Read(parsed, 0, MostDepth).GetValueOrDefault(), picture, format.Read(parsed), destination);
        });
        return command;
    }

    private static void Show(int depth, PictureFile? picture, Format format, Destination destination)
    {
        ProfileTable? table = depth <= ProfileTable.MostDepth ? new ProfileTable(depth) : null;
        picture?.Write(ProfilePlot.SideBySide(
            table ?? throw new InputException($"Depth {depth} is too large to draw: --plot takes depths up to {ProfileTable.MostDepth}.")));

        var soliton = new SolitonOutput(depth, table);
        if (format == Format.Json)
        {
            destination.WriteJson(soliton.WriteJson);
        }
        else
        {
            destination.WriteText(soliton.WriteText);
        }
    }
}
