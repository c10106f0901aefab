namespace Mersenne.Spec

open System.Threading

[<RequireQualifiedAccess>]
type internal Judgement =
    | Outside of hypothesis: int
    | Passed of regions: bool list
    | Skipped of reason: string
    | Failed of Fault

/// Decides single cases of an expanded statement, exactly. An instance belongs to one thread at a time.
type internal Judge(engine: Engine, limits: Limits, statement: Statement, cancellation: CancellationToken) =
    let interpreter = Interpreter(engine, limits, statement.Definitions, cancellation)
    let prepare (formula: Formula) : Value[] -> bool = interpreter.Formula(List.map fst statement.Variables, formula)
    let hypotheses = List.map prepare statement.Hypotheses
    let clauses = List.map (_.Formula >> prepare) statement.Clauses
    let regions = List.map (_.Formula >> prepare) statement.Regions

    member _.Interpreter: Interpreter = interpreter

    member _.Decide(case: Value[]) : Judgement =
        cancellation.ThrowIfCancellationRequested()
        let firstFalse: (Value[] -> bool) list -> int option = List.tryFindIndex (fun holds -> not (holds case))

        try
            match firstFalse hypotheses with
            | Some hypothesis -> Judgement.Outside hypothesis
            | None ->
                match firstFalse clauses with
                | Some clause -> Judgement.Failed(Fault.Broken clause)
                | None -> Judgement.Passed(regions |> List.map (fun reached -> reached case))
        with :? ObstacleException as error ->
            if error.Obstacle = Obstacle.TooLarge || error.Obstacle = Obstacle.Unlisted then
                Judgement.Skipped error.Message
            else
                Judgement.Failed(Fault.Blocked(error.Obstacle, error.Message))

module internal Judgement =
    let tally (case: Value[]) (order: bigint list) (judgement: Judgement) : Tally =
        match judgement with
        | Judgement.Outside _ -> Tally.empty
        | Judgement.Skipped _ -> { Tally.empty with Skipped = 1L; Gap = Some order }
        | Judgement.Passed regions -> {
            Tally.empty with
                Cases = 1L
                Regions = regions |> List.map (fun reached -> if reached then 1L else 0L)
                Extents = Tally.extentsOf case
          }
        | Judgement.Failed fault -> {
            Tally.empty with
                Cases = 1L
                Extents = Tally.extentsOf case
                Failure = Some { Case = List.ofArray case; Fault = fault; Order = order }
          }
