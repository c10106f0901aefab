using System.CommandLine;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Arguments;

internal enum Format
{
    Text,
    Json,
    JUnit,
    Csv,
}

/// <summary>The shared --format option: text, the default, or json, or one of <c>more</c>.</summary>
internal sealed class FormatOption : Option<string>
{
    private readonly Format[] _formats;
    private readonly string[] _names;

    public FormatOption(params Format[] more)
        : base("--format")
    {
        _formats = [Format.Text, Format.Json, .. more];
        _names = Array.ConvertAll(_formats, format => format.ToString().ToLowerInvariant());
        Description = "The form of the output. The default is text.";
        HelpName = string.Join('|', _names);
        CompletionSources.Add(_names);
    }

    public Format Read(ParseResult parsed)
    {
        string name = parsed.GetValue(this) ?? _names[0];
        int index = Array.IndexOf(_names, name.ToLowerInvariant());
        return index >= 0
            ? _formats[index]
            : throw new InputException($"--format takes {string.Join(" or ", _names)} here, not '{name}'.");
    }
}
