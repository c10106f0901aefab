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
                Check<BigInteger>(expected, h, xi);
                Check<long>(expected, h, xi);
                Check<short>(expected, h, xi);
                Check<ushort>(expected, h, xi);
                Check<byte>(expected, h, xi);
                Check<sbyte>(expected, h, xi);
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
            Check<long>([.. Profiles(h, xi).Select(profile => profile())], h, xi);
        }
    }

    [Fact]
    public void TheWindowReachesTheEndOfTheType() => Assert.Equal((0, 0UL), (Soliton.Window(0, long.MaxValue), Soliton.Window(3, ulong.MaxValue)));

    // Each profile must be right, unless its own value does not fit.
    private static void Check<T>(BigInteger[] expected, int h, BigInteger at) where T : IBinaryInteger<T>
    {
        if (Exact.Fits<T>(at))
        {
            Assert.All(expected.Zip(Profiles(h, T.CreateChecked(at))), pair => Exact.Same(pair.First, pair.Second));
        }
    }

    private static Func<T>[] Profiles<T>(int h, T xi) where T : IBinaryInteger<T> =>
    [
        () => Soliton.Profile(h, xi),
        () => Soliton.Jump(h, xi),
        () => Soliton.Window(h, xi),
        () => T.CreateChecked(Soliton.FieldProfile(h, xi)),
        () => T.CreateChecked(Soliton.Wave(h, xi)),
        () => Soliton.Tau(h, xi),
    ];
}
