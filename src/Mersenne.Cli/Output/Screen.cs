namespace Mersenne.Cli.Output;

/// <summary>Where text wraps, and whether it is coloured.</summary>
internal sealed record Screen(int Width, bool Colour)
{
    public bool IsTerminal { get; init; }

    /// <summary>A pipe or a file.</summary>
    public static Screen Plain { get; } = new(80, Colour: false);
}
