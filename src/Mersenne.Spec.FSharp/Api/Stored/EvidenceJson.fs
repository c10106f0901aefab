/// Writes the evidence for one part, and reads it back for merging.
module internal Mersenne.Spec.Api.EvidenceJson

open System.Text.Json
open Mersenne.Spec

let private endings: (Ending * string) list = [
    Ending.Covered, "covered"
    Ending.ShareCovered, "shareCovered"
    Ending.Bounded, "bounded"
    Ending.OutOfTime, "outOfTime"
    Ending.Interrupted, "interrupted"
]

/// The others skip a case, and are never stored as its failure.
let private obstacles: (Obstacle * string) list = [
    Obstacle.Undefined, "undefined"
    Obstacle.Endless, "endless"
    Obstacle.CoreFault, "coreFault"
]

let private spelled (table: ('T * string) list) (value: 'T) : Json =
    Json.Text(table |> List.find (fst >> (=) value) |> snd)

let private integers (values: bigint list) : Json = Json.texts (List.map Numeral.ofInteger values)

let private ofCase (case: Value list) : Json = Json.texts [ for value in case -> value.ToString() ]

let private ofFailure (failure: Failure) : Members = [
    "case", ofCase failure.Case
    "order", integers failure.Order
    match failure.Fault with
    | Fault.Broken clause -> "clause", Json.Count clause
    | Fault.Blocked(obstacle, message) ->
        "obstacle", spelled obstacles obstacle
        "message", Json.Text message
    | Fault.WidthsDisagree -> ()
]

let private ofTally (tally: Tally) : Members = [
    "cases", Json.Count tally.Cases
    "skipped", Json.Count tally.Skipped
    "regions", Json.Compact(Json.Array(List.map Json.Count tally.Regions))
    "least", integers (List.map fst tally.Extents)
    "most", integers (List.map snd tally.Extents)
    for failure in Option.toList tally.Failure do
        "failure", Json.Object(ofFailure failure)
    for gap in Option.toList tally.Gap do
        "gap", Json.Compact(integers gap)
]

let private ofSpan (span: Span) : Members = [
    "distance", Json.maybeText (Option.map string span.Distance)
    "windowed", Json.Flag span.IsWindowed
]

let private ofSearch (withStages: bool) (search: Search) : Members = [
    "pass", Json.Text(Keyword.pass search.Pass)
    "ending", spelled endings search.Ending
    yield! ofTally (Search.total search)
    if not search.Spans.IsEmpty then
        "spans", Json.Compact(Json.objects ofSpan search.Spans)
    for case in Option.toList search.Stalled do
        "stalled", ofCase case
    if withStages then
        "stages", Json.objects ofTally search.Stages
]

let private ofProof (proof: Proof) : Members =
    let outcome (name: string) (detail: string option) : Members = [
        "outcome", Json.Text name
        "detail", Json.maybeText detail
    ]

    match proof.Outcome with
    | Proved -> outcome "proved" None
    | ProvedAtLevels levels -> outcome "provedAtLevels" (Some levels)
    | Disproved values -> outcome "disproved" None @ [ "at", Json.textsByName values ]
    | OutOfReach reason -> outcome "outOfReach" (Some reason)

let private ofGrounds (grounds: Grounds) : Members = [
    "method", Json.Text(Keyword.method grounds.IsByDeduction)
    "restsOn", Json.Compact(Json.texts grounds.RestsOn)
]

/// Only a shard needs its stages.
let write (withStages: bool) (evidence: Evidence) (grounds: Grounds) : Members = [
    "searches", Json.objects (ofSearch withStages) evidence.Searches
    for proof in Option.toList evidence.Proof do
        "proof", Json.Object(ofProof proof @ ofGrounds grounds)
]

let private readIntegers (name: string) (owner: JsonElement) : bigint list =
    Stored.texts name owner |> List.map bigint.Parse

let private readValue (_: string, sort: Sort) (text: string) : Value =
    if sort = Sort.Word then Value.Word text else Value.Integer(bigint.Parse text)

let private readCase (statement: Statement) (name: string) (owner: JsonElement) : Value list =
    List.map2 readValue statement.Variables (Stored.texts name owner)

let private readFailure (statement: Statement) (failure: JsonElement) : Failure = {
    Case = readCase statement "case" failure
    Fault =
        match Stored.optional "clause" failure, Stored.optional "obstacle" failure with
        | Some clause, _ -> Fault.Broken(clause.GetInt32())
        | None, Some _ ->
            Fault.Blocked(fst (Stored.oneOf "obstacle" obstacles snd failure), Stored.text "message" failure)
        | None, None -> Fault.WidthsDisagree
    Order = readIntegers "order" failure
}

let private readTally (statement: Statement) (tally: JsonElement) : Tally = {
    Cases = Stored.count "cases" tally
    Skipped = Stored.count "skipped" tally
    Regions = Stored.items "regions" tally |> List.map _.GetInt64()
    Extents = List.zip (readIntegers "least" tally) (readIntegers "most" tally)
    Failure = Stored.optional "failure" tally |> Option.map (readFailure statement)
    Gap =
        match Stored.optional "gap" tally with
        | Some _ -> Some(readIntegers "gap" tally)
        // The first release did not store where it skipped, so that may have been anywhere.
        | None -> if Stored.count "skipped" tally > 0L then Some [] else None
}

let private readSpan (span: JsonElement) : Span = {
    Distance = Stored.maybeText "distance" span |> Option.map System.Int64.Parse
    IsWindowed = Stored.flag "windowed" span
}

let private readSearch (statement: Statement) (search: JsonElement) : Search = {
    Pass = Stored.oneOf "pass" Keyword.searchPasses Keyword.pass search
    Stages =
        (if (Stored.optional "stages" search).IsSome then
             Stored.items "stages" search
         else
             [ search ])
        |> List.map (readTally statement)
    Ending = fst (Stored.oneOf "ending" endings snd search)
    Spans =
        if (Stored.optional "spans" search).IsSome then
            List.map readSpan (Stored.items "spans" search)
        else
            []
    Stalled = Stored.optional "stalled" search |> Option.map (fun _ -> readCase statement "stalled" search)
}

let private readOutcome (proof: JsonElement) : ProofOutcome =
    match Stored.text "outcome" proof with
    | "proved" -> Proved
    | "provedAtLevels" -> ProvedAtLevels(Stored.text "detail" proof)
    | "disproved" -> Disproved(Stored.textsByName "at" proof)
    | "outOfReach" -> OutOfReach(Stored.text "detail" proof)
    | other -> Stored.damaged $"'{other}' is not the outcome of a proof"

let read (statement: Statement) (part: JsonElement) : Evidence = {
    Searches = Stored.items "searches" part |> List.map (readSearch statement)
    Proof = Stored.optional "proof" part |> Option.map (readOutcome >> Proof.ofOutcome)
}

/// The first release stored no method, since it had only the automata.
let readGrounds (part: JsonElement) : Grounds =
    match Stored.optional "proof" part with
    | Some proof when (Stored.optional "method" proof).IsSome -> {
        IsByDeduction = Stored.oneOf "method" [ true; false ] Keyword.method proof
        RestsOn = Stored.texts "restsOn" proof
      }
    | _ -> Grounds.none
