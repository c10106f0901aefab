/// The stored form of a formula's result. It has the members of a claim's.
module internal Mersenne.Spec.Api.FormulaJson

open Mersenne.Spec
open Mersenne.Spec.Published
open Mersenne.Spec.Api

let private counts (exhaustive: int) : Json =
    Json.Object [
        for pass in Keyword.searchPasses ->
            Keyword.pass pass, Json.Count(if pass = Pass.Exhaustive then exhaustive else 0)
    ]

let private verdict (name: FormulaVerdict) : string * Json = "verdict", Json.Text(Keyword.ofEnum name)

/// Members take the place of earlier ones with the same name.
let over (earlier: Members) (later: Members) : Members =
    let latest = dict (earlier @ later)
    [ for name in List.distinct (List.map fst (earlier @ later)) -> name, latest[name] ]

let origin (id: string) (entry: OeisEntry) (line: OeisLine) : Members = [
    "id", Json.Text id
    "place", Json.Count entry.Place
    "entry", Json.Text entry.Listed.Number
    "line", Json.Count line.Line
    "text", Json.Text line.Text
    "kind", Json.Text(EntryJson.kind EntryKind.Claim)
    "title", Json.Text line.Text
]

let private basis (name: FormulaVerdict) (reading: Published.Reading option) (cases: int) : Members = [
    verdict name
    "claim", Json.maybeText (Option.map Published.Reading.text reading)
    "reason", Json.Null
    "evidence", Json.Null
    "outOfTime", Json.Flag false
    "cases", counts cases
    "counterexample", Json.Null
    "notes", Json.texts (Option.toList reading |> List.collect _.Notes)
    "suggestion", Json.Null
    "parts", Json.Array []
]

let skipped (reading: Published.Reading option) (reason: string) : Members =
    over (basis FormulaVerdict.Skipped reading 0) [ "reason", Json.Text reason ]

let private failureText (at: (string * string) list) (sides: (string * string) list) : string =
    let place = String.concat ", " [ for name, value in at -> $"{name} = {Print.abbreviate value}" ]

    let both =
        match sides with
        | [ _, left; _, right ] ->
            $"the left side is {Print.abbreviate left} and the right side is {Print.abbreviate right}"
        | _ -> "it is false"

    if at.IsEmpty then both else $"at {place} {both}"

let private extent (reading: Published.Reading) (cases: Published.Case list) : string =
    match Published.Reading.variables reading, cases with
    | [], _ -> "1 value"
    | names, [ only ] -> $"1 index, {Standing.place names only.At}"
    | [ name ], _ -> $"{cases.Length:N0} indices, {name} = {cases.Head.At.Head} to {(List.last cases).At.Head}"
    | names, _ -> $"""{cases.Length:N0} choices of {String.concat ", " names}"""

let ofJudgement (judgement: Judgement) : Members =
    match judgement with
    | Judgement.Skipped(reading, reason) -> skipped reading reason
    | Judgement.Holds(reading, cases, limits) ->
        over (basis FormulaVerdict.Holds (Some reading) cases.Length) [
            "evidence", Json.Text(extent reading cases)
            "notes", Json.texts (reading.Notes @ limits)
        ]
    | Judgement.Refuted(reading, cases, refutation) ->
        let at = [ for name, value in refutation.At -> name, Numeral.ofInteger value ]

        let nearest (change: string, changed: Published.Reading, passed: int) : Json =
            Json.Object [
                "change", Json.Text change
                "claim", Json.Text(Published.Reading.text changed)
                verdict FormulaVerdict.Holds
                "cases", counts passed
            ]

        over (basis FormulaVerdict.Refuted (Some reading) cases) [
            "reason", Json.Text(failureText at refutation.Sides)
            "counterexample", Json.textsByName at
            "suggestion", Json.optional nearest refutation.Nearest
            "failure",
            Json.Object [
                "pass", Json.Text(Keyword.pass Pass.Exhaustive)
                "least", Json.Flag true
                "sides",
                refutation.Sides
                |> Json.objects (fun (term, value) -> [ "term", Json.Text term; "value", Json.Text value ])
            ]
        ]

/// The result of the whole search, in place of the first indices'. None if it adds nothing.
let ofSearch (run: Run) (reading: Published.Reading) (claim: string) (finding: Finding) : Members option =
    let result = finding.Result
    let members = over (basis FormulaVerdict.Holds (Some reading) 0) (ResultJson.result run [] finding)

    let withNotes (more: Members) : Members option =
        Some(over members ([ "claim", Json.Text claim; "notes", Json.texts reading.Notes ] @ more))

    match result.Outcome, result.Counterexample with
    | Outcome.Proved, _ -> withNotes [ "evidence", Json.Text "for its whole range" ]
    | Outcome.Holds, _ -> withNotes [ "evidence", Json.Text $"{result.TotalCases:N0} cases" ]
    | Outcome.Refuted, Some failure ->
        let text = failureText [ for name, value in failure.Values -> name, value.ToString() ] failure.Sides

        match reading.Doubts with
        | [] -> withNotes [ "reason", Json.Text text ]
        | doubt :: _ -> Some(skipped (Some reading) $"it fails as read, but {doubt}")
    | _ -> None
