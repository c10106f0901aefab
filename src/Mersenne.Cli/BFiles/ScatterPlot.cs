using System.Numerics;
using Mersenne.Cli.Pictures;
using Mersenne.Spec.Api;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mersenne.Cli.BFiles;

/// <summary>A dot for each term, in constant memory: of the dots that would cover one another, only one is kept.</summary>
internal sealed class ScatterPlot(TermsReport terms) : ITermWriter
{
    private const int Width = 800;
    private const int Height = 520;
    private const int MostKept = 1 << 20;
    private const int MostLargeDots = 300;

    /// <summary>From here on a double no longer tells neighbouring integers apart.</summary>
    private const double LargestExact = 1e15;

    /// <summary>Terms that pass this size are drawn on a logarithmic scale.</summary>
    private const double LargestLinear = 1e30;

    private readonly BigInteger _origin = (double)BigInteger.Abs(terms.First) < LargestExact ? 0 : terms.First;
    private List<DataPoint> _dots = [];
    private bool _isLogarithmic;

    public void Write(TermBatch batch)
    {
        double place = (double)(batch.First - _origin);
        foreach (long value in batch.Small.Span)
        {
            _dots.Add(new DataPoint(place++, _isLogarithmic ? Logarithm(value) : value));
        }

        foreach (BigInteger value in batch.Large)
        {
            if (!_isLogarithmic && Math.Abs((double)value) > LargestLinear)
            {
                _isLogarithmic = true;
                _dots = _dots.ConvertAll(dot => new DataPoint(dot.X, Logarithm((BigInteger)dot.Y)));
            }

            _dots.Add(new DataPoint(place++, _isLogarithmic ? Logarithm(value) : (double)value));
        }

        if (_dots.Count > MostKept)
        {
            Thin();
        }
    }

    public Plot Draw()
    {
        double size = _dots.Count <= MostLargeDots ? 2.5 : 1;
        Thin();
        string title = Brief.Text(terms.Sequence);
        var model = new PlotModel { Title = title, TitleFontSize = 14, Padding = new OxyThickness(12, 8, 24, 8) };
        model.Axes.Add(Axis(AxisPosition.Bottom, _origin.IsZero ? "n" : $"n - ({Brief.Number(_origin)})", _dots.Max(dot => Math.Abs(dot.X))));
        model.Axes.Add(Axis(AxisPosition.Left, _isLogarithmic ? "sign(a(n)) log10(1 + |a(n)|)" : "a(n)", _dots.Max(dot => Math.Abs(dot.Y))));
        var series = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = size, MarkerFill = OxyColor.FromRgb(0x1f, 0x4e, 0x9c) };
        series.Points.AddRange(_dots.Select(dot => new ScatterPoint(dot.X, dot.Y)));
        model.Series.Add(series);
        return new Plot($"A scatter plot of {title}", Width, Height, model);
    }

    private static double Logarithm(BigInteger value) => value.Sign * BigInteger.Log10(1 + BigInteger.Abs(value));

    private static LinearAxis Axis(AxisPosition position, string title, double largest) => new()
    {
        Position = position,
        Title = title,
        AxisTitleDistance = 10,
        MinimumPadding = 0.02,
        MaximumPadding = 0.02,
        MinimumMajorStep = 1,
        MinimumMinorStep = 1,

        // Ticks that a double cannot tell apart would never end.
        MinimumRange = Math.Max(2, largest * 1e-9),
        IntervalLength = position == AxisPosition.Bottom ? 100 : 60,
        StringFormat = largest < 1e10 ? "0" : "G6",
    };

    // The ranges only grow, so dots that share a pixel now are no further apart in the end.
    private void Thin()
    {
        (double low, double high) = (_dots.Min(dot => dot.Y), _dots.Max(dot => dot.Y));
        (double left, double right) = (_dots[0].X, _dots[^1].X);
        bool[,] isTaken = new bool[Width + 1, Height + 1];
        _dots.RemoveAll(dot =>
        {
            ref bool pixel = ref isTaken[Share(dot.X, left, right, Width), Share(dot.Y, low, high, Height)];
            (bool wasTaken, pixel) = (pixel, true);
            return wasTaken;
        });
    }

    private static int Share(double value, double low, double high, int whole) => high > low ? (int)((value - low) / (high - low) * whole) : 0;
}
