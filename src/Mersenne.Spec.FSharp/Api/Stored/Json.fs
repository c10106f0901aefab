namespace Mersenne.Spec.Api

open System.Buffers
open System.IO
open System.Text
open System.Text.Encodings.Web
open System.Text.Json

/// A value to be written. An integer that can be large is a `Text`, since many readers round numbers to 53 bits.
[<RequireQualifiedAccess>]
type internal Json =
    | Null
    | Flag of bool
    | Count of int64
    | Text of string
    | Array of Json list
    | Object of Members
    /// A value on one line.
    | Compact of Json
    /// An array in the outermost object, with one line for each item, so that a diff shows what moved.
    | Lines of Json list
    /// The same, of items that are already written, each of which goes out as it comes.
    | Streamed of string seq

and internal Members = (string * Json) list

module internal Json =
    /// The format of results and baselines.
    [<Literal>]
    let Schema = 1

    let optional (write: 'T -> Json) (value: 'T option) : Json =
        value |> Option.map write |> Option.defaultValue Json.Null

    let maybeText (text: string option) : Json = optional Json.Text text
    let texts (items: string seq) : Json = Json.Array [ for item in items -> Json.Text item ]

    let objects (members: 'T -> Members) (items: 'T seq) : Json =
        Json.Array [ for item in items -> Json.Object(members item) ]

    let textsByName (pairs: (string * string) seq) : Json =
        Json.Object [ for name, text in pairs -> name, Json.Text text ]

    // Formulas stay readable (≤, +, <). Escape this JSON again before putting it in HTML.
    let private options (isIndented: bool) : JsonWriterOptions =
        JsonWriterOptions(Indented = isIndented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping)

    let rec private write (writer: Utf8JsonWriter) (value: Json) : unit =
        match value with
        | Json.Null -> writer.WriteNullValue()
        | Json.Flag flag -> writer.WriteBooleanValue flag
        | Json.Count count -> writer.WriteNumberValue count
        | Json.Text text -> writer.WriteStringValue text
        | Json.Array items ->
            writer.WriteStartArray()
            List.iter (write writer) items
            writer.WriteEndArray()
        | Json.Object members ->
            writer.WriteStartObject()

            for name, item in members do
                writer.WritePropertyName name
                write writer item

            writer.WriteEndObject()
        | Json.Compact inner -> writer.WriteRawValue(line inner)
        | Json.Lines items -> writer.WriteRawValue("[\n    " + String.concat ",\n    " (List.map line items) + "\n  ]")
        | Json.Streamed items ->
            writer.WriteStartArray()

            for item in items do
                writer.WriteRawValue("\n    " + item)
                writer.Flush()

            writer.WriteEndArray()

    and line (value: Json) : string =
        let buffer = ArrayBufferWriter<byte>()
        use writer = new Utf8JsonWriter(buffer, options false)
        write writer value
        writer.Flush()
        Encoding.UTF8.GetString buffer.WrittenSpan

    /// Writes one object: "schema", then the members.
    let writeDocument (members: Members) (stream: Stream) : unit =
        let writer = new Utf8JsonWriter(stream, options true)
        write writer (Json.Object(("schema", Json.Count Schema) :: members))
        writer.Flush()
        stream.WriteByte '\n'B
