using OxyPlot;
using OxyPlot.Annotations;

namespace Mersenne.Cli.Pictures;

/// <summary>The colours of the cells 0 to q, in a line above the plot area.</summary>
/// <remarks>OxyPlot's own legend would resize that area, which must keep a whole number of pixels for each cell.</remarks>
internal sealed class CellLegend(int q) : Annotation
{
    public const int Height = 34;

    private const int Swatch = 12;
    private const int Pitch = 36;

    private static readonly OxyColor[] Colours =
    [
        .. new[] { "#ffffff", "#000000", "#ff0000", "#0072b2", "#009e73", "#e69f00", "#9933cc", "#56b4e9", "#8c564b", "#f7a1d0" }.Select(OxyColor.Parse),
    ];

    public int Width => (q + 2) * Pitch;

    public static OxyColor ColourOf(int cell) => Colours[cell];

    public override OxyRect GetClippingRect() => PlotModel.PlotBounds;

    public override void Render(IRenderContext rc)
    {
        void Label(double x, string text) => rc.DrawText(
            new ScreenPoint(x, Height / 2), text, OxyColors.Black, ActualFont, ActualFontSize, verticalAlignment: VerticalAlignment.Middle);

        Label(PlotModel.PlotArea.Left, "U =");
        for (int cell = 0; cell <= q; cell++)
        {
            double left = PlotModel.PlotArea.Left + ((cell + 1) * Pitch);
            rc.DrawRectangle(new OxyRect(left, (Height - Swatch) / 2, Swatch, Swatch), ColourOf(cell), OxyColors.Gray, 1, EdgeRenderingMode.PreferSharpness);
            Label(left + Swatch + 4, $"{cell}");
        }
    }
}
