namespace Mersenne.Spec

/// What the evaluation of one case may use.
type internal Limits = {
    /// The size of any number or word.
    Bits: int
    /// Terms of sums plus calls of definitions. Long numbers count for more than one.
    Steps: int64
    /// Nested calls of definitions.
    Depth: int64
    /// Whether recurrences may be read from tables, which hold the work of earlier cases.
    UsesTables: bool
}

module internal Limits =
    let generous: Limits = { Bits = 1 <<< 23; Steps = 100_000_000L; Depth = 4_000_000L; UsesTables = true }

    /// For random inputs, where a case that would take long is better skipped.
    let forRandom (inputBits: int) : Limits = {
        Bits = min generous.Bits (4 * inputBits + 4096)
        Steps = 4L * int64 inputBits + 4096L
        Depth = 20_000L
        UsesTables = false
    }
