using Mersenne.Cli.Output;
using Mersenne.Cli.Solitons;
using Mersenne.Cli.Tests.Harness;
using Mersenne.Core;

namespace Mersenne.Cli.Tests.Solitons;

public class CollideCommandTests
{
    [Theory]
    [InlineData("0,1")]
    [InlineData("1, 0")]
    public void EachPhaseHasItsShifts(string depths)
    {
        var collisions = Tool.Run("collide", "--depths", depths, "--format", "json").Succeeded().Json.GetProperty("collisions").EnumerateArray();
        Assert.Equal(
            [(true, 5, -8), (true, 6, -9)],
            collisions.Select(each => (each.GetProperty("survived").GetBoolean(), each.GetProperty("fastShift").GetInt32(), each.GetProperty("slowShift").GetInt32())));
    }

    [Fact]
    public void TheTextCallsItAnObservation() => Assert.EndsWith(
        "3 22 -35 Both come back in 4 of 4 relative phases. This is an observation from the simulator, not a theorem of the paper.",
        Tool.Run("collide", "--depths", "1,2").Succeeded().Unwrapped);

    [Fact]
    public void SolitonsThatDoNotComeBackAreReported()
    {
        var output = new CollisionOutput(2, 0, 1, [new Collision(0, null, BoxBallRow.Parse("1221"))]);
        Outcome Written(Action<Destination> write) => new Tool().Capture(host =>
        {
            write(Destination.Standard(host));
            return 0;
        });

        Assert.Contains("the row is 1221 Both come back in 0 of 1", Written(destination => destination.WriteText(output.WriteText)).Unwrapped);
        Assert.False(Written(destination => destination.WriteJson(output.WriteJson)).Json.GetProperty("collisions")[0].GetProperty("survived").GetBoolean());
    }

    [Theory]
    [InlineData("2,2", "equal depths")]
    [InlineData("2", "exactly two")]
    [InlineData("0,1,2", "exactly two")]
    [InlineData("0,11", "from 0 to 10")]
    [InlineData("1,-1", "from 0 to 10")]
    [InlineData("1,", "with commas")]
    [InlineData("1,x", "whole number")]
    public void BadDepthsAreRefused(string depths, string reason) => Tool.Run("collide", "--depths", depths).WasRefused(reason);
}
