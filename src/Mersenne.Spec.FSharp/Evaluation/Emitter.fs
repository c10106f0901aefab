namespace Mersenne.Spec

open System
open System.Collections.Generic
open System.Linq.Expressions
open System.Reflection

module internal Emit =
    let private flags =
        BindingFlags.NonPublic ||| BindingFlags.Public ||| BindingFlags.Static ||| BindingFlags.Instance

    let constant (value: int64) : Expression = Expression.Constant value
    let ofTruth (truth: Expression) : Expression = Expression.Condition(truth, constant 1L, constant 0L)

    let native (name: string) (arguments: Expression list) : Expression =
        Expression.Call(nonNull (typeof<Native>.GetMethod(name, flags)), arguments)

    let on (target: Expression) (name: string) (arguments: Expression list) : Expression =
        Expression.Call(target, nonNull (target.Type.GetMethod(name, flags)), arguments)

/// The variables of one compiled method, and the pieces of code that need them.
type internal Emitter() =
    let fallback = Expression.Parameter(typeof<Fallback>, "fallback")
    let locals = ResizeArray<ParameterExpression>()
    let columns = Dictionary<int, ParameterExpression>()

    member _.Fallback: ParameterExpression = fallback

    member _.Local(kind: Type) : ParameterExpression =
        let variable = Expression.Variable kind
        locals.Add variable
        variable

    /// Evaluates now, and gives a name to read the value by later.
    member this.Hold(value: Expression) : Expression * Expression =
        match value with
        | :? ConstantExpression -> Expression.Empty(), value
        | _ -> let variable = this.Local value.Type in Expression.Assign(variable, value), variable

    member this.Column(callee: int) : Expression =
        if not (columns.ContainsKey callee) then
            columns[callee] <- this.Local typeof<Column>

        columns[callee]

    /// A term of a recurrence, from its table if it is there.
    member this.Read(callee: int, index: Expression) : Expression =
        let assignment, held = this.Hold index
        Expression.Block(assignment, Emit.on fallback "Read" [ this.Column callee; Expression.Constant callee; held ])

    member this.CallCore(binding: CoreBinding.Binding, arguments: Expression list) : Expression =
        let steps, held = arguments |> List.map this.Hold |> List.unzip

        let convert (kind: Type) (value: Expression) : Expression =
            if value.Type = kind then value else Expression.ConvertChecked(value, kind)

        let operands =
            List.map2 (fun kind (at: int) -> convert kind held[at]) (CoreBinding.operandTypes binding) binding.Order

        let call: Expression =
            if binding.Method.IsStatic then
                Expression.Call(binding.Method, operands)
            else
                Expression.Call(operands.Head, binding.Method, operands.Tail)

        let result: Expression =
            if call.Type = typeof<bool> then Emit.ofTruth call
            elif call.Type = typeof<int> then convert typeof<int64> call
            else call

        Expression.Block(steps @ [ result ])

    /// A sum, or else the given fold, between bounds that are already held. `body` gets the index.
    member this.Loop
        (folding: Folding option, first: Expression, last: Expression, body: Expression -> Expression)
        : Expression =
        let counter, total = this.Local typeof<int64>, this.Local typeof<int64>
        let finished = Expression.Label()
        let value = body counter

        let decide (isDecisive: Expression) (answer: int64) : Expression =
            Expression.IfThen(
                isDecisive,
                Expression.Block(Expression.Assign(total, Emit.constant answer), Expression.Break finished)
            )

        let start, (step: Expression) =
            match folding with
            | None -> 0L, Expression.AddAssignChecked(total, value)
            | Some Folding.Product -> 1L, Expression.MultiplyAssignChecked(total, value)
            | Some Folding.Exists -> 0L, decide (Expression.NotEqual(value, Emit.constant 0L)) 1L
            | Some Folding.Forall -> 1L, decide (Expression.Equal(value, Emit.constant 0L)) 0L

        let next = Expression.Block(step, Expression.AddAssignChecked(counter, Emit.constant 1L))

        Expression.Block(
            Expression.Assign(counter, first),
            Expression.Assign(total, Emit.constant start),
            Emit.on fallback "BeginLoop" [ Expression.SubtractChecked(last, counter) ],
            Expression.Loop(
                Expression.IfThenElse(Expression.GreaterThan(counter, last), Expression.Break finished, next),
                finished
            ),
            total
        )

    /// What `loop` gives, for one that only compares a recurrence's terms with a value.
    member _.Search
        (folding: Folding option, callee: int, range: Expression list, sought: Expression, loop: Expression)
        : Expression =
        let place = (Expression.Constant callee :> Expression) :: range
        let most = Emit.constant (if folding.IsNone then Int64.MaxValue else 1L)
        let count = Emit.on fallback "Count" (place @ [ sought; most ])
        let answer: Expression = if folding = Some Folding.Forall then Expression.Subtract(most, count) else count
        Expression.Condition(Emit.on fallback "Covers" place, answer, loop)

    /// The method's body, from steps that were all made before this call.
    member _.Body(steps: Expression list) : Expression =
        let loads: Expression list = [
            for KeyValue(callee, column) in columns ->
                Expression.Assign(column, Emit.on fallback "Column" [ Expression.Constant callee ])
        ]

        Expression.Block(locals, loads @ steps)
