namespace Mersenne.Core.Tests;

public class BoxBallTests
{
    private static readonly int[,] Max = { { 0, 1, 0 }, { 1, 1, 2 }, { 0, 2, 2 } };

    [Fact]
    public void TheRuleReadsAnyIntegerModuloThree()
    {
        for (int a = sbyte.MinValue; a <= sbyte.MaxValue; a++)
        {
            for (int b = sbyte.MinValue; b <= sbyte.MaxValue; b++)
            {
                Assert.Equal(Max[(a + 300) % 3, (b + 300) % 3], BoxBall.FieldMax((sbyte)a, (sbyte)b));
                Assert.Equal(Oracle.NextCell((a + 300) % 3, (b + 300) % 3), BoxBall.NextCell((sbyte)a, (sbyte)b));
            }
        }

        Assert.Equal(1, BoxBall.NextCell(ulong.MaxValue, 2UL));
    }

    [Theory]
    [InlineData("11", 1, 2)]
    [InlineData("11011", 3, 4)]
    [InlineData("1", 7, 7)]
    [InlineData("2", 7, 0)]
    [InlineData("", 5, 0)]
    public void KnownRowsTravel(string cells, int steps, long distance) =>
        Assert.Equal(BoxBallRow.Parse(cells, distance), BoxBallRow.Parse(cells).Step(steps));

    [Fact]
    public void ARowIsTrimmedOfOuterZeros()
    {
        var row = BoxBallRow.Parse("0010200", -5);
        Assert.Equal((-3L, 0L, "102", "102"), (row.Start, row.End, row.Cells, row.ToString()));
        Assert.Equal([0, 1, 0, 2, 0], Enumerable.Range(-4, 5).Select(position => row[position]));
        Assert.Equal(BoxBallRow.Parse(""), BoxBallRow.Parse("000", 9));
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 5, 5)]
    [InlineData(1, 4, 36)]
    [InlineData(2, 6, 6)]
    [InlineData(3, 112, 112 * 81)]
    [InlineData(1, 7, 39)]
    public void ARowAsANumberEvolves(int steps, long row, long later) => Assert.Equal(later, TernaryRow.Evolve(steps, row));

    [Fact]
    public void APackedRowKnowsItsEndAndItsHead()
    {
        foreach (string cells in new[] { "", "1", "2", "12", "111", "1112", "11111", "12121212121212121212" })
        {
            var row = BoxBallRow.Parse(cells, 3);
            var packed = new PackedRow(row);
            for (int step = 0; step < 9; step++, row = row.Step(), packed.Step())
            {
                Assert.Equal(row.End, packed.End);
                var head = packed.Unpack(7);
                Assert.InRange(head.Cells.Length, 0, 12);
                Assert.All(Enumerable.Range((int)row.Start, 7), position => Assert.Equal(row[position], head[position]));
            }
        }
    }

    [Fact]
    public void StepsAgreeWithTheRuleCellByCell()
    {
        var random = new Random(1);
        for (int width = 0; width < 200; width++)
        {
            var first = BoxBallRow.Parse(random.GetString("012", width), -7);
            var row = first;
            for (int step = 1; step <= 20; step++)
            {
                Assert.Equal(Oracle.Step(row), row = row.Step());
                Assert.Equal(row, first.Step(step));
            }
        }
    }
}
