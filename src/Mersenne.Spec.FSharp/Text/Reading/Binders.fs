namespace Mersenne.Spec

/// The values that a bound index takes.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal IndexRange =
    | Between of first: Syntax * last: Syntax
    | Onward of first: Syntax
    | DivisorsOf of Syntax

[<NoEquality; NoComparison>]
type internal Binder = {
    Index: string
    Range: IndexRange
    /// The other conditions. They may bind further indices.
    Others: Syntax list
}

/// Reads what stands under a Σ or after a quantifier.
module internal Binders =
    let private inclusive (relation: Relation) (operator: Operator) (limit: Syntax) : Syntax =
        let rounded (symbol: Symbol) : Syntax =
            let isPlain =
                Syntax.parts limit
                |> List.forall (fun part ->
                    match part.Shape with
                    | Shape.Arithmetic(Divide, _, _) -> false
                    | _ -> true)

            if isPlain then limit else Syntax.node limit.Start (Shape.Signs(symbol, limit))

        let inward, outward = if operator = Add then Symbol.Ceiling, Symbol.Floor else Symbol.Floor, Symbol.Ceiling

        if relation = Less || relation = Greater then
            Syntax.arithmetic operator (rounded outward) (Syntax.node limit.Start (Shape.Literal 1I))
        else
            rounded inward

    let private rangeOf (condition: Syntax) : (string * IndexRange) option =
        match condition.Shape, Syntax.chain condition with
        | Shape.Interval({ Shape = Shape.Name index }, first, { Shape = Shape.Endless }), _ ->
            Some(index, IndexRange.Onward first)
        | Shape.Interval({ Shape = Shape.Name index }, first, last), _ -> Some(index, IndexRange.Between(first, last))
        | Shape.Divides({ Shape = Shape.Name index }, multiple), _ -> Some(index, IndexRange.DivisorsOf multiple)
        | _, Some([ first; { Shape = Shape.Name index }; last ], [ Less | AtMost as below; Less | AtMost as above ]) ->
            Some(index, IndexRange.Between(inclusive below Add first, inclusive above Subtract last))
        | _, Some([ { Shape = Shape.Name index }; first ], [ Greater | AtLeast as relation ]) ->
            Some(index, IndexRange.Onward(inclusive relation Add first))
        | _ -> None

    /// The index is the one that the first condition names. It runs over the first range that ends.
    let split (over: Syntax list) : Binder =
        let conditions = List.collect Syntax.conjuncts over

        match rangeOf conditions.Head with
        | None -> ParseError.at over.Head.Start "The index needs a range here, such as k=1..n, 0 <= k < n or d|n."
        | Some(index, opening) ->
            let bounded (at: int, condition: Syntax) : (int * IndexRange) option =
                match opening, rangeOf condition, condition.Shape with
                | _, Some(name, range), _ when name = index && not range.IsOnward -> Some(at, range)
                | IndexRange.Onward first,
                  _,
                  Shape.Comparison(Less | AtMost as relation, { Shape = Shape.Name name }, last) when name = index ->
                    Some(0, IndexRange.Between(first, inclusive relation Subtract last))
                | _ -> None

            let at, range = conditions |> List.indexed |> List.tryPick bounded |> Option.defaultValue (0, opening)
            { Index = index; Range = range; Others = List.removeAt at conditions }

    /// Whether a further condition brings in an index of its own, as j=1..k does after k=1..n.
    let bindsAnother (bound: string list) (condition: Syntax) : bool =
        match condition.Shape, rangeOf condition with
        | Shape.Interval _, Some(index, _) -> not (List.contains index bound)
        | _ -> false
