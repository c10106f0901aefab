using Mersenne.Core;
using Mersenne.Core.Tests;
using Mersenne.Spec.Definitions;

namespace Mersenne.Guard;

/// <summary>The members of the core that no symbol stands for, against the literal definitions.</summary>
public class ConformanceGuard
{
    [Fact]
    public void OfLengthListsTheLanguageInOrder() => Assert.All(Enumerable.Range(0, 6), length =>
        Assert.Equal(Strings(length).Where(Words.isAdmissible), MersenneWord.OfLength<long>(length).Take(100).Select(word => word.ToString())));

    [Fact]
    public void TryParseAcceptsExactlyTheLanguage() => Assert.All(Strings(4), text =>
        Assert.Equal(Words.isAdmissible(text) ? (true, text) : (false, ""), (MersenneWord.TryParse(text, out MersenneWord<long> word), word.ToString())));

    [Fact]
    public void TheOperatorsFollowTheOrderOfWords()
    {
        string[] words = [.. Enumerable.Range(0, 4).SelectMany(Strings).Where(Words.isAdmissible)];
        foreach ((string left, string right) in words.SelectMany(_ => words, (left, right) => (left, right)))
        {
            (MersenneWord<long> a, MersenneWord<long> b) = (MersenneWord.Parse<long>(left), MersenneWord.Parse<long>(right));
            (bool before, bool after) = (Words.precedes(left, right), Words.precedes(right, left));
            Assert.Equal((before, after, !after, !before), ((a < b), (a > b), a <= b, a >= b));
        }
    }

    [Fact]
    public void ARowIsItsCellsOnAnEmptyLine() => Assert.All(Oracle.Strings("012", 3), digits =>
    {
        BoxBallRow row = BoxBallRow.Parse(digits, 2);
        Assert.Equal($"00{digits}00", string.Concat(Enumerable.Range(0, 7).Select(position => row[position])));
        Assert.Equal(BoxBallRow.Parse($"00{digits}"), row);
        Assert.Equal(digits == "000", row.End == 0);
    });

    [Fact]
    public void APackedRowShowsTheLeftEndOfTheRow() => Assert.All(Enumerable.Range(0, 30), length =>
    {
        BoxBallRow row = BoxBallRow.Parse(new string('1', length), 5);
        PackedRow packed = new(row);
        for (int step = 0; step < 6; step++, packed.Step(), row = Oracle.Step(row))
        {
            Assert.Equal(row, packed.Unpack());
            Assert.Equal(row.End, packed.End);
            Assert.All(Enumerable.Range(1, length), cells =>
                Assert.Equal(row[row.Start + cells - 1], packed.Unpack(cells)[row.Start + cells - 1]));
        }
    });

    private static IEnumerable<string> Strings(int length) => Oracle.Strings("0123", length);
}
