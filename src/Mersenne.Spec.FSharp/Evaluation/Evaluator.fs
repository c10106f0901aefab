namespace Mersenne.Spec

open System.Numerics
open System.Threading

/// Exact evaluation, which decides what a term means. An instance belongs to one thread at a time.
/// A term without a value raises `ObstacleException`.
type internal Evaluator
    (engine: Engine, limits: Limits, recurrences: Recurrences, tables: ITables, cancellation: CancellationToken) =
    let recursion = Recursion(recurrences, tables, limits, cancellation)
    let zero, one = Value.ofInt 0, Value.ofInt 1
    let add, multiply = Arithmetic.apply limits.Bits Add, Arithmetic.apply limits.Bits Multiply

    /// A sum, or else the given fold.
    let loop
        (folding: Folding option)
        (first: bigint)
        (last: bigint)
        (body: Value[] -> Value)
        (frame: Value[])
        : Value =
        let inner = Array.append frame [| zero |]
        let mutable index, whole, isDecided = first, BigInteger.Zero, false
        let mutable rest: Total option = if folding = Some Folding.Product then Some(Total(one, multiply)) else None

        // A quantifier may stop early, so it pays as it goes.
        if not recursion.IsUnwinding && Option.forall (fun (how: Folding) -> how.IsProduct) folding then
            recursion.Spend(int64 (BigInteger.Clamp(last - first + 1I, 0I, bigint limits.Steps + 1I)))

        while index.CompareTo last <= 0 && not recursion.IsUnwinding && not isDecided do
            cancellation.ThrowIfCancellationRequested()
            inner[frame.Length] <- Value.Integer index

            match folding, body inner with
            | None, Value.Integer summand -> whole <- whole + summand
            | (None | Some Folding.Product), operand ->
                rest <- rest |> Option.orElseWith (fun () -> Some(Total(zero, add)))
                rest.Value.Add operand
            | Some quantifier, truth ->
                recursion.Spend 1L
                isDecided <- truth.Equals zero = quantifier.IsForall

            index <- index + BigInteger.One

        match folding, rest with
        | None, None -> Value.Integer whole
        | None, Some fractions -> add (Value.Integer whole) fractions.Value
        | Some _, Some product -> product.Value
        | Some quantifier, None -> Value.ofTruth (isDecided = quantifier.IsExists)

    let piecewise
        (clauses: Piecewise)
        (pieces: ((Value[] -> bool) * (Value[] -> Value))[])
        (given: Value[])
        (frame: Value[])
        : Value =
        let fail (cause: Cause) : 'T = Breakdowns.fail cause clauses.Owner given
        let mutable found = ValueNone

        if not (Array.forall (fun (operand: Value) -> operand.IsInteger) given) then
            fail Cause.NotAnInteger

        match clauses.LeastIndex with
        | Some least when (Value.integer given[0]).CompareTo least < 0 -> fail (Cause.BelowStart least)
        | _ -> ()

        for applies, evaluate in pieces do
            if applies frame then
                match found, evaluate frame with
                | ValueSome earlier, value when earlier <> value -> fail (Cause.Disagreement(earlier, value))
                | _, value -> found <- ValueSome value

        match found with
        | ValueSome value -> value
        | ValueNone -> fail Cause.Gap

    let rec ofTerms (engine: Engine) (scope: string list) (terms: Term list) : Value[] -> Value[] =
        match terms |> List.map (ofTerm engine scope) |> Array.ofList with
        | [| only |] -> fun frame -> [| only frame |]
        | [| first; second |] -> fun frame -> [| first frame; second frame |]
        | each -> fun frame -> each |> Array.map (fun evaluate -> evaluate frame)

    and ofTerm (engine: Engine) (scope: string list) (term: Term) : Value[] -> Value =
        let inner = ofTerm engine scope

        match term with
        | Number number -> let value = Value.Integer number in fun _ -> value
        | Digits digits -> let value = Value.Word digits in fun _ -> value
        | Variable name -> let slot = List.findIndexBack ((=) name) scope in fun frame -> frame[slot]
        | Negate operand -> inner operand >> Arithmetic.negate
        | ByDefinition operand -> ofTerm Engine.reference scope operand
        | Binary(operator, left, right) ->
            let left, right = inner left, inner right
            fun frame -> Arithmetic.apply limits.Bits operator (left frame) (right frame)
        | Call(Symbol.Floor, [ Binary(Divide, top, bottom) ]) ->
            // Skips the reduction to lowest terms, which is quadratic.
            let top, bottom = inner top, inner bottom

            fun frame ->
                match top frame, bottom frame with
                | Value.Integer a, Value.Integer b -> Value.Integer(Arithmetic.floorDivide a b)
                | a, b -> Value.Integer(Arithmetic.floor (Arithmetic.apply limits.Bits Divide a b))
        | Call(symbol, arguments) -> ofTerms engine scope arguments >> Engine.call engine limits symbol
        | Invoke(name, arguments) ->
            let callee = recurrences.Position name
            let arguments = ofTerms engine scope arguments
            fun frame -> recursion.Invoke { Callee = callee; Arguments = arguments frame }
        | If(condition, whenTrue, whenFalse) ->
            let condition, whenTrue, whenFalse = ofFormula engine scope condition, inner whenTrue, inner whenFalse
            fun frame -> if condition frame then whenTrue frame else whenFalse frame
        | Sum(index, first, last, summand) -> ofLoop engine scope None index (first, last) summand
        | Fold(folding, index, first, last, body) -> ofLoop engine scope (Some folding) index (first, last) body
        | Piecewise clauses ->
            let operands = ofTerms engine scope clauses.Operands
            let pieces = [| for condition, value in clauses.Pieces -> ofFormula engine scope condition, inner value |]
            fun frame -> piecewise clauses pieces (operands frame) frame
        | Lookup(listing, index) ->
            let index = inner index

            fun frame ->
                let at = Value.integer (index frame)
                let place = at - listing.FirstIndex

                if place.Sign < 0 || place >= bigint listing.Listed.Length then
                    let message = $"{listing.Sequence}({Value.brief (Value.Integer at)}) is not listed"
                    raise (ObstacleException(Obstacle.Unlisted, message))

                Value.Integer listing.Listed[int place]

    and ofLoop
        (engine: Engine)
        (scope: string list)
        (folding: Folding option)
        (index: string)
        (first: Term, last: Term)
        (body: Term)
        : Value[] -> Value =
        let first, last = ofTerm engine scope first, ofTerm engine scope last
        let body = ofTerm engine (scope @ [ index ]) body

        let what =
            match folding with
            | None -> "sum"
            | Some Folding.Product -> "product"
            | Some(Folding.Exists | Folding.Forall) -> "quantifier"

        fun frame ->
            match first frame, last frame with
            | Value.Integer first, Value.Integer last -> loop folding first last body frame
            | first, last ->
                Obstacle.undefined
                    $"a {what} cannot run from {Value.brief first} to {Value.brief last}: it needs integers"

    and ofFormula (engine: Engine) (scope: string list) (formula: Formula) : Value[] -> bool =
        match formula with
        | Compare(relation, left, right) ->
            let left, right = ofTerm engine scope left, ofTerm engine scope right
            fun frame -> Arithmetic.relates relation (Arithmetic.compare (left frame) (right frame))
        | Test(symbol, arguments) ->
            let truth = ofTerm engine scope (Call(symbol, arguments))
            fun frame -> (Value.integer (truth frame)).IsOne
        | Not operand -> ofFormula engine scope operand >> not
        | Connect(connective, left, right) ->
            let left, right = ofFormula engine scope left, ofFormula engine scope right

            match connective with
            | And -> fun frame -> left frame && right frame
            | Or -> fun frame -> left frame || right frame
            | Implies -> fun frame -> not (left frame) || right frame
            | Iff -> fun frame -> left frame = right frame

    do
        recurrences.Definitions
        |> List.iteri (fun callee definition ->
            recursion.Define(callee, ofTerm engine definition.Parameters definition.Body))

    /// A function from the values of the variables, exactly one for each name, to the value of the term.
    member _.Term(variables: string list, term: Term) : Value[] -> Value =
        let evaluate = ofTerm engine variables term
        fun frame -> recursion.Run(evaluate, frame)

    member _.Formula(variables: string list, formula: Formula) : Value[] -> bool =
        let evaluate = ofFormula engine variables formula
        fun frame -> recursion.Run(evaluate, frame)

    member _.Forget() : unit = recursion.Forget()
