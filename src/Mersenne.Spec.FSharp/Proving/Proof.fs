namespace Mersenne.Spec

/// A result that a deduction uses.
[<RequireQualifiedAccess>]
type internal Citation =
    | Clause of entry: string * clause: string
    | Lemma of name: string
    | InductionHypothesis
    /// The definition of a function, by its name in the claim language.
    | Definition of name: string

/// What one case of a deduction uses. Without a condition, it is all that the earlier cases leave.
type internal Argument = { Case: NamedFormula option; Cites: Citation list }

[<NoEquality; NoComparison>]
type internal Deduction = {
    /// The term whose smaller natural values the proof may assume.
    Induction: Term option
    Arguments: Argument list
    /// A complete SMT-LIB 2 problem, whose answer is `unsat`.
    SmtLib: unit -> string
}

[<RequireQualifiedAccess>]
type internal Subject =
    /// A clause of the statement that was asked for, if it is not the catalogue's.
    | Claim of clause: string
    | Clause of entry: string * clause: string
    | Lemma of name: string

module internal Subject =
    let name (subject: Subject) : string =
        match subject with
        | Subject.Claim _ -> "The claim"
        | Subject.Clause(entry, clause) -> $"{entry} ({clause})"
        | Subject.Lemma lemma -> $"Lemma {lemma}"

/// One proved clause or helper lemma. The automata proved it if it has no deduction.
[<NoEquality; NoComparison>]
type internal Established = {
    Subject: Subject
    /// It has one clause.
    Statement: Statement
    Deduction: Deduction option
}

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
type internal Proof = {
    Outcome: ProofOutcome
    /// Present exactly when this process has proved the statement.
    Theorem: Theorem option
    Steps: ProofStep list
    /// The statement's clauses, if it is proved.
    Clauses: Established list
    /// The clauses and lemmas that their deductions use, directly or not. Each comes after those that it uses.
    RestsOn: Established list
}

module internal Proof =
    let ofOutcome (outcome: ProofOutcome) : Proof = {
        Outcome = outcome
        Theorem = None
        Steps = []
        Clauses = []
        RestsOn = []
    }

    let isByDeduction (proof: Proof) : bool = proof.Clauses |> List.exists _.Deduction.IsSome

/// The highest level to fix, the states that one statement may build, and the work of one search for a deduction
/// without hints. No clock is read.
type internal ProofBudget = { Levels: int; States: int; Work: int }

module internal ProofBudget =
    let quick: ProofBudget = { Levels = 1; States = 200_000; Work = 4_000 }
    let standard: ProofBudget = { Levels = 4; States = 6_000_000; Work = 12_000 }
    let deep: ProofBudget = { Levels = 8; States = 48_000_000; Work = 100_000 }
