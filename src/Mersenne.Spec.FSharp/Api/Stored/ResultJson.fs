/// The JSON of check, claim, audit and merge.
module internal Mersenne.Spec.Api.ResultJson

open System
open Mersenne.Spec

let values (case: (string * Value) list) : Json = Json.textsByName [ for name, value in case -> name, value.ToString() ]

let private counts (count: Pass -> int64) : Json =
    Json.Object [ for pass in Keyword.searchPasses -> Keyword.pass pass, Json.Count(count pass) ]

let private ofSettings (run: Run) : Members =
    let request = run.Request
    let given (value: Nullable<'T>) : Json = if value.HasValue then Json.Text $"{value.Value}" else Json.Null

    [
        "command", Json.Text(Keyword.ofEnum run.Command)
        "profile", Json.Text(Keyword.ofEnum request.Profile)
        "passes",
        Option.ofObj request.Passes
        |> Json.optional (fun _ -> Json.Text(Keyword.passes run.Settings.Passes))
        "upTo", given request.UpTo
        "time", run.Settings.Time |> Json.optional (fun time -> Json.Text $"{time.TotalSeconds}")
        "cases", given request.Cases
        "bits", given request.Bits
    ]

let private ofFailure (repeat: string) (failure: Counterexample) : Members = [
    "pass", Json.Text(Keyword.pass failure.Pass)
    "least", Json.Flag failure.IsLeast
    "clause", Json.maybeText (failure.Clause |> Option.map _.Name)
    "sides",
    failure.Sides
    |> Json.objects (fun (term, value) -> [ "term", Json.Text term; "value", Json.Text value ])
    "problem", Json.maybeText (Counterexample.problem failure)
    "repeat", Json.Text repeat
]

let private ofSuggestion (suggestion: Suggestion) : Json =
    Json.Object [
        "change", Json.Text suggestion.Change
        "claim", Json.Text suggestion.Result.Entry.Title
        "verdict", Json.Text(Outcome.name suggestion.Result.Outcome)
        "cases", counts suggestion.Result.Cases
    ]

let private ofPart (run: Run) (result: RecordedPart) (grounds: Grounds) : Members = [
    yield! EntryJson.part result.Part
    "verdict", Json.maybeText (Option.map Outcome.name result.Outcome)
    "regions",
    result.Regions
    |> Json.objects (fun (name, cases) -> [ "name", Json.Text name; "cases", Json.Count cases ])
    yield! EvidenceJson.write (Option.ofObj run.Request.Shard).IsSome result.Evidence grounds
]

/// `more` is what the command adds.
let result (run: Run) (more: Members) (finding: Finding) : Members =
    let question, result = finding.Question, finding.Result

    [
        yield! EntryJson.heading question.Entry
        "verdict", Json.Text(Outcome.name result.Outcome)
        "reason", Json.maybeText (Explanation.summary result)
        for outcome in Option.toList (Account.corrected result) do
            "correction", Json.Text(Outcome.name outcome)
        "restsOn", Json.texts (Finding.restsOn finding)
        "outOfTime", Json.Flag result.RanOutOfTime
        "cases", counts result.Cases
        "skipped", counts result.Skipped
        "largestBits", Json.Count result.LargestBits
        "counterexample", result.Counterexample |> Json.optional (_.Values >> values)
        for failure in Option.toList result.Counterexample do
            "failure", Json.Object(ofFailure (Repeat.command Repeat.local run question) failure)
        for reading in Option.toList question.Reading do
            "claim", Json.Text reading
            "notes", Json.texts question.Notes
            "suggestion", Json.optional ofSuggestion finding.Suggestion
        yield! more
        "parts", Json.objects id (List.map2 (ofPart run) result.Parts finding.Grounds)
    ]

let document (run: Run) (results: Members list) : Members = [
    "seed", Json.Text $"{run.Settings.Seed}"
    "version", Json.Text(Run.version ())
    "build", Json.Text run.Build
    "settings", Json.Object(ofSettings run)
    for shard in Option.toList (Option.ofObj run.Request.Shard) do
        "shard", Json.Object [ "index", Json.Count shard.Index; "count", Json.Count shard.Count ]
    "results", Json.objects id results
]
