using System.Text;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Pictures;

/// <summary>The file of a --plot option, whose ending chooses the format.</summary>
internal sealed class PictureFile(Destination destination, Func<IPicture, byte[]> encode)
{
    /// <summary>Null when no picture is asked for. Call this before the work starts.</summary>
    public static PictureFile? Open(string? path, Host host)
    {
        if (path is null)
        {
            return null;
        }

        Func<IPicture, byte[]> encode = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".png" => picture => picture.ToCanvas().ToPng(),
            ".svg" => picture => Encoding.UTF8.GetBytes($"{picture.ToSvg()}\n"),
            _ => throw new InputException($"--plot takes a file whose name ends in .png or .svg, not '{path}'."),
        };
        return new PictureFile(Destination.Open(path, host), encode);
    }

    public void Write(IPicture picture)
    {
        byte[] bytes = encode(picture);
        destination.Write(stream => stream.Write(bytes));
    }
}
