using System.Numerics;
using Mersenne.Core;
using Mersenne.Spec;

namespace Mersenne.Cli.Tests.Library;

/// <summary>The checker, as a C# program uses it.</summary>
public class CheckerTests
{
    private const string Doubling = "Z(y(n)) = 2*Z(n) for n >= 1";

    [Fact]
    public void AClaimIsProved() => Assert.Equal(VerdictKind.Proved, Checker.Quick.Claim(Doubling).Kind);

    [Fact]
    public void AFailureReadsAsATestsMessage()
    {
        Verdict verdict = Checker.Quick.Claim("Z(2n) = 2Z(n)");
        Assert.Equal("2", verdict.FailingInput["n"]);
        Assert.All(["claim: refuted", "false at n = 2", "Z(4) = 2·2", "for n >= 0", "Note: n has no lower bound"], part => Assert.Contains(part, verdict.ToString()));
    }

    [Fact]
    public void TheCatalogueComesInItsOwnOrder() => Assert.Equal(["8.1", "10.1", "10.2"], Checker.Quick.Catalogue("10", "8.1").Select(verdict => verdict.Id));

    [Fact]
    public void NoSignatureHasAnFSharpType() => Assert.DoesNotContain(
        new[] { typeof(Checker), typeof(CheckProgress) }.SelectMany(type => type.GetMethods()),
        method => method.GetParameters().Select(parameter => parameter.ParameterType).Append(method.ReturnType).Any(type => type.ToString().Contains("Microsoft.FSharp")));

    [Fact]
    public void ProgressCountsEachVerdict()
    {
        List<CheckProgress> seen = [];
        IReadOnlyList<Verdict> verdicts = Checker.Quick.Catalogue(["10"], new Listener(seen.Add));
        Assert.Equal(verdicts, seen.Select(step => step.Verdict).OfType<Verdict>());
        Assert.Equal("2 of 2 finished", seen[^1].ToString());
    }

    [Fact]
    public void ALongSearchReportsItsStagesAndCanBeCancelledAtOne()
    {
        using var source = new CancellationTokenSource();
        var listener = new Listener(step =>
        {
            if (step is { Verdict: null, Cases: > 100 })
            {
                source.Cancel();
            }
        });
        Assert.ThrowsAny<OperationCanceledException>(() => Checker.Quick.Claim("Z(Z(n)) <= n", listener, source.Token));
    }

    [Fact]
    public void ACancelledRunThrowsAndGivesNoVerdict()
    {
        using var source = new CancellationTokenSource();
        var canceller = new Listener(_ => source.Cancel());
        Assert.ThrowsAny<OperationCanceledException>(() => Checker.Quick.Catalogue(["10"], canceller, source.Token));
        Assert.ThrowsAny<OperationCanceledException>(() => Checker.Deep.Claim("Z(Z(n)) <= n", source.Token));
    }

    [Fact]
    public void ARightDelegatePassesAndTheVerdictSaysWhereItRan()
    {
        Verdict verdict = Assert.Single(Checker.Quick.Replacing("Z", (int r) => Counting.BinaryCount(r)).Catalogue("core.Z"));
        Assert.True(verdict.Passed, verdict.ToString());
        Assert.Contains("32 bits", Assert.Single(verdict.Notes));
    }

    [Fact]
    public void AWrongDelegateIsRefutedAndOtherCheckersAreNotAffected()
    {
        Checker original = Checker.Quick;
        Verdict verdict = original.Replacing("Z", (long r) => r > 1L << 40 ? 0 : Counting.BinaryCount(r)).Claim(Doubling);
        Assert.Equal(VerdictKind.Refuted, verdict.Kind);
        Assert.Equal(VerdictKind.Proved, original.Claim(Doubling).Kind);
    }

    [Fact]
    public void NothingIsProvedOfADelegate() =>
        Assert.Equal(VerdictKind.Holds, Checker.Quick.Replacing("Z", (BigInteger r) => Counting.BinaryCount(r)).Claim(Doubling).Kind);

    [Fact]
    public void AnExceptionInADelegateIsARefutationWithItsInput()
    {
        Verdict verdict = Checker.Quick.Replacing("Z", (long r) => r == 77 ? throw new InvalidOperationException("boom") : Counting.BinaryCount(r)).Catalogue("core.Z")[0];
        Assert.Equal((VerdictKind.Refuted, "77"), (verdict.Kind, verdict.FailingInput["r"]));
        Assert.Contains("boom", verdict.ToString());
    }

    [Fact]
    public void AVerdictSaysWhenItCallsNoDelegate() =>
        Assert.Contains("none of your delegates", Checker.Quick.Replacing("Z", (long r) => r).Claim("popcount(n) <= n for n >= 0").ToString());

    [Fact]
    public void MisuseThrowsAtOnce()
    {
        Assert.Contains("tau(h, xi)", Assert.Throws<ArgumentException>(() => Checker.Quick.Replacing("zeta", (long r) => r)).Message);
        Assert.Contains("Z(r)", Assert.Throws<ArgumentException>(() => Checker.Quick.Replacing("Z", (long r, long s) => r + s)).Message);
        Assert.Throws<ArgumentException>(() => Checker.Quick.Catalogue("99.9"));
        Assert.Throws<FormatException>(() => Checker.Quick.Claim("Z(n"));
        Assert.Throws<ArgumentNullException>(() => Checker.Quick.Claim(null!));
        Assert.Throws<ArgumentNullException>(() => Checker.Quick.Catalogue("9", null!));
        Assert.Throws<ArgumentOutOfRangeException>(() => Checker.Quick.UpTo(-1));
    }

    private sealed class Listener(Action<CheckProgress> hear) : IProgress<CheckProgress>
    {
        public void Report(CheckProgress value) => hear(value);
    }
}
