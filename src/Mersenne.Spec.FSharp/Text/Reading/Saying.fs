namespace Mersenne.Spec

/// A formula with the conditions that the words around it give it: a claim, a clause of a definition, or a name.
[<NoEquality; NoComparison>]
type internal Saying = {
    /// What stands before each ":=".
    Heads: Syntax list
    Content: Syntax
    /// The list after a "for" that comes before it, or after all of its cases.
    Shared: Syntax list
    /// The list after its own "for".
    Range: Syntax list
    /// The conditions after "if".
    Cases: Syntax list
    IsOtherwise: bool
    /// It follows "where", "with" or "let".
    IsAside: bool
    /// It is a further case of the saying before it.
    Continues: bool
    /// Where the pause before it is.
    Start: int
}

/// The left sides of a definition, and their one value.
[<NoEquality; NoComparison>]
type internal Equation = { Sides: Syntax list; Right: Syntax }

module internal Saying =
    let conditions (saying: Saying) : Syntax list = saying.Shared @ saying.Range @ saying.Cases
    let formulas (saying: Saying) : Syntax list = saying.Heads @ saying.Content :: conditions saying
    let isGuarded (saying: Saying) : bool = not (saying.Range.IsEmpty && saying.Cases.IsEmpty)

    let map (rewrite: Syntax -> Syntax) (saying: Saying) : Saying = {
        saying with
            Content = rewrite saying.Content
            Shared = List.map rewrite saying.Shared
            Range = List.map rewrite saying.Range
            Cases = List.map rewrite saying.Cases
    }

    /// a(1) = a(2) = 1, if every side but the last calls a function that "=" may define.
    let equation (isDefinable: string -> bool) (formula: Syntax) : Equation option =
        let isHead (side: Syntax) : bool =
            match side.Shape with
            | Shape.Apply(name, _) -> isDefinable name
            | _ -> false

        match Syntax.chain formula with
        | Some(sides, relations) when
            List.forall ((=) Equal) relations && List.forall isHead (List.take relations.Length sides)
            ->
            Some { Sides = List.take relations.Length sides; Right = List.last sides }
        | _ -> None

    /// What the saying defines, if it has the form of definitions throughout.
    let equations (isDefinable: string -> bool) (saying: Saying) : Equation list =
        let sidesOf (head: Syntax) : Syntax list =
            equation (fun _ -> true) head
            |> Option.map (fun chain -> chain.Sides @ [ chain.Right ])
            |> Option.defaultValue [ head ]

        let each = Syntax.conjuncts saying.Content |> List.map (equation isDefinable)

        if not saying.Heads.IsEmpty then
            [ { Sides = List.collect sidesOf saying.Heads; Right = saying.Content } ]
        elif List.forall Option.isSome each then
            List.choose id each
        else
            []

    /// q = e, where e does not hold q.
    let naming (heads: Syntax list) (formula: Syntax) : (string * Syntax) option =
        match heads, formula.Shape with
        | [ { Shape = Shape.Name name } ], _ -> Some(name, formula)
        | [], Shape.Comparison(Equal, { Shape = Shape.Name name }, value) when
            not (List.contains name (Syntax.names value))
            ->
            Some(name, value)
        | _ -> None

    /// The last saying, and those before it whose cases it goes on with. Both lists are last first.
    let rec lastCases (sayings: Saying list) : Saying list * Saying list =
        match sayings with
        | last :: earlier when last.Continues ->
            let others, rest = lastCases earlier
            last :: others, rest
        | _ -> List.truncate 1 sayings, List.skip (min 1 sayings.Length) sayings
