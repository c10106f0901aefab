using Mersenne.Core;
using Mersenne.Core.Tests;

namespace Mersenne.Guard;

/// <summary>The catalogue runs on wide, signed types. These wrap a shift count, use their top bit and end at zero.</summary>
public class NarrowTypeGuard
{
    [Fact]
    public void DeletingAndKeepingDigitsMeetTheirDefinitions()
    {
        foreach (byte value in Enumerable.Range(0, 256).Select(value => (byte)value))
        {
            MersenneWord<byte> word = MersenneWord.FromValue(value);
            string digits = Oracle.Word(value);
            Assert.All(Enumerable.Range(0, 10), count => Assert.Equal(
                (Oracle.Value(Oracle.Delete(digits, count)), Oracle.Value(Oracle.Lowest(digits, count))),
                (word.Delete(count).Value, word.LowestDigits(count).Value)));
        }
    }

    // The public functions would hide an overflow here behind their slow second attempt.
    [Fact]
    public void ProfilesMeetTheirDefinitions() => Assert.All(Enumerable.Range(0, 3), depth => Assert.All(Enumerable.Range(0, 60), xi => Assert.Equal(
        (Oracle.Profile(depth, xi), Oracle.Profile(depth, xi) - Oracle.Profile(depth, xi - 1), Oracle.Wave(depth, xi)),
        (BinaryProfile.At(depth, (uint)xi), BinaryProfile.Jump(depth, (uint)xi), (int)BinaryProfile.Wave(depth, (uint)xi)))));
}
