namespace Mersenne.Spec.Published

open System.Text.RegularExpressions
open Mersenne.Spec.Published.Reach

/// Writes out one reading of published tokens for the grammar of claims: every product with its *, and brackets
/// wherever the reach of a sign was open. `isFactor` says whether a name before a bracket multiplies it.
type internal Respelling(choices: Choices, isFactor: string -> bool) =
    static let subscripted = Regex "^(?:(log|sigma)_?([0-9]+)|(log|sigma)_([a-z]))$"

    let unexpected (tokens: Token list) : 'T =
        match tokens with
        | [] -> Token.unread "the formula breaks off"
        | Sign("..." | "..") :: _ -> Token.unread "it leaves terms to '...'"
        | Sign("(" | ")" | "[" | "]" | "{" | "}") :: _ -> Token.unread "its brackets do not match"
        | token :: _ -> Token.unread $"'{Token.text [ token ]}' is not understood here"

    let call (name: string) (arguments: string list) : string = name + "(" + String.concat ", " arguments + ")"
    let bracket (text: string) : string = "(" + text + ")"

    let mutable isFloor: bool option = None

    /// All square brackets of a formula mean the same. Around a quotient they more likely mean its floor.
    let squareBrackets (inner: Token list) : string =
        if isFloor.IsNone then
            let isQuotient = List.contains (Sign "/") inner
            isFloor <- Some(choices.Always("[", [ isQuotient; not isQuotient ]))

        if isFloor.Value then "floor" else ""

    let isSingle (tokens: Token list) : bool =
        match tokens with
        | [ _ ] -> true
        | [ Word name; Bracket _ ] -> not (isFactor name)
        | _ -> false

    let startsOperand (tokens: Token list) : bool =
        match tokens with
        | Word "mod" :: _ -> false
        | (Figure _ | Word _ | Bracket _) :: _ -> true
        | _ -> false

    let rec withoutBars (tokens: Token list) : Token list =
        match Token.split (Sign "|") tokens with
        | before :: inside :: (_ :: _ as after) ->
            let rest = List.reduce (fun left right -> left @ Sign "|" :: right) after
            before @ Word "abs" :: Bracket('(', inside) :: withoutBars rest
        | _ -> tokens

    let rec logic (tokens: Token list) : string =
        match Token.cut (fun token -> token = Word "and" || token = Word "or") tokens with
        | [ Word "not" :: rest ], _ -> "not " + bracket (logic rest)
        | [ single ], _ -> relation (withoutBars single)
        | parts, joints ->
            List.fold2
                (fun text joint part -> $"{text} {Token.text [ joint ]} {logic part}")
                (logic parts.Head)
                joints
                parts.Tail

    and relation (tokens: Token list) : string =
        let congruent (mark: string) (left: Token list) (right: Token list) (modulus: Token list) : string =
            let sign = if mark = "=" || mark = "==" then "=" else "<>"
            $"({sum left}) mod ({sum modulus}) {sign} ({sum right}) mod ({sum modulus})"

        match Token.cut (fun token -> Token.isRelation token || token = Sign "|" || token = Sign "..") tokens with
        | [ divisor; number ], [ Sign "|" ] -> call "divides" [ sum divisor; sum number ]
        | [ index; first; last ], [ Sign "="; Sign ".." ] -> call "span" [ sum index; sum first; sum last ]
        | [ left; right ], [ Sign("=" | "==" | "!=" | "<>" | "≢" as mark) ] when not right.IsEmpty ->
            match List.last right, Token.split (Word "mod") right with
            | Bracket('(', Word "mod" :: modulus), _ -> congruent mark left (List.take (right.Length - 1) right) modulus
            | _, [ ([ Figure _ ] as value); modulus ] -> congruent mark left value modulus
            | _, [ _ :: _ as value; modulus ] when choices.Among [ mark = "=="; mark <> "==" ] ->
                congruent mark left value modulus
            | _ -> chain [ left; right ] [ Sign mark ]
        | sides, marks -> chain sides marks

    and chain (sides: Token list list) (marks: Token list) : string =
        let link (text: string) (mark: Token) (side: Token list) : string =
            match mark with
            | Sign ":=" -> $"{text} = {sum side}"
            | Sign("|" | "..") -> unexpected [ mark ]
            | _ -> $"{text} {Token.text [ mark ]} {sum side}"

        List.fold2 link (sum sides.Head) marks sides.Tail

    and sum (tokens: Token list) : string =
        let isOpen (side: Token list) : bool =
            not (positionsOf [ "+"; "-" ] side).IsEmpty || List.exists isGathering side

        match
            Token.cut (fun token -> List.contains token [ Word "XOR"; Word "AND"; Word "OR" ]) tokens,
            Token.split (Word "mod") tokens
        with
        | ([ left; right ], [ Word name ]), _ ->
            if not (isSingle left && isSingle right) then
                choices.Doubt $"the reach of {name} is a guess"

            call (if name = "XOR" then "xor" else "bit" + name.ToLowerInvariant()) [ sum left; sum right ]
        | _, [ _ :: _ as left; right ] when isOpen left || right.Length > 1 ->
            let closed (side: Token list) : Token list = [ Bracket('(', side) ]

            let lefts, rights =
                (if isOpen left then [ left; closed left ] else [ left ]),
                (if right.Length > 1 then [ right; closed right ] else [ right ])

            terms (choices.Among lefts @ Word "mod" :: choices.Among rights)
        | _ -> terms tokens

    and terms (tokens: Token list) : string =
        match product (signed tokens) with
        | text, [] -> text
        | text, [ Sign("+" | "-"); Sign "..." ] -> text + " + andSoOn"
        | text, Sign "+" :: Sign "..." :: Sign "+" :: rest -> $"{text} + andSoOn + {terms rest}"
        | _, Sign "+" :: (Sign "-" :: _ | Sign "/" :: Sign "-" :: _) -> Token.unread "it leaves a sign open"
        | text, (Sign("+" | "-") :: _ as rest) when not rest.Tail.IsEmpty ->
            $"{text} {Token.text [ rest.Head ]} {terms rest.Tail}"
        | _, rest -> unexpected rest

    and product (text: string, tokens: Token list) : string * Token list =
        let next (join: string -> string) (factor: string, rest: Token list) : string * Token list =
            product (join factor, rest)

        match tokens with
        | Sign "*" :: rest -> next (fun factor -> $"{text} * {factor}") (signed rest)
        | (Word "mod" | Sign "%") :: rest -> next (fun factor -> $"{text} mod {factor}") (signed rest)
        | Sign "\\" :: rest -> next (fun factor -> $"floor({text} / {factor})") (signed rest)
        | Sign "/" :: rest -> next (fun factor -> $"{text} / {factor}") (perhapsJoined (signed rest))
        | _ when startsOperand tokens && not tokens.Head.IsFigure ->
            next (fun factor -> $"{text} * {factor}") (power tokens)
        | Figure _ :: _ when not (System.Char.IsAsciiDigit text[text.Length - 1]) ->
            next (fun factor -> $"{text} * {factor}") (power tokens)
        | _ -> text, tokens

    /// 1/2n may be n/2 or 1/(2n).
    and perhapsJoined (text: string, tokens: Token list) : string * Token list =
        if startsOperand tokens && choices.Always("divisor", [ false; true ]) then
            let factor, rest = power tokens
            perhapsJoined (bracket $"{text} * {factor}", rest)
        else
            text, tokens

    and signed (tokens: Token list) : string * Token list =
        match tokens with
        | Sign "-" :: Figure "1" :: (Sign "^" :: _ as rest) when choices.Always("-1^", [ false; true ]) ->
            power (Bracket('(', [ Sign "-"; Figure "1" ]) :: rest)
        | Sign "-" :: rest -> let text, after = signed rest in "-" + text, after
        | Sign "+" :: rest -> signed rest
        | _ -> power tokens

    and power (tokens: Token list) : string * Token list =
        let rec after (text: string, rest: Token list) : string * Token list =
            match rest with
            | Sign "!" :: later -> after (call "factorial" [ text ], later)
            | Sign "!!" :: later -> after (call "doublefactorial" [ text ], later)
            | Sign("^" | "**") :: Bracket('{', inner) :: later -> $"{text}^({sum inner})", later
            | Sign("^" | "**") :: Figure count :: Word name :: later when
                Vocabulary.isValue name && choices.Always("exponent", [ false; true ])
                ->
                $"{text}^({count} * {name})", later
            | Sign("^" | "**") :: later -> let exponent, last = signed later in $"{text}^({exponent})", last
            | _ -> text, rest

        match tokens with
        | Figure count :: Word name :: (Sign("!" | "!!") :: _ as rest) when
            Vocabulary.isValue name && choices.Always("factorial", [ false; true ])
            ->
            after (bracket $"{count} * {name}", rest)
        | _ -> after (operand tokens)

    and arguments (inner: Token list) : string list = Token.split (Sign ",") inner |> List.map logic

    and operand (tokens: Token list) : string * Token list =
        match tokens with
        | Figure digits :: rest ->
            if digits.Contains '.' && digits.Length - digits.IndexOf '.' > 3 then
                choices.Doubt $"{digits} may be rounded"

            digits, rest
        | Gathering name :: rest -> gathering name rest
        | Extreme name :: (Sign "_" :: _ as rest) -> gathering name rest
        | Extreme name :: Bracket(_, inner) :: rest when (Token.split (Sign ":") inner).Length = 2 ->
            let parts = Token.split (Sign ":") inner
            fst (gathering name [ Sign "_"; Bracket('{', parts[1]); Bracket('(', parts[0]) ]), rest
        | [ Word "Integral" ] -> unexpected tokens
        | Word "Integral" :: rest when List.contains (Word "dx") rest ->
            let inside, after = List.splitAt (List.findIndex ((=) (Word "dx")) rest) rest
            call "integral" [ sum inside ], after.Tail
        | Word "d" :: Sign "/" :: Word "dx" :: rest
        | Bracket('(', [ Word "d"; Sign "/"; Word "dx" ]) :: rest ->
            choices.Doubt "the reach of d/dx is a guess"
            let inside, after = product (signed rest)
            call "derivative" [ inside ], after
        | Word("log" | "sigma" as name) :: Sign "_" :: Bracket(_, index) :: Bracket('(', inner) :: rest
        | Word("log" | "sigma" as name) :: Bracket('[', index) :: Bracket('(', inner) :: rest ->
            indexed name (sum index) inner, rest
        | Word name :: Bracket('(', inner) :: rest when subscripted.IsMatch name ->
            let parts = subscripted.Replace(name, "$1$3 $2$4").Split ' '
            indexed parts[0] parts[1] inner, rest
        | Word name :: Bracket('(', inner) :: rest when
            name.StartsWith("hypergeom", System.StringComparison.OrdinalIgnoreCase)
            ->
            match Token.split (Sign ",") inner with
            | [ [ Bracket(_, upper) ]; [ Bracket(_, lower) ]; argument ] ->
                let listed (items: Token list) : string =
                    if items.IsEmpty then "noParameters(0)" else call "parameters" (arguments items)

                call "hypergeom" [ listed upper; listed lower; sum argument ], rest
            | _ -> Token.unread "the parameters of a hypergeometric function are not in two lists"
        | Word name :: Bracket('(', inner) :: rest when Regex.IsMatch(name, "^[STU]_[a-z]$") ->
            subscript name[..0] (Word name[2..] :: Sign "," :: inner), rest
        | Word name :: Bracket(_, inner) :: rest when not (isFactor name) || List.contains (Sign ",") inner ->
            call (if name = "ifelse" then "if" else name) (arguments inner), rest
        | Word name :: Sign "_" :: Bracket(_, index) :: Bracket('(', inner) :: rest when
            not (isFactor name) && name <> "a"
            ->
            subscript name (index @ Sign "," :: inner), rest
        | Word name :: Sign "_" :: Bracket(_, inner) :: rest -> subscript name inner, rest
        | Word name :: rest when Regex.IsMatch(name, "^[aF]_[a-z0-9]$") ->
            subscript name[..0] (Token.read name[2..]), rest
        | Word name :: rest when name <> "mod" -> name, rest
        | Bracket('[', Word("x" | "q" | "z" | "t" as variable) :: Sign "^" :: exponent) :: rest when startsOperand rest ->
            let series, after = body choices variable [] rest
            call "coefficientOf" [ variable; sum exponent; sum series ], after
        | Bracket('[', inner) :: rest when
            List.exists Token.isRelation inner
            || List.contains (Word "holds") inner
            || (Token.split (Sign "|") inner).Length = 2
            ->
            call "iverson" [ logic inner ], rest
        | Bracket('[', inner) :: rest -> call (squareBrackets inner) [ sum inner ], rest
        | Bracket('{', inner) :: rest -> call (choices.Always("{", [ ""; "frac" ])) [ sum inner ], rest
        | Bracket(_, [ top; Word "choose"; bottom ]) :: rest -> call "binomial" [ sum [ top ]; sum [ bottom ] ], rest
        | Bracket(_, inner) :: rest -> bracket (logic inner), rest
        | _ -> unexpected tokens

    and subscript (name: string) (inner: Token list) : string =
        choices.Doubt $"a subscript of {name} is taken for its index"
        call name (arguments inner)

    and indexed (name: string) (index: string) (inner: Token list) : string =
        if name = "log" then
            bracket $"log({sum inner}) / log({index})"
        else
            call "divisorpowers" [ sum inner; index ]

    and gathering (name: string) (tokens: Token list) : string * Token list =
        let conditions, inside, rest = header tokens
        let isLetter (token: Token) : bool = token.IsWord && token <> Word "holds"
        let index = conditions |> List.collect Token.flatten |> List.tryFind isLetter |> Option.toList |> Token.text

        let summand, after =
            match inside with
            | Some summand -> summand, rest
            | None -> body choices index (if name = "productOver" then [ "*"; "/" ] else []) rest

        let limits, written = unabbreviated index conditions summand
        call name (List.map logic limits @ [ sum written ]), after

    member _.Of(tokens: Token list) : string = logic (Token.withoutGaps tokens)
