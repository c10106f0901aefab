/// Runs the grammar, and words its failures.
module internal Mersenne.Spec.Parsing

open System
open FParsec
open Mersenne.Spec.Combinators

let private advice (found: string) : string =
    match found with
    | ")" -> " Check that the brackets match."
    | "²"
    | "³"
    | "⁴"
    | "ⁿ" -> " Write a power with ^."
    | "\uFFFD" -> " The text is not in UTF-8: save it again in that encoding."
    | "&" -> " Write 'and' between conditions, or bitand(a, b)."
    | "<"
    | ">"
    | "=" -> " A sign such as <= has no space in it, and only comparisons chain."
    | "?" -> " Write if(condition, value when true, value when false)."
    | _ -> ""

let private tokenAt (text: string) (position: int) : string =
    let isAlike = if Char.IsAsciiDigit text[position] then Char.IsAsciiDigit else Char.IsAsciiLetter
    let run = text.Substring position |> Seq.takeWhile isAlike |> Seq.truncate 20 |> Seq.length
    text.Substring(position, max run (Globalization.StringInfo.GetNextTextElementLength(text, position) |> min 2))

let private describe (text: string) (error: ParserError) : string =
    let position = int error.Position.Index

    let wanted =
        ErrorMessageList.ToSortedArray error.Messages
        |> Array.choose (function
            | Expected label when label <> "" -> Some label
            | _ -> None)
        |> String.concat " or "

    if position >= text.Length then
        $"""The text ends where {if wanted = "" then "more" else wanted} should follow."""
    else
        let found = tokenAt text position |> String.map (fun c -> if Char.IsWhiteSpace c then ' ' else c)

        (if wanted = "" then $"Unexpected '{found}'." else $"Expected {wanted}, not '{found}'.")
        + advice found

let private run (reader: Reader<'T>) (vocabulary: Vocabulary) (text: string) : 'T =
    if String.IsNullOrWhiteSpace text then
        ParseError.at 0 "The text is empty."

    match runParserOnString reader (Surroundings(text, vocabulary)) "" text with
    | Success(syntax, _, _) -> syntax
    | Failure(_, error, _) ->
        Thousands.forbid text (int error.Position.Index + 1)
        ParseError.at (int error.Position.Index) (describe text error)

let forbidLong (text: string) : unit =
    if text.Length > TextLimits.Characters then
        ParseError.at TextLimits.Characters $"The text is too long: the limit is {TextLimits.Characters:N0} characters."

let phrasesOf (vocabulary: Vocabulary) (text: string) : Phrase list = run Phrase.all vocabulary text

/// One term or condition. Raises `TextException`.
let expressionOf (text: string) : Syntax =
    forbidLong text
    run (space >>. Grammar.expression .>> (eof <?> "")) Vocabulary.Prose text
