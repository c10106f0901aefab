namespace Mersenne.Spec

open System.Collections.Generic

/// What a check concluded.
[<RequireQualifiedAccess>]
type VerdictKind =
    /// True on its whole domain: by a proof, or because the domain is finite and was covered.
    | Proved
    /// No counterexample in what was searched.
    | Holds
    /// The printed form fails as recorded, and the corrected form holds.
    | Erratum
    /// No case met the hypotheses, a region was never reached, or a term is undefined inside the range.
    | Inconclusive
    /// There is a counterexample.
    | Refuted

/// The result of a check, with its evidence. Only the checker can make one.
[<Sealed>]
type Verdict =
    internal new: settings: Settings * question: Api.Question * result: EntryResult -> Verdict

    /// The id of a catalogue entry, or "claim".
    member Id: string

    /// What the check concluded.
    member Kind: VerdictKind

    /// Whether the kind is `Proved`, `Holds` or `Erratum`.
    member Passed: bool

    /// The number of cases evaluated, over all passes.
    member Cases: int64

    /// The least counterexample found: each variable's value in decimal, or a word's digits.
    member Counterexample: Map<string, string> option

    /// The same without F# types. It is empty when there is no counterexample.
    member FailingInput: IReadOnlyDictionary<string, string>

    /// What was assumed in reading a claim, and on which inputs your delegates stood in for the core.
    member Notes: IReadOnlyList<string>

    /// The verdict, for a failure its cause reduced step by step, and the notes. It suits a test's message.
    override ToString: unit -> string
