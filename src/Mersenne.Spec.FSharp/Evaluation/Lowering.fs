namespace Mersenne.Spec

open System
open System.Linq.Expressions
open System.Reflection
open Mersenne.Core

/// A rational number in compiled code. A denominator is positive and already held in a variable or a constant.
type internal Quotient = { Top: Expression; Bottom: Expression option }

/// Translates terms to checked 64-bit expression trees, in their order of evaluation.
type internal Lowering(engine: Engine, definitions: Definition list) =
    let fallback = Expression.Parameter(typeof<Fallback>, "fallback")
    let locals = ResizeArray<ParameterExpression>()
    let escapes = ResizeArray<string list * Term>()

    /// The calls whose values are certain to be in a variable by now.
    let mutable computed: Map<Term, Expression> = Map.empty

    let flags = BindingFlags.NonPublic ||| BindingFlags.Public ||| BindingFlags.Static ||| BindingFlags.Instance
    let constant (value: int64) : Expression = Expression.Constant value
    let isWord (expression: Expression) : bool = expression.Type = typeof<MersenneWord<int64>>
    let whole (top: Expression) : Quotient = { Top = top; Bottom = None }

    let native (name: string) (arguments: Expression list) : Expression =
        Expression.Call(nonNull (typeof<Native>.GetMethod(name, flags)), arguments)

    let onFallback (name: string) (arguments: Expression list) : Expression =
        Expression.Call(fallback, nonNull (typeof<Fallback>.GetMethod(name, flags)), arguments)

    let local (kind: Type) : ParameterExpression =
        let variable = Expression.Variable kind
        locals.Add variable
        variable

    /// Evaluates now, and gives a name to read the value by later.
    let hold (value: Expression) : Expression * Expression =
        match value with
        | :? ConstantExpression -> Expression.Empty(), value
        | _ -> let variable = local value.Type in Expression.Assign(variable, value), variable

    let scale (value: Expression) (factor: Expression option) : Expression =
        Option.fold (fun product by -> Expression.MultiplyChecked(product, by)) value factor

    /// Code that may not run leaves nothing behind to reuse.
    let conditionally (lower: unit -> 'T) : 'T =
        let before = computed
        let result = lower ()
        computed <- before
        result

    let afresh (lower: unit -> 'T) : 'T =
        conditionally (fun () ->
            computed <- Map.empty
            lower ())

    let rec returnsWord (scope: Map<string, Expression>) (visited: string list) (term: Term) : bool =
        match term with
        | Digits _ -> true
        | Variable name -> scope.TryFind name |> Option.exists isWord
        | Call(symbol, _) -> (Signature.ofSymbol symbol).Returns = Returns.Word
        | ByDefinition inner -> returnsWord scope visited inner
        | If(_, whenTrue, whenFalse) -> returnsWord scope visited whenTrue || returnsWord scope visited whenFalse
        | Invoke(name, _) when not (List.contains name visited) ->
            definitions
            |> List.exists (fun own -> own.Function = name && returnsWord Map.empty (name :: visited) own.Body)
        | _ -> false

    let escape (scope: Map<string, Expression>) (term: Term) : Expression =
        let names = Term.variables term
        let box (value: Expression) : Expression = native (if isWord value then "OfWord" else "OfInteger") [ value ]
        let frame = Expression.NewArrayInit(typeof<Value>, names |> List.map (fun name -> box scope[name]))
        escapes.Add(names, term)
        let value = onFallback "Escape" [ Expression.Constant(escapes.Count - 1); frame ]
        native (if returnsWord scope [] term then "ToWord" else "ToInteger") [ value ]

    let callCore (binding: CoreBinding.Binding) (arguments: Expression list) : Expression =
        let steps, held = arguments |> List.map hold |> List.unzip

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
            if call.Type = typeof<bool> then Expression.Condition(call, constant 1L, constant 0L)
            elif call.Type = typeof<int> then convert typeof<int64> call
            else call

        Expression.Block(steps @ [ result ])

    /// A short definition that calls no other is compiled in place. Copies of a long one could fill the memory.
    let leaf (name: string) : Definition option =
        let isShortLeaf (parts: Term list) : bool =
            parts.Length <= 200 && not (List.exists (fun (part: Term) -> part.IsInvoke) parts)

        definitions |> List.tryFind (fun own -> own.Function = name && isShortLeaf (Term.subterms own.Body))

    let rec quotient (scope: Map<string, Expression>) (term: Term) : Quotient =
        match term with
        | Negate operand ->
            let value = quotient scope operand in { value with Top = Expression.NegateChecked value.Top }
        | Binary((Add | Subtract | Multiply | Divide) as operator, left, right) ->
            let left = quotient scope left
            combine operator left (quotient scope right)
        | _ -> whole (exact scope term)

    and combine (operator: Operator) (left: Quotient) (right: Quotient) : Quotient =
        let (first, a), (second, c) = hold left.Top, hold right.Top

        let either: Expression option =
            left.Bottom |> Option.map (fun b -> scale b right.Bottom) |> Option.orElse right.Bottom

        let (top: Expression), bottom =
            match operator with
            | Add -> Expression.AddChecked(scale a right.Bottom, scale c left.Bottom), either
            | Subtract -> Expression.SubtractChecked(scale a right.Bottom, scale c left.Bottom), either
            | Multiply -> Expression.MultiplyChecked(a, c), either
            | _ ->
                match c with
                | :? ConstantExpression as divisor when unbox<int64> divisor.Value > 0L ->
                    scale a right.Bottom, Some(scale c left.Bottom)
                | _ -> scale a right.Bottom, Some(scale (native "Positive" [ c ]) left.Bottom)

        match Option.map hold bottom with
        | None -> whole (Expression.Block(first, second, top))
        | Some(third, held) -> { Top = Expression.Block(first, second, third, top); Bottom = Some held }

    and divided (how: string) (scope: Map<string, Expression>) (term: Term) : Expression =
        let value = quotient scope term
        Option.fold (fun top bottom -> native how [ top; bottom ]) value.Top value.Bottom

    and call (scope: Map<string, Expression>) (symbol: Symbol) (arguments: Term list) : Expression =
        match symbol, arguments with
        | Symbol.Floor, [ operand ] -> divided "FloorDivide" scope operand
        | Symbol.Ceiling, [ operand ] -> Expression.NegateChecked(divided "FloorDivide" scope (Negate operand))
        | _ ->
            match engine.Native symbol, symbol with
            // These have the same value at a fraction as at its floor.
            | Some binding, (Symbol.Log2 | Symbol.FloorLog | Symbol.FloorSqrt) ->
                callCore binding (divided "FloorDivide" scope arguments.Head :: List.map (exact scope) arguments.Tail)
            | Some binding, _ -> callCore binding (List.map (exact scope) arguments)
            | None, _ -> escape scope (Call(symbol, arguments))

    and sum
        (scope: Map<string, Expression>)
        (index: string)
        (first: Expression)
        (last: Expression)
        (summand: Term)
        : Expression =
        let counter, final, total = local typeof<int64>, local typeof<int64>, local typeof<int64>
        let finished = Expression.Label()
        let addend = afresh (fun () -> exact (scope.Add(index, counter)) summand)

        let step =
            Expression.Block(
                Expression.AddAssignChecked(total, addend),
                Expression.AddAssignChecked(counter, constant 1L)
            )

        Expression.Block(
            Expression.Assign(counter, first),
            Expression.Assign(final, last),
            Expression.Assign(total, constant 0L),
            onFallback "BeginSum" [ Expression.SubtractChecked(final, counter) ],
            Expression.Loop(
                Expression.IfThenElse(Expression.GreaterThan(counter, final), Expression.Break finished, step),
                finished
            ),
            total
        )

    /// An integer or a word.
    and exact (scope: Map<string, Expression>) (term: Term) : Expression =
        match term with
        | Number number -> if number.GetBitLength() < 64L then constant (int64 number) else native "GiveUp" []
        | Digits digits when digits.Length <= WordRank.LongestNative ->
            native "WordAt" [ constant (WordRank.ofDigits digits) ]
        | Variable name -> scope[name]
        | Binary(Modulo, left, right) -> native "Modulo" (List.map (exact scope) [ left; right ])
        | Binary(Power, Number radix, exponent) when radix = 2I -> native "PowerOfTwo" [ exact scope exponent ]
        | Binary(Power, left, right) -> native "Power" (List.map (exact scope) [ left; right ])
        | Negate _
        | Binary _ -> divided "ExactDivide" scope term
        | Call _ when computed.ContainsKey term -> computed[term]
        | Call(symbol, arguments) ->
            let assignment, held = hold (call scope symbol arguments)
            computed <- computed.Add(term, held)
            Expression.Block(assignment, held)
        | If(condition, whenTrue, whenFalse) ->
            let test = truth scope condition
            let branch (chosen: Term) : Expression = conditionally (fun () -> exact scope chosen)
            Expression.Condition(test, branch whenTrue, branch whenFalse)
        | Sum(index, first, last, summand) ->
            let first = exact scope first
            sum scope index first (exact scope last) summand
        | Invoke(name, arguments) when (leaf name).IsSome ->
            let definition = (leaf name).Value
            let steps, held = arguments |> List.map (exact scope >> hold) |> List.unzip
            let body = afresh (fun () -> exact (Map(List.zip definition.Parameters held)) definition.Body)
            Expression.Block(steps @ [ body ])
        | _ -> escape scope term

    and truth (scope: Map<string, Expression>) (formula: Formula) : Expression =
        match formula with
        | Compare(relation, left, right) ->
            let left = quotient scope left
            let right = quotient scope right
            let (first, a), (second, c) = hold left.Top, hold right.Top

            let kind =
                match relation with
                | Equal -> ExpressionType.Equal
                | NotEqual -> ExpressionType.NotEqual
                | Less -> ExpressionType.LessThan
                | AtMost -> ExpressionType.LessThanOrEqual
                | Greater -> ExpressionType.GreaterThan
                | AtLeast -> ExpressionType.GreaterThanOrEqual

            Expression.Block(first, second, Expression.MakeBinary(kind, scale a right.Bottom, scale c left.Bottom))
        | Test(symbol, arguments) -> Expression.Equal(exact scope (Call(symbol, arguments)), constant 1L)
        | Not operand -> Expression.Not(truth scope operand)
        | Connect(connective, left, right) ->
            let left = truth scope left
            let later () : Expression = conditionally (fun () -> truth scope right)

            match connective with
            | And -> Expression.AndAlso(left, later ())
            | Or -> Expression.OrElse(left, later ())
            | Implies -> Expression.OrElse(Expression.Not left, later ())
            | Iff -> Expression.Equal(left, truth scope right)

    member _.Fallback: ParameterExpression = fallback
    member _.Locals: ParameterExpression seq = locals
    member _.Escapes: (string list * Term)[] = escapes.ToArray()
    member _.Local(kind: Type) : ParameterExpression = local kind
    member _.WordAt(rank: Expression) : Expression = native "WordAt" [ rank ]

    /// Later code reuses the calls of earlier code, so the results must run in the order in which they were asked for.
    member _.Term(scope: Map<string, Expression>, term: Term) : Expression = exact scope term
    member _.Formula(scope: Map<string, Expression>, formula: Formula) : Expression = truth scope formula
