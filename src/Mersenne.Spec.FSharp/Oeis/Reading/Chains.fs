/// Cuts a chain of comparisons into those that are judged one by one.
module internal Mersenne.Spec.Published.Chains

let isTableName (name: string) : bool = List.contains name [ "a"; "T"; "t"; "A" ]

let speaksOfSequence (isTable: bool) (tokens: Token list) : bool =
    let isSequence (name: string, inner: Token list) : bool =
        Token.isSequence name || (isTable && isTableName name && List.contains (Sign ",") inner)

    List.exists isSequence (Token.calls tokens) || Token.mentionsAny [ "gf"; "gf'"; "a_n" ] tokens

/// What stands beside an arrow is not asserted by itself.
let private isArrow (token: Token) : bool =
    match token with
    | Sign mark -> mark.Length > 1 && mark.EndsWith '>' && mark <> "<>"
    | _ -> false

/// The links of a chain. Those of a chain of equalities all meet one member, so that each is judged by itself.
let private links (isTable: bool) (tokens: Token list) : Token list list =
    let members, marks = Token.cut Token.isRelation tokens

    let isOwn (side: Token list) : bool =
        (side.Length <= 2 && not side.IsEmpty) && List.exists (Word >> (=) side.Head) [ "a"; "T"; "gf" ]

    if
        marks.Length < 2
        || List.contains (Sign "==") marks
        || List.exists isArrow tokens
        || tokens |> List.exists (fun token -> (Token.text [ token ]).StartsWith "(mod")
    then
        [ tokens ]
    elif List.forall ((=) (Sign "=")) marks then
        let lastIsValue =
            List.forall isOwn (List.take marks.Length members)
            && not (speaksOfSequence isTable (List.last members))

        let anchor =
            if lastIsValue then
                marks.Length
            else
                List.tryFindIndex isOwn members |> Option.defaultValue 0

        [
            for index in List.except [ anchor ] [ 0 .. marks.Length ] ->
                members[min index anchor] @ Sign "=" :: members[max index anchor]
        ]
    else
        List.map2 (fun (left, right) mark -> left @ mark :: right) (List.pairwise members) marks

/// The formulas of a line such as "a(0) = 1 a(n) = 2n", whose comma is missing.
let rec private apart (earlier: Token list) (tokens: Token list) : Token list list =
    match earlier, tokens with
    | _, [] -> [ List.rev earlier ]
    | (Figure _ | Word _ | Bracket _ | Sign "!") :: _, (Word("a" | "T") :: Bracket _ :: Sign "=" :: _) when
        List.contains (Sign "=") earlier
        ->
        List.rev earlier :: apart [] tokens
    | _, token :: rest -> apart (token :: earlier) rest

/// Each comparison as it most likely is, and as it is if a product before "=" is the start of another formula or not.
let comparisons (isTable: bool) (tokens: Token list) : (Token list * Token list option) list =
    match links isTable tokens, apart [] tokens with
    | chained, (_ :: _ :: _ as formulas) ->
        match List.collect (links isTable) formulas with
        | separate when separate.Length <> chained.Length -> [ for link in chained -> link, None ]
        | separate when Drafts.isFirstValue tokens -> List.zip separate (List.map Some chained)
        | separate -> List.zip chained (List.map Some separate)
    | chained, _ -> [ for link in chained -> link, None ]
