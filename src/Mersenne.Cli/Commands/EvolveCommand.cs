using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Cli.Pictures;
using Mersenne.Cli.Solitons;
using Mersenne.Core;

namespace Mersenne.Cli.Commands;

internal sealed class EvolveCommand(Host host)
{
    private const int UsualSteps = 20;
    private const int MostUnaskedSteps = 100_000;
    private const int MostSteps = 1_000_000_000;

    private readonly Option<string> _row = new("--row") { Description = "The first row: digits from 0 to the base, from n = 0.", HelpName = "DIGITS" };
    private readonly DepthsOption _solitons = new("--solitons", "Start from solitons of these depths, placed so that they collide.", "H,H,...");
    private readonly Option<string> _file = new("--file") { Description = "Read the first row from this file, or - for standard input.", HelpName = "FILE" };
    private readonly BaseOption _base = new();
    private readonly IntegerOption _steps = new("--steps", $"The number of steps. The default is {UsualSteps}, or until the solitons have separated.");
    private readonly IntegerOption _every = new("--every", "Show only every Nth row, and the last.");
    private readonly IntegerOption _width = new("--width", "The width of the text diagram. The default is the screen's.");
    private readonly Option<string> _plot = new("--plot") { Description = "Draw the diagram in this PNG or SVG file instead of as text.", HelpName = "FILE" };
    private readonly FormatOption _format = new();
    private readonly OutOption _output = new();

    public static Command Create(Host host) => new EvolveCommand(host).Build();

    private ToolCommand Build()
    {
        var command = new ToolCommand(
            "evolve",
            "Run the corrected box-ball rule, and draw the space-time diagram.",
            "mersenne evolve --row 11011 --steps 6",
            "mersenne evolve --solitons 0,1,2 --plot figure-1.png",
            "mersenne evolve --base 3 --solitons 0,1 --plot collision.svg",
            "mersenne evolve --file row.txt --steps 1e4 --every 1e4 --format json")
        {
            _row, _solitons, _file, _base, _steps, _every, _width, _plot, _format, _output,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        Format format = _format.Read(parsed);
        int every = _every.Read(parsed, 1, MostSteps) ?? 1;
        int? width = _width.Read(parsed, 40, 100_000_000);
        Destination destination = _output.Open(parsed, host);
        PictureFile? picture = PictureFile.Open(parsed.GetValue(_plot), host);
        Evolution evolution = ReadStart(parsed) with { Every = every, Interrupt = host.ObserveInterrupt() };

        SpaceTimePicture? drawn = picture is null ? null : new SpaceTimePicture(evolution);
        picture?.Write(drawn!);
        if (format == Format.Json)
        {
            destination.WriteJson(json => EvolutionJson.Write(json, evolution));
            return;
        }

        destination.WriteText(text =>
        {
            var run = new EvolutionText(text, evolution);
            run.WriteSummary(drawn?.Last ?? run.WriteDiagram(width ?? text.Width));
        });
    }

    private Evolution ReadStart(ParseResult parsed)
    {
        int q = _base.ReadBase(parsed);
        int? steps = _steps.Read(parsed, 0, MostSteps);
        return (parsed.GetValue(_row), _solitons.Read(parsed, PlacedSoliton.MostDepth(q), q), parsed.GetValue(_file)) switch
        {
            ({ } digits, null, null) => new Evolution(RowText.FromOption(digits, q), [], steps ?? UsualSteps),
            (null, { } depths, null) => FromSolitons(new SolitonTrain(depths, q), steps),
            (null, null, { } path) => new Evolution(RowText.FromFile(new TextFile(path, host), q), [], steps ?? UsualSteps),
            _ => throw new InputException("Give exactly one of --row, --solitons and --file."),
        };
    }

    private static Evolution FromSolitons(SolitonTrain train, int? steps) =>
        steps is null && train.StepsToSeparate > MostUnaskedSteps
            ? throw new InputException($"These solitons take {train.StepsToSeparate:N0} steps to separate. Say how many to run with --steps.")
            : Evolution.Of(train, steps ?? Math.Max((int)train.StepsToSeparate, UsualSteps));
}
