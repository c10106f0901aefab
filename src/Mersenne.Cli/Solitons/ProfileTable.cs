using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>A function of the depth and ξ, by its name in the claim language and its symbol in the paper.</summary>
internal sealed record ProfileColumn(string Name, string Symbol, Func<int, long, long> At);

/// <summary>The stretch of a table that one case of σ's definition covers.</summary>
internal sealed record ProfilePart(string Name, long First, long Last)
{
    public string ShortName => Name.Replace("right ", "");

    public IEnumerable<long> Positions => Enumerable.Range((int)First, (int)(Last - First + 1)).Select(xi => (long)xi);
}

/// <summary>A soliton's profiles over every ξ at which they change, with some of either exterior.</summary>
internal sealed class ProfileTable
{
    /// <summary>The table has about 50,000 rows here, and doubles with each depth.</summary>
    public const int MostDepth = 10;

    public ProfileTable(int depth)
    {
        Depth = depth;
        TimePeriod = Soliton.TimePeriod<long>(depth);
        long frontEnd = (long)Spec.Definitions.Solitons.frontEnd(depth);
        long exterior = Math.Max(frontEnd, Soliton.Mirror<long>(depth) + 1);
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

    public static ProfileColumn Profile { get; } = new("sigma", "σ", Soliton.Profile);

    public static ProfileColumn Tau { get; } = new("tau", "G", Soliton.Tau);

    public static IReadOnlyList<ProfileColumn> Columns { get; } =
    [
        Profile,
        new("D", "D", Soliton.Jump),
        new("W", "W", Soliton.Window),
        new("S", "Ŝ", (depth, xi) => Soliton.FieldProfile(depth, xi)),
        new("U", "Û", (depth, xi) => Soliton.Wave(depth, xi)),
        Tau,
    ];

    public int Depth { get; }

    public long TimePeriod { get; }

    public IReadOnlyList<ProfilePart> Parts { get; }

    public IEnumerable<long> Positions => Parts.SelectMany(part => part.Positions);
}
