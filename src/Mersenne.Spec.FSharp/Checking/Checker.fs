/// Checks entries on all cores, and reports them in order.
module internal Mersenne.Spec.Checker

open System
open System.Threading

/// `onResult` is called once for each entry, in order, one call at a time. An alias and its original are run once.
let run
    (settings: Settings)
    (entries: Entry list)
    (onResult: Action<EntryResult>)
    (interrupt: CancellationToken)
    : EntryResult list =
    let workers = Workers settings.Jobs
    let originalId (entry: Entry) : string = defaultArg entry.AliasOf entry.Id

    let originals =
        entries
        |> List.distinctBy originalId
        |> List.map (fun entry ->
            if entry.AliasOf.IsSome then
                List.find (fun (other: Entry) -> other.Id = originalId entry) Catalogue.paper.Value
            else
                entry)

    let evidence: Map<string, Evidence option[]> =
        Map [ for entry in originals -> entry.Id, Array.create entry.Parts.Length None ]

    let waiting, results = Collections.Generic.Queue entries, ResizeArray<EntryResult>()

    let reportFinished () : unit =
        while waiting.Count > 0 && Array.forall Option.isSome evidence[originalId (waiting.Peek())] do
            let entry = waiting.Dequeue()

            results.Add(
                EntryResult.assemble settings entry (evidence[originalId entry] |> Array.choose id |> List.ofArray)
            )

            onResult.Invoke results[results.Count - 1]

    let runPart (entry: Entry, index: int) : unit =
        let untouched = {
            Searches = [ { Pass = settings.Passes.Head; Stages = []; Ending = Ending.Interrupted } ]
            Proof = None
        }

        let found =
            if interrupt.IsCancellationRequested then
                untouched
            else
                Passes.run settings workers entry index interrupt

        lock results (fun () ->
            evidence[entry.Id][index] <- Some found
            reportFinished ())

    // A timed search is promised the whole machine for its time, so timed entries take turns.
    let outer = if settings.Time.IsSome then Workers 1 else workers

    outer.ForEach(
        [
            for entry in originals do
                for index in 0 .. entry.Parts.Length - 1 -> entry, index
        ],
        runPart
    )

    List.ofSeq results

let runOne (settings: Settings) (entry: Entry) (interrupt: CancellationToken) : EntryResult =
    (run settings [ entry ] (Action<EntryResult> ignore) interrupt).Head

/// A user's claim as an entry.
let claim (id: string) (text: string) (statement: Statement) : Entry =
    Entry.create EntryKind.Claim id "claim" text |> Entry.withPart (Regions.withPremises statement)

/// Why a constant in a claim is past the limits, if one is. Every case that needs it would be skipped.
let oversized (statement: Statement) : string option =
    let interpreter = Interpreter(Engine.core, Limits.generous, [], CancellationToken.None)

    let rec inside (term: Term) : string option =
        if (Term.variables term).IsEmpty && not (Term.subterms term |> List.exists _.IsInvoke) then
            try
                interpreter.Term ([], term) [||] |> ignore
                None
            with :? ObstacleException as error ->
                if error.Obstacle = Obstacle.TooLarge then Some error.Message else None
        else
            List.tryPick inside (Term.children term)

    List.collect Formula.terms (Statement.formulas statement) @ List.map _.Body statement.Definitions
    |> List.tryPick inside
