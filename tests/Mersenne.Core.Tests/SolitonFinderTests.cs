namespace Mersenne.Core.Tests;

public class SolitonFinderTests
{
    [Theory]
    [InlineData(0, 5, "11", 5)]
    [InlineData(1, 0, "11011", 0)]
    [InlineData(1, 4, "1021", 2)]
    [InlineData(1, 8, "1201", 3)]
    [InlineData(1, -4, "1201", -1)]
    [InlineData(2, 7, "1101021", 1)]
    public void APlacedSolitonHasTheCellsOfItsWave(int depth, long offset, string cells, long start) =>
        Assert.Equal(BoxBallRow.Parse(cells, start), new PlacedSoliton(depth, offset).ToRow());

    [Fact]
    public void EveryDepthFollowsItsClosedFormAndIsRecognised()
    {
        var random = new Random(1);
        for (int depth = 0; depth <= PlacedSoliton.MostDepth(2); depth++)
        {
            var first = new PlacedSoliton(depth, random.NextInt64(-1L << 40, 1L << 40));
            var row = first.ToRow();
            for (int time = 1; time <= 64; time++)
            {
                row = row.Step();
                var found = Assert.Single(SolitonFinder.Find(row));
                Assert.Equal((depth, 0L, row), (found.Depth, first.ShiftTo(found, time), found.ToRow()));
            }
        }
    }

    [Fact]
    public void ADeeperSolitonIsNotRecognised() =>
        Assert.Empty(SolitonFinder.Find(new PlacedSoliton(PlacedSoliton.MostDepth(2) + 1, 1_234_567).ToRow()));

    [Fact]
    public void OnlyTheShapesOfTheFamilyAreRecognised()
    {
        var family = Enumerable.Range(0, 4)
            .SelectMany(depth => Enumerable.Range(0, (2 << depth) - 1).Select(offset => new PlacedSoliton(depth, offset).ToRow().Cells));
        var recognised = Oracle.Strings("012", 8).Select(rest => BoxBallRow.Parse("1" + rest))
            .Where(row => SolitonFinder.Find(row).Any(soliton => soliton.ToRow() == row));
        Assert.Equal(family.Order(), recognised.Select(row => row.Cells).Order());
    }

    [Theory]
    [InlineData("", "", true)]
    [InlineData("110011", "0@0 0@4", true)]
    [InlineData("11011", "1@0", true)]
    [InlineData("2001100201", "0@3", false)]
    [InlineData("11001", "0@0", false)]
    [InlineData("2011", "", false)]
    [InlineData("1102", "", false)]
    [InlineData("211", "", false)]
    [InlineData("112", "", false)]
    [InlineData("12200100100221", "2@0 2@8", true)]
    [InlineData("1002221001", "", false)]
    public void SolitonsAreFoundWhereTheyStandClear(string cells, string expected, bool isAll)
    {
        var row = BoxBallRow.Parse(cells);
        var found = SolitonFinder.Find(row).ToList();
        Assert.Equal(expected, string.Join(' ', found.Select(soliton => $"{soliton.Depth}@{soliton.ToRow().Start}")));
        Assert.Equal(isAll, SolitonFinder.IsAll(row, found));
    }
}
