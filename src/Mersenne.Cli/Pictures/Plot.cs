using System.Xml.Linq;
using OxyPlot;

namespace Mersenne.Cli.Pictures;

/// <summary>OxyPlot models side by side, each of this width and height in pixels.</summary>
/// <param name="Title">What a screen reader says of the picture.</param>
internal sealed record Plot(string Title, int Width, int Height, params PlotModel[] Panels) : IPicture
{
    public XElement ToSvg() => Svg.Document(Title, Panels.Length * Width, Height, Panels.Select((panel, place) =>
        Svg.Element("g", [("transform", $"translate({place * Width})")], Drawing(panel, place))));

    /// <summary>Each panel as a picture of its own, for a page that arranges them.</summary>
    public IEnumerable<XElement> ToSvgPanels() => Panels.Select((panel, place) => Svg.Document(panel.Title, Width, Height, Drawing(panel, place)));

    public Canvas ToCanvas()
    {
        var canvas = new Canvas(Panels.Length * Width, Height);
        foreach ((int place, IPlotModel panel) in Panels.Index())
        {
            panel.Update(updateData: true);
            panel.Render(canvas, new OxyRect(place * Width, 0, Width, Height));
        }

        return canvas;
    }

    private IEnumerable<XElement> Drawing(PlotModel panel, int place)
    {
        panel.Background = OxyColors.White;
        panel.DefaultFont = "sans-serif";

        // Each export numbers its clip paths from 1, and several panels share a document.
        string drawing = SvgExporter.ExportToString(panel, Width, Height, isDocument: false);
        return XElement.Parse(drawing.Replace("\"clipPath", $"\"clip-{Width}-{place}-").Replace("#clipPath", $"#clip-{Width}-{place}-")).Elements();
    }
}
