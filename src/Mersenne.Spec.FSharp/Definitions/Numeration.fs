namespace Mersenne.Spec.Definitions

open Mersenne.Spec

/// The few functions on which the paper's other definitions rest.
type internal Numeration = {
    FixedWordOf: int -> bigint -> string
    WordOf: bigint -> string
    IsBinary: bigint -> bool
    IsNonbinary: bigint -> bool
    BinaryCount: bigint -> bigint
    Ancestor: int -> bigint -> bigint
    /// G_ℓ for ℓ ≥ −1.
    TauRow: int -> bigint -> bigint
    BinaryValue: bigint -> bigint
    NonbinaryValue: bigint -> bigint
    Orbit: bigint -> string
    /// A term of z or of an OEIS sequence.
    Sequence: Symbol -> bigint -> bigint
}

module internal Numeration =
    /// Remark 9.6's sum over the digits, which defines the rows below −1.
    let rowByDigits (row: int) (word: string) : bigint =
        word |> Words.weigh (fun i -> if i < row + 2 then 0I else (1I <<< (i - row)) - bigint (i - row + 1))

    let private parent (r: bigint) : bigint = r - Language.binaryCount r

    let rec private ancestor (level: int) (r: bigint) : bigint =
        if level = 0 || r.IsZero then r else ancestor (level - 1) (parent r)

    let rec private sumOfIterates (r: bigint) : bigint = if r.IsZero then r else r + sumOfIterates (parent r)

    let private byOwnRule (symbol: Symbol) : bigint -> bigint =
        match symbol with
        | Symbol.A005187 -> Sequences.a005187
        | Symbol.A055938 -> Sequences.a055938
        | Symbol.A080578 -> Sequences.a080578
        | Symbol.A079559 -> Sequences.productCoefficient
        | Symbol.A011371 -> Sequences.a011371
        | _ -> Sequences.conolly

    /// Listing, counting and iterating, with no theorem assumed. Small inputs only.
    let literal: Numeration = {
        FixedWordOf = Language.fixedWordOf
        WordOf = Language.wordOf
        IsBinary = Language.isBinary
        IsNonbinary = Language.isNonbinary
        BinaryCount = Language.binaryCount
        Ancestor = ancestor
        TauRow = fun row r -> sumOfIterates (ancestor (row + 1) r)
        BinaryValue = Language.binaryValue
        NonbinaryValue = Language.nonbinaryValue
        Orbit = Sequences.orbit
        Sequence = byOwnRule
    }

    /// Slow routes through greedy digits, for any size. They assume the paper's theorems but share nothing with the
    /// core, so they can check the core and cannot check the paper.
    let greedy: Numeration =
        let isNonbinary: bigint -> bool = Words.greedy >> Words.isNonbinary
        let count: bigint -> bigint = Words.greedy >> Words.binaryCompanion
        let binaryValue: bigint -> bigint = Words.binaryDigits >> Words.value
        let orbit: bigint -> string = Words.greedy >> Words.extend
        let nonbinaryValue (n: bigint) : bigint = Words.value (orbit (n - 1I))

        let sequence (symbol: Symbol) (n: bigint) : bigint =
            match symbol with
            | Symbol.A005187 -> binaryValue n
            | Symbol.A055938 -> nonbinaryValue n
            | Symbol.A080578 -> if n.IsOne then 1I else nonbinaryValue (n - 1I) + 2I
            | Symbol.A079559 -> if isNonbinary n then 0I else 1I
            | Symbol.A011371 -> Sequences.legendre 2I n
            | _ -> if n.IsOne then 1I else count (n - 1I)

        {
            FixedWordOf = fun length r -> (Words.greedy r).PadLeft(length, '0')
            WordOf = Words.greedy
            IsBinary = isNonbinary >> not
            IsNonbinary = isNonbinary
            BinaryCount = count
            Ancestor = fun level -> Words.greedy >> Words.delete level >> Words.value
            TauRow = fun row -> Words.greedy >> rowByDigits row
            BinaryValue = binaryValue
            NonbinaryValue = nonbinaryValue
            Orbit = orbit
            Sequence = sequence
        }
