namespace Mersenne.Core.Tests;

public class CollisionTests
{
    [Fact]
    public void ATrainHasTheFastestOnTheLeft()
    {
        var train = new SolitonTrain([2, 0, 1]);
        Assert.Equal([new(0, 0), new(1, 33), new PlacedSoliton(2, 168)], train.Solitons);
        Assert.Equal(BoxBallRow.Parse("1100000000011011000000001101021"), PlacedSoliton.Row(train.Solitons));
        Assert.Equal(147, train.StepsToSeparate);
        Assert.Equal(0, new SolitonTrain([3]).StepsToSeparate);
    }

    [Fact]
    public void ATrainEndsInTheOppositeOrder()
    {
        var train = new SolitonTrain([0, 1, 2, 3, 5]);
        var last = PlacedSoliton.Row(train.Solitons).Step((int)train.StepsToSeparate);
        Assert.Equal([5, 3, 2, 1, 0], SolitonFinder.Find(last).Select(soliton => soliton.Depth));
    }

    [Fact]
    public void TheFirstPairsHaveTheirKnownShifts()
    {
        Assert.Equal([(5, -8), (6, -9)], Collision.InEveryPhase(0, 1).Select(collision => collision.Shifts));
        Assert.Equal([(23, -36), (20, -33), (21, -34), (22, -35)], Collision.InEveryPhase(1, 2).Select(collision => collision.Shifts));
    }

    [Fact]
    public void ShiftsFollowTheObservedFormula()
    {
        for (int slow = 1; slow <= 5; slow++)
        {
            for (int fast = 0; fast < slow; fast++)
            {
                var (fastOmega, slowOmega) = (2L << fast, 2L << slow);
                var collisions = Collision.InEveryPhase(fast, slow);
                Assert.Equal(slowOmega - fastOmega, collisions.Length);
                foreach (var (phase, collision) in collisions.Index())
                {
                    long j = (phase + fast + 2) % fastOmega;
                    long fastShift = ((fast + slow + 3) * (fastOmega - 1)) + fast + 1 + j;
                    long slowShift = -((2 * (fast + 1) * slowOmega) + fastOmega - fast - 2 + j);
                    Assert.Equal((phase, (fastShift, slowShift)), (collision.Phase, collision.Shifts));
                }
            }
        }
    }

    [Theory]
    [InlineData(2, 2, 4)]
    [InlineData(3, 0, 3)]
    [InlineData(3, 2, 3)]
    [InlineData(4, 1, 2)]
    [InlineData(9, 0, 1)]
    public void OneFormulaFitsEveryBase(int q, int a, int b)
    {
        var (fastOmega, slowOmega) = ((long)Math.Pow(q, a + 1), (long)Math.Pow(q, b + 1));
        long c = ((fastOmega - 1) / (q - 1)) - a - 1;
        Assert.All(Collision.InEveryPhase(a, b, q), collision =>
        {
            long j = (collision.Phase - c + fastOmega) % fastOmega;
            Assert.Equal((((a + b + 2) * (fastOmega - 1)) + (2 * (a + 1)) + c + j, -((2 * (a + 1) * slowOmega) + c + j)), collision.Shifts);
        });
    }

    [Fact]
    public void OnlyThePhaseMatters()
    {
        var far = Collision.Run(new PlacedSoliton(1, 5), new PlacedSoliton(2, 1002), 5000);
        Assert.Equal((1L, (20L, -33L)), (far.Phase, far.Shifts));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(12)]
    public void AnUnfinishedCollisionHasNoShifts(int steps)
    {
        PlacedSoliton[] pair = [new(0, 0), new(1, 33)];
        var collision = Collision.Run(pair[0], pair[1], steps);
        Assert.Null(collision.Shifts);
        Assert.Equal(PlacedSoliton.Row(pair).Step(steps), collision.Last);
    }
}
