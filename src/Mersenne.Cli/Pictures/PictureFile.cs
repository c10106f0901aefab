using System.Text;
using System.Xml.Linq;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Pictures;

/// <summary>The file of a --plot option, whose ending chooses the format.</summary>
internal sealed record PictureFile(Destination Destination, string Extension)
{
    public const string Png = ".png";
    public const string Svg = ".svg";

    /// <summary>Null when no picture is asked for. Call this before the work starts.</summary>
    public static PictureFile? Open(string? path, Destination output, Host host, params string[] extensions)
    {
        if (path is null)
        {
            return null;
        }

        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (!extensions.Contains(extension))
        {
            throw new InputException($"--plot takes a file whose name ends in {string.Join(" or ", extensions)} here, not '{path}'.");
        }

        return output.Path is { } other && Path.GetFullPath(other) == Path.GetFullPath(path)
            ? throw new InputException($"--plot and --out both name '{path}'. Give each its own file.")
            : new PictureFile(Destination.Open(path, host), extension);
    }

    public void Write(XElement svg) => Destination.Write(stream => stream.Write(Encoding.UTF8.GetBytes($"{svg}\n")));
}
