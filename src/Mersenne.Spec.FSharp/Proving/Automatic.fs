/// Proofs by automata. Each conjunct of each clause is a goal, which is tried for all values at once, and failing that
/// at each fixed level.
module internal Mersenne.Spec.Automatic

open System
open System.Threading
open Mersenne.Core.Automata
open Mersenne.Spec.Proving

[<Literal>]
let private MostLevelVariables = 3

/// What one attempt may spend, as a fraction of the budget.
[<Literal>]
let private AttemptsPerBudget = 8L

type private Failure = { Reason: string; IsFinal: bool }

/// What became of one goal, with some variables fixed or none.
[<NoEquality; NoComparison>]
type private Finding =
    | Holds of Attempt * Theorem option
    | NoValues
    | Breaks of Attempt * Witness.Witness
    | Open of Failure

let private guarded (onFailure: Failure -> 'T) (work: unit -> 'T) : 'T =
    try
        work ()
    with
    | :? GiveUpException as failure -> onFailure { Reason = Steps.reason failure; IsFinal = failure.IsFinal }
    | :? AutomatonLimitException as limit -> onFailure { Reason = limit.Message; IsFinal = false }
    | :? InsufficientExecutionStackException -> onFailure { Reason = "it is nested too deeply"; IsFinal = true }

/// The first plan that decides, or else a final failure, or else the failure of the likeliest plan.
let rec private firstOf (plans: 'P list) (work: 'P -> Finding) : Finding =
    match guarded Open (fun () -> work plans.Head) with
    | Open failure when not failure.IsFinal && not plans.Tail.IsEmpty ->
        match firstOf plans.Tail work with
        | Open later when not later.IsFinal -> Open failure
        | later -> later
    | finding -> finding

let private outOfReach (reason: string) : Proof = Proof.ofOutcome (OutOfReach reason)

/// No outcome but `OutOfReach` is given before the obligations behind it are discharged.
let private conclude (attempts: Attempt list) (outcome: ProofOutcome) : Proof = {
    Proof.ofOutcome outcome with
        Steps = Steps.ofAttempts attempts @ Foundations.under attempts
}

let private proofsIn (findings: Finding list) : Attempt list =
    findings
    |> List.choose (function
        | Holds(attempt, _) -> Some attempt
        | _ -> None)

let private failuresIn (findings: Finding list) : Failure list =
    findings
    |> List.choose (function
        | Open failure -> Some failure
        | _ -> None)

let private disproof (findings: Finding list) : Proof option =
    findings
    |> List.choose (function
        | Breaks(attempt, witness) -> Some(attempt, witness)
        | _ -> None)
    |> List.sortBy (fun (_, witness) -> witness.Rank)
    |> List.tryHead
    |> Option.map (fun (attempt, witness) -> conclude [ attempt ] (Disproved witness.Values))

/// The values of the level variables whose largest absolute value is the bound.
let private shell (levels: string list) (bound: int) : Map<string, int> list =
    let extend (points: Map<string, int> list) (name: string) : Map<string, int> list = [
        for point in points do
            for value in -bound .. bound -> point.Add(name, value)
    ]

    List.fold extend [ Map.empty ] levels |> List.filter (Map.exists (fun _ value -> abs value = bound))

