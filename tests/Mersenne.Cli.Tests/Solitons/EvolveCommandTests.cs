using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using BigGustave;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Solitons;

public class EvolveCommandTests
{
    [Theory]
    [InlineData("11", "2", "0:11 2:11 4:11")]
    [InlineData("11011", "3", "0:11011 2:1021 3:1201 4:11011")]
    [InlineData("00 11 00", "0", "2:11")]
    [InlineData("000", "2", "0: 0: 0:")]
    [InlineData("", "1", "0: 0:")]
    public void RowsAreListedFromTimeZero(string row, string steps, string expected) => Assert.Equal(expected, Rows(Evolve("--row", row, "--steps", steps)));

    [Fact]
    public void EveryKeepsTheLastRow() => Assert.Equal("0:11 8:11 16:11 20:11", Rows(Evolve("--row", "11", "--steps", "10", "--every", "4")));

    [Fact]
    public void FigureOnesSolitonsComeBack() => Assert.Equal(
        [(2, -52), (1, 14), (0, 12)],
        Evolve("--solitons", "0,1,2").GetProperty("solitons").EnumerateArray().Select(found => (found.GetProperty("depth").GetInt32(), found.GetProperty("shift").GetInt32())));

    [Fact]
    public void ASmallDiagramIsDrawnInPlace() => Assert.StartsWith(
        "t  n = 0 →\n0  2..11....\n1  2....11..\n2  2......11\nAfter 2 steps, the row spans n = 0..8. It holds 1 soliton of the family, among",
        Tool.Run("evolve", "--row", "20011", "--steps", "2").Succeeded().Output);

    [Fact]
    public void AWideDiagramFollowsItsLeftEndWithinTheWidth()
    {
        string[] lines = Tool.Run("evolve", "--row", "10011", "--steps", "50", "--width", "40").Succeeded().Output.Split('\n');
        Assert.Equal(" 2    2  1....11", lines[3]);
        Assert.Equal($"50   50  1{new string('.', 29)}…", lines[51]);
        Assert.Equal(40, lines[1..52].Max(line => line.Length));
    }

    [Fact]
    public void AFileMayHaveCommentsAndSeveralLines()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("row.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("# depth 1\r\n1 1 0\r\n11 # 5 cells\r\n")]);
        Assert.Equal("0:11011", Rows(Evolve("--file", path, "--steps", "0")));
        Tool.Run("evolve", "--file", "-").WasRefused("standard input has no cells");
        new Tool { Input = "11\n1,1" }.Invoke("evolve", "--file", "-").WasRefused("standard input, line 2: A row has only the digits 0, 1 and 2, but character 2 is ','");
    }

    [Fact]
    public void PicturesAreWhiteBlackAndRed()
    {
        using var folder = new ScratchFolder();
        Tool.Run("evolve", "--row", "201", "--steps", "1", "--plot", folder.PathOf("run.PNG")).Succeeded();
        var png = Png.Open(folder.PathOf("run.PNG"));
        char Cell(int x, int y) => png.GetPixel(50 + (16 * x), 36 + (16 * y)) switch { { R: 255, G: 255, B: 255 } => '0', { R: 0, G: 0, B: 0 } => '1', { R: 255, G: 0, B: 0 } => '2', _ => '?' };
        Assert.Equal(["00201000", "00200100"], Enumerable.Range(0, 2).Select(y => string.Concat(Enumerable.Range(0, 8).Select(x => Cell(x, y)))));
        Assert.All([(100, 34), (48, 45), (100, 70)], frame => Assert.Equal(0, png.GetPixel(frame.Item1, frame.Item2).R));

        Tool.Run("evolve", "--row", "201", "--steps", "1", "--plot", folder.PathOf("run.svg")).Succeeded();
        Assert.Equal(
            [("#000000", "M4 0h1v1h-1zM5 1h1v1h-1z"), ("#ff0000", "M2 0h1v1h-1zM2 1h1v1h-1z")],
            XDocument.Load(folder.PathOf("run.svg")).Descendants().Where(element => element.Name.LocalName == "path")
                .Select(path => ((string?)path.Attribute("fill"), (string?)path.Attribute("d"))));
    }

    [Fact]
    public void APictureHasALegendAndAxesThatShowTheTimes()
    {
        using var folder = new ScratchFolder();
        Tool.Run("evolve", "--row", "2", "--steps", "7000", "--every", "1000", "--plot", folder.PathOf("run.svg")).Succeeded();
        string[] labels = [.. XDocument.Load(folder.PathOf("run.svg")).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];
        Assert.Superset(new HashSet<string> { "n", "t", "U =", "0", "1", "2", "6000" }, labels.ToHashSet());
    }

    [Theory]
    [InlineData("--row 131", "character 2 is '3'")]
    [InlineData("--steps 3", "exactly one of")]
    [InlineData("--row 11 --solitons 1", "exactly one of")]
    [InlineData("--solitons 1,1", "equal depths")]
    [InlineData("--solitons 21", "from 0 to 20")]
    [InlineData("--solitons 19,20", "steps to separate")]
    [InlineData("--row 11 --steps -1", "--steps takes a number from 0")]
    public void BadInputIsRefused(string options, string reason) => Tool.Run(["evolve", .. options.Split(' ')]).WasRefused(reason);

    [Theory]
    [InlineData("1e9", "run.png", "too large")]
    [InlineData("5000", "run.png", "too large")]
    [InlineData("5", "run.gif", "ends in .png or .svg")]
    [InlineData("5", "out.svg", "both name")]
    public void APictureThatCannotBeDrawnLeavesNoFile(string steps, string name, string reason)
    {
        using var folder = new ScratchFolder();
        Tool.Run("evolve", "--row", "11", "--steps", steps, "--plot", folder.PathOf(name), "--out", folder.PathOf("out.svg")).WasRefused(reason);
        Assert.Empty(folder.Names);
    }

    [Fact]
    public void AnInterruptedRunLeavesNoFile()
    {
        using var folder = new ScratchFolder();
        var tool = new Tool { Interrupt = new CancellationToken(canceled: true) };
        Assert.Equal(130, tool.Invoke("evolve", "--row", "11", "--out", folder.PathOf("run.txt")).ExitCode);
        Assert.Empty(folder.Names);
    }

    private static JsonElement Evolve(params string[] options) => Tool.Run(["evolve", "--format", "json", .. options]).Succeeded().Json;

    private static string Rows(JsonElement run) =>
        string.Join(' ', run.GetProperty("rows").EnumerateArray().Select(row => $"{row.GetProperty("start")}:{row.GetProperty("cells")}"));
}
