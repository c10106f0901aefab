namespace Mersenne.Spec

open System.Numerics

[<RequireQualifiedAccess; NoComparison>]
type internal Value =
    | Integer of bigint
    /// In lowest terms, with a denominator above 1.
    | Fraction of numerator: bigint * denominator: bigint
    /// The digits, highest first. Text keeps the form of a statement independent of the core's words.
    | Word of string

    override this.ToString() : string =
        match this with
        | Integer value -> Numeral.ofInteger value
        | Fraction(numerator, denominator) -> Numeral.ofInteger numerator + "/" + Numeral.ofInteger denominator
        | Word digits -> digits

/// Why a term has no value.
[<RequireQualifiedAccess>]
type internal Obstacle =
    | Undefined
    /// A recursion passed the depth limit.
    | Endless
    /// A number or a sum passed a limit, or the tables of the definitions.
    | TooLarge
    /// The term of a listed sequence is not known.
    | Unlisted
    /// The core threw, on an input that it should accept.
    | CoreFault

/// A call of one of a statement's own definitions.
[<NoComparison>]
type internal CallSite = { Called: string; Given: Value list }

/// Why a call of a definition has no value.
[<RequireQualifiedAccess; NoComparison>]
type internal Cause =
    | BelowStart of least: bigint
    | NotAnInteger
    /// No clause applies.
    | Gap
    | Disagreement of Value * Value
    /// It leads back to its caller.
    | Cycle
    /// The text shows that it starts an endless chain of calls.
    | NoReturn of next: CallSite
    /// It is where a chain of ever larger calls passed the depth limit.
    | Unfinished
    | TableTooLarge of mostTerms: int

/// Where a recurrence dies: the term `At` needs a call that has no value. Without `At`, the statement itself made the call.
[<NoComparison>]
type internal Breakdown = { At: CallSite option; Needs: CallSite; Cause: Cause }

type internal ObstacleException(obstacle: Obstacle, message: string, breakdown: Breakdown option) =
    inherit exn(message)
    new(obstacle: Obstacle, message: string) = ObstacleException(obstacle, message, None)
    member _.Breakdown: Breakdown option = breakdown
    member _.Obstacle: Obstacle = obstacle

module internal Obstacle =
    let undefined (message: string) : 'T = raise (ObstacleException(Obstacle.Undefined, message))
    let tooLarge (message: string) : 'T = raise (ObstacleException(Obstacle.TooLarge, message))

module internal Value =
    let ofInt (value: int) : Value = Value.Integer(bigint value)
    let ofTruth (truth: bool) : Value = Value.Integer(if truth then BigInteger.One else BigInteger.Zero)

    let integer (value: Value) : bigint =
        match value with
        | Value.Integer number -> number
        | _ -> Obstacle.undefined "an integer is needed"

    let word (value: Value) : string =
        match value with
        | Value.Word digits -> digits
        | _ -> Obstacle.undefined "a word is needed"

    /// The bit length of a number, or the length of a word.
    let bits (value: Value) : int64 =
        match value with
        | Value.Integer number -> BigInteger.Abs(number).GetBitLength()
        | Value.Fraction(numerator, denominator) -> numerator.GetBitLength() + denominator.GetBitLength()
        | Value.Word digits -> int64 digits.Length

    /// A value short enough for a message.
    let brief (value: Value) : string =
        match value with
        | Value.Word "" -> "ε"
        | Value.Word digits when digits.Length > 40 -> $"a word of {digits.Length} digits"
        | _ when bits value > 128L -> $"a number of {bits value} bits"
        | _ -> value.ToString()

    let toTerm (value: Value) : Term =
        match value with
        | Value.Integer number -> Number number
        | Value.Fraction(numerator, denominator) -> Binary(Divide, Number numerator, Number denominator)
        | Value.Word digits -> Digits digits
