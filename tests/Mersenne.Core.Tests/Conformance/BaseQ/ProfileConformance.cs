using System.Numerics;
using static Mersenne.Core.Tests.Exact;

namespace Mersenne.Core.Tests.Conformance;

/// <summary>The profiles of every base at every width, at the ends of each type and at depths whose parameters do not fit.</summary>
public class ProfileConformance
{
    [Theory]
    [InlineData(2, 0, 1, 2, 5, 6, 7, 8, 62, 63, 70)]
    [InlineData(3, 0, 1, 2, 3, 4, 9, 39)]
    [InlineData(11, 0, 1, 2)]
    [InlineData(127, 0, 1)]
    [InlineData(255, 0, 8)]
    public void EachProfileIsRightOrItsResultDoesNotFit(int q, params int[] depths)
    {
        var oracle = new BaseQOracle(q);
        foreach (int h in depths)
        {
            BigInteger[] parameters = oracle.Parameters(h);
            BigInteger[] marks = [0, parameters[1], (h + 1) * parameters[1], parameters[4], parameters[4] + (2 * parameters[1])];
            BigInteger[] positions =
            [
                .. marks.SelectMany(mark => new[] { mark - 1, mark, mark + 1, mark + 2 }),
                -parameters[0], -128, 100, 127, 255, long.MinValue, long.MaxValue, ulong.MaxValue,
            ];
            foreach (BigInteger xi in positions.Distinct().Where(xi => h < 10 || xi <= ulong.MaxValue))
            {
                BigInteger[] expected = [.. oracle.Profiles(h, xi), .. parameters];
                Check<sbyte>(expected, q, h, xi);
                Check<byte>(expected, q, h, xi);
                Check<long>(expected, q, h, xi);
                Check<ulong>(expected, q, h, xi);
                Check<BigInteger>(expected, q, h, xi);
            }
        }
    }

    [Fact]
    public void TheGreatestDepthHasAProfileNearItsStart()
    {
        Assert.Equal((1, 3, 1), (Soliton.Profile(int.MaxValue, 5), Soliton.Window(int.MaxValue, 5), Soliton.Wave(int.MaxValue, 5)));
        Assert.Equal((1, 4, 0), (BaseQSoliton.Profile(3, int.MaxValue, 5), BaseQSoliton.Window(3, int.MaxValue, 5), BaseQSoliton.Tau(3, int.MaxValue, 5)));
    }

    [Fact]
    public void AWordMayFillItsType()
    {
        Assert.Equal((new string('1', 64), ""), (MersenneWord.Ones<ulong>(64).ToString(), MersenneWord.Ones<ulong>(0).ToString()));
        Assert.Equal(new string('1', 63), MersenneWord.Ones<long>(63).ToString());
        Assert.Throws<OverflowException>(() => MersenneWord.Ones<ulong>(65));
        Assert.Throws<OverflowException>(() => MersenneWord.Ones<long>(64));
        Assert.Equal(Oracle.Words(8), MersenneWord.OfLength<byte>(8).Take(600).Select(word => word.ToString()));
    }

    private static void Check<T>(BigInteger[] expected, int radix, int h, BigInteger at) where T : IBinaryInteger<T>
    {
        if (!Fits<T>(radix) || !Fits<T>(at))
        {
            return;
        }

        (T q, T xi) = (T.CreateChecked(radix), T.CreateChecked(at));
        Func<T, int, T, T>[] profiles = [BaseQSoliton.Profile, BaseQSoliton.Jump, BaseQSoliton.Window, BaseQSoliton.Wave, BaseQSoliton.Tau];
        Func<T, int, T>[] parameters = [BaseQSoliton.SpacePeriod, BaseQSoliton.TimePeriod, BaseQSoliton.SeamWidth, BaseQSoliton.Height, BaseQSoliton.Mirror];
        Assert.All(profiles.Index(), profile => Same(expected[profile.Index], () => profile.Item(q, h, xi)));
        Assert.All(at.IsZero ? parameters.Index() : [], parameter => Same(expected[5 + parameter.Index], () => parameter.Item(q, h)));
        if (radix == 2)
        {
            CheckThePapers(expected, h, xi);
        }
    }

    private static void CheckThePapers<T>(BigInteger[] expected, int h, T xi) where T : IBinaryInteger<T>
    {
        Func<int, T, T>[] profiles = [Soliton.Profile, Soliton.Jump, Soliton.Window, (depth, at) => T.CreateChecked(Soliton.Wave(depth, at)), Soliton.Tau];
        Func<int, T>[] parameters = [Soliton.SpacePeriod<T>, Soliton.TimePeriod<T>, Soliton.SeamWidth<T>, Soliton.Height<T>, Soliton.Mirror<T>];
        Assert.All(profiles.Index(), profile => Same(expected[profile.Index], () => profile.Item(h, xi)));
        Assert.All(T.IsZero(xi) ? parameters.Index() : [], parameter => Same(expected[5 + parameter.Index], () => parameter.Item(h)));
        Assert.Equal(expected[0] % 3, Soliton.FieldProfile(h, xi));
    }
}
