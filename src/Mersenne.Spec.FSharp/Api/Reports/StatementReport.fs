namespace Mersenne.Spec.Api

open Mersenne.Spec

/// A line of a report with its label: a clause, a symbol or a pass.
type internal Labelled = { Label: string; Text: string }

/// What names an entry.
type internal EntryHeading = {
    Id: string
    /// "Theorem 9.5", or the id alone.
    Name: string
    Title: string
    Label: string
    Note: string | null
    /// It is this project's statement for base q, which every report must tell from the paper's.
    IsAnalogue: bool
    /// The entry that it only repeats.
    AliasOf: string | null
    Uses: string[]
}

type internal PartStatement = {
    /// The quantifier line.
    Heading: string
    Clauses: Labelled[]
    /// Why the random pass cannot run it.
    SmallOnly: string | null
}

/// An entry in the paper's notation, printed from the predicates that run.
type internal StatementReport = { Entry: EntryHeading; Parts: PartStatement[] }

module internal StatementReport =
    let heading (entry: Entry) : EntryHeading = {
        Id = entry.Id
        Name =
            if entry.Kind.IsText || entry.Kind.IsConformance then
                entry.Id
            else
                $"{EntryKind.name entry.Kind} {entry.Id}"
        Title = entry.Title
        Label = entry.Label
        IsAnalogue = entry.Kind.IsAnalogue
        Note = Option.toObj entry.Note
        AliasOf = Option.toObj entry.AliasOf
        Uses = Array.ofList entry.Uses
    }

    let clauseNames (statement: Statement) : string = statement.Clauses |> List.map _.Name |> String.concat ", "

    let private ofPart (part: Part) : PartStatement = {
        Heading = Explanation.heading part
        Clauses = [|
            for clause in part.Statement.Clauses -> { Label = clause.Name; Text = Print.formula Paper clause.Formula }
        |]
        SmallOnly = Option.toObj part.SmallOnly
    }

    let ofEntry (entry: Entry) : StatementReport = {
        Entry = heading entry
        Parts = [| for part in entry.Parts -> ofPart part |]
    }
