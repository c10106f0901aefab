/// Writes what an entry says, and finds the entry that a stored result speaks of.
module internal Mersenne.Spec.Api.EntryJson

open System.Text.Json
open Mersenne.Spec

let kind (kind: EntryKind) : string = (EntryKind.name kind).ToLowerInvariant()

/// Whose statement it is.
let private source (kind: EntryKind) : string =
    match kind with
    | EntryKind.Theorem
    | EntryKind.Proposition
    | EntryKind.Lemma
    | EntryKind.Corollary
    | EntryKind.Definition
    | EntryKind.Remark
    | EntryKind.Example
    | EntryKind.Text -> "paper"
    | EntryKind.Analogue
    | EntryKind.Simulation
    | EntryKind.Observation
    | EntryKind.Conformance -> "project"
    | EntryKind.Claim -> "user"

let heading (entry: Entry) : Members = [
    "id", Json.Text entry.Id
    "label", Json.Text entry.Label
    "kind", Json.Text(kind entry.Kind)
    "source", Json.Text(source entry.Kind)
    "title", Json.Text entry.Title
    "note", Json.maybeText entry.Note
    "aliasOf", Json.maybeText entry.AliasOf
    "uses", Json.texts entry.Uses
    "fingerprint", Json.Text(Snapshot.fingerprint entry)
]

let private variables (statement: Statement) : string list = List.map fst statement.Variables
let private hypotheses (statement: Statement) : string list = List.map (Print.formula Plain) statement.Hypotheses

let private abbreviations (statement: Statement) : string list = [
    for name, term in statement.Abbreviations -> $"{name} = {Print.term Plain term}"
]

let part (part: Part) : Members =
    let clause (named: NamedFormula) : Members = [
        "name", Json.Text named.Name
        "formula", Json.Text(Print.formula Plain named.Formula)
    ]

    [
        "role", Json.Text(Keyword.role part.Role)
        "variables", Json.texts (variables part.Statement)
        "hypotheses", Json.texts (hypotheses part.Statement)
        "where", Json.texts (abbreviations part.Statement)
        "clauses", Json.objects clause part.Statement.Clauses
        "smallOnly", Json.maybeText part.SmallOnly
    ]

let list (entries: Entry list) : Members = [
    "results", entries |> Json.objects (fun entry -> heading entry @ [ "parts", Json.objects part entry.Parts ])
]

let private findAll (find: JsonElement -> 'T option) (stored: JsonElement list) : 'T list option =
    let found = List.choose find stored
    if found.Length = stored.Length then Some found else None

/// The part with just the clauses and regions that were stored, if it still says all of that.
let private asStored (stored: JsonElement) (part: Part) : Part option =
    let statement = part.Statement

    let clause (saved: JsonElement) : NamedFormula option =
        statement.Clauses
        |> List.tryFind (fun named -> Print.formula Plain named.Formula = Stored.text "formula" saved)

    let region (saved: JsonElement) : NamedFormula option =
        statement.Regions |> List.tryFind (fun named -> named.Name = Stored.text "name" saved)

    let isSameDomain =
        Keyword.role part.Role = Stored.text "role" stored
        && variables statement = Stored.texts "variables" stored
        && hypotheses statement = Stored.texts "hypotheses" stored
        && abbreviations statement = Stored.texts "where" stored

    match findAll clause (Stored.items "clauses" stored), findAll region (Stored.items "regions" stored) with
    | Some(_ :: _ as clauses), Some regions when isSameDomain ->
        Some {
            part with
                Statement = { statement with Clauses = clauses; Regions = regions }
        }
    | _ -> None

/// The entry as a stored result knew it. An earlier build's result still opens after the entry has grown.
let recorded (isThisBuild: bool) (result: JsonElement) (question: Question) : Question option =
    let entry, parts = question.Entry, Stored.items "parts" result

    if Snapshot.fingerprint entry = Stored.text "fingerprint" result && entry.Parts.Length = parts.Length then
        Some question
    elif isThisBuild || parts.IsEmpty then
        None
    else
        findAll (fun stored -> List.tryPick (asStored stored) entry.Parts) parts
        |> Option.map (fun kept -> { question with Entry = { entry with Parts = kept } })
