/// Checks entries on all cores, and reports them in order.
module internal Mersenne.Spec.Runner

open System
open System.Threading

/// `onResult` is called once for each entry, in order, one call at a time. An alias and its original are run once.
let run
    (settings: Settings)
    (entries: Entry list)
    (onResult: Action<EntryResult>)
    (interrupt: CancellationToken)
    : EntryResult list =
    // A timed search is promised the whole machine for its time, so timed entries take turns.
    let inner = if settings.Time.IsSome then Jobs.flat settings.Jobs else Jobs.nested settings.Jobs
    let outer = if settings.Time.IsSome then Jobs.flat 1 else inner
    let originalId (entry: Entry) : string = defaultArg entry.AliasOf entry.Id

    let originals =
        entries
        |> List.distinctBy originalId
        |> List.map (fun entry -> if entry.AliasOf.IsSome then (Catalogue.tryFind (originalId entry)).Value else entry)

    let evidence: Map<string, (Evidence * OrderedSearch.CoveredDomain option) option[]> =
        Map [ for entry in originals -> entry.Id, Array.create entry.Parts.Length None ]

    let waiting, results = Collections.Generic.Queue entries, ResizeArray<EntryResult>()

    let reportFinished () : unit =
        while waiting.Count > 0 && Array.forall Option.isSome evidence[originalId (waiting.Peek())] do
            let entry = waiting.Dequeue()

            results.Add(
                EntryResult.assemble settings entry (evidence[originalId entry] |> Array.choose id |> List.ofArray)
            )

            onResult.Invoke results[results.Count - 1]

    let runPart (task: PartTask) : unit =
        let untouched = {
            Searches = [ Search.create settings.Passes.Head [] Ending.Interrupted ]
            Proof = None
        }

        let found =
            if interrupt.IsCancellationRequested then
                untouched, None
            else
                Passes.run settings inner task interrupt

        lock results (fun () ->
            evidence[task.Entry.Id][task.Index] <- Some found
            reportFinished ())

    originals
    |> List.collect (fun entry -> List.init entry.Parts.Length (fun index -> entry, index))
    |> List.mapi (fun serial (entry, index) -> { Entry = entry; Index = index; Serial = int64 serial })
    |> Jobs.forEach outer runPart

    List.ofSeq results

let runOne (settings: Settings) (entry: Entry) (interrupt: CancellationToken) : EntryResult =
    (run settings [ entry ] (Action<EntryResult> ignore) interrupt).Head

/// A user's claim as an entry.
let claim (id: string) (text: string) (statement: Statement) : Entry =
    Entry.create EntryKind.Claim id "claim" text |> Entry.withPart (Regions.withPremises statement)
