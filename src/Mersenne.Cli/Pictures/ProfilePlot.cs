using System.Xml.Linq;
using Mersenne.Cli.Solitons;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mersenne.Cli.Pictures;

/// <summary>The paper's Figure 2 at any depth: G and σ, with the front, the reflected part and the exterior marked.</summary>
internal static class ProfilePlot
{
    private const int Width = 460;
    private const int Height = 360;
    private const int MostMarkers = 200;

    private static readonly OxyColor Ink = OxyColor.FromRgb(0x1f, 0x4e, 0x9c);

    public static XElement SideBySide(ProfileTable table)
    {
        XElement[] panels = Panels(table);
        panels[1].SetAttributeValue("x", Width);
        return Svg.Document($"The tau function and the integer profile at depth {table.Depth}", 2 * Width, Height, panels);
    }

    public static XElement[] Panels(ProfileTable table) =>
    [
        Panel(table, "a", $"The tau function G(ξ) at h = {table.Depth}", ProfileTable.Tau),
        Panel(table, "b", $"σ(ξ) = G(ξ + {table.TimePeriod}) − G(ξ)", ProfileTable.Profile),
    ];

    private static XElement Panel(ProfileTable table, string letter, string title, ProfileColumn column)
    {
        DataPoint[] points = [.. table.Positions.Select(xi => new DataPoint(xi, column.At(table.Depth, xi)))];
        double top = points[^1].Y;
        var model = new PlotModel { Title = $"({letter}) {title}", TitleFontSize = 14, Padding = new OxyThickness(20, 8, 8, 8), Background = OxyColors.White, DefaultFont = "sans-serif" };
        model.Axes.Add(new LinearAxis { Position = AxisPosition.Bottom, Title = "ξ", MinimumMajorStep = 1, MinimumMinorStep = 1, MinimumPadding = 0.02, MaximumPadding = 0.02 });
        model.Axes.Add(new LinearAxis { Position = AxisPosition.Left, MinimumMajorStep = 1, MinimumMinorStep = 1, Minimum = -0.04 * top, Maximum = 1.2 * top, StringFormat = "0" });

        var series = new LineSeries { Color = Ink, StrokeThickness = 1, MarkerFill = Ink, MarkerSize = 2.2, MarkerType = points.Length <= MostMarkers ? MarkerType.Circle : MarkerType.None };
        series.Points.AddRange(points);
        model.Series.Add(series);
        foreach (ProfilePart part in table.Parts.Skip(1))
        {
            model.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = part.First - 0.5, LineStyle = LineStyle.Dash, Color = OxyColors.DimGray });
            model.Annotations.Add(new TextAnnotation
            {
                Text = part.ShortName,
                TextPosition = new DataPoint((part.First + part.Last) / 2.0, 1.12 * top),
                TextVerticalAlignment = VerticalAlignment.Middle,
                StrokeThickness = 0,
            });
        }

        // Each export numbers its clip paths from 1, and two panels share a document.
        string drawing = SvgExporter.ExportToString(model, Width, Height, isDocument: false).Replace("clipPath1", $"clip-{letter}");
        return Svg.Document(title, Width, Height, XElement.Parse(drawing).Elements());
    }
}
