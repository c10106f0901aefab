namespace Mersenne.Spec

open System

type internal Notation =
    /// The claim language, in ASCII.
    | Plain
    /// The paper's symbols.
    | Paper

/// How each notation spells the smallest pieces.
module internal Spelling =
    [<Literal>]
    let private LongestShown = 40

    let choose (notation: Notation) (plain: string) (paper: string) : string = if notation = Plain then plain else paper

    /// Shortens a long run of digits to its two ends and its length.
    let abbreviate (text: string) : string =
        let shorten (part: string) : string =
            let digits = part |> Seq.filter Char.IsAsciiDigit |> Seq.length

            if digits <= LongestShown then
                part
            else
                $"{part[..11]}…{part[part.Length - 12 ..]} ({digits:N0} digits)"

        text.Split '/' |> Array.map shorten |> String.concat "/"

    let variable (notation: Notation) (name: string) : string =
        let stem = name.TrimEnd("0123456789'".ToCharArray())

        let letter =
            match stem with
            | "mu" -> "μ"
            | "nu" -> "ν"
            | "xi" -> "ξ"
            | "eta" -> "η"
            | "l" -> "ℓ"
            | _ -> stem

        choose notation name (letter + name.Substring stem.Length)

    let word (notation: Notation) (digits: string) : string =
        match notation with
        | Plain -> "\"" + digits + "\""
        | Paper when digits = "" -> "ε"
        | Paper -> "‘" + abbreviate digits + "’"

    let relation (notation: Notation) (relation: Relation) : string =
        match relation with
        | Equal -> "="
        | NotEqual -> choose notation "!=" "≠"
        | Less -> "<"
        | AtMost -> choose notation "<=" "≤"
        | Greater -> ">"
        | AtLeast -> choose notation ">=" "≥"

    /// Fills a `Signature` template. `slot` gets the opening mark of each slot and the index of its argument.
    let fill (template: string) (slot: char -> int -> string) : string =
        let rec from (index: int) : string =
            if index >= template.Length then
                ""
            elif
                "{[<".Contains template[index]
                && index + 2 < template.Length
                && Char.IsAsciiDigit template[index + 1]
            then
                slot template[index] (int template[index + 1] - int '0') + from (index + 3)
            else
                template.Substring(index, 1) + from (index + 1)

        from 0
