namespace Mersenne.Spec

open FSharp.Quotations

/// A statement of your own, built from quotations or read from text.
[<Sealed>]
type Claim =
    /// The claim in the claim language.
    override ToString: unit -> string

/// Builds claims. A quotation is a function of bigint or Word variables that uses `Symbols` and `Operators`.
/// One that uses anything else raises `ArgumentException`, naming the part that cannot be read.
[<RequireQualifiedAccess>]
module Claim =
    /// Declares the variables and their hypotheses, joined by `&&`. A bound may mention only earlier variables.
    val forAll: hypotheses: Expr -> Claim

    /// Adds a named clause: a function of any of the declared variables, matched by name.
    val states: name: string -> clause: Expr -> claim: Claim -> Claim

    /// Names a case that the search must reach, or else be inconclusive.
    val region: name: string -> condition: Expr -> claim: Claim -> Claim

    /// Reads the claim language. Raises `FormatException`, with the place of the mistake.
    val parse: text: string -> Claim

    val internal toQuestion: claim: Claim -> Api.Question
