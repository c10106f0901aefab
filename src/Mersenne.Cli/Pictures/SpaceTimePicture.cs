using System.Text;
using System.Xml.Linq;
using BigGustave;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Solitons;
using Mersenne.Core;

namespace Mersenne.Cli.Pictures;

/// <summary>The paper's Figure 1 for any run: a square for each cell, with n to the right and t downwards.</summary>
internal sealed class SpaceTimePicture
{
    private const int LongestSide = 30_000;
    private const int MostCells = 25_000_000;
    private const int MostShapes = 1_000_000;
    private const int PreferredSide = 1280;
    private const int LargestSquare = 16;
    private const int Margin = 2;

    private static readonly Pixel[] Colours = [new(255, 255, 255), new(0, 0, 0), new(255, 0, 0)];

    private readonly List<BoxBallRow> _rows = [];
    private readonly long _left;
    private readonly int _width;
    private readonly int _square;

    /// <summary>Throws <see cref="InputException"/> as soon as the run proves too large to draw.</summary>
    public SpaceTimePicture(Evolution evolution)
    {
        // Nothing ever moves to the left.
        _left = evolution.First.Start - Margin;
        long width = 0;
        foreach ((_, PackedRow row) in evolution.Rows())
        {
            width = Math.Max(width, row.End + Margin - _left);
            if (Math.Max(width, evolution.RowCount) > LongestSide || width * evolution.RowCount > MostCells)
            {
                throw new InputException(
                    $"The picture is too large: {evolution.RowCount:N0} rows of at least {width:N0} cells. The limits are "
                    + $"{LongestSide:N0} a side and {MostCells:N0} in all. Use a shorter row, fewer --steps, or --every.");
            }

            _rows.Add(row.Unpack());
        }

        _width = (int)width;
        _square = Math.Clamp(PreferredSide / Math.Max(_width, _rows.Count), 1, LargestSquare);
    }

    public BoxBallRow Last => _rows[^1];

    public void Write(PictureFile file)
    {
        if (file.Extension == PictureFile.Svg)
        {
            file.Write(ToSvg());
        }
        else
        {
            file.Destination.Write(stream => stream.Write(ToPng()));
        }
    }

    public XElement ToSvg()
    {
        if (_rows.Sum(row => row.Cells.AsSpan().CountAny('1', '2')) > MostShapes)
        {
            throw new InputException($"The picture is too large for SVG: it has over {MostShapes:N0} coloured cells. Use PNG.");
        }

        return Svg.Document(
            "Space-time diagram: n to the right, t downwards; 0 is white, 1 black and 2 red",
            _width * _square,
            _rows.Count * _square,
            Svg.Element(
                "g",
                [("transform", $"scale({_square})"), ("shape-rendering", "crispEdges")],
                Svg.Element("rect", [("width", _width), ("height", _rows.Count), ("fill", Fill(0))]),
                Squares(1),
                Squares(2)));
    }

    private static string Fill(int value) => $"#{Colours[value].R:x2}{Colours[value].G:x2}{Colours[value].B:x2}";

    private XElement Squares(int value)
    {
        var path = new StringBuilder();
        foreach ((int line, BoxBallRow row) in _rows.Index())
        {
            for (long position = row.Start; position < row.End; position++)
            {
                if (row[position] == value)
                {
                    path.Append($"M{position - _left} {line}h1v1h-1z");
                }
            }
        }

        return Svg.Element("path", [("fill", Fill(value)), ("d", path.ToString())]);
    }

    private byte[] ToPng()
    {
        PngBuilder png = PngBuilder.Create(_width * _square, _rows.Count * _square, hasAlphaChannel: false);
        for (int y = 0; y < _rows.Count * _square; y++)
        {
            for (int x = 0; x < _width * _square; x++)
            {
                png.SetPixel(Colours[_rows[y / _square][_left + (x / _square)]], x, y);
            }
        }

        return png.Save();
    }
}
