namespace Mersenne.Spec

/// Why a verdict is inconclusive, or refuted without a counterexample.
[<RequireQualifiedAccess; NoComparison>]
type internal Reason =
    | Interrupted
    /// A term has no value at the counterexample.
    | NoValue of problem: string
    /// The search spent its time on this case, in which it may need just this call of a definition.
    | Unfinished of case: (string * Value) list * call: Term option
    | MostlySkipped of skipped: int64 * tried: int64
    | Unreached of regions: string list
    | NoCase
    /// The time ran out before any case that meets the hypotheses was decided.
    | NoCaseInTime
    /// The one case that was asked for is outside the domain.
    | Outside of hypothesis: Formula
    | NotProved of reason: string
    /// The prover's counterexample passes when it is evaluated.
    | Unconfirmed
    /// An erratum's recorded counterexample passes.
    | MisprintHolds
    | NoPassApplies
    /// Stored evidence is for a reading of the text that has since been corrected.
    | Misread
