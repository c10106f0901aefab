namespace Mersenne.Spec

/// One automaton of a proof. Where a step is taken in several cases or at several levels, it is the largest.
[<NoEquality; NoComparison>]
type internal ProofStep = { Description: string; States: int; Graphviz: unit -> string }

type internal ProofOutcome =
    /// Every clause is defined and true on the whole domain, and the hypotheses can be met.
    | Proved
    /// The same for all values of the other variables, at each of these levels: "1 ≤ l ≤ 4".
    | ProvedAtLevels of levels: string
    /// Each variable's decimal value or digits. It has the least maximum of the absolute values (a word counts as its
    /// length), and is then least in variable order. That is among the levels that were fixed, if any, and among the
    /// clauses in reach.
    | Disproved of counterexample: (string * string) list
    | OutOfReach of reason: string

[<NoEquality; NoComparison>]
type internal Proof = { Outcome: ProofOutcome; Steps: ProofStep list }

/// The highest level to fix, and the states that one statement may build. No clock is read.
type internal ProofBudget = { Levels: int; States: int }

module internal ProofBudget =
    let quick: ProofBudget = { Levels = 1; States = 200_000 }
    let standard: ProofBudget = { Levels = 4; States = 6_000_000 }
    let deep: ProofBudget = { Levels = 8; States = 48_000_000 }
