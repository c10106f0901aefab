using Spectre.Console;
using Spectre.Console.Rendering;

namespace Mersenne.Cli.Output;

/// <summary>Colour and tables. They are kept apart so that plain output does not pay for loading Spectre.</summary>
internal static class SpectreText
{
    private static readonly Screen Unbounded = new(int.MaxValue / 2, Colour: true);

    /// <summary>A Windows console shows escape sequences as text until Spectre's detection switches it over. False if it cannot.</summary>
    public static bool SwitchToEscapes(TextWriter console) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Ansi = AnsiSupport.Detect, Out = new AnsiConsoleOutput(console) }).Profile.Capabilities.Ansi;

    public static string Paint(Styled piece) => Render(Cell(piece), Unbounded);

    public static IEnumerable<string> Table(IEnumerable<Styled[]> rows, int[] rightAligned, Screen screen)
    {
        List<Styled[]> all = [.. rows];
        if (all.Count == 0)
        {
            return [];
        }

        var grid = new Grid();
        for (int column = 0; column < all.Max(row => row.Length); column++)
        {
            grid.AddColumn(new GridColumn { Alignment = rightAligned.Contains(column) ? Justify.Right : Justify.Left });
        }

        all.ForEach(row => grid.AddRow(Array.ConvertAll(row, Cell)));
        return Render(grid, screen).ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => line.TrimEnd());
    }

    private static IRenderable Cell(Styled piece) => new Text(ControlCharacters.Reveal(piece.Text), piece.Tone switch
    {
        Tone.Strong => new Style(decoration: Decoration.Bold),
        Tone.Faint => new Style(decoration: Decoration.Dim),
        Tone.Good => new Style(Color.Green),
        Tone.Warning => new Style(Color.Olive),
        Tone.Bad => new Style(Color.Maroon, decoration: Decoration.Bold),
        _ => Style.Plain,
    });

    private static string Render(IRenderable content, Screen screen)
    {
        var text = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = screen.Colour ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = screen.Colour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            Out = new AnsiConsoleOutput(text),
        });
        console.Profile.Width = screen.Width;
        console.Write(content);
        return text.ToString();
    }
}
