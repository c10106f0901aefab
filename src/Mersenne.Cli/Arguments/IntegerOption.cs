using System.CommandLine;
using System.Numerics;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Arguments;

/// <summary>An option whose value is a whole number in any form that <see cref="NumberText"/> reads.</summary>
internal class IntegerOption : Option<string>
{
    public IntegerOption(string name, string description, string helpName = "N")
        : base(name)
    {
        Description = description;
        HelpName = helpName;
    }

    /// <summary>The value, of any size and sign, or null when the option is absent.</summary>
    public BigInteger? Read(ParseResult parsed) => parsed.GetValue(this) is { } text ? NumberText.Parse(text, Name) : null;

    /// <summary>The value, which must lie in the range, or null when the option is absent.</summary>
    public T? Read<T>(ParseResult parsed, T least, T most)
        where T : struct, IBinaryInteger<T>
    {
        if (Read(parsed) is not { } value)
        {
            return null;
        }

        return value >= BigInteger.CreateChecked(least) && value <= BigInteger.CreateChecked(most)
            ? T.CreateChecked(value)
            : throw new InputException($"{Name} takes a number from {least:N0} to {most:N0}, not {parsed.GetValue(this)}.");
    }
}
