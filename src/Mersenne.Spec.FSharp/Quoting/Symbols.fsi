/// The paper's functions under the paper's names, for writing claims as quotations.
/// Called directly, they run on the core and throw outside their domains.
module Mersenne.Spec.Symbols

/// A Mersenne word, leading zeros included. Make one with `w` or `Cinv`.
type Word =
    private
    | Word of string

    /// The digits, highest first.
    override ToString: unit -> string

val internal number: symbol: Symbol -> arguments: Term list -> bigint

/// The word with these digits, highest first.
[<CompiledName("Literal")>]
val w: digits: string -> Word

/// n!
[<CompiledName("Factorial")>]
val factorial: n: bigint -> bigint

/// The binomial coefficient.
[<CompiledName("Binomial")>]
val binomial: n: bigint -> k: bigint -> bigint

/// ν₂(n), the exponent of 2 in n ≠ 0.
[<CompiledName("Nu2")>]
val nu2: n: bigint -> bigint

/// The number of ones in base 2.
[<CompiledName("PopCount")>]
val popcount: n: bigint -> bigint

/// ⌊log₂ n⌋.
[<CompiledName("Log2")>]
val log2: n: bigint -> bigint

/// The value of a word.
[<CompiledName("Value")>]
val C: x: Word -> bigint

/// The binary companion of a word.
[<CompiledName("BinaryCompanion")>]
val B: x: Word -> bigint

/// The digit sum of a word.
[<CompiledName("WordDigitSum")>]
val P: x: Word -> bigint

/// The number of digits, leading zeros included.
[<CompiledName("Length")>]
val length: x: Word -> bigint

/// The digit d_i of a word, from d_1; 0 above its length.
[<CompiledName("WordDigit")>]
val digitOf: i: bigint -> x: Word -> bigint

/// C⁻¹(r), the canonical word of a value.
[<CompiledName("WordOf")>]
val Cinv: r: bigint -> Word

/// C_m⁻¹(r), the word of length m.
[<CompiledName("FixedWordOf")>]
val CinvAt: m: bigint -> r: bigint -> Word

/// The base-2 digits of m, as a word.
[<CompiledName("BinaryDigits")>]
val bits: m: bigint -> Word

/// The word of m zeros.
[<CompiledName("Zeros")>]
val zeros: m: bigint -> Word

/// The word of m ones.
[<CompiledName("Ones")>]
val ones: m: bigint -> Word

/// The word without its leading zeros.
[<CompiledName("Trim")>]
val canonical: x: Word -> Word

/// δ(x), without the lowest digit.
[<CompiledName("Delete")>]
val delta: x: Word -> Word

/// δ^l(x), without the l lowest digits.
[<CompiledName("DeleteMany")>]
val deltas: l: bigint -> x: Word -> Word

/// The l lowest digits, padded with zeros.
[<CompiledName("LowestDigits")>]
val low: l: bigint -> x: Word -> Word

/// Concatenation, where it is admissible.
[<CompiledName("Concat")>]
val (++): u: Word -> v: Word -> Word

/// δ_J⁻¹(x), the one-digit extension in J.
[<CompiledName("Extend")>]
val deltaJinv: x: Word -> Word

/// 𝒯(x), for x in J.
[<CompiledName("Successor")>]
val successor: x: Word -> Word

/// Φ(x), for x in J.
[<CompiledName("Coordinate")>]
val Phi: x: Word -> bigint

/// S_n, the n-th word of the successor orbit.
[<CompiledName("Orbit")>]
val orbit: n: bigint -> Word

/// Whether the word contains a 2.
[<CompiledName("IsNonbinary")>]
val inJ: x: Word -> bool

/// Whether the word has no leading zero.
[<CompiledName("IsCanonical")>]
val isCanonical: x: Word -> bool

/// u ∼ v: they differ only in leading zeros.
[<CompiledName("AreEquivalent")>]
val equivalent: u: Word -> v: Word -> bool

/// Whether u followed by v is a Mersenne word.
[<CompiledName("CanConcat")>]
val admissible: u: Word -> v: Word -> bool

/// The number of binary-side values below r.
[<CompiledName("BinaryCount")>]
val Z: r: bigint -> bigint

/// 1 on the binary side, else 0.
[<CompiledName("BinaryIndicator")>]
val chiJbar: r: bigint -> bigint

/// 1 on the nonbinary side, else 0.
[<CompiledName("NonbinaryIndicator")>]
val chiJ: r: bigint -> bigint

