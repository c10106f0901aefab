using System.Xml.Linq;

namespace Mersenne.Cli.Pictures;

/// <summary>What a --plot option draws, in either format.</summary>
internal interface IPicture
{
    XElement ToSvg();

    Canvas ToCanvas();
}
