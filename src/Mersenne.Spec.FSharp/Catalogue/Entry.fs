namespace Mersenne.Spec

open FSharp.Quotations

[<RequireQualifiedAccess>]
type internal Role =
    | Asserted
    /// A step of an asserted part that can still be evaluated on huge inputs.
    | LocalForm
    /// As the paper prints it: false, with this least counterexample.
    | Misprinted of counterexample: (string * bigint) list
    | Corrected

/// The clauses of an entry that share their variables and hypotheses.
type internal Part = {
    Statement: Statement
    Role: Role
    /// Why the random pass cannot run it.
    SmallOnly: string option
}

type internal Entry = {
    Id: string
    Label: string
    Kind: EntryKind
    Title: string
    /// What a reader needs besides the formulas.
    Note: string option
    Uses: string list
    /// A remark that only repeats this entry, whose parts it then shares.
    AliasOf: string option
    Parts: Part list
}

/// The words in which the catalogue is written. `forAll` opens a part, and the steps after it add to that part.
module internal Entry =
    let create (kind: EntryKind) (id: string) (label: string) (title: string) : Entry = {
        Id = id
        Label = label
        Kind = kind
        Title = title
        Note = None
        Uses = []
        AliasOf = None
        Parts = []
    }

    let theorem: string -> string -> string -> Entry = create EntryKind.Theorem
    let proposition: string -> string -> string -> Entry = create EntryKind.Proposition
    let lemma: string -> string -> string -> Entry = create EntryKind.Lemma
    let corollary: string -> string -> string -> Entry = create EntryKind.Corollary
    let remark: string -> string -> string -> Entry = create EntryKind.Remark
    let example: string -> string -> string -> Entry = create EntryKind.Example
    let text: string -> string -> string -> Entry = create EntryKind.Text

    /// The base-q analogue of the paper's entry with this number and this name after the colon of its label.
    let analogue (id: string) (name: string) : string -> Entry = create EntryKind.Analogue $"q.{id}" $"ours:q-{name}"

    let uses (ids: string list) (entry: Entry) : Entry = { entry with Uses = ids }

    let note (sentences: string list) (entry: Entry) : Entry = { entry with Note = Some(String.concat " " sentences) }

    let repeats (original: Entry) (entry: Entry) : Entry = {
        entry with
            AliasOf = Some original.Id
            Uses = [ original.Id ]
            Parts = original.Parts
    }

    let withPart (statement: Statement) (entry: Entry) : Entry = {
        entry with
            Parts = entry.Parts @ [ { Statement = statement; Role = Role.Asserted; SmallOnly = None } ]
    }

    let private inLastPart (change: Part -> Part) (entry: Entry) : Entry = {
        entry with
            Parts = List.updateAt (entry.Parts.Length - 1) (change (List.last entry.Parts)) entry.Parts
    }

    let private inStatement (change: Statement -> Statement) : Entry -> Entry =
        inLastPart (fun part -> { part with Statement = change part.Statement })

    let forAll (hypotheses: Expr) : Entry -> Entry = withPart (Quoted.forAll hypotheses)

    /// Opens a part without variables.
    let outright (entry: Entry) : Entry = withPart Statement.empty entry

    let states (name: string) (clause: Expr) : Entry -> Entry =
        inStatement (fun statement ->
            let stated = Quoted.states name clause statement
            let implied = if stated.Variables.IsEmpty then [] else Regions.ofClause (List.last stated.Clauses)
            { stated with Regions = stated.Regions @ implied })

    let region (name: string) (condition: Expr) : Entry -> Entry = inStatement (Quoted.region name condition)
    let where (name: string) (term: Expr) : Entry -> Entry = inStatement (Quoted.where name term)
    let near (variable: string) (term: Expr) : Entry -> Entry = inStatement (Quoted.near variable term)
    let smallOnly (reason: string) : Entry -> Entry = inLastPart (fun part -> { part with SmallOnly = Some reason })
    let private inRole (role: Role) : Entry -> Entry = inLastPart (fun part -> { part with Role = role })
    let localForm (entry: Entry) : Entry = inRole Role.LocalForm entry
    let corrected (entry: Entry) : Entry = inRole Role.Corrected entry
    let misprinted (counterexample: (string * bigint) list) : Entry -> Entry = inRole (Role.Misprinted counterexample)
