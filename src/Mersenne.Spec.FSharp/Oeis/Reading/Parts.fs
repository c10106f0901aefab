namespace Mersenne.Spec.Published

[<RequireQualifiedAccess>]
type internal Generating =
    | Ordinary
    | Exponential

/// A piece of a sentence.
[<RequireQualifiedAccess>]
type internal Part =
    /// A formula, a definition, a value or a condition: its place decides which.
    | Run of Token list
    /// "for", "if" or "unless", with the conditions that follow it.
    | When of word: string * Token list list
    /// A mark of punctuation, or a word that joins runs.
    | Joint of string
    | Label of Generating
    | Prose of Token list

/// Cuts a line at its punctuation and joining words, and tells mathematics from prose.
module internal Parts =
    let private jointOf (token: Token) : string option =
        match token with
        | Sign("," | ";" | ":" | "." | "?" as mark) -> Some mark
        | Word("AND" | "OR") -> None
        | Word word ->
            match word.ToLowerInvariant() with
            | "and"
            | "or"
            | "for"
            | "if"
            | "unless"
            | "then"
            | "otherwise"
            | "where" as same -> Some same
            | "when" -> Some "if"
            | "else" -> Some "otherwise"
            | "with"
            | "let"
            | "set"
            | "here" -> Some "where"
            | "thereafter"
            | "while"
            | "but" -> Some ","
            | "that"
            | "satisfies"
            | "gives"
            | "since"
            | "because"
            | "so" -> Some ";"
            | _ -> None
        | _ -> None

    let private signWords: Set<string> =
        set [ "gf"; "mod"; "XOR"; "AND"; "OR"; "Integral"; "dx"; "choose"; "not"; "to"; "and"; "or"; "with" ]

    /// The first word that is neither a value nor applied to anything.
    let rec proseIn (tokens: Token list) : string option =
        match tokens with
        | [] -> None
        | Word name :: Gap :: (Bracket _ :: _ as rest) when Vocabulary.isFunction name || Token.isANumber name ->
            proseIn rest
        | Reach.Gathering _ :: rest
        | Word _ :: ((Bracket _ | Sign "_") :: _ as rest) -> proseIn rest
        | Word name :: _ when
            not (
                Vocabulary.isValue name
                || signWords.Contains name
                || Token.isANumber name
                || Vocabulary.isFunction name
            )
            ->
            Some name
        | Bracket(_, inner) :: rest -> proseIn inner |> Option.orElseWith (fun () -> proseIn rest)
        | _ :: rest -> proseIn rest

    let hasRelation (tokens: Token list) : bool =
        match Token.withoutGaps tokens with
        | [ Word("holds" | "oneof"); Bracket _ ] -> true
        | _ -> List.exists Token.isRelation tokens || (Token.split (Sign "|") tokens).Length = 2

    /// Whether brackets after a space hold a range or a remark, and not a factor.
    let private isAside (before: Token list) (opening: char) (inner: Token list) (after: Token list) : bool =
        match before with
        | [] -> false
        | Reach.Gathering _ :: _ -> false
        | Sign mark :: _ when not (List.contains mark [ "!"; "."; ","; ";"; "..." ]) -> false
        | _ ->
            let endsClause = after.IsEmpty || (jointOf after.Head).IsSome || after.Head = Gap
            let isCitation = inner.Length = 1 && Token.isANumber (Token.text inner)
            (proseIn inner).IsSome || isCitation || (opening = '(' && endsClause && hasRelation inner)

    /// Words after which a formula may stand in a sentence, as in "defined by a(n) = …".
    let private leadIns: string list = [
        "by"
        "is"
        "as"
        "have"
        "get"
        "formula"
        "recurrence"
        "equation"
        "relation"
    ]

    /// A formula may end in words that describe it: "… is the Catalan function", or "… = number of trees".
    let private glossed (tokens: Token list) : Part list =
        let startsGloss (place: int) : bool =
            match List.splitAt place tokens with
            | formula, _ when not (List.contains (Sign "=") formula) || (proseIn formula).IsSome -> false
            | _, Word "is" :: Word "the" :: _ -> true
            | _, Sign "=" :: (Word _ as first) :: (Word _ as second) :: _ ->
                (proseIn [ first ]).IsSome && (proseIn [ second ]).IsSome
            | _ -> false

        match List.tryFind startsGloss [ 1 .. tokens.Length - 1 ] with
        | Some place -> [ Part.Run(Token.withoutGaps (List.take place tokens)); Part.Prose(List.skip place tokens) ]
        | None -> [ Part.Prose tokens ]

    let private ofRun (reversed: Token list) : Part list =
        match List.rev reversed |> List.skipWhile ((=) Gap) with
        | [] -> []
        | tokens when (proseIn tokens).IsSome ->
            let isLeadIn (token: Token) : bool = List.exists (Word >> (=) token) leadIns

            match tokens |> List.splitAt (List.tryFindIndexBack isLeadIn tokens |> Option.fold (fun _ -> (+) 1) 0) with
            | words, (Word _ :: Bracket _ :: Sign "=" :: _ as formula) when (proseIn formula).IsNone -> [
                Part.Prose words
                Part.Run(Token.withoutGaps formula)
              ]
            | _ -> glossed tokens
        | tokens -> [ Part.Run(Token.withoutGaps tokens) ]

    let rec private cut (current: Token list) (previous: Token list) (tokens: Token list) : Part list =
        let close (parts: Part list) (rest: Token list) : Part list =
            ofRun current @ parts @ cut [] [ tokens.Head ] rest

        match tokens with
        | [] -> ofRun current
        | Sign "§" :: Word "o" :: rest -> close [ Part.Label Generating.Ordinary ] rest
        | Sign "§" :: Word "e" :: rest -> close [ Part.Label Generating.Exponential ] rest
        | Sign "§" :: Word "m" :: rest -> close (cut [] [] (Token.read "for holds(isprime(p)), e >= 1:")) rest
        | Gap :: Bracket(opening, inner) :: rest when
            isAside (if previous = [ Sign "." ] then previous else current) opening inner rest
            ->
            match cut [] [] inner with
            | Part.Joint("for" | "if" | "where") :: _ as parts when opening = '(' -> close parts rest
            | Part.Run first :: _ as parts when
                opening = '(' && hasRelation first && (proseIn inner).IsNone && not current.IsEmpty
                ->
                close (Part.Joint "," :: parts) rest
            | _ when Remarks.isHarmless (Token.text inner) || Token.isANumber (Token.text inner) ->
                cut current previous rest
            | _ -> cut current previous rest @ [ Part.Joint "."; Part.Prose [ Bracket(opening, inner) ] ]
        // Maple puts a recurrence and its first values in braces.
        | Bracket('{', inner) :: rest when List.forall ((=) Gap) current && List.contains (Sign "=") inner ->
            cut [] previous (inner @ rest)
        | token :: rest ->
            match jointOf token with
            | Some joint -> close [ Part.Joint joint ] rest
            | None -> cut (token :: current) [ token ] rest

    /// Whether a comparison of terms after "if … and" is one more condition, and not the next formula.
    let private isPremise (isLeading: bool) (run: Token list) (later: Part list) : bool =
        match run, later with
        | _ when not (hasRelation run) -> false
        | _, Part.Joint "," :: _ when isLeading -> true
        | _, Part.Joint("for" | "if" | "unless") :: _ -> false
        | Word name :: Bracket _ :: _, _ when Token.isANumber name -> true
        | Word "a" :: Bracket(_, [ Word _; Sign "-"; _ ]) :: _, _ -> true
        | _ -> false

    /// `isStatement` says whether a run speaks of a sequence or defines a function, and so is no range.
    let private withConditions (isStatement: Token list -> bool) (parts: Part list) : Part list =
        let isRange (run: Token list) : bool = hasRelation run && not (isStatement run)

        let thenFollows (rest: Part list) : bool =
            rest
            |> List.tryFind (fun part ->
                part.IsJoint && not (List.contains part [ Part.Joint "and"; Part.Joint "or"; Part.Joint "," ]))
                =
                Some(Part.Joint "then")

        let rec more
            (isMore: Token list -> Part list -> bool)
            (found: Token list list)
            (rest: Part list)
            : Token list list * Part list =
            match found, rest with
            | [ Word name ] :: earlier, Part.Joint("," | "and") :: Part.Run run :: later when not (isStatement run) ->
                // In "m, n >= 1" the bare name shares the bound that follows it.
                let found, after = more isMore (run :: earlier) later

                match List.rev found |> List.skip earlier.Length with
                | (Word _ :: (Sign _ :: _ as bound)) :: _ ->
                    List.insertAt (found.Length - earlier.Length) (Word name :: bound) found, after
                | _ -> found, after
            | _, Part.Joint "," :: (Part.Joint("and" | "or" | "where") :: Part.Run run :: _ as later) when isRange run ->
                more isMore found later
            | last :: earlier, Part.Joint "or" :: Part.Run run :: later when isRange run || thenFollows later ->
                more isMore ((last @ Word "or" :: run) :: earlier) later
            | _, Part.Joint "and" :: Part.Run run :: later when hasRelation run && thenFollows later ->
                more isMore (run :: found) later
            | _, Part.Joint("," | "and") :: Part.Run run :: later when isRange run -> more isMore (run :: found) later
            | last :: earlier, Part.Joint("and" | "or" as joint) :: Part.Run run :: later when isMore run later ->
                more isMore (if joint = "or" then (last @ Word "or" :: run) :: earlier else run :: found) later
            | _ -> found, rest

        let rec from (isAfterStatement: bool) (rest: Part list) : Part list =
            let conditions (word: string) (first: Token list) (later: Part list) : Part list =
                let isMore (run: Token list) (next: Part list) : bool =
                    word <> "for" && isPremise (not isAfterStatement) run next

                let found, after = more isMore [ first ] later

                Part.When(word, List.rev found |> List.filter (fun run -> run.Length > 1 || not run.Head.IsWord))
                :: from true after

            match rest with
            | [] -> []
            | Part.Joint("for" | "if" | "unless" as word) :: Part.Run first :: later -> conditions word first later
            | Part.Joint("for" | "if" | "unless" as word) :: Part.Prose words :: later ->
                Part.When(word, [ words ]) :: from true later
            | Part.Run first :: (Part.Joint ":" :: _ as later) when isRange first -> conditions "for" first later
            | Part.Run([ Word _ ] as first) :: (Part.Joint "," :: Part.Run second :: _ as later) when
                isAfterStatement && isRange second
                ->
                conditions "for" first later
            | Part.Run(Word name :: Sign "=" :: _ as first) :: later when
                name <> "n" && not (List.contains (Sign "..") first)
                ->
                Part.Run first :: from true later
            | Part.Run first :: later when isRange first -> conditions "for" first later
            | Part.Label kind :: Part.Run first :: later -> Part.Label kind :: Part.Run first :: from true later
            | Part.Joint("." | ";" | ":") :: (Part.Joint "if" :: _ as later) -> rest.Head :: from false later
            | part :: later -> part :: from (isAfterStatement || part.IsRun) later

        from false parts

    let ofTokens (isStatement: Token list -> bool) (tokens: Token list) : Part list =
        tokens |> cut [] [] |> withConditions isStatement
