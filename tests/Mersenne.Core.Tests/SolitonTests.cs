using System.Numerics;

namespace Mersenne.Core.Tests;

public class SolitonTests
{
    [Theory]
    [InlineData(0, 1, 2, 1, 2, 0, 1)]
    [InlineData(2, 7, 8, 5, 18, 36, 37)]
    [InlineData(3, 15, 16, 12, 41, 107, 108)]
    public void HasThePapersParameters(int h, int k, int omega, int lambda, int r, int d, int n)
    {
        Assert.Equal((k, omega, lambda), (Soliton.SpacePeriod<int>(h), Soliton.TimePeriod<int>(h), Soliton.SeamWidth<int>(h)));
        Assert.Equal((r, d, n), (Soliton.Height<int>(h), Soliton.Mirror<int>(h), Soliton.JumpMirror<int>(h)));
    }

    [Fact]
    public void ProfilesMatchTheirDefinitionsAtEveryWidth()
    {
        for (int h = 0; h <= 5; h++)
        {
            int omega = 2 << h;
            for (int xi = -2 * omega; xi < ((2 * h) + 5) * omega; xi++)
            {
                BigInteger sigma = Oracle.Profile(h, xi);
                BigInteger[] expected =
                [
                    sigma,
                    sigma - Oracle.Profile(h, xi - 1),
                    Oracle.Profile(h, xi + omega - 1) - Oracle.Profile(h, xi - omega),
                    sigma % 3,
                    (sigma - Oracle.Profile(h, xi - omega + 1)) % 3,
                    Enumerable.Range(1, (2 * h) + 5).Sum(k => (long)Oracle.Profile(h, xi - (k * omega))),
                ];
                Assert.Equal(expected, Profiles<BigInteger>(h, xi));
                Assert.Equal(expected, Profiles<long>(h, xi));
                Assert.Equal(expected, Profiles<short>(h, xi));
                Assert.Equal(expected, xi < 0 ? expected : Profiles<ushort>(h, xi));
                RightOrOverflows<byte>(expected, h, xi);
                RightOrOverflows<sbyte>(expected, h, xi);
            }
        }
    }

    [Theory]
    [InlineData(20)]
    [InlineData(53)]
    [InlineData(200)]
    public void DeepProfilesAreRightAroundTheSeamAndTheEnds(int h)
    {
        BigInteger omega = BigInteger.One << (h + 1);
        int[] blocks = [0, 1, h - 1, h, h + 1, h + 2, 2 * h, (2 * h) + 1, 5 * h];
        int[] offsets = [-h - 2, -h - 1, -h, -1, 0, 1, 12345];
        foreach (BigInteger xi in blocks.SelectMany(_ => offsets, (block, offset) => (block * omega) + offset))
        {
            Assert.Equal(Oracle.Profile(h, xi), Soliton.Profile(h, xi));
            Assert.Equal(Oracle.Profile(h, xi), Soliton.Tau(h, xi + omega) - Soliton.Tau(h, xi));
            RightOrOverflows<long>(Profiles<BigInteger>(h, xi), h, xi);
        }
    }

    private static void RightOrOverflows<T>(BigInteger[] expected, int h, BigInteger xi) where T : IBinaryInteger<T>
    {
        Exception? error = Record.Exception(() => Assert.Equal(expected, Profiles<T>(h, xi)));
        Assert.True(error is null or OverflowException, error?.Message);
    }

    private static BigInteger[] Profiles<T>(int h, BigInteger at) where T : IBinaryInteger<T>
    {
        T xi = T.CreateChecked(at);
        return
        [
            BigInteger.CreateChecked(Soliton.Profile(h, xi)),
            BigInteger.CreateChecked(Soliton.Jump(h, xi)),
            BigInteger.CreateChecked(Soliton.Window(h, xi)),
            Soliton.FieldProfile(h, xi),
            Soliton.Wave(h, xi),
            BigInteger.CreateChecked(Soliton.Tau(h, xi)),
        ];
    }
}
