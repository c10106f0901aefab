namespace Mersenne.Spec

open System.Threading

type internal PartResult = {
    Part: Part
    Evidence: Evidence
    /// None when no pass that was asked for applies to the part.
    Outcome: Outcome option
    /// Why it is inconclusive, or refuted without a counterexample.
    Reason: string option
    Counterexample: Counterexample option
    /// How many cases reached each region, over all passes.
    Regions: (string * int64) list
}

/// The only place where evidence becomes a verdict.
module internal PartResult =
    let private decide (engine: Engine) (statement: Statement) (case: Value list) : Judgement =
        Judge(engine, Limits.generous, Statement.expand statement, CancellationToken.None).Decide(Array.ofList case)

    let engineOf (settings: Settings) (entry: Entry) (pass: Pass) : Engine =
        if pass = Pass.Definitions && entry.Kind <> EntryKind.Conformance then
            Engine.literal
        else
            settings.Core

    /// Drops what a single run would not have started after an ordered pass failed.
    let private untilLeastFailure (evidence: Evidence) : Evidence =
        match
            evidence.Searches
            |> List.tryFindIndex (fun search -> search.Pass <> Pass.Random && (Search.failure search).IsSome)
        with
        | Some failing -> { Searches = List.take (failing + 1) evidence.Searches; Proof = None }
        | None -> evidence

    let private provedCounterexample (statement: Statement) (evidence: Evidence) : Value list option =
        match evidence.Proof with
        | Some { Outcome = Disproved assignment } ->
            let read (name: string, sort: Sort) : Value =
                let text = (Map assignment)[name]
                if sort = Sort.Word then Value.Word text else Value.Integer(bigint.Parse text)

            Some(List.map read statement.Variables)
        | _ -> None

    /// The prover's counterexample counts only once evaluation confirms it.
    let private counterexample
        (settings: Settings)
        (entry: Entry)
        (statement: Statement)
        (evidence: Evidence)
        : Counterexample option =
        let explain (pass: Pass) : Value list -> Fault -> Counterexample =
            Counterexample.explain (engineOf settings entry pass) statement pass

        let confirmed (case: Value list) : Counterexample option =
            match decide settings.Core statement case with
            | Judgement.Failed fault -> Some(explain Pass.Proof case fault)
            | _ -> None

        let searched (search: Search) : Counterexample option =
            Search.failure search |> Option.map (fun failure -> explain search.Pass failure.Case failure.Fault)

        provedCounterexample statement evidence
        |> Option.bind confirmed
        |> Option.orElseWith (fun () -> List.tryPick searched evidence.Searches)

    /// An erratum stands only while its recorded counterexample fails, on the definitions and on the core.
    let private ofMisprint (settings: Settings) (recorded: (string * bigint) list) (result: PartResult) : PartResult =
        let statement, case = result.Part.Statement, recorded |> List.map (snd >> Value.Integer)

        match decide Engine.literal statement case, decide settings.Core statement case with
        | Judgement.Failed(Fault.Broken _ as fault), Judgement.Failed(Fault.Broken _) ->
            let onRecord = Counterexample.explain Engine.literal statement Pass.Definitions case fault
            let found = result.Counterexample |> Option.filter (fun found -> found.IsLeast && settings.Shard.Count = 1)

            {
                result with
                    Outcome = Some Outcome.Erratum
                    Counterexample = Some(defaultArg found onRecord)
            }
        | _ -> {
            result with
                Outcome = Some Outcome.Refuted
                Reason = Some "the printed form does not fail at its recorded counterexample"
          }

    let private withoutFailure (settings: Settings) (result: PartResult) : Outcome option * string option =
        let searches, proof = result.Evidence.Searches, result.Evidence.Proof |> Option.map _.Outcome
        let totals = List.map Search.total searches
        let cases, skipped = List.sumBy _.Cases totals, List.sumBy _.Skipped totals

        let isCovered =
            searches
            |> List.exists (fun search -> search.Ending.IsCovered && (Search.total search).Skipped = 0L)

        let unreached = result.Regions |> List.filter (snd >> (=) 0L) |> List.map fst
        let isOpen (reason: string) : Outcome option * string option = Some Outcome.Inconclusive, Some reason

        match proof with
        | _ when searches |> List.exists _.Ending.IsInterrupted -> isOpen "interrupted"
        | Some(Disproved _) -> isOpen "the prover found a counterexample that evaluation does not confirm"
        // Another shard may have the cases that this one lacks.
        | _ when settings.Shard.Count > 1 && not searches.IsEmpty -> Some Outcome.Holds, None
        | _ when cases > 0L && not unreached.IsEmpty -> isOpen ("no case reached: " + String.concat "; " unreached)
        | Some Proved -> Some Outcome.Proved, None
        | _ when cases > 0L -> Some(if isCovered then Outcome.Proved else Outcome.Holds), None
        | Some(ProvedAtLevels _) -> Some Outcome.Holds, None
        | _ when skipped > 0L -> isOpen "every case was too large or too slow to evaluate"
        | _ when not searches.IsEmpty -> isOpen "no case met the hypotheses"
        | Some(OutOfReach reason) -> isOpen $"not proved: {reason}"
        | None -> None, None

    let assemble (settings: Settings) (entry: Entry) (part: Part) (found: Evidence) : PartResult =
        let evidence = untilLeastFailure found
        let counts = (evidence.Searches |> List.map Search.total |> List.fold Tally.add Tally.empty).Regions

        let result = {
            Part = part
            Evidence = evidence
            Outcome = None
            Reason = None
            Counterexample = counterexample settings entry part.Statement evidence
            Regions =
                part.Statement.Regions
                |> List.mapi (fun at region -> region.Name, defaultArg (List.tryItem at counts) 0L)
        }

        match part.Role, result.Counterexample with
        | Role.Misprinted recorded, _ -> ofMisprint settings recorded result
        | _, Some failure when Counterexample.refutes failure -> { result with Outcome = Some Outcome.Refuted }
        | _, Some failure -> {
            result with
                Outcome = Some Outcome.Inconclusive
                Reason = Counterexample.problem failure
          }
        | _, None ->
            let outcome, reason = withoutFailure settings result
            { result with Outcome = outcome; Reason = reason }
