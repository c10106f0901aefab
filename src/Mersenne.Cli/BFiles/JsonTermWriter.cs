using System.Text.Json;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles;

/// <summary>Writes terms as the strings of an open JSON array.</summary>
internal sealed class JsonTermWriter(Utf8JsonWriter json) : ITermWriter
{
    public void Write(TermBatch batch)
    {
        foreach (long value in batch.Small.Span)
        {
            json.WriteStringValue(value.ToString());
        }

        Array.ForEach(batch.Large, value => json.WriteStringValue(IntegerText.InFull(value)));
        json.Flush();
    }
}
