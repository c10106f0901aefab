namespace Mersenne.Spec

/// What runs over a bound index.
[<RequireQualifiedAccess>]
type internal Gathering =
    | Sum
    | Product
    | Exists
    | Forall

/// What a word such as "odd" says of a number. `Integer` and `Word` declare a variable.
[<RequireQualifiedAccess>]
type internal Quality =
    | Odd
    | Even
    | Positive
    | Negative
    | Nonnegative
    | Integer
    | Word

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
    /// [x]: Iverson's bracket around a condition, or a floor.
    | Squared of Syntax
    /// |x|: the size of a number, or the length of a word.
    | Bars of Syntax
    | Minus of Syntax
    | Arithmetic of Operator * Syntax * Syntax
    | Comparison of Relation * Syntax * Syntax
    | Divides of divisor: Syntax * Syntax
    /// "odd n" or "n is odd". In "odd n >= 3" the qualities are those of the condition's subject.
    | Qualified of Quality list * Syntax
    | Interval of subject: Syntax * first: Syntax * last: Syntax
    | Among of subject: Syntax * members: Syntax list
    /// "x is already in the sequence".
    | Earlier of Syntax
    /// Infinity as the last of an interval, or the dots of a list.
    | Endless
    | Negation of Syntax
    | Logic of Connective * Syntax * Syntax
    /// `over` holds the conditions on the index, such as k = 1..n or d | n.
    | Gathered of Gathering * over: Syntax list * body: Syntax

and [<NoEquality; NoComparison>] internal Syntax = { Shape: Shape; Start: int; Height: int; Size: int }

