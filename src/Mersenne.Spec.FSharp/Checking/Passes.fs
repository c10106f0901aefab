/// Decides which passes run over one part of an entry, in what order and for how long, and returns what they found.
module internal Mersenne.Spec.Passes

open System
open System.Diagnostics
open System.Threading
open System.Threading.Tasks

type private Found = OrderedSearch.Found

/// The share of a timed run by which a pass must end.
let private deadline (pass: Pass) : float =
    match pass with
    | Pass.Definitions -> 0.2
    | Pass.Random -> 0.5
    | Pass.Exhaustive
    | Pass.Proof -> 1.0

/// What a pass gets however late it starts.
let private leastTime (whole: TimeSpan) : TimeSpan = whole * 0.1 + TimeSpan.FromSeconds 0.1

/// Work limits an opening, so that a slow machine gets the same cases. This ends one whose work the limits miscount.
let private openingBackstop = TimeSpan.FromSeconds 5.0

let private hasFailed (found: Found) : bool = (Search.failure (fst found)).IsSome


/// An ordered opening says nothing where its narrow limits stopped a case that the deep search would decide.
let private isTelling (opening: Search, _: OrderedSearch.CoveredDomain option) : bool =
    match Search.failure opening with
    | Some { Fault = Fault.Blocked(Obstacle.Endless, _) } -> false
    | Some _ -> true
    | None -> opening.Pass.IsRandom || (Search.total opening).Skipped = 0L

/// The deep search, unless it did not get as far as the opening.
let private further (deep: Found) (opening: Found) : Found =
    let cases (found: Found) : int64 = (Search.total (fst found)).Cases

    if hasFailed deep then deep
    elif hasFailed opening then opening
    elif not (fst deep).Ending.IsOutOfTime || cases deep >= cases opening then deep
    elif (snd opening).IsSome then opening
    else { fst opening with Ending = Ending.OutOfTime }, None

/// Runs the steps in turn, until one finds the least counterexample.
let rec private untilLeast (settings: Settings) (steps: (unit -> Found) list) : Found list =
    match steps with
    | [] -> []
    | step :: later ->
        let found = step ()
        found :: (if Refutation.isLeast settings (fst found) then [] else untilLeast settings later)

type private Run(settings: Settings, jobs: ParallelOptions, task: PartTask, interrupt: CancellationToken) =
    let part, clock = task.Entry.Parts[task.Index], Stopwatch.StartNew()
    let searches = PartSearch(settings, jobs, task.Entry, task.Index)

    let asked: Pass list -> Pass list =
        List.filter (fun pass -> List.contains pass settings.Passes && not (pass.IsRandom && part.SmallOnly.IsSome))

    let everySearch = asked [ Pass.Definitions; Pass.Exhaustive; Pass.Random ]

    let deep (isSettled: bool) (pass: Pass) : CancellationToken -> Found =
        if pass.IsDefinitions then searches.Definitions
        elif pass.IsRandom then searches.Random
        else searches.Exhaustive isSettled

    /// Running out of time is no interruption.
    let within (time: TimeSpan) (search: CancellationToken -> Found) : Found =
        use stop = CancellationTokenSource.CreateLinkedTokenSource interrupt
        stop.CancelAfter time

        match search stop.Token with
        | cut, _ when cut.Ending.IsInterrupted && not interrupt.IsCancellationRequested ->
            { cut with Ending = Ending.OutOfTime }, None
        | found -> found

    let prove () : Proof option =
        let applies =
            List.contains Pass.Proof settings.Passes
            && not part.Role.IsMisprinted
            && not task.Entry.Kind.IsConformance
            && Settings.takes settings task.Serial

        try
            if applies then
                Some(Prover.provePart settings.Proof interrupt task.Entry part.Statement)
            else
                None
        with :? OperationCanceledException ->
            None

    let unlessLeast (found: Found list) (rest: unit -> Found list * Proof option) : Found list * Proof option =
        if List.exists (fst >> Refutation.isLeast settings) found then found, None else rest ()

    member _.Untimed() : Found list * Proof option =
        let found = untilLeast settings [ for pass in everySearch -> fun () -> deep false pass interrupt ]
        unlessLeast found (fun () -> found, prove ())

    /// Each search has its opening before any goes deep. The exhaustive pass comes last, and takes the time that is left.
    member _.Timed(time: TimeSpan) : Found list * Proof option =
        let openings =
            untilLeast settings [ for pass in everySearch -> fun () -> within openingBackstop (searches.Opening pass) ]
            |> List.filter isTelling

        let deepen (isSettled: bool) (pass: Pass) : Found list = [
            for pass in asked [ pass ] do
                let allowed = max (time * deadline pass - clock.Elapsed) (leastTime time)

                match openings |> List.tryFind (fun (opening, _) -> opening.Pass = pass) with
                | Some opening when pass.IsRandom && hasFailed opening -> opening
                | opening -> Option.fold further (within allowed (deep isSettled pass)) opening
        ]

        unlessLeast openings (fun () ->
            let definitions = deepen false Pass.Definitions

            unlessLeast definitions (fun () ->
                let proof, random = prove (), deepen false Pass.Random

                let isDecided =
                    proof |> Option.exists (fun found -> found.Outcome.IsProved || found.Outcome.IsDisproved)

                let isSettled = isDecided || List.exists hasFailed (definitions @ random)
                definitions @ deepen isSettled Pass.Exhaustive @ random, proof))

let run
    (settings: Settings)
    (jobs: ParallelOptions)
    (task: PartTask)
    (interrupt: CancellationToken)
    : Evidence * OrderedSearch.CoveredDomain option =
    let run = Run(Settings.forStatement task.Entry.Parts[task.Index].Statement settings, jobs, task, interrupt)

    let found, proof =
        match settings.Time with
        | Some time -> run.Timed time
        | None -> run.Untimed()

    { Searches = List.map fst found; Proof = proof }, List.tryPick snd found
