using System.Xml.Linq;

namespace Mersenne.Cli.Pictures;

internal static class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    /// <summary>A picture that scales with its box, and has a title for screen readers.</summary>
    public static XElement Document(string title, double width, double height, params object[] content) => Element(
        "svg",
        [("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"), ("role", "img"), ("font-family", "sans-serif")],
        Element("title", [], title),
        content);

    public static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Namespace + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);
}
