using System.Xml.Linq;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Solitons;
using Mersenne.Core;
using OxyPlot;
using OxyPlot.Axes;

namespace Mersenne.Cli.Pictures;

/// <summary>The paper's Figure 1 for any run: a square for each cell, with n to the right and t downwards.</summary>
internal sealed class SpaceTimePicture : IPicture
{
    private const int LongestSide = 30_000;
    private const int MostCells = 25_000_000;
    private const int MostShapes = 1_000_000;
    private const int PreferredSide = 1280;
    private const int LargestSquare = 16;
    private const int EmptyCells = 2;

    // In pixels. The inset keeps the frame off the cells.
    private const int Inset = 2;
    private const int RightMargin = 24;
    private const int BottomMargin = 48;

    private readonly Evolution _evolution;
    private readonly List<BoxBallRow> _rows = [];
    private readonly long _left;
    private readonly int _width;
    private readonly int _square;

    /// <summary>Throws <see cref="InputException"/> as soon as the run proves too large to draw.</summary>
    public SpaceTimePicture(Evolution evolution)
    {
        _evolution = evolution;

        // Nothing ever moves to the left.
        _left = evolution.First.Start - EmptyCells;
        long width = 0;
        foreach ((_, IRunningRow row) in evolution.Rows())
        {
            width = Math.Max(width, row.End + EmptyCells - _left);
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

    // Room for the axis's title and the longest time.
    private int LeftMargin => 40 + (8 * $"{_evolution.Steps}".Length);

    private (int X, int Y) Corner => (LeftMargin + Inset, CellLegend.Height + Inset);

    public XElement ToSvg()
    {
        if (_rows.Sum(row => row.Cells.Length - row.Cells.AsSpan().Count('0')) > MostShapes)
        {
            throw new InputException($"The picture is too large for SVG: it has over {MostShapes:N0} coloured cells. Use PNG.");
        }

        XElement svg = Frame().ToSvg();
        svg.Add(Svg.Element(
            "g",
            [("transform", $"translate({Corner.X} {Corner.Y}) scale({_square})"), ("shape-rendering", "crispEdges")],
            ColouredCells().GroupBy(cell => cell.Value, cell => $"M{cell.Column} {cell.Line}h1v1h-1z").OrderBy(squares => squares.Key)
                .Select(squares => Svg.Element("path", [("fill", Fill(squares.Key)), ("d", string.Concat(squares))]))));
        return svg;
    }

    public Canvas ToCanvas()
    {
        Canvas canvas = Frame().ToCanvas();
        foreach ((int value, int column, int line) in ColouredCells())
        {
            canvas.FillSquare(Corner.X + (column * _square), Corner.Y + (line * _square), _square, CellLegend.ColourOf(value));
        }

        return canvas;
    }

    private static string Fill(int value) => $"#{CellLegend.ColourOf(value).ToUint() & 0xFFFFFF:x6}";

    private IEnumerable<(int Value, int Column, int Line)> ColouredCells() =>
        from row in _rows.Index()
        from cell in row.Item.Cells.Index()
        where cell.Item != '0'
        select (cell.Item - '0', (int)(row.Item.Start - _left) + cell.Index, row.Index);

    // The axes and the legend. Each tick is at the middle of its cell, and the vertical axis counts the rows shown.
    private Plot Frame()
    {
        var legend = new CellLegend(_evolution.First.Base);
        (int across, int down) = ((_width * _square) + (2 * Inset), (_rows.Count * _square) + (2 * Inset));
        int right = Math.Max(legend.Width - across, RightMargin);
        double edge = 0.5 + ((double)Inset / _square);
        var model = new PlotModel { Padding = new OxyThickness(0), PlotMargins = new OxyThickness(LeftMargin, CellLegend.Height, right, BottomMargin) };
        model.Annotations.Add(legend);
        model.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = "n",
            Minimum = _left - edge,
            Maximum = _left + _width - 1 + edge,
            MinimumMajorStep = 1,
            MinimumMinorStep = 1,
            StringFormat = "0",
        });
        model.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Left,
            Title = "t",
            Minimum = -edge,
            Maximum = _rows.Count - 1 + edge,
            StartPosition = 1,
            EndPosition = 0,
            MinimumMajorStep = 1,
            MinimumMinorStep = 1,
            IntervalLength = 30,
            LabelFormatter = line => line > -0.5 && line < _rows.Count - 0.5 ? $"{Math.Min((long)Math.Round(line) * _evolution.Every, _evolution.Steps)}" : "",
        });
        return new Plot(
            $"Space-time diagram{BaseWording.InBase(_evolution.First.Base)}: n to the right, t downwards, and a colour for each value of a cell",
            LeftMargin + across + right,
            CellLegend.Height + down + BottomMargin,
            model);
    }
}
