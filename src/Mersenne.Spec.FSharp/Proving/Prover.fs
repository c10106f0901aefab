/// The proof pass: first for all values at once, and failing that at each fixed level.
module internal Mersenne.Spec.Prover

open System
open System.Threading
open Mersenne.Core.Automata
open Mersenne.Spec.Proving

[<Literal>]
let private MostLevelVariables = 3

/// What one attempt on the whole domain may spend, as a fraction of the budget.
[<Literal>]
let private AttemptsPerBudget = 8

type private Failure = { Reason: string; IsFinal: bool }

let private noValues: string = "no values meet the hypotheses"

let private guarded (work: unit -> 'T) : Result<'T, Failure> =
    try
        Ok(work ())
    with
    | :? GiveUpException as failure -> Error { Reason = failure.Message; IsFinal = failure.IsFinal }
    | :? AutomatonLimitException as limit -> Error { Reason = limit.Message; IsFinal = false }
    | :? InsufficientExecutionStackException -> Error { Reason = "it is nested too deeply"; IsFinal = true }

/// The first success, or else a final failure, or else the failure of the likeliest plan.
let rec private firstOf (plans: 'P list) (work: 'P -> 'T) : Result<'T, Failure> =
    match guarded (fun () -> work plans.Head) with
    | Error failure when not failure.IsFinal && not plans.Tail.IsEmpty ->
        firstOf plans.Tail work |> Result.mapError (fun later -> if later.IsFinal then later else failure)
    | result -> result

let private outOfReach (reason: string) : Proof = { Outcome = OutOfReach reason; Steps = [] }

/// No outcome but `OutOfReach` is given before the obligations behind it are discharged.
let private conclude (attempt: Attempt) (outcome: ProofOutcome) : Proof =
    { Outcome = outcome; Steps = Foundations.under attempt @ Steps.ofAttempt attempt }

type private Search(budget: ProofBudget, cancellation: CancellationToken, statement: Statement) =
    let hints, plans = Guesses.hints statement, Usage.plans statement
    let levels = Usage.levels statement

    let decide (attempt: Attempt) (fixedAt: Map<string, int>) (kinds: Map<string, TrackKind>) : Decision =
        let treat (name: string) : Treatment = if fixedAt.ContainsKey name then FixedAt fixedAt[name] else OnTrack kinds[name]
        Decision.decide attempt hints treat statement

    let disprove (attempt: Attempt) (failures: (Case * Map<string, Binding>) list) : Proof =
        let witness = Witness.find (Meter(int64 budget.States, cancellation)) (List.map fst statement.Variables) failures
        if witness.IsExact then conclude attempt (Disproved witness.Values) else GiveUp.attempt Decision.undecided

    let outright (kinds: Map<string, TrackKind>) : Proof =
        let attempt = Attempt(Meter(int64 (budget.States / AttemptsPerBudget), cancellation))

        match decide attempt Map.empty kinds with
        | Valid -> conclude attempt Proved
        | Vacuous -> outOfReach noValues
        | Fails failures -> disprove attempt failures

    /// The values of the level variables whose largest absolute value is the bound.
    let shell (bound: int) : Map<string, int> list =
        let extend (points: Map<string, int> list) (name: string) : Map<string, int> list =
            [ for point in points do for value in -bound .. bound -> point.Add(name, value) ]

        List.fold extend [ Map.empty ] levels |> List.filter (Map.exists (fun _ value -> abs value = bound))

    /// Decides whole shells in turn, and returns the last bound that it finished.
    let rec climb (attempt: Attempt) (bound: int) (decided: (Map<string, int> * Decision) list) : int * (Map<string, int> * Decision) list * Failure option =
        let add (found: Result<(Map<string, int> * Decision) list, Failure>) (point: Map<string, int>) : Result<(Map<string, int> * Decision) list, Failure> =
            found |> Result.bind (fun others -> firstOf plans (decide attempt point) |> Result.map (fun decision -> (point, decision) :: others))

        if bound > budget.Levels then
            budget.Levels, decided, None
        else
            match List.fold add (Ok decided) (shell bound) with
            | Ok more -> climb attempt (bound + 1) more
            | Error failure -> bound - 1, decided, Some failure

    let atLevels (outrightFailure: Failure) : Proof =
        let attempt = Attempt(Meter(int64 budget.States, cancellation))
        let bound, decided, stop = climb attempt 0 []
        let valid = [ for point, decision in decided do if decision.IsValid then point ]
        let range (name: string) : string = $"{valid |> List.map (Map.find name) |> List.min} ≤ {name} ≤ {bound}".Replace('-', '−')

        match decided |> List.collect (snd >> function Fails failures -> failures | _ -> []), stop with
        | _, Some failure when failure.IsFinal -> outOfReach failure.Reason
        | [], _ when valid.IsEmpty -> outOfReach (defaultArg stop outrightFailure).Reason
        | [], _ -> conclude attempt (ProvedAtLevels(levels |> List.map range |> String.concat ", "))
        | failures, _ -> disprove attempt failures

    member _.Run() : Proof =
        let canFixLevels = not levels.IsEmpty && levels.Length <= MostLevelVariables && levels.Length < statement.Variables.Length

        match firstOf plans outright with
        | Ok proof -> proof
        | Error failure when canFixLevels && not failure.IsFinal -> atLevels failure
        | Error failure -> outOfReach failure.Reason

/// Safe to call from several threads. It throws only on cancellation.
let prove (budget: ProofBudget) (cancellation: CancellationToken) (statement: Statement) : Proof =
    match guarded (fun () -> Search(budget, cancellation, Statement.expand statement).Run()) with
    | Ok proof -> proof
    | Error failure -> outOfReach failure.Reason
