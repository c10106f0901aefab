namespace Mersenne.Spec

open Mersenne.Spec.Deducing
open Mersenne.Spec.Proving

/// The only code that can make a theorem. The type stands inside the module because F# opens what is private in a
/// namespace to every later file of that namespace.
[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal Theorem =
    [<NoEquality; NoComparison>]
    type Sealed = private { Proved: Statement; Extent: Extent }

    /// It has no abbreviations.
    let statement (theorem: Sealed) : Statement = theorem.Proved

    /// Runs the automata, and then the obligations behind the closed forms that they used. It gives up by throwing.
    let decide
        (attempt: Attempt)
        (hints: Hints)
        (treatments: Map<string, Treatment>)
        (claim: Statement)
        : Result<Sealed, Decision> =
        let goal = Statement.expand claim

        match Decision.decide attempt hints (fun name -> treatments[name]) goal with
        | Valid when treatments |> Map.forall (fun _ treatment -> treatment.IsOnTrack) ->
            Foundations.under [ attempt ] |> ignore
            Ok { Proved = goal; Extent = WhereDefined }
        | decision -> Error decision

    /// The statement, if the certificate is right. The definitions speak of the word of a value, so every deduction
    /// rests on the numeration too.
    let deduce (certificate: Certificate<Sealed>) (claim: Statement) : Sealed option =
        let goal = Statement.expand claim

        if Certificate.proves (fun (used: Sealed) -> used.Proved, used.Extent) goal certificate then
            Foundations.requireNumeration ()
            Some { Proved = goal; Extent = Entire }
        else
            None

    /// The statement, if each conjunct of its clauses is one of the theorems'.
    let gather (theorems: Sealed list) (claim: Statement) : Sealed option =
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

/// A statement whose clauses are defined and true wherever its hypotheses hold.
type internal Theorem = Theorem.Sealed
