/// Runs the passes over one part of an entry, and returns what they found.
module internal Mersenne.Spec.Passes

open System
open System.Diagnostics
open System.Threading

let private hasFailed (search: Search) : bool = (Search.failure search).IsSome

type private Run(settings: Settings, workers: Workers, entry: Entry, index: int, interrupt: CancellationToken) =
    let part = entry.Parts[index]
    let domain = Domain.ofStatement part.Statement
    let isConformance = entry.Kind.IsConformance
    let compiled = lazy (Compiler.sweep settings.Core { domain.Statement with Hypotheses = domain.Conditions })
    let clock = Stopwatch.StartNew()

    let applies (pass: Pass) : bool =
        List.contains pass settings.Passes
        && match pass with
           | Pass.Random -> part.SmallOnly.IsNone
           | Pass.Proof ->
               part.Role = Role.Asserted
               && not isConformance
               && Settings.takes settings (int64 (entry.Title.Length + index))
           | _ -> true

    /// In a timed run, a pass ends when this share of the time has gone. That is no interruption.
    let within (share: float) (search: CancellationToken -> Search) : Search =
        use stop = CancellationTokenSource.CreateLinkedTokenSource interrupt

        for time in Option.toList settings.Time do
            stop.CancelAfter(
                TimeSpan.FromSeconds(
                    max (time.TotalSeconds * share - clock.Elapsed.TotalSeconds) (0.1 * time.TotalSeconds + 0.1)
                )
            )

        let result = search stop.Token

        if result.Ending.IsInterrupted && not interrupt.IsCancellationRequested then
            { result with Ending = Ending.OutOfTime }
        else
            result

    let ordered (pass: Pass) (engine: Engine) (plan: CancellationToken -> Box) (stop: CancellationToken) : Search =
        let newRunner () : RowRunner =
            let sweep = if pass = Pass.Exhaustive then Some compiled.Value else None
            RowRunner(domain, Judge(engine, Limits.generous, domain.Statement, stop), sweep, stop)

        try
            OrderedSearch.run settings workers pass newRunner domain (plan stop) stop
        with :? OperationCanceledException -> { Pass = pass; Stages = []; Ending = Ending.Interrupted }

    /// A conformance check is about the core, so here it compares the core's big-integer path with the definitions.
    member _.Definitions() : Search list = [
        if applies Pass.Definitions then
            let engine = if isConformance then settings.Core else Engine.literal

            // The planner prices a call of the definitions against a compiled case, and no case here is compiled.
            let budget = settings.DefinitionsBudget * (if isConformance then 10L else 1L)
            within 0.2 (ordered Pass.Definitions engine (Planner.forBudget domain settings.UpTo budget))
    ]

    /// `isSettled`: a proof or a counterexample is known, so a timed search need not use all its time.
    member _.Exhaustive(isSettled: bool) : Search list = [
        if applies Pass.Exhaustive then
            let plan (stop: CancellationToken) : Box =
                match settings.UpTo, settings.Time with
                | Some limit, _ -> Planner.forBound domain limit settings.ExhaustiveBudget stop
                | None, Some _ when not isSettled -> Planner.openEnded domain
                | None, _ -> Planner.forBudget domain None settings.ExhaustiveBudget stop

            within 1.0 (ordered Pass.Exhaustive settings.Core plan)
    ]

    member _.Random() : Search list = [
        if applies Pass.Random then
            within 0.5 (RandomSearch.run settings workers $"{entry.Id} {index}" domain compiled.Value)
    ]

    member _.Proof() : Proof option =
        try
            if applies Pass.Proof then
                Some(Prover.prove settings.Proof interrupt part.Statement)
            else
                None
        with :? OperationCanceledException ->
            None

/// The ordered passes find the least counterexample, so their failure ends the run. A timed run keeps the exhaustive
/// pass for last, to give it the time that is left.
let run (settings: Settings) (workers: Workers) (entry: Entry) (index: int) (interrupt: CancellationToken) : Evidence =
    let run = Run(settings, workers, entry, index, interrupt)
    let definitions = run.Definitions()

    if List.exists hasFailed definitions then
        { Searches = definitions; Proof = None }
    elif settings.Time.IsSome then
        let proof, random = run.Proof(), run.Random()
        let isDecided = proof |> Option.exists (fun found -> found.Outcome.IsProved || found.Outcome.IsDisproved)

        {
            Searches = definitions @ run.Exhaustive(isDecided || List.exists hasFailed random) @ random
            Proof = proof
        }
    else
        match run.Exhaustive false with
        | [ failed ] when hasFailed failed -> { Searches = definitions @ [ failed ]; Proof = None }
        | exhaustive -> { Searches = definitions @ exhaustive @ run.Random(); Proof = run.Proof() }
