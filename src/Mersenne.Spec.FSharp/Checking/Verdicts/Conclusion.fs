namespace Mersenne.Spec

/// What it takes to say "proved". Only a kernel can make the one, and only the ordered search the other.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Warrant =
    | Theorem of Theorem
    | CoveredDomain of OrderedSearch.CoveredDomain

/// The verdict on one part. This process proves with a `Warrant`; a record of a verdict has none to show.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Conclusion<'Warrant> =
    | Proved of 'Warrant
    | Holds
    | Erratum
    | Inconclusive of Reason
    | Refuted of Reason option

module internal Warrant =
    let private meaning (statement: Statement) : Definition list * (string * Sort) list * Formula list * Formula list =
        statement.Definitions, statement.Variables, statement.Hypotheses, List.map _.Formula statement.Clauses

    /// Whether it is about this very statement.
    let proves (statement: Statement) (warrant: Warrant) : bool =
        let about =
            match warrant with
            | Warrant.Theorem theorem -> Theorem.statement theorem
            | Warrant.CoveredDomain covered -> OrderedSearch.coveredStatement covered

        meaning about = meaning (Statement.expand statement)

module internal Conclusion =
    let outcome (conclusion: Conclusion<'Warrant>) : Outcome =
        match conclusion with
        | Conclusion.Proved _ -> Outcome.Proved
        | Conclusion.Holds -> Outcome.Holds
        | Conclusion.Erratum -> Outcome.Erratum
        | Conclusion.Inconclusive _ -> Outcome.Inconclusive
        | Conclusion.Refuted _ -> Outcome.Refuted

    let reason (conclusion: Conclusion<'Warrant>) : Reason option =
        match conclusion with
        | Conclusion.Inconclusive why -> Some why
        | Conclusion.Refuted why -> why
        | _ -> None

    let record (conclusion: Conclusion<'Warrant>) : Conclusion<unit> =
        match conclusion with
        | Conclusion.Proved _ -> Conclusion.Proved()
        | Conclusion.Holds -> Conclusion.Holds
        | Conclusion.Erratum -> Conclusion.Erratum
        | Conclusion.Inconclusive why -> Conclusion.Inconclusive why
        | Conclusion.Refuted why -> Conclusion.Refuted why
