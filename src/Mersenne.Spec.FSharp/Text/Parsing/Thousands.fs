/// A comma between digits, as in 1,000, may part thousands or two numbers.
module internal Mersenne.Spec.Thousands

open System

/// Whether the digits at this index could be the group after such a comma.
let isGroup (text: string) (index: int) : bool =
    let at (place: int) : char = if place >= 0 && place < text.Length then text[place] else ' '

    let run (from: int) (step: int) : int =
        Seq.init 4 (fun count -> at (from + step * count)) |> Seq.takeWhile Char.IsAsciiDigit |> Seq.length

    at (index - 1) = ','
    && run index 1 = 3
    && (let before = run (index - 2) -1
        before >= 1 && before <= 3 && not (Combinators.isNamePart (at (index - 2 - before))))

let forbid (text: string) (index: int) : unit =
    if isGroup text index then
        ParseError.at
            (index - 1)
            "This comma could part thousands, or two numbers. Write 1000 or 1_000, or put a space after the comma."
