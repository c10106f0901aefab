namespace Mersenne.Spec

open System.Linq.Expressions
open Mersenne.Core
open Mersenne.Spec.Emit

/// A rational number in compiled code. A denominator is positive and already held in a variable or a constant.
type internal Quotient = { Top: Expression; Bottom: Expression option }

/// Translates terms to checked 64-bit expression trees, in their order of evaluation.
type internal Lowering(engine: Engine, recurrences: Recurrences, emitter: Emitter) =
    let inlining = Inlining recurrences
    let escapes = ResizeArray<string list * Term>()

    /// The calls whose values are certain to be in a variable by now.
    let mutable computed: Map<Term, Expression> = Map.empty
    let mutable openLoops = 0

    let hold (value: Expression) : Expression * Expression = emitter.Hold value
    let isWord (expression: Expression) : bool = expression.Type = typeof<MersenneWord<int64>>
    let whole (top: Expression) : Quotient = { Top = top; Bottom = None }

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

    let once (term: Term) (value: Expression) : Expression =
        let assignment, held = hold value
        computed <- computed.Add(term, held)
        Expression.Block(assignment, held)

    let escape (scope: Map<string, Expression>) (term: Term) : Expression =
        let names = Term.variables term
        let box (value: Expression) : Expression = native (if isWord value then "OfWord" else "OfInteger") [ value ]
        let frame = Expression.NewArrayInit(typeof<Value>, names |> List.map (fun name -> box scope[name]))
        escapes.Add(names, term)
        let value = on emitter.Fallback "Escape" [ Expression.Constant(escapes.Count - 1); frame ]

        native
            (if inlining.ReturnsWord(scope.TryFind >> Option.exists isWord, term) then
                 "ToWord"
             else
                 "ToInteger")
            [ value ]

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
                let first = divided "FloorDivide" scope arguments.Head
                emitter.CallCore(binding, first :: List.map (exact scope) arguments.Tail)
            // And these as at its ceiling, from 1 on.
            | Some binding, (Symbol.CeilingLog | Symbol.CeilingSqrt) ->
                let x = arguments.Head
                let first = If(Compare(AtLeast, x, Number 1I), Call(Symbol.Ceiling, [ x ]), x)
                emitter.CallCore(binding, List.map (exact scope) (first :: arguments.Tail))
            | Some binding, _ -> emitter.CallCore(binding, List.map (exact scope) arguments)
            | None, _ -> escape scope (Call(symbol, arguments))

    and loop
        (scope: Map<string, Expression>)
        (term: Term)
        (folding: Folding option)
        (index: string)
        (bounds: Term list)
        (body: Term)
        : Expression =
        let steps, range = bounds |> List.map (exact scope >> hold) |> List.unzip
        openLoops <- openLoops + 1
        let lower (counter: Expression) : Expression = afresh (fun () -> exact (scope.Add(index, counter)) body)
        let plain = emitter.Loop(folding, range[0], range[1], lower)
        openLoops <- openLoops - 1

        let search (membership: Membership) : Expression option =
            inlining.Tabled membership.Searched
            |> Option.map (fun callee ->
                emitter.Search(folding, callee, range, conditionally (fun () -> exact scope membership.Sought), plain))

        Expression.Block(steps @ [ Membership.ofTerm term |> Option.bind search |> Option.defaultValue plain ])

    and invoke (scope: Map<string, Expression>) (name: string) (arguments: Term list) : Expression =
        match inlining.InPlace(name, openLoops > 0), inlining.Tabled name with
        | Some definition, _ ->
            let steps, held = arguments |> List.map (exact scope >> hold) |> List.unzip
            let body = afresh (fun () -> exact (Map(List.zip definition.Parameters held)) definition.Body)
            Expression.Block(steps @ [ body ])
        | None, Some callee when not (inlining.ReturnsWord(scope.TryFind >> Option.exists isWord, arguments.Head)) ->
            emitter.Read(callee, exact scope arguments.Head)
        | None, _ -> escape scope (Invoke(name, arguments))

    and piecewise (scope: Map<string, Expression>) (clauses: Piecewise) : Expression =
        let steps, operands = clauses.Operands |> List.map (exact scope >> hold) |> List.unzip
        let lower (condition: Formula) : Expression = conditionally (fun () -> truth scope condition)

        // First terms are tested last, since they seldom apply.
        let isSeldom (condition: Formula, _: Term) : bool =
            match condition with
            | Compare(Equal, Variable _, Number _) -> true
            | _ -> false

        let choose (condition: Formula, value: Term) (otherwise: Expression) : Expression =
            Expression.Condition(lower condition, conditionally (fun () -> exact scope value), otherwise)

        let chosen = List.foldBack choose (List.sortBy isSeldom clauses.Pieces) (native "GiveUp" [])

        let single: Expression =
            if Clauses.areDisjoint clauses then
                chosen
            else
                let count =
                    clauses.Pieces
                    |> List.map (fst >> lower >> ofTruth)
                    |> List.reduce (fun a b -> Expression.Add(a, b))

                Expression.Condition(Expression.Equal(count, constant 1L), chosen, escape scope (Piecewise clauses))

        let inDomain: Expression list = [
            for least in Option.toList clauses.LeastIndex ->
                Expression.IfThen(Expression.LessThan(operands.Head, exact scope (Number least)), native "GiveUp" [])
        ]

        Expression.Block(steps @ inDomain @ [ single ])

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
        | Call _
        | Invoke _ when computed.ContainsKey term -> computed[term]
        | Call(symbol, arguments) -> once term (call scope symbol arguments)
        | Invoke(name, arguments) -> once term (invoke scope name arguments)
        | If(condition, whenTrue, whenFalse) ->
            let test = truth scope condition
            let branch (chosen: Term) : Expression = conditionally (fun () -> exact scope chosen)
            Expression.Condition(test, branch whenTrue, branch whenFalse)
        | Sum(index, first, last, summand) -> loop scope term None index [ first; last ] summand
        | Fold(folding, index, first, last, body) -> loop scope term (Some folding) index [ first; last ] body
        | Piecewise clauses -> piecewise scope clauses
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

    member _.Escapes: (string list * Term)[] = escapes.ToArray()

    /// Later code reuses the calls of earlier code, so the results must run in the order in which they were asked for.
    member _.Term(scope: Map<string, Expression>, term: Term) : Expression = exact scope term
    member _.Formula(scope: Map<string, Expression>, formula: Formula) : Expression = truth scope formula
