using System.Xml.Linq;
using Mersenne.Cli.Pictures;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;

namespace Mersenne.Cli.Report;

/// <summary>Entries in layers: an arrow leads from an entry down to each entry that depends on it.</summary>
internal static class EntryGraph
{
    private const double NodeHeight = 22;
    private const double LetterWidth = 7;
    private const double Padding = 12;

    /// <summary>Null when no entry depends on another. <paramref name="key"/> tells the graphs of a page apart.</summary>
    public static Html? Draw(string title, string key, IReadOnlyList<EntryView> entries, Func<EntryView, IEnumerable<string>> sources)
    {
        GeometryGraph graph = Connect(entries, sources);
        if (graph.Edges.Count == 0)
        {
            return null;
        }

        new LayeredLayout(graph, new SugiyamaLayoutSettings { NodeSeparation = 6, LayerSeparation = 26 }).Run();
        graph.UpdateBoundingBox();
        Rectangle box = graph.BoundingBox;
        Point Place(Point point) => new(Math.Round(point.X - box.Left, 1), Math.Round(box.Top - point.Y, 1));

        XElement arrow = Svg.Element(
            "marker",
            [("id", $"{key}-arrow"), ("viewBox", "0 0 6 6"), ("refX", 6), ("refY", 3), ("markerWidth", 7), ("markerHeight", 7), ("markerUnits", "userSpaceOnUse"), ("orient", "auto")],
            Svg.Element("path", [("d", "M0 0L6 3L0 6z")]));
        XElement svg = Svg.Document(
            title,
            Math.Ceiling(box.Width),
            Math.Ceiling(box.Height),
            arrow,
            graph.Edges.Select(edge => DrawEdge(edge, key, Place)),
            graph.Nodes.Select(node => DrawNode(node, Place)));

        // An image's links would be hidden from screen readers.
        svg.SetAttributeValue("role", "group");
        svg.SetAttributeValue("style", $"--width: {Math.Ceiling(box.Width)}px");
        return Html.Of(svg);
    }

    private static GeometryGraph Connect(IReadOnlyList<EntryView> entries, Func<EntryView, IEnumerable<string>> sources)
    {
        var graph = new GeometryGraph { Margins = 4 };
        HashSet<string> used = [.. entries.SelectMany(sources)];
        Dictionary<string, Node> nodes = [];
        foreach (EntryView entry in entries.Where(entry => sources(entry).Any() || used.Contains(entry.Id)))
        {
            nodes[entry.Id] = new Node(CurveFactory.CreateRectangle(Padding + (LetterWidth * entry.Id.Length), NodeHeight, default), entry);
            graph.Nodes.Add(nodes[entry.Id]);
        }

        foreach ((string source, string target) in entries.SelectMany(entry => sources(entry).Select(id => (id, entry.Id))))
        {
            graph.Edges.Add(new Edge(nodes[source], nodes[target]));
        }

        return graph;
    }

    private static XElement DrawNode(Node node, Func<Point, Point> place)
    {
        var entry = (EntryView)node.UserData;
        (Point corner, Point centre) = (place(node.BoundingBox.LeftTop), place(node.Center));
        return Svg.Element(
            "a",
            [("href", $"#{entry.Id}"), ("class", $"node {entry.Verdict}"), ("data-id", entry.Id)],
            Svg.Element("title", [], $"{entry.Name}. {entry.Title}: {entry.Verdict}"),
            Svg.Element("rect", [("x", corner.X), ("y", corner.Y), ("width", Math.Round(node.Width)), ("height", NodeHeight), ("rx", 4)]),
            Svg.Element("text", [("x", centre.X), ("y", centre.Y)], entry.Id));
    }

    private static XElement DrawEdge(Edge edge, string key, Func<Point, Point> place)
    {
        string Points(params Point[] points) => string.Join(' ', points.Select(place).Select(point => $"{point.X},{point.Y}"));
        string Path(ICurve piece) => piece switch
        {
            Curve curve => string.Concat(curve.Segments.Select(Path)),
            CubicBezierSegment bend => $"C{Points(bend.B(1), bend.B(2), bend.B(3))}",
            _ => $"L{Points(piece.End)}",
        };

        return Svg.Element(
            "path",
            [
                ("class", "edge"),
                ("marker-end", $"url(#{key}-arrow)"),
                ("d", $"M{Points(edge.Curve.Start)}{Path(edge.Curve)}"),
                ("data-from", ((EntryView)edge.Source.UserData).Id),
                ("data-to", ((EntryView)edge.Target.UserData).Id),
            ]);
    }
}
