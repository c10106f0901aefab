namespace Mersenne.Spec

/// A formula as it was typed, before names and sorts are known.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Shape =
    | Literal of bigint
    | Quoted of string
    | Name of string
    | Apply of string * Syntax list
    /// A built-in written with signs, such as n! or ⌊x⌋, which no definition can shadow.
    | Signs of Symbol * Syntax
    | Bracketed of Syntax
    | Minus of Syntax
    | Arithmetic of Operator * Syntax * Syntax
    | Comparison of Relation * Syntax * Syntax
    | Negation of Syntax
    | Logic of Connective * Syntax * Syntax
    | Summation of index: string * first: Syntax * last: Syntax * summand: Syntax

and [<NoEquality; NoComparison>] internal Syntax = { Shape: Shape; Start: int; Height: int; Size: int }

/// One item of the list after "for".
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal RangeItem =
    /// A condition, or a bare name.
    | Plain of Syntax
    | AllIntegers of Syntax

[<NoEquality; NoComparison>]
type internal TextSyntax = {
    /// Each head with its body.
    Heads: (Syntax * Syntax) list
    Main: Syntax
    Range: RangeItem list
}

module internal Syntax =
    let private children (shape: Shape) : Syntax list =
        match shape with
        | Shape.Literal _
        | Shape.Quoted _
        | Shape.Name _ -> []
        | Shape.Apply(_, arguments) -> arguments
        | Shape.Signs(_, inner)
        | Shape.Bracketed inner
        | Shape.Minus inner
        | Shape.Negation inner -> [ inner ]
        | Shape.Arithmetic(_, left, right)
        | Shape.Comparison(_, left, right)
        | Shape.Logic(_, left, right) -> [ left; right ]
        | Shape.Summation(_, first, last, summand) -> [ first; last; summand ]

    /// The only way to make a node, so no tree passes the limits.
    let node (start: int) (shape: Shape) : Syntax =
        let below = children shape
        let mutable height, size = 0, 1

        for child in below do
            // A call may become a chain: min(a, b, c) is min(min(a, b), c).
            height <- max height (child.Height + max 1 (below.Length - 1))
            size <- size + child.Size

        if height > TextLimits.Height then
            ParseError.at (List.last below).Start $"Too many operations in a row: the limit is {TextLimits.Height}."

        if size > TextLimits.Size then
            ParseError.at start $"This formula has too many parts: the limit is {TextLimits.Size:N0}."

        { Shape = shape; Start = start; Height = height; Size = size }

    let arithmetic (operator: Operator) (left: Syntax) (right: Syntax) : Syntax =
        node left.Start (Shape.Arithmetic(operator, left, right))

    let comparison (relation: Relation) (left: Syntax) (right: Syntax) : Syntax =
        node left.Start (Shape.Comparison(relation, left, right))

    let logic (connective: Connective) (left: Syntax) (right: Syntax) : Syntax =
        node left.Start (Shape.Logic(connective, left, right))
