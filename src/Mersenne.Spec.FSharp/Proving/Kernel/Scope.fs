namespace Mersenne.Spec.Proving

open Mersenne.Core.Automata
open Mersenne.Spec

/// A closed form for a definition of one parameter, on the integers from some point on.
type internal Solution = { Function: string; From: bigint; Variable: string; ClosedForm: Term }

/// Guesses, which the kernel checks before it uses them. A bad one can lose a proof but never make one.
[<NoEquality; NoComparison>]
type internal Hints = {
    /// For a sum, terms in its index that may be its partial sums, up to a constant.
    PartialSums: Term -> Term list
    /// The kinds of track to try for a variable of induction, given its name and a term that uses it.
    Kinds: string -> Term -> TrackKind list
    Solutions: Solution list
}

[<NoEquality; NoComparison>]
type internal Scope = {
    Values: Map<string, Datum>
    Definitions: Definition list
    /// Solutions that are proved. The one under proof may be assumed only below the value paired with it.
    Solved: (Solution * Form option) list
    /// How many definitions and closed forms have been unfolded to get here.
    Depth: int
    Hints: Hints
}

module internal Scope =
    let bind (name: string) (value: Form) (scope: Scope) : Scope = {
        scope with
            Values = scope.Values.Add(name, Quantity value)
    }

    /// The scope of a body, which sees only its parameters.
    let enter (parameters: string list) (arguments: Datum list) (scope: Scope) : Scope = {
        scope with
            Values = Map(List.zip parameters arguments)
            Depth = scope.Depth + 1
    }
