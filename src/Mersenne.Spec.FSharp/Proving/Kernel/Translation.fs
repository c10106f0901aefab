/// Evaluates terms and formulas on all the tuples of a case at once, in the interpreter's order and as lazily.
module internal Mersenne.Spec.Proving.Translation

open System.Runtime.CompilerServices
open Mersenne.Spec
open Mersenne.Spec.Proving.Numbers

[<Literal>]
let private DeepestUnfolding = 12

/// Names the tracks that a translation adds after the term, and notes the automata as a step.
let labelled (term: Term) (translation: Cases<'T>) : Cases<'T> =
    fun case -> [
        for piece, result in translation case do
            match
                [ case.Tuples.Tracks .. piece.Tuples.Tracks - 1 ] |> List.filter (piece.Labels.ContainsKey >> not)
            with
            | [] -> piece, result
            | added ->
                let named = {
                    piece with
                        Labels = List.fold (fun labels track -> Map.add track term labels) piece.Labels added
                }

                case.Attempt.Note(Tracked term, named)
                named, result
    ]

let private operate (operator: Operator) (left: Form) (right: Form) : Cases<Form> =
    match operator with
    | Add -> Cases.result (left +. right)
    | Subtract -> Cases.result (left -. right)
    | Multiply -> multiply left right
    | Divide -> divide left right
    | Modulo -> modulo left right
    | Power -> power left right

let rec private datum (scope: Scope) (term: Term) : Cases<Datum> =
    fun case ->
        RuntimeHelpers.EnsureSufficientExecutionStack()
        case.Attempt.Meter.Charge 0

        match term with
        | Call _
        | Invoke _ when scope.Depth = 0 ->
            try
                labelled term (unlabelled scope term) case
            with :? GiveUpException as failure when failure.Call.IsNone ->
                failure.Call <- Some term
                reraise ()
        | _ -> unlabelled scope term case

and private unlabelled (scope: Scope) (term: Term) : Cases<Datum> =
    match term with
    | Number value -> Cases.result (Quantity(Form.integer value))
    | Digits digits -> Cases.result (Spelled(Word.ofDigits digits))
    | Variable name ->
        scope.Values.TryFind name
        |> Option.defaultWith (fun () -> GiveUp.finally' $"{name} has no value")
        |> Cases.result
    | Negate inner -> number scope inner |> Cases.map (Form.negate >> Quantity)
    | Binary(operator, left, right) ->
        number scope left
        |> Cases.bind (fun x -> number scope right |> Cases.bind (operate operator x))
        |> Cases.map Quantity
    | Call(Symbol.Nu2, [ Call(Symbol.Factorial, arguments) ]) -> unlabelled scope (Call(Symbol.A011371, arguments))
    | Call(symbol, arguments) -> Cases.traverse (datum scope) arguments |> Cases.bind (call scope symbol)
    | Invoke(name, arguments) -> Cases.traverse (datum scope) arguments |> Cases.bind (invoke scope name)
    | If(condition, whenTrue, whenFalse) ->
        Cases.choose (truth scope condition) (datum scope whenTrue) (datum scope whenFalse)
    | Sum(index, first, last, summand) ->
        cases {
            let! low = number scope first
            let! high = number scope last
            do! requireInteger "a sum" low
            do! requireInteger "a sum" high
            return! Induction.sum number scope (index, low, high, summand) term |> Cases.map Quantity
        }
    | Piecewise clauses ->
        cases {
            let! operands = Cases.traverse (number scope) clauses.Operands
            let! _ = Cases.traverse (requireInteger clauses.Owner) operands

            match clauses.LeastIndex, clauses.Operands with
            | Some least, index :: _ ->
                return!
                    Cases.choose
                        (truth scope (Compare(AtLeast, index, Number least)))
                        (onlyPiece scope None clauses.Pieces)
                        (onlyPiece scope None [])
            | _ -> return! onlyPiece scope None clauses.Pieces
        }
    | Fold _ -> GiveUp.finally' "it has a product or a quantifier"
    | Lookup _ -> GiveUp.finally' "it rests on listed terms"
    | ByDefinition _ -> GiveUp.finally' "it is about the code, and a proof is about the mathematics"

/// Exactly one piece must apply in each case.
and private onlyPiece (scope: Scope) (chosen: Term option) (pieces: (Formula * Term) list) : Cases<Datum> =
    fun case ->
        match pieces, chosen with
        | [], Some value -> datum scope value case
        | [], None -> GiveUp.attempt "a call may be outside the clauses of its definition"
        | (condition, value) :: rest, _ ->
            let taken: Cases<Datum> =
                fun within ->
                    if chosen.IsSome then
                        GiveUp.attempt "two clauses of a definition may apply at once"
                    else
                        onlyPiece scope (Some value) rest within

            Cases.choose (truth scope condition) taken (onlyPiece scope chosen rest) case

and number (scope: Scope) (term: Term) : Cases<Form> = datum scope term |> Cases.map Calls.quantity

and private call (scope: Scope) (symbol: Symbol) (arguments: Datum list) : Cases<Datum> =
    Calls.requireDomain symbol arguments
    |> Cases.bind (fun () case ->
        case.Attempt.Used.Add symbol |> ignore

        match ClosedForms.ofSymbol symbol with
        | Some body ->
            let parameters = List.skip (ClosedForms.parameters.Length - arguments.Length) ClosedForms.parameters
            datum (Scope.enter parameters arguments scope) body case
        | None -> Calls.direct symbol arguments case)

/// Unfolding needs no proof of termination: a translation that ends has followed every call to its end.
and private invoke (scope: Scope) (name: string) (arguments: Datum list) : Cases<Datum> =
    let unfolded: Cases<Datum> =
        cases {
            match scope.Definitions |> List.tryFind (fun definition -> definition.Function = name) with
            | _ when scope.Depth >= DeepestUnfolding -> return GiveUp.attempt "no closed form was found for a recursion"
            | Some definition when definition.Parameters.Length = arguments.Length ->
                return! datum (Scope.enter definition.Parameters arguments scope) definition.Body
            | _ -> return GiveUp.finally' $"{name} is not defined for these arguments"
        }

    match scope.Solved |> List.tryFind (fun (solution, _) -> solution.Function = name), arguments with
    | Some solved, [ Quantity argument ] ->
        let closed = Induction.closedForm number scope (fst solved) argument |> Cases.map Quantity
        Cases.choose (Induction.covers solved argument) closed unfolded
    | _ -> unfolded

and truth (scope: Scope) (formula: Formula) : Cases<bool> =
    let relate (relation: Relation) (left: Datum) (right: Datum) : Cases<bool> =
        match relation, left, right with
        | Equal, Spelled u, Spelled v -> Word.areEqual u v
        | NotEqual, Spelled u, Spelled v -> Word.areEqual u v |> Cases.map not
        | _ -> Split.compare relation (Calls.quantity left) (Calls.quantity right)

    cases {
        RuntimeHelpers.EnsureSufficientExecutionStack()

        match formula with
        | Compare(relation, left, right) ->
            let! first = datum scope left
            return! datum scope right |> Cases.bind (relate relation first)
        | Test(symbol, arguments) ->
            return! number scope (Call(symbol, arguments)) |> Cases.bind (Split.compare Equal one)
        | Not inner -> return! truth scope inner |> Cases.map not
        | Connect(And, left, right) -> return! Cases.choose (truth scope left) (truth scope right) (Cases.result false)
        | Connect(Or, left, right) -> return! Cases.choose (truth scope left) (Cases.result true) (truth scope right)
        | Connect(Implies, left, right) ->
            return! Cases.choose (truth scope left) (truth scope right) (Cases.result true)
        | Connect(Iff, left, right) ->
            return! truth scope left |> Cases.bind (fun first -> truth scope right |> Cases.map ((=) first))
    }
