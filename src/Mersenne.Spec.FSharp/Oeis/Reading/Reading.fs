namespace Mersenne.Spec.Published

open Mersenne.Spec
open Mersenne.Spec.Published

/// An entry's terms, and the way to those of others.
[<NoEquality; NoComparison>]
type internal Source = {
    Own: Listing
    /// The built-in that agrees with the listed terms, and takes over from them.
    BuiltIn: Symbol option
    IsTable: bool
    /// Its name says that it is read by antidiagonals.
    IsArray: bool
    Find: string -> Listing option
}

[<RequireQualifiedAccess>]
type internal Direction =
    | Rows
    | FallingAntidiagonals
    | RisingAntidiagonals

/// How the list of a table is cut up. Its row i, or antidiagonal i, has i + 1 terms.
type internal TableLayout = {
    Direction: Direction
    FirstRow: bigint
    FirstColumn: bigint
    /// Whether a row is taken to go on with zeros at both ends.
    IsPadded: bool
}

/// One meaning that a published formula may have. `Invoke` calls a listing, a definition, or a function of `Library`.
type internal Reading = {
    Claim: Formula
    Conditions: Formula list
    /// How many of the first conditions the formula has for sure.
    Stated: int
    Definitions: Definition list
    Listings: Map<string, Listing>
    Layout: TableLayout option
    Notes: string list
    /// What was guessed. With any, a failure is no refutation.
    Doubts: string list
}

module internal Reading =
    /// The variable of a power series, and the end of an endless sum. Neither is a free variable.
    let seriesVariable: Term = Invoke("x", [])
    let infinity: Term = Invoke("infinity", [])

    /// The variable of a Dirichlet series.
    let dirichletVariable: Term = Invoke("s", [])

    let rec replace (old: Term) (value: Term) (term: Term) : Term =
        if term = old then value else Term.mapChildren (replace old value) term

    /// The number that is added at the end of a term, and what stands before it.
    let splitNumber (term: Term) : Term option * bigint =
        match term with
        | Binary(Add, rest, Number last) -> Some rest, last
        | Binary(Subtract, rest, Number last) -> Some rest, -last
        | Number last -> None, last
        | _ -> Some term, 0I

    let variablesOf (formula: Formula) : string list = Formula.terms formula |> List.collect Term.variables
    let isPrime (name: string) : Formula = Compare(Equal, Invoke("isprime", [ Variable name ]), Number 1I)

    /// In order of appearance, but with n first.
    let variables (reading: Reading) : string list =
        List.collect variablesOf (reading.Claim :: reading.Conditions)
        |> List.distinct
        |> List.sortBy ((<>) "n")

    let terms (reading: Reading) : Term list =
        List.collect Formula.terms (reading.Claim :: reading.Conditions)
        @ (reading.Definitions |> List.map _.Body)
        |> List.collect Term.subterms

    let text (reading: Reading) : string =
        let range = reading.Conditions |> List.map (Print.formula Plain) |> String.concat ", "
        let main = Print.formula Plain reading.Claim + (if range = "" then "" else " for " + range)
        String.concat "; " (List.map (Print.definition Plain) reading.Definitions @ [ main ])

module internal TableLayout =
    /// The place of T(row, column) in the list, from 0. None if the table has no such cell.
    let position (layout: TableLayout) (row: bigint) (column: bigint) : bigint option =
        let down, across = row - layout.FirstRow, column - layout.FirstColumn

        let line, place =
            match layout.Direction with
            | Direction.Rows -> down, across
            | Direction.FallingAntidiagonals -> down + across, down
            | Direction.RisingAntidiagonals -> down + across, across

        if place.Sign < 0 || place > line then None else Some(line * (line + 1I) / 2I + place)

    /// A triangle's first row is its offset, as a rule, and its columns start there or at 0 or 1.
    let likely (offset: bigint) : TableLayout list = [
        for direction in [ Direction.Rows; Direction.FallingAntidiagonals; Direction.RisingAntidiagonals ] do
            for column in List.distinct [ min offset 1I; offset; 0I; 1I ] do
                for isPadded in (if direction = Direction.Rows then [ false; true ] else [ false ]) do
                    {
                        Direction = direction
                        FirstRow = offset
                        FirstColumn = column
                        IsPadded = isPadded
                    }
    ]

    let describe (layout: TableLayout) : string =
        let order =
            match layout.Direction with
            | Direction.Rows -> "a triangle by rows"
            | Direction.FallingAntidiagonals -> "an array by falling antidiagonals"
            | Direction.RisingAntidiagonals -> "an array by rising antidiagonals"

        let outside = if layout.IsPadded then ", with zeros outside" else ""
        $"The terms are read as {order}, from T({layout.FirstRow}, {layout.FirstColumn}){outside}."
