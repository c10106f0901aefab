namespace Mersenne.Spec

open Mersenne.Spec.Deducing
open Mersenne.Spec.Proving

/// A statement whose clauses are defined and true wherever its hypotheses hold. Only this file can make one.
[<NoEquality; NoComparison>]
type internal Theorem = private { Proved: Statement; Extent: Extent }

module internal Theorem =
    /// It has no abbreviations.
    let statement (theorem: Theorem) : Statement = theorem.Proved

    /// Runs the automata, and then the obligations behind the closed forms that they used. It gives up by throwing.
    let decide
        (attempt: Attempt)
        (hints: Hints)
        (treat: string -> Treatment)
        (claim: Statement)
        : Result<Theorem, Decision> =
        let goal = Statement.expand claim
        let isGeneral = goal.Variables |> List.forall (fun (name, sort) -> sort.IsWord || (treat name).IsOnTrack)

        match Decision.decide attempt hints treat goal with
        | Valid when isGeneral ->
            Foundations.under [ attempt ] |> ignore
            Ok { Proved = goal; Extent = WhereDefined }
        | decision -> Error decision

    /// The statement, if the certificate is right.
    let deduce (certificate: Certificate<Theorem>) (claim: Statement) : Theorem option =
        let goal = Statement.expand claim

        if Certificate.proves (fun (used: Theorem) -> used.Proved, used.Extent) goal certificate then
            Some { Proved = goal; Extent = Entire }
        else
            None

    /// The statement, if each conjunct of its clauses is one of the theorems'.
    let gather (theorems: Theorem list) (claim: Statement) : Theorem option =
        let goal = Statement.expand claim

        let conjuncts (statement: Statement) : Formula list =
            statement.Clauses |> List.collect (_.Formula >> Formula.conjuncts)

        let hasSameScope (other: Statement) : bool =
            (other.Definitions, other.Variables, other.Hypotheses) = (goal.Definitions, goal.Variables, goal.Hypotheses)

        let known = theorems |> List.map statement |> List.filter hasSameScope |> List.collect conjuncts

        if not known.IsEmpty && conjuncts goal |> List.forall (fun wanted -> List.contains wanted known) then
            Some { Proved = goal; Extent = WhereDefined }
        else
            None
