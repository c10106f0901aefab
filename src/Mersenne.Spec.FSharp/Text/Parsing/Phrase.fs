namespace Mersenne.Spec

open FParsec
open Mersenne.Spec.Combinators
open Mersenne.Spec.Tokens

/// What stands between a phrase and the one before it.
[<RequireQualifiedAccess>]
type internal Pause =
    | Space
    | And
    | Comma
    | Colon
    /// A semicolon, a full stop, or the start of the text.
    | Stop

/// The word that opens a phrase.
[<RequireQualifiedAccess>]
type internal Lead =
    | Nothing
    | For
    | If
    | Then
    | Otherwise
    /// Also "with" and "let".
    | Where

/// A text is a row of phrases. `Sentences` finds out which are definitions, claims and conditions.
[<NoEquality; NoComparison>]
type internal Phrase = {
    Pause: Pause
    Lead: Lead
    /// Where the pause is.
    Start: int
    /// What stands before each ":=".
    Heads: Syntax list
    /// Only "otherwise" may stand alone.
    Content: Syntax option
}

module internal Phrase =
    let private lead: Reader<Lead> =
        choice [
            sign "for For" <|> prose "whenever" <|> phrase "such that" >>% Lead.For
            sign "when" <|> prose "When" <|> ifWord >>% Lead.If
            prose "then Then thereafter Thereafter" >>% Lead.Then
            prose "otherwise Otherwise else Else" >>% Lead.Otherwise
            (sign "where with" <|> phrase "starting with" <|> prose "let Let")
            >>. optional (attempt (sign "initial" >>. sign "values value terms term conditions condition"))
            >>% Lead.Where
        ]
        <?> ""

    let private content (pause: Pause) (start: int) (opening: Lead) : Reader<Phrase> =
        let make (sides: Syntax list) : Phrase = {
            Pause = pause
            Lead = opening
            Start = start
            Heads = List.truncate (sides.Length - 1) sides
            Content = List.tryLast sides
        }

        let sides = atMost TextLimits.Items "definitions" Grammar.expression (sign ":= ≔")
        let mayBeRange = opening.IsFor || (opening.IsNothing && (pause.IsComma || pause.IsAnd))

        match opening with
        | Lead.Otherwise -> (followedBy (eof <|> sign ", ; . :" <|> (lead >>% ())) >>% []) <|> sides
        | _ when mayBeRange ->
            (node (dots >>% Shape.Endless) |>> List.singleton)
            <|> (optional (sign "all every each any") >>. sides)
        | _ -> sides
        |>> make

    let private comma: Reader<unit> = checking (fun text index -> Thousands.forbid text (index + 1)) >>. sign ","

    let private stop: Reader<unit> = sign ";" <|> unless (dots <|> attempt (skipChar '.' .>> digit)) (sign ".")
    let private ending: Reader<unit> = attempt (skipMany stop >>. eof) <?> ""

    let private later: Reader<Phrase list> =
        let led (pause: Pause) (start: int) : Reader<Phrase> = lead <|>% Lead.Nothing >>= content pause start

        let pause =
            choice [ comma >>% Pause.Comma; colon >>% Pause.Colon; stop >>% Pause.Stop ]
            .>> optional (sign "and")

        let bracketed (start: int) : Reader<Phrase list> =
            let first = optional lead >>. content Pause.Space start Lead.For
            let others = many (located (fun at -> comma >>. content Pause.Comma at Lead.Nothing))
            rangeOpens >>. sign "(" >>. pipe2 first others (fun one rest -> one :: rest) .>> required ")"

        located (fun start ->
            bracketed start
            <|> (choice [
                     pause <|> (sign "and" >>% Pause.And) >>= fun found -> led found start
                     lead >>= content Pause.Space start
                 ]
                 |>> List.singleton))

    /// "∀ n >= 1: …" and "forall n, …" have no last index, so they give the claim's range and are no quantifiers.
    let private endlessForall: Reader<Lead> =
        ahead @"(?:∀\s*|forall\s+)\w+(?:\s*,\s*\w+)*\s*(?:(?:>=?|≥)\s*-?\d+\s*)?(?::(?!=)|,[^:]*$|,\s*(?:∃|exists\b))"
        >>. inProse
        >>. sign "∀ forall"
        >>% Lead.For

    let all: Reader<Phrase list> =
        let first = endlessForall <|> lead <|>% Lead.Nothing >>= content Pause.Stop 0

        space >>. pipe2 first (many (unless ending later)) (fun one rest -> one :: List.concat rest)
        .>> ending
