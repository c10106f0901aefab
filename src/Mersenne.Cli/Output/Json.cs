using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Output;

internal static class Json
{
    public const int Schema = 1;

    /// <summary>Writes one object: "schema", then the members that <paramref name="writeMembers"/> adds.</summary>
    public static void WriteDocument(Stream stream, Action<Utf8JsonWriter> writeMembers)
    {
        // Formulas stay readable (≤, +, <). Escape this JSON again before putting it in HTML.
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        var json = new Utf8JsonWriter(stream, options);
        json.WriteStartObject();
        json.WriteNumber("schema", Schema);
        writeMembers(json);
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }

    /// <summary>An integer that can be large is a decimal string, since many readers round numbers to 53 bits.</summary>
    public static void WriteInteger(this Utf8JsonWriter json, string name, BigInteger value) =>
        json.WriteString(name, IntegerText.InFull(value));

    public static void WriteObject(this Utf8JsonWriter json, string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }

    /// <summary>An array with one object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (string item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}
