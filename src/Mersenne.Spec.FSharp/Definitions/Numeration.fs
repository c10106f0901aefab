namespace Mersenne.Spec.Definitions

/// The few functions on which the paper's other definitions rest.
type internal Numeration = {
    /// Whether it assumes no theorem.
    IsLiteral: bool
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
    Conolly: bigint -> bigint
}

module internal Numeration =
    /// Remark 9.6's sum over the digits, which defines the rows below −1.
    let rowByDigits (row: int) (word: string) : bigint =
        word |> Words.weigh (fun i -> if i < row + 2 then 0I else (1I <<< (i - row)) - bigint (i - row + 1))

    let private parent (r: bigint) : bigint = r - Language.binaryCount r

    let rec private ancestor (level: int) (r: bigint) : bigint =
        if level = 0 || r.IsZero then r else ancestor (level - 1) (parent r)

    let rec private sumOfIterates (r: bigint) : bigint = if r.IsZero then r else r + sumOfIterates (parent r)

    /// Listing, counting and iterating, with no theorem assumed. Small inputs only.
    let literal: Numeration = {
        IsLiteral = true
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
        Conolly = Sequences.conolly
    }

    /// Slow routes through greedy digits, for any size. They assume the paper's theorems but share nothing with the
    /// core, so they can check the core and cannot check the paper.
    let greedy: Numeration =
        let isNonbinary: bigint -> bool = Words.greedy >> Words.isNonbinary
        let count: bigint -> bigint = Words.greedy >> Words.binaryCompanion
        let binaryValue: bigint -> bigint = Words.binaryDigits >> Words.value
        let orbit: bigint -> string = Words.greedy >> Words.extend
        let nonbinaryValue (n: bigint) : bigint = Words.value (orbit (n - 1I))

        {
            IsLiteral = false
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
            Conolly = fun n -> if n.IsOne then n else count (n - 1I)
        }
