namespace Mersenne.Spec

/// How hard to search. The same effort gives the same verdicts and counts on every machine.
[<Sealed>]
type Effort =
    /// Tens of thousands of cases a statement, and random inputs of up to 256 bits.
    static member Quick: Effort

    /// Millions of cases a statement, and random inputs of up to 4,096 bits.
    static member Standard: Effort

    /// Hundreds of millions of cases a statement, and random inputs of up to 8,192 bits.
    static member Deep: Effort

    /// The same, with every unbounded variable searched up to this bound.
    member UpTo: bound: bigint -> Effort

    /// The same, with other random cases.
    member WithSeed: seed: uint64 -> Effort

    member internal Settings: Settings
    member internal Replacing: replacement: Replacement -> Effort

/// Runs the passes and the prover.
[<RequireQualifiedAccess>]
module Verify =
    val internal select: selectors: string seq -> Api.Question list

    val internal run:
        settings: Settings ->
        questions: Api.Question list ->
        onVerdict: (Verdict -> unit) ->
        cancellation: System.Threading.CancellationToken ->
            Verdict list

    /// Checks a claim of your own.
    val claim: effort: Effort -> claim: Claim -> Verdict

    /// Checks the catalogue entries that match a selector, or all of them for an empty list.
    /// Raises `ArgumentException` for a selector that matches nothing.
    val catalogue: effort: Effort -> selectors: string list -> Verdict list