type private Search(budget: ProofBudget, cancellation: CancellationToken, statement: Statement) =
    let wanted = Usage.ofDefinitions statement.Definitions
    let hints, plans, levels = Guesses.hints statement, Usage.plans wanted statement, Usage.levels wanted statement
    let states = int64 budget.States
    let total, witnesses = Meter(states, cancellation), Meter(states, cancellation)

    let goals: Statement list = [
        for clause in statement.Clauses do
            for formula in Formula.conjuncts clause.Formula ->
                { statement with Clauses = [ { clause with Formula = formula } ] }
    ]

    let decide (meter: Meter) (share: int64) (fixedAt: Map<string, int>) (goal: Statement) : Finding =
        let withoutFixed: Map<string, TrackKind> -> Map<string, TrackKind> =
            Map.filter (fun name _ -> not (fixedAt.ContainsKey name))

        firstOf (Usage.plans wanted goal @ plans |> List.map withoutFixed |> List.distinct) (fun kinds ->
            let attempt = Attempt(meter.Portion share)

            let treatments =
                fixedAt
                |> Map.fold
                    (fun all name level -> Map.add name (FixedAt level) all)
                    (Map.map (fun _ kind -> OnTrack kind) kinds)

            match Theorem.decide attempt hints treatments goal with
            | Ok theorem -> Holds(attempt, Some theorem)
            | Error Valid -> Holds(attempt, None)
            | Error Vacuous -> NoValues
            | Error(Fails failures) ->
                Breaks(attempt, Witness.find witnesses (List.map fst statement.Variables) failures))

    /// The findings on whole shells, each with its point, and those on the shell that stopped the climb.
    let rec climb (unproved: Statement list) (bound: int) : (Map<string, int> * Finding) list * Finding list =
        let add
            (found: (Map<string, int> * Finding) list)
            (point: Map<string, int>, goal: Statement)
            : (Map<string, int> * Finding) list =
            match found with
            | (_, Open _) :: _ -> found
            | _ -> (point, decide total (states / 2L) point goal) :: found

        match List.allPairs (shell levels bound) unproved |> List.fold add [] |> List.rev with
        | found when found |> List.exists (snd >> _.IsOpen) -> [], List.map snd found
        | found when bound >= budget.Levels -> found, []
        | found ->
            let above, rest = climb unproved (bound + 1)
            found @ above, rest

    let atLevels (proved: Attempt list) (unproved: Statement list) (outright: Failure) : Proof =
        let decided, rest = climb unproved 0
        let findings = List.map snd decided

        let points = [
            for point, finding in decided do
                if finding.IsHolds then
                    point
        ]

        // A level that the hypotheses rule out was decided too, but nothing was proved there.
        let range (name: string) : string =
            let values = List.map (Map.find name) points
            let least, most = List.min values, List.max values
            (if least = most then $"{name} = {least}" else $"{least} ≤ {name} ≤ {most}").Replace('-', '−')

        match disproof (findings @ rest), failuresIn rest with
        | Some proof, _ -> proof
        | None, stop :: _ when stop.IsFinal || points.IsEmpty -> outOfReach stop.Reason
        | None, _ when points.IsEmpty -> outOfReach outright.Reason
        | None, _ ->
            conclude (proved @ proofsIn findings) (ProvedAtLevels(levels |> List.map range |> String.concat ", "))

    /// With every variable fixed, a proof would only repeat the search.
    let canFixLevels =
        budget.Levels >= 0
        && not levels.IsEmpty
        && levels.Length <= MostLevelVariables
        && levels.Length < statement.Variables.Length

    let byAutomata (clause: NamedFormula) : Established = {
        Subject = Subject.Claim clause.Name
        Statement = { statement with Clauses = [ clause ] }
        Deduction = None
    }

    member _.Run(otherwise: Theorem list -> Result<Proof, string option>) : Proof =
        let findings = List.map (decide (total.Portion(states / 2L)) (states / AttemptsPerBudget) Map.empty) goals

        let theorems =
            findings
            |> List.choose (function
                | Holds(_, theorem) -> theorem
                | _ -> None)

        let unproved = [
            for goal, finding in List.zip goals findings do
                if finding.IsOpen then
                    goal
        ]

        match disproof findings, failuresIn findings |> List.sortBy (fun failure -> not failure.IsFinal) with
        | Some proof, _ -> proof
        | None, failure :: _ ->
            match otherwise theorems with
            | Ok proof -> proof
            | Error further ->
                let isWorthFixing = canFixLevels && not failure.IsFinal

                match
                    (if isWorthFixing then
                         atLevels (proofsIn findings) unproved failure
                     else
                         outOfReach failure.Reason),
                    further
                with
                | { Outcome = OutOfReach reason }, Some more -> outOfReach $"{reason}; {more}"
                | proof, _ -> proof
        | None, [] when goals.IsEmpty -> outOfReach "it states nothing"
        | None, [] ->
            match Theorem.gather theorems statement with
            | Some theorem -> {
                conclude (proofsIn findings) Proved with
                    Theorem = Some theorem
                    Clauses = List.map byAutomata statement.Clauses
              }
            | None -> outOfReach "no values meet the hypotheses"

/// `otherwise` gets the conjuncts that were proved, if some were not, before any level is fixed. It may give a reason.
let proveOr
    (otherwise: Theorem list -> Result<Proof, string option>)
    (budget: ProofBudget)
    (cancellation: CancellationToken)
    (statement: Statement)
    : Proof =
    guarded (_.Reason >> outOfReach) (fun () -> Search(budget, cancellation, Statement.expand statement).Run otherwise)

let prove (budget: ProofBudget) (cancellation: CancellationToken) (statement: Statement) : Proof =
    proveOr (fun _ -> Error None) budget cancellation statement

/// For all values, with the budget of a lemma.
let theorem (cancellation: CancellationToken) (statement: Statement) : Result<Theorem, string> =
    match prove { ProofBudget.standard with Levels = -1 } cancellation statement with
    | { Theorem = Some proved } -> Ok proved
    | { Outcome = OutOfReach reason } -> Error reason
    | _ -> Error "the automata refute it"
