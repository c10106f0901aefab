namespace Mersenne.Spec

/// One automaton of a proof. Where a step is taken in several cases or at several levels, it is the largest.
[<NoEquality; NoComparison>]
type internal ProofStep = { Description: string; States: int; Graphviz: unit -> string }
