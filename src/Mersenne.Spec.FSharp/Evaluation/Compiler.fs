namespace Mersenne.Spec

open System
open System.Linq.Expressions
open System.Threading

/// Compiled code, with the terms that it leaves to the interpreter. The code and its tables are shared; each thread
/// makes its own fallback. The code may throw anything, and then the interpreter decides the case.
type internal Compiled<'Code> = {
    Code: 'Code
    Escapes: (string list * Term)[]
    Tables: Tables
} with

    member this.NewFallback(interpreter: Interpreter, cancellation: CancellationToken) : Fallback =
        Fallback(this.Tables.Recurrences, interpreter.Share this.Tables, interpreter.Term, this.Escapes, cancellation)

/// Runs cases while the last variable goes from its value in `inputs` to `last`, by a `step` of ±1. Words are given by
/// rank. It adds to `counts` (the cases, then each region) and returns false at the first case that breaks a clause.
/// However it ends, `inputs` holds the case that it was on.
type internal Sweep =
    delegate of fallback: Fallback * inputs: int64[] * last: int64 * step: int64 * counts: int64[] -> bool

module internal Compiler =
    /// An integer function of one variable.
    let term
        (engine: Engine)
        (definitions: Definition list)
        (variable: string)
        (term: Term)
        : Compiled<Func<Fallback, int64, int64>> =
        let recurrences, emitter = Recurrences definitions, Emitter()
        let lowering = Lowering(engine, recurrences, emitter)
        let input = Expression.Parameter typeof<int64>
        let body = lowering.Term(Map [ variable, input :> Expression ], term)

        let code = Expression.Lambda<Func<Fallback, int64, int64>>(emitter.Body [ body ], emitter.Fallback, input)

        {
            Code = code.Compile()
            Escapes = lowering.Escapes
            Tables = Tables(engine, recurrences)
        }

    /// The loop over one row of cases. The caller keeps to the bounds, so `Hypotheses` need only hold the rest.
    let sweep (engine: Engine) (statement: Statement) : Compiled<Sweep> =
        let recurrences, emitter = Recurrences statement.Definitions, Emitter()
        let lowering = Lowering(engine, recurrences, emitter)
        let inputs, counts = Expression.Parameter typeof<int64[]>, Expression.Parameter typeof<int64[]>
        let last, step = Expression.Parameter typeof<int64>, Expression.Parameter typeof<int64>
        let current = emitter.Local typeof<int64>
        let finished, next = Expression.Label typeof<bool>, Expression.Label()

        let slot (array: Expression) (index: int) : Expression =
            Expression.ArrayAccess(array, Expression.Constant index)

        let innermost = max 0 (statement.Variables.Length - 1)

        let load (index: int) (name: string, sort: Sort) : (string * Expression) * Expression =
            let raw = if index = innermost then current :> Expression else slot inputs index
            let value = if sort = Sort.Word then Emit.native "WordAt" [ raw ] else raw
            let variable = emitter.Local value.Type
            (name, variable), Expression.Assign(variable, value)

        let bindings, loads = statement.Variables |> List.mapi load |> List.unzip
        let outerLoads, innerLoad = List.splitAt innermost loads
        let lower (formula: Formula) : Expression = lowering.Formula(Map bindings, formula)

        let unless (jump: Expression) (formula: Formula) : Expression =
            Expression.IfThen(Expression.Not(lower formula), jump)

        let stop (result: bool) : Expression = Expression.Break(finished, Expression.Constant result)
        let count (index: int) : Expression = Expression.PreIncrementAssign(slot counts index)
        let reached = statement.Regions |> List.map (fun _ -> emitter.Local typeof<bool>)

        let case: Expression list = [
            Expression.Assign(slot inputs innermost, current)
            yield! innerLoad
            yield! statement.Hypotheses |> List.map (unless (Expression.Goto next))
            yield! statement.Clauses |> List.map (_.Formula >> unless (stop false))
            // Counted only after all are known, because a case that throws is counted by the interpreter.
            for flag, region in List.zip reached statement.Regions do
                Expression.Assign(flag, lower region.Formula)
            count 0
            for index, flag in List.indexed reached do
                Expression.IfThen(flag, count (index + 1))
            Expression.Label next
            Expression.IfThen(Expression.Equal(current, last), stop true)
            Expression.AddAssign(current, step)
        ]

        let start: Expression = Expression.Assign(current, slot inputs innermost)

        let body = emitter.Body(start :: outerLoads @ [ Expression.Loop(Expression.Block case, finished) ])
        let code = Expression.Lambda<Sweep>(body, emitter.Fallback, inputs, last, step, counts)

        {
            Code = code.Compile()
            Escapes = lowering.Escapes
            Tables = Tables(engine, recurrences)
        }
