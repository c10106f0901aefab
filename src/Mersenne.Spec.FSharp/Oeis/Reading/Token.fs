namespace Mersenne.Spec.Published

open System
open System.Text.RegularExpressions

/// Ends the reading of a formula. The message is the reason that it is skipped.
type internal UnreadException(reason: string) =
    inherit exn(reason)

/// Published text, with its brackets matched.
type internal Token =
    | Figure of string
    | Word of string
    | Sign of string
    | Bracket of opening: char * Token list
    /// Space before a bracket, which tells a remark from an argument.
    | Gap

module internal Token =
    [<Literal>]
    let private Deepest = 30

    let unread (reason: string) : 'T = raise (UnreadException reason)

    let private pattern: Regex =
        Regex(
            @"[0-9]+(\.[0-9]+)?|\p{L}[\p{L}0-9]*(_[\p{L}0-9]+)*'*|\s+(?=[(\[{])|\.{2,}|<=>|[<>!=:]=|<>|=>|-+>|!!|\*\*|\S",
            RegexOptions.Compiled ||| RegexOptions.ExplicitCapture
        )

    let private closing (opening: char) : char = ")]}"["([{".IndexOf opening]

    /// A bracket without a partner stays a sign, which spoils only the clause that it stands in.
    let read (text: string) : Token list =
        let rec unwind (inner: Token list) (outer: (char * Token list) list) : Token list =
            match outer with
            | [] -> List.rev inner
            | (opening, before) :: rest -> unwind (inner @ Sign(string opening) :: before) rest

        let step
            (inner: Token list, outer: (char * Token list) list)
            (found: Match)
            : Token list * (char * Token list) list =
            match found.Value[0], outer with
            | ('(' | '[' | '{' as opening), _ when outer.Length < Deepest -> [], (opening, inner) :: outer
            | first, (opening, before) :: rest when first = closing opening ->
                Bracket(opening, List.rev inner) :: before, rest
            | first, _ when Char.IsWhiteSpace first -> Gap :: inner, outer
            | first, _ when Char.IsAsciiDigit first -> Figure found.Value :: inner, outer
            | first, _ when Char.IsLetter first -> Word found.Value :: inner, outer
            | _ -> Sign found.Value :: inner, outer

        pattern.Matches text |> Seq.fold step ([], []) ||> unwind

    let rec text (tokens: Token list) : string =
        let one (token: Token) : string =
            match token with
            | Figure spelling
            | Word spelling
            | Sign spelling -> spelling
            | Bracket(opening, inner) -> $"{opening}{text inner}{closing opening}"
            | Gap -> ""

        Regex.Replace(tokens |> List.map one |> String.concat " ", @"(?<![\p{L}0-9,]) | (?![\p{L}0-9])", "")

    /// Short enough for a message.
    let brief (tokens: Token list) : string =
        let whole = (text tokens).Replace("¶", "…").Replace("¤", "…")
        if whole.Length > 40 then whole[..38] + "…" else whole

    /// The tokens at any depth, brackets before their contents.
    let rec flatten (tokens: Token list) : Token list =
        tokens
        |> List.collect (fun token ->
            match token with
            | Bracket(_, inner) -> token :: flatten inner
            | _ -> [ token ])

    let mentions (name: string) (tokens: Token list) : bool = List.contains (Word name) (flatten tokens)

    let mentionsAny (names: string list) (tokens: Token list) : bool =
        List.exists (fun name -> mentions name tokens) names

    /// The single letters that somewhere stand without a bracket after them.
    let rec letters (tokens: Token list) : string list =
        match tokens with
        | [] -> []
        | Word _ :: Bracket(_, inner) :: rest
        | Bracket(_, inner) :: rest -> letters inner @ letters rest
        | Word name :: rest when name.Length = 1 && name <> "a" -> name :: letters rest
        | _ :: rest -> letters rest

    let rec withoutGaps (tokens: Token list) : Token list =
        tokens
        |> List.choose (fun token ->
            match token with
            | Gap -> None
            | Bracket(opening, inner) -> Some(Bracket(opening, withoutGaps inner))
            | _ -> Some token)

    /// The stretches between the separators, and the separators.
    let cut (isSeparator: Token -> bool) (tokens: Token list) : Token list list * Token list =
        let add (token: Token) (current: Token list, later: Token list list) : Token list * Token list list =
            if isSeparator token then [], current :: later else token :: current, later

        List.Cons(List.foldBack add tokens ([], [])), List.filter isSeparator tokens

    let split (separator: Token) (tokens: Token list) : Token list list = fst (cut ((=) separator) tokens)

    let isRelation (token: Token) : bool =
        match token with
        | Sign("=" | ":=" | "==" | "<" | ">" | "<=" | ">=" | "!=" | "<>" | "≢") -> true
        | _ -> false

    let isANumber (name: string) : bool =
        name.Length = 7 && name[0] = 'A' && String.forall Char.IsAsciiDigit (name.Substring 1)

    /// The entry itself, or another by its number.
    let isSequence (name: string) : bool = name = "a" || isANumber name

    /// Each name that stands before a bracket, with what the bracket holds.
    let calls (tokens: Token list) : (string * Token list) list =
        let rec within (level: Token list) : (string * Token list) list = [
            for before, token in List.pairwise (Gap :: level) do
                match before, token with
                | Word name, Bracket(_, inner) -> yield! (name, inner) :: within inner
                | _, Bracket(_, inner) -> yield! within inner
                | _ -> ()
        ]

        within tokens

    let rec private mapWords (change: string -> Token) (tokens: Token list) : Token list =
        tokens
        |> List.map (fun token ->
            match token with
            | Word name -> change name
            | Bracket(opening, inner) -> Bracket(opening, mapWords change inner)
            | _ -> token)

    let rename (change: string -> string) (tokens: Token list) : Token list = mapWords (change >> Word) tokens

    let replace (name: string) (value: Token) (tokens: Token list) : Token list =
        mapWords (fun word -> if word = name then value else Word word) tokens
