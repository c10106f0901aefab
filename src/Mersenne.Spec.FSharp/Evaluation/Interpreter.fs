namespace Mersenne.Spec

open System
open System.Threading

/// Exact evaluation, which decides what a term means. An instance belongs to one thread at a time.
/// A term without a value raises `ObstacleException`.
type internal Interpreter(engine: Engine, limits: Limits, definitions: Definition list, cancellation: CancellationToken)
    =
    let recursion = Recursion(definitions, limits, cancellation)
    let zero = Value.ofInt 0

    /// Folds the body's values from `start`, until the range ends or `isDecided`.
    let fold
        (start: Value, combine: Value -> Value -> Value, isDecided: Value -> bool)
        (first: Value[] -> Value, last: Value[] -> Value, body: Value[] -> Value)
        (frame: Value[])
        : Value =
        match first frame, last frame with
        | Value.Integer first, Value.Integer last ->
            let inner = Array.append frame [| zero |]
            let mutable total, index = start, first

            if not recursion.IsUnwinding then
                recursion.Spend(int64 (Numerics.BigInteger.Clamp(last - first + 1I, 0I, bigint limits.Steps + 1I)))

            while index <= last && not recursion.IsUnwinding && not (isDecided total) do
                cancellation.ThrowIfCancellationRequested()
                inner[frame.Length] <- Value.Integer index
                total <- combine total (body inner)
                index <- index + 1I

            total
        | first, last ->
            Obstacle.undefined $"a sum cannot run from {Value.brief first} to {Value.brief last}: it needs integers"

    let piecewise (clauses: Piecewise) (operands: Value[]) (values: Value list) : Value =
        let call () : string = clauses.Owner + "(" + String.concat ", " (Array.map Value.brief operands) + ")"

        match List.distinct values with
        | [ value ] -> value
        | [] -> Obstacle.undefined $"{call ()} is undefined: no clause gives it"
        | _ -> Obstacle.undefined $"{call ()} is undefined: its clauses disagree"

    let rec ofTerms (engine: Engine) (scope: string list) (terms: Term list) : Value[] -> Value[] =
        let each = terms |> List.map (ofTerm engine scope) |> Array.ofList
        fun frame -> each |> Array.map (fun evaluate -> evaluate frame)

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
            let callee = definitions |> List.findIndex (fun definition -> definition.Function = name)
            let arguments = ofTerms engine scope arguments
            fun frame -> recursion.Invoke { Callee = callee; Arguments = arguments frame }
        | If(condition, whenTrue, whenFalse) ->
            let condition, whenTrue, whenFalse = ofFormula engine scope condition, inner whenTrue, inner whenFalse
            fun frame -> if condition frame then whenTrue frame else whenFalse frame
        | Sum(index, first, last, summand) ->
            fold
                (zero, Arithmetic.apply limits.Bits Add, (fun _ -> false))
                (inner first, inner last, ofTerm engine (scope @ [ index ]) summand)
        | Fold(folding, index, first, last, body) ->
            let truthOf (_: Value) (value: Value) : Value = Value.ofTruth (value <> zero)

            let how =
                match folding with
                | Folding.Product -> Value.ofInt 1, Arithmetic.apply limits.Bits Multiply, (fun (_: Value) -> false)
                | Folding.Exists -> zero, truthOf, (<>) zero
                | Folding.Forall -> Value.ofInt 1, truthOf, (=) zero

            fold how (inner first, inner last, ofTerm engine (scope @ [ index ]) body)
        | Piecewise clauses ->
            let operands = ofTerms engine scope clauses.Operands
            let pieces = [ for condition, value in clauses.Pieces -> ofFormula engine scope condition, inner value ]

            fun frame ->
                let given = operands frame

                let isInside =
                    Array.forall (fun (operand: Value) -> operand.IsInteger) given
                    && Option.forall (fun least -> Value.integer given[0] >= least) clauses.LeastIndex

                piecewise clauses given [
                    for applies, value in pieces do
                        if isInside && applies frame then
                            value frame
                ]
        | Lookup(listing, index) ->
            let index = inner index

            fun frame ->
                let at = Value.integer (index frame)
                let place = at - listing.FirstIndex

                if place.Sign < 0 || place >= bigint listing.Listed.Length then
                    let message = $"{listing.Sequence}({Value.brief (Value.Integer at)}) is not listed"
                    raise (ObstacleException(Obstacle.Unlisted, message))

                Value.Integer listing.Listed[int place]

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
        definitions
        |> List.iteri (fun callee definition ->
            recursion.Define(callee, ofTerm engine definition.Parameters definition.Body))

    /// A function from the values of the variables, exactly one for each name, to the value of the term.
    member _.Term(variables: string list, term: Term) : Value[] -> Value =
        let evaluate = ofTerm engine variables term
        fun frame -> recursion.Run(fun () -> evaluate frame)

    member _.Formula(variables: string list, formula: Formula) : Value[] -> bool =
        let evaluate = ofFormula engine variables formula
        fun frame -> recursion.Run(fun () -> evaluate frame)

    /// Empties the memo, so that whether a case passes a limit does not depend on the cases before it.
    member _.Forget() : unit = recursion.Forget()
