namespace Mersenne.Spec

open Mersenne.Spec.Definitions

/// What a function accepts in one position. A call outside it is undefined.
[<RequireQualifiedAccess>]
type internal Parameter =
    | Rational
    | Integer
    | From of least: int
    /// A count of digits, such as ℓ or h: the size of the result or of the work grows with it.
    | Level of least: int
    /// A tau row: a level of either sign.
    | Row
    /// The coordinate ξ of the soliton whose depth is another argument.
    | Position
    /// The base q ≥ 2 of a numeration. It comes first.
    | Base
    | Word

    member this.Least: int option =
        match this with
        | From least
        | Level least -> Some least
        | Base -> Some 2
        | Rational
        | Integer
        | Row
        | Position
        | Word -> None

[<RequireQualifiedAccess>]
type internal Returns =
    | Number
    | Word
    | Truth

/// How a function is written, and what it takes and gives.
type internal Signature = {
    /// The name in the claim language. Symbols that share one differ in their parameters.
    Spelling: string
    Parameters: Parameter list
    /// The name of each parameter. A baseline knows a function by its spelling and these.
    Names: string list
    /// Which argument is the depth of a soliton.
    Depth: int option
    Returns: Returns
    /// The paper's notation: {0} is an argument, [0] a script, and <0> the depth, left out when it is h.
    Template: string
    /// The notation of a predicate's negation, if it has one of its own.
    Negated: string option
    Meaning: string
}

/// A part of a function's domain that the kinds of its parameters do not express.
[<NoEquality; NoComparison>]
type internal Restriction = {
    /// Decided without the core, on arguments of the right kinds.
    Admits: Value[] -> bool
    /// The same, as a hypothesis about the arguments.
    Stated: Term list -> Formula
    /// Why a call outside it is undefined.
    Objection: string
}

/// What a call costs on small numbers.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Cost =
    /// A few machine instructions.
    | Light
    /// Several light calls, or a short loop.
    | Heavy
    /// A look-up by the interpreter in a table of the definitions.
    | Tabulated
    /// A multiplication for each unit of the first argument.
    | Linear
    /// Steps of a row, which is the last argument. `work` is counted against the limit of steps, so only the
    /// interpreter may make the call. `instead` is the command that has no such limit.
    | Simulated of work: (Value[] -> bigint) * instead: string

/// How a function is computed, on arguments in its domain.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Implementation =
    /// General arithmetic, the same in every pass: exactly within a limit of bits, and perhaps on 64 bits.
    | General of exact: (int -> Value[] -> Value) * machine: Lazy<CoreBinding.Binding> option
    /// The paper's definition in every pass, since the core has no such function.
    | Defined of definition: (Numeration -> Value[] -> Value)
    /// A method of the core, bound on `long`. Its conformance check is made from this pair.
    | Core of definition: (Numeration -> Value[] -> Value) * binding: Lazy<CoreBinding.Binding>

/// All that there is to know about one function of the claim language.
[<NoEquality; NoComparison>]
type internal BuiltIn = {
    Signature: Signature
    Restriction: Restriction option
    Cost: Cost
    Implementation: Implementation
}
