using Mersenne.Spec;
using Xunit;

namespace CheckerConsumer;

/// <summary>Guards an implementation of Z that shares no code with the core.</summary>
public class OwnCodeTests
{
    [Fact]
    public void ARightZPasses()
    {
        IReadOnlyList<Verdict> verdicts = Checker.Quick.Replacing("Z", (long r) => GreedyZ(r)).Catalogue("core.Z", "5");
        Assert.All(verdicts, verdict => Assert.True(verdict.Passed, verdict.ToString()));
    }

    [Fact]
    public void AZThatIsWrongOnlyAbove2To40IsCaught()
    {
        Verdict verdict = Assert.Single(Checker.Quick.Replacing("Z", (long r) => GreedyZ(r) + (r > 1L << 40 ? 1 : 0)).Catalogue("core.Z"));
        Assert.False(verdict.Passed);
        Assert.True(long.Parse(verdict.FailingInput["r"]) > 1L << 40, verdict.ToString());
    }

    /// <summary>Takes the weights 2^k − 1 greedily, and counts 2^(k−1) for each.</summary>
    private static long GreedyZ(long r)
    {
        long count = 0;
        for (long weight = long.MaxValue; weight > 0; weight >>= 1)
        {
            count += r / weight * ((weight >> 1) + 1);
            r %= weight;
        }

        return count;
    }
}