/// π(r).
[<CompiledName("Parent")>]
val parent: r: bigint -> bigint

/// π^l(r).
[<CompiledName("Ancestor")>]
val pi: l: bigint -> r: bigint -> bigint

/// The digit d_i of C⁻¹(r).
[<CompiledName("Digit")>]
val digit: i: bigint -> r: bigint -> bigint

/// The binary-side values in order, from b 0 = 0.
[<CompiledName("BinaryValue")>]
val b: m: bigint -> bigint

/// The nonbinary-side values in order, from y 1 = 2.
[<CompiledName("NonbinaryValue")>]
val y: n: bigint -> bigint

/// Conolly's sequence, from z 1.
[<CompiledName("Conolly")>]
val z: n: bigint -> bigint

/// The length of the plateau on which Z is m ≥ 1.
[<CompiledName("PlateauLength")>]
val H: m: bigint -> bigint

/// T_l(r), the start of a truncation block.
[<CompiledName("BlockStart")>]
val T: l: bigint -> r: bigint -> bigint

/// ρ_l(μ), the truncation remainder.
[<CompiledName("Remainder")>]
val rho: l: bigint -> mu: bigint -> bigint

/// G_l(μ), the tau row of any integer l.
[<CompiledName("TauRow")>]
val G: l: bigint -> mu: bigint -> bigint

/// The coefficient of X^n in Π(1 + X^(2^m − 1)), for n below 2^20.
[<CompiledName("ProductCoefficient")>]
val coefficient: n: bigint -> bigint

/// The OEIS sequence, from n = 0.
[<CompiledName("A005187")>]
val A005187: n: bigint -> bigint

/// The OEIS sequence, from n = 1.
[<CompiledName("A055938")>]
val A055938: n: bigint -> bigint

/// The OEIS sequence, from n = 1.
[<CompiledName("A080578")>]
val A080578: n: bigint -> bigint

/// The OEIS sequence, from n = 1.
[<CompiledName("A046699")>]
val A046699: n: bigint -> bigint

/// The OEIS sequence, from n = 0.
[<CompiledName("A079559")>]
val A079559: n: bigint -> bigint

/// The OEIS sequence, from n = 1.
[<CompiledName("A001511")>]
val A001511: n: bigint -> bigint

/// The OEIS sequence, from n = 0.
[<CompiledName("A011371")>]
val A011371: n: bigint -> bigint

/// The OEIS sequence, from n = 0.
[<CompiledName("A004128")>]
val A004128: n: bigint -> bigint

/// 2^(h+1) − 1.
[<CompiledName("SpacePeriod")>]
val K: h: bigint -> bigint

/// K + 1.
[<CompiledName("TimePeriod")>]
val Omega: h: bigint -> bigint

/// K − h.
[<CompiledName("SeamWidth")>]
val Lambda: h: bigint -> bigint

/// The height of the profile.
[<CompiledName("Height")>]
val R: h: bigint -> bigint

/// σ is reflected by ξ → d − ξ.
[<CompiledName("Mirror")>]
val d: h: bigint -> bigint

/// d + 1.
[<CompiledName("JumpMirror")>]
val N: h: bigint -> bigint

/// σ(ξ), the integer profile at depth h.
[<CompiledName("Profile")>]
val sigma: h: bigint -> xi: bigint -> bigint

/// σ(ξ) − σ(ξ − 1).
[<CompiledName("Jump")>]
val D: h: bigint -> xi: bigint -> bigint

/// σ(ξ + K) − σ(ξ − Ω).
[<CompiledName("Window")>]
val W: h: bigint -> xi: bigint -> bigint

/// Ŝ(ξ), in 0..2.
[<CompiledName("FieldProfile")>]
val S: h: bigint -> xi: bigint -> bigint

/// Û(ξ), in 0..2.
[<CompiledName("Wave")>]
val U: h: bigint -> xi: bigint -> bigint

/// G(ξ), the travelling-wave tau function.
[<CompiledName("Tau")>]
val tau: h: bigint -> xi: bigint -> bigint

/// The polynomial that stands for max over F3, in 0..2.
[<CompiledName("FieldMax")>]
val M: p: bigint -> q: bigint -> bigint

/// The corrected box-ball rule, in 0..2.
[<CompiledName("NextCell")>]
val nextCell: cell: bigint -> carrier: bigint -> bigint

/// A row t steps later by the corrected rule. Cell n of a row is its base-3 digit of weight 3^n.
[<CompiledName("Evolve")>]
val internal evolve: t: bigint -> row: bigint -> bigint
