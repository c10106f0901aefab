namespace Mersenne.Core.Tests.Conformance;

/// <summary>Rows in base q against the rule cell by cell.</summary>
public class RowConformance
{
    [Theory]
    [InlineData(2, "012", 4)]
    [InlineData(3, "0123", 4)]
    [InlineData(9, "0123456789", 2)]
    public void EveryShortRowFollowsTheRule(int q, string alphabet, int length) => Assert.All(Oracle.Strings(alphabet, length), digits =>
    {
        BoxBallRow row = BoxBallRow.Parse(digits, -2, q);
        IRunningRow running = row.Run();
        running.Step();
        BoxBallRow next = BaseQOracle.Step(row);
        Assert.Equal((next, next, next.End), (running.Unpack(), running.Unpack(20), running.End));
        Assert.Equal((q, BaseQOracle.Step(next)), (row.Base, row.Step(2)));
        Assert.Equal(q == 2, running is PackedRow);
    });

    [Fact]
    public void ARowHasABaseThatItsDigitsFit()
    {
        Assert.Contains("digits 0 to 3, but character 2 is '4'", Assert.Throws<FormatException>(() => BoxBallRow.Parse("34", 0, 3)).Message);
        Assert.Contains("digits 0, 1 and 2, but", Assert.Throws<FormatException>(() => BoxBallRow.Parse("3", 0, 2)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => BoxBallRow.Parse("1", 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => BoxBallRow.Parse("1", 0, 10));
        Assert.NotEqual(BoxBallRow.Parse("11"), BoxBallRow.Parse("11", 0, 3));
    }

    [Fact]
    public void TheLastPositionHasACell() => Assert.Equal(2, BoxBallRow.Parse("12", long.MaxValue - 1)[long.MaxValue]);
}
