using System.Xml.Linq;
using BigGustave;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Solitons;

public class SolitonCommandTests
{
    [Fact]
    public void DepthTwoIsThePapersExample()
    {
        var json = Tool.Run("soliton", "--depth", "2", "--format", "json").Succeeded().Json;
        Assert.Equal(["7", "8", "5", "18", "36", "37"], json.GetProperty("parameters").EnumerateObject().Select(member => member.Value.GetString()));
        Assert.Equal("8/7", json.GetProperty("velocity").GetString());

        var rows = json.GetProperty("profiles").EnumerateArray().ToDictionary(row => row.GetProperty("xi").GetInt32());
        Assert.Equal([3, 3, 3, 4, 4, 4, 5, 6], Enumerable.Range(8, 8).Select(xi => rows[xi].GetProperty("sigma").GetInt32()));
        Assert.Equal([11, 12, 13, 15, 16, 17, 19, 22], Enumerable.Range(24, 8).Select(xi => rows[xi].GetProperty("tau").GetInt32()));
        Assert.Equal(
            ["left exterior", "front", "front", "reflected", "reflected", "right exterior"],
            new[] { -1, 0, 23, 24, 36, 37 }.Select(xi => rows[xi].GetProperty("part").GetString()));
    }

    [Fact]
    public void ADeepSolitonHasParametersButNoTable()
    {
        string text = Tool.Run("soliton", "--depth", "64").Succeeded().Unwrapped;
        Assert.Contains("Ω/K = 36893488147419103232/36893488147419103231", text);
        Assert.Contains("listed up to depth 10", text);
    }

    [Theory]
    [InlineData("0", "front exterior")]
    [InlineData("2", "front reflected exterior")]
    public void ThePlotMarksEachPartInBothPanels(string depth, string parts)
    {
        using var folder = new ScratchFolder();
        Tool.Run("soliton", "--depth", depth, "--plot", folder.PathOf("plot.svg")).Succeeded();
        var labels = XDocument.Load(folder.PathOf("plot.svg")).Descendants()
            .Where(element => element.Name.LocalName == "text" && element.Value.All(char.IsAsciiLetter));
        Assert.Equal($"{parts} {parts}", string.Join(' ', labels.Select(label => label.Value)));
    }

    [Fact]
    public void ThePngHasACurveAndATitleInBothPanels()
    {
        using var folder = new ScratchFolder();
        Tool.Run("soliton", "--depth", "2", "--plot", folder.PathOf("plot.png")).Succeeded();
        var png = Png.Open(folder.PathOf("plot.png"));
        int Count(int left, int height, Func<Pixel, bool> isWanted) =>
            Enumerable.Range(left, 460).Sum(x => Enumerable.Range(0, height).Count(y => isWanted(png.GetPixel(x, y))));

        Assert.Equal((920, 360), (png.Width, png.Height));
        Assert.All([0, 460], left =>
        {
            Assert.InRange(Count(left, 360, pixel => pixel is { R: 0x1f, G: 0x4e, B: 0x9c }), 300, 3000);
            Assert.InRange(Count(left, 26, pixel => pixel.R < 128), 100, 2000);
        });
    }

    [Theory]
    [InlineData("-1", "plot.svg", "from 0 to 1,000")]
    [InlineData("11", "plot.svg", "too large to draw")]
    [InlineData("2", "plot.gif", "ends in .png or .svg")]
    public void WhatCannotBeDrawnIsRefused(string depth, string name, string reason)
    {
        using var folder = new ScratchFolder();
        Tool.Run("soliton", "--depth", depth, "--plot", folder.PathOf(name)).WasRefused(reason);
        Assert.Empty(folder.Names);
    }
}
