/// A baseline as JSON.
module internal Mersenne.Spec.Api.BaselineJson

open System.Text.Json
open Mersenne.Spec

let private ofFunction (record: FunctionRecord) : Json =
    Json.Object [ "function", Json.Text record.Function; "digests", Json.textsByName record.Digests ]

let private ofStatement (record: StatementRecord) : Json =
    Json.Object [
        "id", Json.Text record.Id
        "verdict", Json.Text(Outcome.name record.Verdict)
        "cases", Json.Count record.Cases
    ]

let private ofClause (id: string) (record: ClauseRecord) : Json =
    Json.Object [
        "id", Json.Text id
        "clause", Json.Text record.Clause
        "fingerprint", Json.Text record.Fingerprint
        "domain", Json.texts record.Domain
        "huge", Json.Flag record.OnHugeInputs
    ]

let write (snapshot: Snapshot) : Members = [
    "functions", Json.Lines(List.map ofFunction snapshot.Functions)
    "statements", Json.Lines(List.map ofStatement snapshot.Statements)
    "clauses",
    Json.Lines(snapshot.Statements |> List.collect (fun record -> List.map (ofClause record.Id) record.Clauses))
]

let private readFunction (stored: JsonElement) : FunctionRecord = {
    Function = Stored.text "function" stored
    Digests = Stored.textsByName "digests" stored
}

let private readClause (stored: JsonElement) : ClauseRecord = {
    Clause = Stored.text "clause" stored
    Fingerprint = Stored.text "fingerprint" stored
    Domain = Stored.texts "domain" stored
    OnHugeInputs = Stored.flag "huge" stored
}

let private readStatement (clauses: Map<string, JsonElement list>) (stored: JsonElement) : StatementRecord = {
    Id = Stored.text "id" stored
    Verdict = Stored.oneOf "verdict" Outcome.all Outcome.name stored
    Cases = Stored.count "cases" stored
    Clauses = clauses.TryFind(Stored.text "id" stored) |> Option.defaultValue [] |> List.map readClause
}

let private readRoot (root: JsonElement) : Snapshot =
    let functions = Stored.items "functions" root |> List.map readFunction
    let clauses = Stored.items "clauses" root |> List.groupBy (Stored.text "id") |> Map
    let statements = Stored.items "statements" root |> List.map (readStatement clauses)

    // A baseline that records nothing would pass whatever changed.
    if
        functions.IsEmpty
        || statements.IsEmpty
        || clauses.IsEmpty
        || functions |> List.exists _.Digests.IsEmpty
    then
        Stored.damaged "one of its lists is empty"
    else
        { Functions = functions; Statements = statements }

let read (file: StoredFile) : Snapshot = Stored.read "a baseline" readRoot file
