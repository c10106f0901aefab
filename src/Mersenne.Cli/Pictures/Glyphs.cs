using BigGustave;
using OxyPlot;

namespace Mersenne.Cli.Pictures;

/// <summary>The lettering of a PNG: a strip of equal cells, which scripts/glyphs draws from DejaVu Sans Mono.</summary>
internal static class Glyphs
{
    // scripts/glyphs reads this line.
    private const string BeyondAscii = "ξσπρτχνΩΛℓ−·×≤≥≠…⌊⌋⌈⌉²³₀₁₂";
    private const double FontSize = 40;
    private const int CellWidth = 24;
    private const int CellHeight = 48;
    private const int SamplesPerSide = 4;

    private static readonly string Characters = string.Concat(Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code)) + BeyondAscii;
    private static readonly Png Strip = Png.Open(typeof(Glyphs).Assembly.GetManifestResourceStream("Glyphs.png"));

    public static OxySize Measure(string text, double size) => new(text.Length * CellWidth * size / FontSize, CellHeight * size / FontSize);

    /// <summary>How much of the pixel around (x, y) the text covers, measured from its top left corner.</summary>
    public static double Ink(string text, double size, double x, double y)
    {
        double Sample(double centre, int index) => (centre - 0.5 + ((index + 0.5) / SamplesPerSide)) * FontSize / size;
        return Enumerable.Range(0, SamplesPerSide * SamplesPerSide)
            .Average(index => InkAt(text, Sample(x, index % SamplesPerSide), Sample(y, index / SamplesPerSide)));
    }

    private static double InkAt(string text, double x, double y)
    {
        if (x < 0 || x >= text.Length * CellWidth || y < 0 || y >= CellHeight)
        {
            return 0;
        }

        char character = text[(int)x / CellWidth];
        int cell = Characters.IndexOf(Characters.Contains(character) ? character : '?');
        return Strip.GetPixel((cell * CellWidth) + ((int)x % CellWidth), (int)y).R / (double)byte.MaxValue;
    }
}
