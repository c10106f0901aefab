using Mersenne.Core;

namespace Mersenne.Guard;

/// <summary>A table that answers nothing would go unseen elsewhere, since the greedy digits then take over.</summary>
public class DigitTableGuard
{
    [Fact]
    public void ATableIsRightAndAnswersNearlyEveryValue() => Assert.All([2UL, 3UL, 16UL], q =>
    {
        DigitTable table = DigitTable.Of(q)!;
        ulong DigitSum(ulong m) => m == 0 ? 0 : (m % q) + DigitSum(m / q);
        ulong BinaryValue(ulong m) => m == 0 ? 0 : m + BinaryValue(m / q);
        (ulong floor, int unanswered) = (0, 0);
        for (ulong r = 0; r < 140_000; r++)
        {
            floor += BinaryValue(floor + 1) == r ? 1UL : 0;
            unanswered += table.Floor(r) is null ? 1 : 0;
            Assert.True(table.DigitSum(r) == DigitSum(r) && (table.Floor(r) ?? floor) == floor);
        }

        Assert.InRange(unanswered, 1, 140);
    });

    [Fact]
    public void OnlyASmallBaseHasATableAndItIsKept()
    {
        Assert.Same(DigitTable.Of(16), DigitTable.Of(16));
        Assert.Null(DigitTable.Of(17));
    }
}
