namespace Mersenne.Spec

[<RequireQualifiedAccess>]
type internal Sort =
    | Integer
    /// A Mersenne word of any length, leading zeros included.
    | Word

/// A function that a statement defines for itself. It may recurse.
type internal Definition = { Function: string; Parameters: string list; Body: Term }

type internal NamedFormula = { Name: string; Formula: Formula }

/// For all values of the variables that meet the hypotheses, every clause is defined and true.
type internal Statement = {
    Definitions: Definition list
    /// A variable's bounds are the hypotheses that compare it with a term in earlier variables.
    /// An integer variable without any ranges over all integers.
    Variables: (string * Sort) list
    /// Evaluated left to right, and lazily.
    Hypotheses: Formula list
    /// Names for terms ("where ξ = …"). Each may use those before it.
    Abbreviations: (string * Term) list
    Clauses: NamedFormula list
    /// The cases of the proof. A search that never reaches one is inconclusive.
    Regions: NamedFormula list
    /// Terms in earlier variables near which the random pass should also draw a variable.
    Hints: (string * Term) list
}

module internal Statement =
    let empty: Statement = {
        Definitions = []
        Variables = []
        Hypotheses = []
        Abbreviations = []
        Clauses = []
        Regions = []
        Hints = []
    }

    /// Rewrites the outermost terms everywhere but in the definitions.
    let mapTerms (rewrite: Term -> Term) (statement: Statement) : Statement =
        let inNamed (named: NamedFormula) : NamedFormula = {
            named with
                Formula = Formula.mapTerms rewrite named.Formula
        }

        let inPair (name: string, term: Term) : string * Term = name, rewrite term

        {
            statement with
                Hypotheses = List.map (Formula.mapTerms rewrite) statement.Hypotheses
                Abbreviations = List.map inPair statement.Abbreviations
                Clauses = List.map inNamed statement.Clauses
                Regions = List.map inNamed statement.Regions
                Hints = List.map inPair statement.Hints
        }

    /// Replaces the statement's abbreviations in a term by what they stand for.
    let writeOut (statement: Statement) : Term -> Term =
        (Map.empty, statement.Abbreviations)
        ||> List.fold (fun known (name, term) -> known.Add(name, Term.substitute known term))
        |> Term.substitute

    /// The same statement with its abbreviations written out.
    let expand (statement: Statement) : Statement = mapTerms (writeOut statement) { statement with Abbreviations = [] }

    /// The hypotheses, then the clauses.
    let formulas (statement: Statement) : Formula list = statement.Hypotheses @ List.map _.Formula statement.Clauses

    /// Every term of the hypotheses, clauses and abbreviations, at any depth.
    let subterms (statement: Statement) : Term list =
        List.collect Formula.terms (formulas statement) @ List.map snd statement.Abbreviations
        |> List.collect Term.subterms

    /// Listed terms are data, so a statement that has them can hold but is never proved.
    let hasListing (statement: Statement) : bool = statement.Definitions |> List.exists _.Body.IsLookup
