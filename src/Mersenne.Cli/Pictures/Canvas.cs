using BigGustave;
using OxyPlot;

namespace Mersenne.Cli.Pictures;

/// <summary>Pixels for OxyPlot to draw on.</summary>
/// <remarks>
/// OxyPlot's own PNG exporters need a native library for each platform and the machine's fonts. This needs neither,
/// so a picture is the same everywhere.
/// </remarks>
internal sealed class Canvas(int width, int height) : ClippingRenderContext
{
    private readonly OxyColor[] _pixels = [.. Enumerable.Repeat(OxyColors.White, width * height)];
    private OxyRect? _clip;

    public byte[] ToPng()
    {
        PngBuilder png = PngBuilder.Create(width, height, hasAlphaChannel: false);
        foreach ((int index, OxyColor pixel) in _pixels.Index())
        {
            png.SetPixel(pixel.R, pixel.G, pixel.B, index % width, index / width);
        }

        return png.Save();
    }

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        double travelled = 0;
        foreach ((ScreenPoint from, ScreenPoint to) in points.Zip(points.Skip(1)))
        {
            bool IsInk(ScreenPoint at) => dashArray is not [double dash, double gap, ..] || (travelled + from.DistanceTo(at)) / thickness % (dash + gap) < dash;

            // An axis or a tick through the middle of its pixels stays sharp.
            (ScreenPoint a, ScreenPoint b) = IsStraightLine(from, to) ? (Centred(from), Centred(to)) : (from, to);
            Paint([a, b], thickness, stroke, at => IsInk(at) ? ((thickness + 1) / 2) - at.DistanceTo(ScreenPointHelper.FindPointOnLine(at, a, b)) : 0);
            travelled += from.DistanceTo(to);
        }
    }

    public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        Paint(points, 0, fill, at => ScreenPointHelper.IsPointInPolygon(at, points) ? 1 : 0);
        DrawLine([.. points, points[0]], thickness > 0 ? stroke : OxyColors.Undefined, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    /// <summary>A marker: the disc of the box's width.</summary>
    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Paint([rect.TopLeft, rect.BottomRight], 1, fill, at => ((rect.Width + 1) / 2) - at.DistanceTo(rect.Center));

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        OxySize size = MeasureText(text, fontFamily, fontSize, fontWeight);
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(rotate));
        (double left, double top) = (size.Width * ((int)halign + 1) / 2, size.Height * ((int)valign + 1) / 2);
        Paint([.. size.GetPolygon(p, rotate, halign, valign)], 0, fill, at =>
        {
            ScreenVector away = at - p;
            return Glyphs.Ink(text, fontSize, left + (away.X * cos) + (away.Y * sin), top + (away.Y * cos) - (away.X * sin));
        });
    }

    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : Glyphs.Measure(text, fontSize);

    /// <summary>Sets a square of whole pixels.</summary>
    public void FillSquare(int left, int top, int side, OxyColor colour)
    {
        for (int y = top; y < top + side; y++)
        {
            _pixels.AsSpan((y * width) + left, side).Fill(colour);
        }
    }

    protected override void SetClip(OxyRect clippingRectangle) => _clip = clippingRectangle;

    protected override void ResetClip() => _clip = null;

    private static ScreenPoint Centred(ScreenPoint point) => new(Math.Floor(point.X) + 0.5, Math.Floor(point.Y) + 0.5);

    // Blends the colour into the pixels within reach of the corners' box, by how much of each the shape covers.
    private void Paint(IList<ScreenPoint> corners, double reach, OxyColor colour, Func<ScreenPoint, double> coverage)
    {
        if (colour.IsInvisible())
        {
            return;
        }

        OxyRect clip = _clip ?? new OxyRect(0, 0, width, height);
        (int left, int right) = Range(corners.Select(corner => corner.X), reach, clip.Left, Math.Min(clip.Right, width));
        (int top, int bottom) = Range(corners.Select(corner => corner.Y), reach, clip.Top, Math.Min(clip.Bottom, height));
        for (int y = top; y < bottom; y++)
        {
            for (int x = left; x < right; x++)
            {
                double share = Math.Clamp(coverage(new ScreenPoint(x + 0.5, y + 0.5)), 0, 1) * colour.A / byte.MaxValue;
                _pixels[(y * width) + x] = OxyColor.Interpolate(_pixels[(y * width) + x], colour, share);
            }
        }
    }

    private static (int First, int End) Range(IEnumerable<double> places, double reach, double least, double most) =>
        ((int)Math.Clamp(places.Min() - reach, Math.Max(least, 0), most), (int)Math.Ceiling(Math.Clamp(places.Max() + reach, 0, most)));
}
