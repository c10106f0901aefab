namespace Mersenne.Core;

/// <summary>Solitons of different depths, set apart with the fastest on the left, so that every pair collides.</summary>
internal sealed class SolitonTrain
{
    private const int Gap = 8;

    public SolitonTrain(IEnumerable<int> depths, int q = 2)
    {
        List<(int Depth, long Start)> placed = [];
        long start = 0;
        foreach (int depth in depths.Order())
        {
            long end = start + PlacedSoliton.MostCells(depth) + Gap;
            foreach ((int faster, long behind) in placed)
            {
                StepsToSeparate = Math.Max(StepsToSeparate, StepsToGain(q, faster, depth, end - behind));
            }

            placed.Add((depth, start));
            start = end;
        }

        Solitons = [.. placed.Select(soliton => PlacedSoliton.AtCell(q, soliton.Depth, soliton.Start))];
    }

    /// <summary>From left to right. The first starts at cell 0.</summary>
    public IReadOnlyList<PlacedSoliton> Solitons { get; }

    /// <summary>The steps after which, moving freely, they would be as far apart again in the opposite order.</summary>
    public long StepsToSeparate { get; }

    // The velocity is 1 + 1/K.
    private static long StepsToGain(int q, int fast, int slow, long cells)
    {
        (long fastPeriod, long slowPeriod) = (BaseQSoliton.SpacePeriod<long>(q, fast), BaseQSoliton.SpacePeriod<long>(q, slow));
        return cells * fastPeriod * slowPeriod / (slowPeriod - fastPeriod);
    }
}
