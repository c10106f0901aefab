using System.Numerics;
using System.Text.Json;
using Mersenne.Spec;

namespace Mersenne.Cli.BFiles;

/// <summary>Writes terms as the strings of an open JSON array.</summary>
internal sealed class JsonTermWriter(Utf8JsonWriter json) : ITermWriter
{
    public void Write(long firstIndex, ReadOnlySpan<long> values)
    {
        foreach (long value in values)
        {
            json.WriteStringValue(value.ToString());
        }
    }

    public void Write(BigInteger index, BigInteger value) => json.WriteStringValue(Numeral.ofInteger(value));

    public void Flush() => json.Flush();
}
