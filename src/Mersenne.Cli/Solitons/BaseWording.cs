namespace Mersenne.Cli.Solitons;

internal static class BaseWording
{
    /// <summary>" in base 3", or nothing for the paper's base.</summary>
    public static string InBase(int q) => q == 2 ? "" : $" in base {q}";

    /// <summary>What the output says of every base but the paper's.</summary>
    public static string? Note(int q) => q == 2 ? null : $"The system modulo {q + 1} is this project's generalisation. It is not in the paper.";
}
