/// How far a list of conditions runs, where commas also part the formulas around it.
module internal Mersenne.Spec.Runs

/// A phrase that "and" joins, as a phrase for each part.
let apart (phrase: Phrase) : Phrase list =
    match phrase.Heads, phrase.Content |> Option.map Syntax.conjuncts with
    | [], Some(first :: others) ->
        { phrase with Content = Some first }
        :: [
            for part in others ->
                {
                    phrase with
                        Pause = Pause.And
                        Lead = Lead.Nothing
                        Start = part.Start
                        Content = Some part
                }
        ]
    | _ -> [ phrase ]

/// The formula of a phrase that only a comma or "and" parts from the one before it.
let (|Listed|_|) (phrase: Phrase) : Syntax option =
    if phrase.Lead.IsNothing && (phrase.Pause.IsComma || phrase.Pause.IsAnd) && phrase.Heads.IsEmpty then
        phrase.Content
    else
        None

/// Whether a condition could only be part of a range: it bounds a variable, or gives its residue.
let rec isRangeItem (item: Syntax) : bool =
    let isClosed (side: Syntax) : bool = (Syntax.names side).IsEmpty

    let names =
        Syntax.parts item
        |> List.filter _.Shape.IsName
        |> List.distinctBy _.Start
        |> List.choose Syntax.nameOf

    let isBounded (side: Syntax) : bool =
        Syntax.nameOf side |> Option.exists (fun name -> (List.filter ((=) name) names).Length = 1)

    let hasCall = Syntax.parts item |> List.exists _.Shape.IsApply

    match item.Shape, Syntax.chain item with
    | Shape.Name _, _ -> true
    | (Shape.Qualified _ | Shape.Interval _ | Shape.Among _), _ -> (Syntax.subject item).IsSome
    | Shape.Comparison((Equal | NotEqual), { Shape = Shape.Arithmetic(Modulo, { Shape = Shape.Name _ }, _) }, rest), _ ->
        isClosed rest
    | _, Some(sides, relations) ->
        not (List.contains Equal relations)
        && List.exists isBounded sides
        && (not hasCall || isClosed sides.Head || isClosed (List.last sides))
    | Shape.Logic(And, left, _), _ -> isRangeItem left
    | _ -> false

/// Whether these phrases open with the guard of the formula before them.
let isGuard (later: Phrase list) : bool =
    match later with
    | { Lead = Lead.If | Lead.For; Pause = Pause.Space } :: _ -> true
    | { Lead = Lead.Otherwise; Content = None; Pause = Pause.Space | Pause.Comma } :: _ -> true
    | _ -> false

let private takeWhile
    (belongs: Phrase -> Syntax -> Phrase list -> bool)
    (opening: Phrase)
    (later: Phrase list)
    : Syntax list * Phrase list =
    let rec from (taken: Syntax list) (rest: Phrase list) : Syntax list * Phrase list =
        match rest with
        | Listed _ as next :: after ->
            match apart next @ after with
            | Listed item as part :: remaining when belongs part item remaining -> from (item :: taken) remaining
            | _ -> List.rev taken, rest
        | _ -> List.rev taken, rest

    match apart opening with
    | { Heads = []; Content = Some first } :: others -> from [ first ] (others @ later)
    | _ -> ParseError.at opening.Start "A condition is needed here, not a definition."

/// The conditions that open a sentence, and the phrases after them.
let before (opening: Phrase) (later: Phrase list) : Syntax list * Phrase list =
    let isListed (phrase: Phrase) : bool =
        (phrase.Pause.IsComma || phrase.Pause.IsAnd) && (phrase.Lead.IsNothing || phrase.Lead.IsWhere)

    let isClosed =
        later
        |> List.skipWhile isListed
        |> List.tryHead
        |> Option.exists (fun next -> next.Pause.IsColon || next.Lead.IsThen)

    let belongs (part: Phrase) (item: Syntax) (rest: Phrase list) : bool =
        let isFollowed = rest |> List.skipWhile _.Pause.IsAnd |> List.tryHead |> Option.exists _.Pause.IsComma
        isClosed || part.Pause.IsAnd || ((isRangeItem item || RangeItems.isListed item) && isFollowed)

    takeWhile belongs opening later

/// The conditions that follow a formula, and the phrases after them. `defines` tells a clause from a condition.
let after (defines: Syntax -> bool) (opening: Phrase) (later: Phrase list) : Syntax list * Phrase list =
    let belongs (part: Phrase) (item: Syntax) (rest: Phrase list) : bool =
        let isFirstTerm = (Syntax.names item).IsEmpty && not opening.Lead.IsIf

        if isGuard rest then
            isRangeItem item && not item.Shape.IsName
        else
            not (defines item && (part.Pause.IsComma || isFirstTerm))

    takeWhile belongs opening later
