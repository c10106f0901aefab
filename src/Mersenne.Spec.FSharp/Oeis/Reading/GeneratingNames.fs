/// Finds an author's name for the generating function, and puts the word gf in its place.
module internal Mersenne.Spec.Published.GeneratingNames

/// The name that "G.f. A(x) …" gives.
let given (draft: Draft) : (string * Generating * bool) option =
    match draft.Label, draft.Tokens with
    | Some kind,
      ([ Word name ] | [ Word name; Bracket('(', [ Word _ ]) ] | Word name :: Bracket('(', [ Word _ ]) :: Sign("=" | ":=") :: _) when
        Vocabulary.isValue name && name <> "x" && not (Vocabulary.isFunction name)
        ->
        Some(name, kind, true)
    | Some kind, _ -> Some("A", kind, true)
    | None, _ -> None

/// "G.f.: e" becomes gf = e, and A(x) becomes gf(x).
let replaced (name: string) (draft: Draft) : Draft =
    let isApplied =
        Token.calls draft.Tokens
        |> List.exists (fun (callee, inner) ->
            callee.TrimEnd '\'' = name
            && not (List.contains (Sign ",") inner || Token.mentions "n" inner && not (Token.mentions "x" inner)))

    let isUsed =
        isApplied
        || draft.Label.IsSome
        || List.head draft.Tokens = Word name && Token.calls draft.Tokens |> List.forall (fst >> (<>) name)

    let tokens =
        draft.Tokens
        |> Token.rename (fun word -> if isUsed && word.TrimEnd '\'' = name then "gf" + word[name.Length ..] else word)

    let isBare =
        draft.Label.IsSome
        && not (Parts.hasRelation tokens && Token.mentionsAny [ "a"; "gf"; "gf'" ] tokens)

    match tokens with
    | [ Word "gf" ]
    | [ Word "gf"; Bracket _ ]
    | [ Word "gf"; Sign "="; Word "gf"; Bracket(_, [ Word _ ]) ] -> { draft with Tokens = [] }
    | _ -> {
        draft with
            Tokens = (if isBare then Word "gf" :: Sign "=" :: tokens else tokens)
      }

/// Such as [x^n].
let isCoefficient (token: Token) : bool =
    match token with
    | Bracket('[', Word("x" | "q" | "z" | "t") :: Sign "^" :: _) -> true
    | _ -> false

/// It has the generating function, or a sum over the terms with powers of x.
let speaksOfSeries (tokens: Token list) : bool =
    let hasPower = Token.flatten tokens |> List.pairwise |> List.contains (Word "x", Sign "^")
    let isSumOfPowers = hasPower && List.exists Reach.isGathering tokens && Token.mentions "a" tokens.Tail

    Token.mentionsAny [ "gf"; "gf'" ] tokens
    || (isSumOfPowers && not (List.exists isCoefficient (Token.flatten tokens)))
