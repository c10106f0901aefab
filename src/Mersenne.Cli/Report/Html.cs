using System.Xml.Linq;

namespace Mersenne.Cli.Report;

/// <summary>Markup that a template writes as it is. Every other value is escaped.</summary>
internal sealed record Html(string Source)
{
    public static Html Of(XElement svg) => new(svg.ToString(SaveOptions.DisableFormatting));
}
