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
        var radix = new BaseOption();
        var plot = new Option<string>("--plot") { Description = "Draw G and σ in this PNG or SVG file.", HelpName = "FILE" };
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "soliton",
            "Print a soliton's parameters, velocity and profiles, or draw Figure 2.",
            "mersenne soliton --depth 1",
            "mersenne soliton --depth 2 --plot figure-2.svg",
            "mersenne soliton --base 3 --depth 2 --plot profile.png")
        {
            depth,
            radix,
            plot,
            format,
            output,
        };
        command.SetAction(parsed =>
        {
            Destination destination = output.Open(parsed, host);
            PictureFile? picture = PictureFile.Open(parsed.GetValue(plot), host);
            Show(radix.ReadBase(parsed), depth.Read(parsed, 0, MostDepth).GetValueOrDefault(), picture, format.Read(parsed), destination);
        });
        return command;
    }

    private static void Show(int q, int depth, PictureFile? picture, Format format, Destination destination)
    {
        ProfileTable? table = depth <= ProfileTable.MostDepth(q) ? new ProfileTable(q, depth) : null;
        picture?.Write(ProfilePlot.Of(
            table ?? throw new InputException($"Depth {depth} is too large to draw: --plot takes depths up to {ProfileTable.MostDepth(q)}{BaseWording.InBase(q)}.")));

        var soliton = new SolitonOutput(q, depth, table);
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
