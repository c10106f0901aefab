using System.CommandLine;
using System.Numerics;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Solitons;

namespace Mersenne.Cli.Arguments;

/// <summary>An option whose value is a list of different depths, such as 0,1,2.</summary>
internal sealed class DepthsOption : Option<string>
{
    public DepthsOption(string name, string description, string helpName)
        : base(name)
    {
        Description = description;
        HelpName = helpName;
    }

    /// <summary>The depths in increasing order, or null when the option is absent.</summary>
    public int[]? Read(ParseResult parsed, int most, int q)
    {
        if (parsed.GetValue(this) is not { } text)
        {
            return null;
        }

        string[] items = text.Split(',', StringSplitOptions.TrimEntries);
        if (items.Contains(""))
        {
            throw new InputException($"{Name} takes depths with commas between them, such as 1,2, not '{text}'.");
        }

        int[] depths = [.. items.Select(item => ReadDepth(item, most, q)).Order()];
        return depths.CountBy(depth => depth).FirstOrDefault(count => count.Value > 1) is { Value: > 1, Key: int repeated }
            ? throw new InputException($"{Name} has depth {repeated} more than once. Solitons of equal depths have the same velocity, and never collide.")
            : depths;
    }

    private int ReadDepth(string text, int most, int q)
    {
        BigInteger depth = NumberText.Parse(text, Name);
        return depth >= 0 && depth <= most ? (int)depth : throw new InputException($"{Name} takes depths from 0 to {most}{BaseWording.InBase(q)}, not {text}.");
    }
}