module internal Syntax =
    let children (shape: Shape) : Syntax list =
        match shape with
        | Shape.Literal _
        | Shape.Quoted _
        | Shape.Name _
        | Shape.Endless -> []
        | Shape.Apply(_, arguments) -> arguments
        | Shape.Signs(_, inner)
        | Shape.Bracketed inner
        | Shape.Squared inner
        | Shape.Bars inner
        | Shape.Minus inner
        | Shape.Qualified(_, inner)
        | Shape.Earlier inner
        | Shape.Negation inner -> [ inner ]
        | Shape.Arithmetic(_, left, right)
        | Shape.Comparison(_, left, right)
        | Shape.Divides(left, right)
        | Shape.Logic(_, left, right) -> [ left; right ]
        | Shape.Interval(subject, first, last) -> [ subject; first; last ]
        | Shape.Among(subject, members) -> subject :: members
        | Shape.Gathered(_, over, body) -> over @ [ body ]

    /// How often the term that a shape stands for holds each of its parts, at most.
    let private copies (shape: Shape) : int =
        match shape with
        | Shape.Divides _
        | Shape.Interval _ -> 2
        | Shape.Qualified(qualities, _) -> qualities.Length + 1
        | Shape.Among(subject, members) when subject.Size > 1 -> members.Length
        | _ -> 1

    /// The only way to make a node, so no tree passes the limits.
    let node (start: int) (shape: Shape) : Syntax =
        let below = children shape
        let mutable height, size = 0, 1

        for child in below do
            // A call may become a chain: min(a, b, c) is min(min(a, b), c).
            height <- max height (child.Height + max 1 (below.Length - 1))
            size <- size + child.Size * (if child.Size > 3 then copies shape else 1)

        if height > TextLimits.Height then
            ParseError.at (List.last below).Start $"Too many operations in a row: the limit is {TextLimits.Height}."

        if size > TextLimits.Size then
            ParseError.at start TextLimits.tooManyParts

        { Shape = shape; Start = start; Height = height; Size = size }

    let arithmetic (operator: Operator) (left: Syntax) (right: Syntax) : Syntax =
        node left.Start (Shape.Arithmetic(operator, left, right))

    let comparison (relation: Relation) (left: Syntax) (right: Syntax) : Syntax =
        node left.Start (Shape.Comparison(relation, left, right))

    let logic (connective: Connective) (left: Syntax) (right: Syntax) : Syntax =
        node left.Start (Shape.Logic(connective, left, right))

    let negation (inner: Syntax) : Syntax = node inner.Start (Shape.Negation inner)

    let mapChildren (rewrite: Syntax -> Syntax) (syntax: Syntax) : Syntax =
        match syntax.Shape with
        | Shape.Literal _
        | Shape.Quoted _
        | Shape.Name _
        | Shape.Endless -> syntax.Shape
        | Shape.Apply(name, arguments) -> Shape.Apply(name, List.map rewrite arguments)
        | Shape.Signs(symbol, inner) -> Shape.Signs(symbol, rewrite inner)
        | Shape.Bracketed inner -> Shape.Bracketed(rewrite inner)
        | Shape.Squared inner -> Shape.Squared(rewrite inner)
        | Shape.Bars inner -> Shape.Bars(rewrite inner)
        | Shape.Minus inner -> Shape.Minus(rewrite inner)
        | Shape.Qualified(qualities, inner) -> Shape.Qualified(qualities, rewrite inner)
        | Shape.Earlier inner -> Shape.Earlier(rewrite inner)
        | Shape.Negation inner -> Shape.Negation(rewrite inner)
        | Shape.Arithmetic(operator, left, right) -> Shape.Arithmetic(operator, rewrite left, rewrite right)
        | Shape.Comparison(relation, left, right) -> Shape.Comparison(relation, rewrite left, rewrite right)
        | Shape.Divides(left, right) -> Shape.Divides(rewrite left, rewrite right)
        | Shape.Logic(connective, left, right) -> Shape.Logic(connective, rewrite left, rewrite right)
        | Shape.Interval(subject, first, last) -> Shape.Interval(rewrite subject, rewrite first, rewrite last)
        | Shape.Among(subject, members) -> Shape.Among(rewrite subject, List.map rewrite members)
        | Shape.Gathered(gathering, over, body) -> Shape.Gathered(gathering, List.map rewrite over, rewrite body)
        |> node syntax.Start

    /// Puts other syntax in the place of names.
    let rec replace (meaning: string -> Syntax option) (syntax: Syntax) : Syntax =
        match syntax.Shape with
        | Shape.Name name -> defaultArg (meaning name) syntax
        | _ -> mapChildren (replace meaning) syntax

    /// The syntax and everything inside it, outermost first.
    let parts (syntax: Syntax) : Syntax list =
        let rec add (part: Syntax) (later: Syntax list) : Syntax list =
            part :: List.foldBack add (children part.Shape) later

        add syntax []

    let nameOf (syntax: Syntax) : string option =
        match syntax.Shape with
        | Shape.Name name -> Some name
        | _ -> None

    /// Every name that is not called, bound or free.
    let names (syntax: Syntax) : string list = parts syntax |> List.choose nameOf |> List.distinct

    /// The sides of a comparison or of a chain such as 0 <= k < n, and the relations between them.
    let rec chain (syntax: Syntax) : (Syntax list * Relation list) option =
        match syntax.Shape with
        | Shape.Comparison(relation, left, right) -> Some([ left; right ], [ relation ])
        | Shape.Logic(And, earlier, { Shape = Shape.Comparison(relation, middle, right) }) ->
            chain earlier
            |> Option.filter (fun (sides, _) -> (List.last sides).Start = middle.Start)
            |> Option.map (fun (sides, relations) -> sides @ [ right ], relations @ [ relation ])
        | _ -> None

    /// The conditions that "and" joins. A chain stays whole.
    let rec conjuncts (syntax: Syntax) : Syntax list =
        match syntax.Shape with
        | Shape.Logic(And, left, right) when (chain syntax).IsNone -> conjuncts left @ conjuncts right
        | _ -> [ syntax ]

    let rec isCondition (syntax: Syntax) : bool =
        match syntax.Shape with
        | Shape.Bracketed inner -> isCondition inner
        | Shape.Comparison _
        | Shape.Divides _
        | Shape.Qualified _
        | Shape.Interval _
        | Shape.Among _
        | Shape.Earlier _
        | Shape.Negation _
        | Shape.Logic _
        | Shape.Gathered((Gathering.Exists | Gathering.Forall), _, _) -> true
        | _ -> false

    /// The variable that a condition such as n >= 1, 0 <= k < n, n in 1..9 or n is odd is about.
    let rec subject (syntax: Syntax) : Syntax option =
        match syntax.Shape, chain syntax with
        | Shape.Name _, _ -> Some syntax
        | (Shape.Qualified(_, inner) | Shape.Interval(inner, _, _) | Shape.Among(inner, _)), _ -> subject inner
        | _, Some([ _; middle; _ ], _) when middle.Shape.IsName -> Some middle
        | _, Some(sides, _) -> List.tryFind _.Shape.IsName sides
        | _ -> None
