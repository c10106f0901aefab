namespace Mersenne.Core.Automata;

/// <summary>A letter packs the digits that all tracks have at one position, two bits each.</summary>
internal static class Letter
{
    public const int MaxTracks = 32;

    public static int Digit(ulong letter, int track) => (int)((letter >> (2 * track)) & 3);

    public static ulong With(ulong letter, int track, int digit) => letter | ((ulong)digit << (2 * track));

    public static ulong Without(ulong letter, int track) => letter & ~(3UL << (2 * track));
}
