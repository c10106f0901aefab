using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>A function of the base, the depth and ξ, by its name in the claim language and its symbol in the paper.</summary>
internal sealed record ProfileColumn(string Name, string Symbol, Func<long, int, long, long> At);

/// <summary>The stretch of a table that one case of σ's definition covers.</summary>
internal sealed record ProfilePart(string Name, long First, long Last)
{
    public string ShortName => Name.Replace("right ", "");

    public IEnumerable<long> Positions => Enumerable.Range((int)First, (int)(Last - First + 1)).Select(xi => (long)xi);
}

/// <summary>A soliton's profiles over every ξ at which they change, with some of either exterior.</summary>
internal sealed class ProfileTable
{
    // A table has about 2.5·h·Ω rows.
    private const int MostTimePeriod = 8192;
    private const int MostDepthInAnyBase = 10;

    public ProfileTable(int q, int depth)
    {
        (Base, Depth) = (q, depth);
        TimePeriod = BaseQSoliton.TimePeriod<long>(q, depth);
        long frontEnd = (depth + 1) * TimePeriod;
        long exterior = Math.Max(frontEnd, BaseQSoliton.Mirror<long>(q, depth) + 1);
        long margin = Math.Max(2 * TimePeriod, exterior / 4);
        ProfilePart[] parts =
        [
            new("left exterior", -TimePeriod, -1),
            new("front", 0, frontEnd - 1),
            new("reflected", frontEnd, exterior - 1),
            new("right exterior", exterior, exterior + margin - 1),
        ];
        Parts = [.. parts.Where(part => part.First <= part.Last)];
    }

    public static ProfileColumn Profile { get; } = new("sigma", "σ", BaseQSoliton.Profile);

    public static ProfileColumn Tau { get; } = new("tau", "G", BaseQSoliton.Tau);

    public static IReadOnlyList<ProfileColumn> Columns { get; } =
    [
        Profile,
        new("D", "D", BaseQSoliton.Jump),
        new("W", "W", BaseQSoliton.Window),
        new("S", "Ŝ", (q, depth, xi) => BaseQSoliton.Profile(q, depth, xi) % (q + 1)),
        new("U", "Û", BaseQSoliton.Wave),
        Tau,
    ];

    public int Base { get; }

    public int Depth { get; }

    public long TimePeriod { get; }

    public IReadOnlyList<ProfilePart> Parts { get; }

    public IEnumerable<long> Positions => Parts.SelectMany(part => part.Positions);

    /// <summary>The greatest depth that has a table: 10 in base 2, and 3 in base 9.</summary>
    public static int MostDepth(int q) => Math.Min(PlacedSoliton.MostDepth(q, MostTimePeriod), MostDepthInAnyBase);

    public long At(ProfileColumn column, long xi) => column.At(Base, Depth, xi);
}
