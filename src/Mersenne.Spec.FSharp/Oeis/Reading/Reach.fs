/// Sums, products and coefficients, whose reach the OEIS leaves to the reader.
module internal Mersenne.Spec.Published.Reach

/// What the grammar is given in place of a word for a sum or a product.
let (|Gathering|_|) (token: Token) : string option =
    match token with
    | Word name ->
        match name.ToLowerInvariant() with
        | "sum"
        | "add" -> Some "sumOver"
        | "product"
        | "prod"
        | "mul" -> Some "productOver"
        | _ -> None
    | _ -> None

/// The same for the least or greatest value over a range.
let (|Extreme|_|) (token: Token) : string option =
    match token with
    | Word("min" | "Min") -> Some "minimum"
    | Word("max" | "Max") -> Some "maximum"
    | _ -> None

let isGathering (token: Token) : bool =
    match token with
    | Gathering _ -> true
    | _ -> false

let private endsOperand (token: Token) : bool =
    match token with
    | Sign mark -> mark = "!" || mark = "!!" || mark = "..."
    | _ -> token <> Word "mod"

/// The positions of those signs that stand between two operands.
let positionsOf (signs: string list) (tokens: Token list) : int list = [
    for index, (before, token) in List.indexed (List.pairwise tokens) do
        if endsOperand before && List.exists (Sign >> (=) token) signs then
            index + 1
]

/// The body and what follows it. It may end at any of the signs, unless the index is used after that.
let body (choices: Choices) (index: string) (signs: string list) (tokens: Token list) : Token list * Token list =
    let isFreeOfIndex (position: int) : bool =
        not (Token.mentions index (List.skip position tokens |> List.takeWhile (isGathering >> not)))

    let ends (marks: string list) : int list = positionsOf marks tokens |> List.filter isFreeOfIndex |> List.truncate 2
    let usual = List.truncate 1 (ends [ "+"; "-" ]) @ [ tokens.Length ]
    List.splitAt (choices.Among(List.distinct (usual @ ends signs))) tokens

let private isCondition (tokens: Token list) : bool =
    match tokens with
    | [ Word "holds"; Bracket _ ] -> true
    | _ -> tokens |> List.exists (fun token -> Token.isRelation token || token = Sign "|")

let private isSpan (tokens: Token list) : bool = isCondition tokens && List.contains (Sign "..") tokens

let private items (tokens: Token list) : Token list list =
    match
        fst (
            Token.cut
                (fun token -> List.contains token [ Sign ","; Sign ";"; Sign ":"; Word "and"; Word "with" ])
                tokens
        )
    with
    | [ Word index ] :: rest when List.exists (Token.mentions index) (List.filter isCondition rest) -> rest
    | all ->
        all
        |> List.map (List.map (fun token -> if token = Word "to" || token = Sign "..." then Sign ".." else token))

let private span (start: Token list) (last: Token list) : Token list = start @ Sign ".." :: last

/// Writes out the abbreviations among the conditions of a sum, as in sum(k>=0, t/(1-t), t=x^2^k).
let unabbreviated (index: string) (conditions: Token list list) (summand: Token list) : Token list list * Token list =
    let expand (kept: Token list list, body: Token list) (condition: Token list) : Token list list * Token list =
        match condition with
        | Word name :: Sign "=" :: value when
            name <> "n"
            && Token.mentions index value
            && Token.mentions name body
            && not (isSpan condition || List.exists (Token.mentions name) (List.except [ condition ] conditions))
            ->
            kept, Token.replace name (Bracket('(', value)) body
        | _ -> kept @ [ condition ], body

    List.fold expand (List.truncate 1 conditions, summand) (List.skip (min 1 conditions.Length) conditions)

/// From what follows the word Sum: its conditions, its body if the brackets hold that too, and the remaining tokens.
let rec header (tokens: Token list) : Token list list * Token list option * Token list =
    match tokens with
    | Sign "_" :: Bracket(_, start) :: Sign "^" :: last :: rest -> [ span start [ last ] ], None, rest
    | [ Sign "_"; Bracket('(', _) ] -> header tokens.Tail
    | Sign "_" :: Bracket(_, inner) :: rest ->
        match items inner with
        | [ (Word _ :: Sign "=" :: _ as start); last ] when not (isSpan start || isCondition last) ->
            [ span start last ], None, rest
        | conditions -> conditions, None, rest
    | Bracket(_, inner) :: rest ->
        match items inner with
        | [ summand; [ Bracket('{', limits) ] ] ->
            match Token.split (Sign ",") limits with
            | [ index; first; last ] -> [ span (index @ Sign "=" :: first) last ], Some summand, rest
            | _ -> Token.unread "the limits of a sum are not understood"
        | [ (Word _ :: Sign "=" :: _ as start); last; summand ] when not (isSpan start || isCondition last) ->
            [ span start last ], Some summand, rest
        | all ->
            match List.partition isCondition all with
            | _ :: _ as conditions, ([] | [ _ ] as summand) -> conditions, List.tryHead summand, rest
            | _ -> Token.unread "the limits of a sum are not understood"
    | _ -> Token.unread "a sum has no limits"
