using System.Numerics;

namespace Mersenne.Core.Tests;

/// <summary>The contract of every width: the right value, and an overflow only where that does not fit.</summary>
internal static class Exact
{
    public static bool Fits<T>(BigInteger n) where T : IBinaryInteger<T> => BigInteger.CreateChecked(T.CreateSaturating(n)) == n;

    public static void Same<T>(BigInteger expected, Func<T> actual) where T : IBinaryInteger<T>
    {
        if (Fits<T>(expected))
        {
            Assert.Equal(T.CreateChecked(expected), actual());
        }
        else
        {
            Assert.Throws<OverflowException>(() => actual());
        }
    }
}
