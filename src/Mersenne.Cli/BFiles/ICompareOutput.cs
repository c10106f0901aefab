using System.Text.Json;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.BFiles;

internal interface ICompareOutput
{
    int Code { get; }

    void WriteText(TextOutput text);

    void WriteJson(Utf8JsonWriter json);
}
