/// Writes the evidence for one part, and reads it back for merging.
module internal Mersenne.Spec.Api.EvidenceJson

open System.Text.Json
open Mersenne.Spec

let private endings: (Ending * string) list = [
    Ending.Covered, "covered"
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

let private ofFailure (failure: Failure) : Members = [
    "case", Json.texts [ for value in failure.Case -> value.ToString() ]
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
]

let private ofSearch (withStages: bool) (search: Search) : Members = [
    "pass", Json.Text(Keyword.pass search.Pass)
    "ending", spelled endings search.Ending
    yield! ofTally (Search.total search)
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

/// Only a shard needs its stages.
let write (withStages: bool) (evidence: Evidence) : Members = [
    "searches", Json.objects (ofSearch withStages) evidence.Searches
    for proof in Option.toList evidence.Proof do
        "proof", Json.Object(ofProof proof)
]

let private readIntegers (name: string) (owner: JsonElement) : bigint list =
    Stored.texts name owner |> List.map bigint.Parse

let private readValue (_: string, sort: Sort) (text: string) : Value =
    if sort = Sort.Word then Value.Word text else Value.Integer(bigint.Parse text)

let private readFailure (statement: Statement) (failure: JsonElement) : Failure = {
    Case = List.map2 readValue statement.Variables (Stored.texts "case" failure)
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
