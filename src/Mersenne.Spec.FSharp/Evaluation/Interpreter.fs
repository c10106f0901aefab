namespace Mersenne.Spec

open System
open System.Threading

/// Exact evaluation, with the shortcuts that leave every value as it is: tables and residues for recurrences.
/// An instance belongs to one thread at a time. A term without a value raises `ObstacleException`.
type internal Interpreter(engine: Engine, limits: Limits, definitions: Definition list, cancellation: CancellationToken)
    =
    let recurrences = Recurrences definitions

    let readerOf (shared: Tables) : ITables =
        TableReader(shared, (if limits.UsesTables then Int64.MaxValue else limits.Depth), cancellation)

    let mutable reader = lazy (readerOf (Tables(engine, recurrences)))

    let current: ITables = {
        new ITables with
            member _.Column(callee: int) : Column = reader.Value.Column callee
            member _.Reach(callee: int, index: int64, worth: int64) : unit = reader.Value.Reach(callee, index, worth)
    }

    let exact =
        Evaluator(engine, limits, recurrences, (if limits.UsesTables then current else Column.none), cancellation)

    let evaluators = ResizeArray [ exact ]

    let constant (term: Term) : bigint option =
        try
            if (Term.variables term).IsEmpty then
                Some(Value.integer (exact.Term ([], term) [||]))
            else
                None
        with :? ObstacleException ->
            None

    /// Tries the version on residues first. Why there is no value, only the original can say.
    let withResidues (rewrite: (Term -> Term) -> 'Code) (prepare: Evaluator -> 'Code -> Value[] -> 'T) : Value[] -> 'T =
        let original = prepare exact (rewrite id)
        let residues = Residues(recurrences, constant)
        let rewritten = if definitions.IsEmpty then None else Some(rewrite residues.Rewrite)

        match rewritten, residues.Definitions with
        | Some code, Some extended ->
            let all = Recurrences extended
            let tables = if limits.UsesTables then readerOf (Tables(engine, all)) else Column.none
            let evaluator = Evaluator(engine, limits, all, tables, cancellation)
            let reduced = prepare evaluator code
            evaluators.Add evaluator

            fun frame ->
                try
                    reduced frame
                with :? ObstacleException as problem when problem.Obstacle <> Obstacle.TooLarge ->
                    original frame
        | _ -> original

    /// A function from the values of the variables, exactly one for each name, to the value of the term.
    member _.Term(variables: string list, term: Term) : Value[] -> Value =
        withResidues (fun rewrite -> rewrite term) (fun evaluator code -> evaluator.Term(variables, code))

    member _.Formula(variables: string list, formula: Formula) : Value[] -> bool =
        withResidues (fun rewrite -> Formula.mapTerms rewrite formula) (fun evaluator code ->
            evaluator.Formula(variables, code))

    /// Empties the memo, so that whether a case passes a limit does not depend on the cases before it.
    member _.Forget() : unit =
        for evaluator in evaluators do
            evaluator.Forget()

    /// Reads these tables, which are of the same definitions, from now on. Compiled code on this thread may too.
    member _.Share(shared: Tables) : ITables =
        reader <- Lazy<ITables>(readerOf shared)
        reader.Value

module internal Interpreter =
    /// Why the terms cannot be had at these values of the variables, if a table would outgrow memory. It fills none.
    let tableRefusal (definitions: Definition list) (frame: (string * Value) list) (terms: Term list) : string option =
        let probe = Interpreter(Engine.core, Limits.forRandom 64, definitions, CancellationToken.None)

        terms
        |> List.tryPick (fun term ->
            try
                probe.Term (List.map fst frame, term) (frame |> List.map snd |> Array.ofList) |> ignore
                None
            with :? ObstacleException as problem ->
                problem.Breakdown |> Option.filter _.Cause.IsTableTooLarge |> Option.map (fun _ -> problem.Message))
