using System.CommandLine;
using System.Globalization;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Arguments;

/// <summary>An option whose value is a positive number of seconds, perhaps with a fraction.</summary>
internal sealed class SecondsOption : Option<string>
{
    private const double MostSeconds = 1_000_000;

    public SecondsOption(string name, string description)
        : base(name)
    {
        Description = description;
        HelpName = "SECONDS";
    }

    public TimeSpan? Read(ParseResult parsed)
    {
        if (parsed.GetValue(this) is not { } text)
        {
            return null;
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds))
        {
            seconds = (double)NumberText.Parse(text, Name);
        }

        return seconds is > 0 and <= MostSeconds
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException($"{Name} takes a number of seconds above 0 and up to {MostSeconds:N0}, not {text}.");
    }
}
