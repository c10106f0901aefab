/// Runs the grammar, and words its failures.
module internal Mersenne.Spec.Parsing

open System
open FParsec

let private advice (found: string) : string =
    match found with
    | ")" -> " Check that the brackets match."
    | "[" -> " Square brackets have several meanings: write (x), floor(x) or if(condition, 1, 0)."
    | "|" -> " Write abs(x) for a size, or n mod d = 0 for 'd divides n'."
    | ";" -> " Only definitions, written f(n) := …, come before a ';'."
    | "," -> " Put 'for' before a range, and 'and' between claims."
    | "when"
    | "where"
    | "with" -> " Put 'for' before a range."
    | "." -> " A full stop ends a formula. Leave out what follows it, such as the signature of an OEIS entry."
    | "²"
    | "³" -> " Write a power with ^."
    | "\uFFFD" -> " The text is not in UTF-8: save it again in that encoding."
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
        $"The text ends where {wanted} should follow."
    else
        let found = tokenAt text position

        (if wanted = "" then $"Unexpected '{found}'." else $"Expected {wanted}, not '{found}'.")
        + advice found

let syntaxOf (text: string) : TextSyntax =
    if text.Length > TextLimits.Characters then
        ParseError.at TextLimits.Characters $"The text is too long: the limit is {TextLimits.Characters:N0} characters."

    if String.IsNullOrWhiteSpace text then
        ParseError.at 0 "The text is empty."

    match runParserOnString Grammar.text 0 "" text with
    | Success(syntax, _, _) -> syntax
    | Failure(_, error, _) -> ParseError.at (int error.Position.Index) (describe text error)
