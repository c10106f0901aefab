namespace Mersenne.Spec.Api

open System
open System.Collections.Generic
open System.Text.Json

/// The text of a file that the tool wrote, and the name by which the user knows it.
type internal StoredFile = { Name: string; Text: string }

/// Reads stored JSON, and names what is wrong with a file that the tool did not write.
module internal Stored =
    let damaged (reason: string) : 'T = raise (JsonException reason)

    let isDamage (problem: exn) : bool =
        match problem with
        | :? JsonException
        | :? InvalidOperationException
        | :? FormatException
        | :? OverflowException
        | :? ArgumentException
        | :? KeyNotFoundException -> true
        | _ -> false

    let optional (name: string) (owner: JsonElement) : JsonElement option =
        match owner.TryGetProperty name with
        | true, value when value.ValueKind <> JsonValueKind.Null -> Some value
        | _ -> None

    let field (name: string) (owner: JsonElement) : JsonElement =
        optional name owner |> Option.defaultWith (fun () -> damaged $"\"{name}\" is missing")

    let private textIn (name: string) (value: JsonElement) : string =
        match value.GetString() with
        | null -> damaged $"\"{name}\" holds a null"
        | text -> text

    let text (name: string) (owner: JsonElement) : string = textIn name (field name owner)
    let maybeText (name: string) (owner: JsonElement) : string option = optional name owner |> Option.map (textIn name)
    let count (name: string) (owner: JsonElement) : int64 = (field name owner).GetInt64()
    let number (name: string) (owner: JsonElement) : int = (field name owner).GetInt32()
    let flag (name: string) (owner: JsonElement) : bool = (field name owner).GetBoolean()
    let items (name: string) (owner: JsonElement) : JsonElement list = List.ofSeq ((field name owner).EnumerateArray())
    let texts (name: string) (owner: JsonElement) : string list = items name owner |> List.map (textIn name)

    let textsByName (name: string) (owner: JsonElement) : (string * string) list = [
        for pair in (field name owner).EnumerateObject() -> pair.Name, textIn name pair.Value
    ]

    let choice (name: string) (choices: 'T seq) (spell: 'T -> string) (spelled: string) : 'T =
        choices
        |> Seq.tryFind (spell >> (=) spelled)
        |> Option.defaultWith (fun () -> damaged $"\"{name}\" cannot be '{spelled}'")

    let oneOf (name: string) (choices: 'T seq) (spell: 'T -> string) (owner: JsonElement) : 'T =
        choice name choices spell (text name owner)

    /// `kind` says what the file should be, as in "a baseline".
    let read (kind: string) (readRoot: JsonElement -> 'T) (file: StoredFile) : 'T =
        try
            let root = JsonElement.Parse(file.Text.TrimEnd())

            match number "schema" root with
            | schema when schema > Json.Schema ->
                Refusal.raise
                    $"{file.Name} has format {schema}, from a later version. This version reads format {Json.Schema}: update mersenne."
            | schema when schema < 1 -> damaged $"there is no format {schema}"
            | _ -> readRoot root
        with problem when isDamage problem ->
            let reason =
                match problem with
                | _ when String.IsNullOrWhiteSpace file.Text -> "it is empty"
                | :? JsonException as broken when broken.LineNumber.HasValue ->
                    $"its JSON breaks off at line {broken.LineNumber.Value + 1L}"
                | :? JsonException -> problem.Message
                | _ -> "a value has the wrong form"

            Refusal.raise $"{file.Name} is damaged or is not {kind}: {reason}."
