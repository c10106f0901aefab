namespace Mersenne.Spec

open System

/// What is wrong with a text, and the index of the character where it shows.
type internal ParseError = { Message: string; Text: string; Position: int }

/// Ends the reading of a text. `ClaimText` turns it into a `ParseError`.
type internal TextException(position: int, message: string) =
    inherit exn(message)
    member _.Position: int = position

module internal ParseError =
    [<Literal>]
    let private Width = 72

    let at (position: int) (message: string) : 'T = raise (TextException(position, message))

    /// Three lines: the message, the text around the place, and a caret under it.
    let render (error: ParseError) : string =
        let start = max 0 (min (error.Position - Width / 2) (error.Text.Length - Width))
        let stop = min error.Text.Length (start + Width)
        let before, after = (if start > 0 then "…" else ""), (if stop < error.Text.Length then "…" else "")

        let shown =
            error.Text.Substring(start, stop - start)
            |> String.map (fun c -> if Char.IsWhiteSpace c then ' ' else c)

        let indent = String(' ', before.Length + error.Position - start)
        $"{error.Message}\n  {before}{shown}{after}\n  {indent}^"
