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

    public static Plot Of(ProfileTable table) => new(
        $"The tau function and the integer profile at depth {table.Depth}{BaseWording.InBase(table.Base)}",
        Width,
        Height,
        Panel(table, $"(a) The tau function G(ξ) at h = {table.Depth}{(table.Base == 2 ? "" : $", q = {table.Base}")}", ProfileTable.Tau),
        Panel(table, $"(b) σ(ξ) = G(ξ + {table.TimePeriod}) − G(ξ)", ProfileTable.Profile));

    private static PlotModel Panel(ProfileTable table, string title, ProfileColumn column)
    {
        DataPoint[] points = [.. table.Positions.Select(xi => new DataPoint(xi, table.At(column, xi)))];
        double top = points[^1].Y;
        var model = new PlotModel { Title = title, TitleFontSize = 14, Padding = new OxyThickness(20, 8, 8, 8) };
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

        return model;
    }
}
