/// The paper's functions under the paper's names, for writing claims as quotations.
/// Called directly, they run on the core and throw outside their domains.
module Mersenne.Spec.Symbols

open System.Threading

// A function's compiled name is the name of its symbol, which is how a quotation is read.

/// A Mersenne word, leading zeros included. Make one with `w` or `Cinv`.
type Word =
    private
    | Word of string

    /// The digits, highest first.
    override this.ToString() : string = let (Word digits) = this in digits

let private call (symbol: Symbol) (arguments: Term list) : Value =
    Interpreter(Engine.core, Limits.generous, [], CancellationToken.None).Term ([], Call(symbol, arguments)) [||]

let private number (symbol: Symbol) (arguments: Term list) : bigint = Value.integer (call symbol arguments)
let private word (symbol: Symbol) (arguments: Term list) : Word = Word(Value.word (call symbol arguments))
let private truth (symbol: Symbol) (arguments: Term list) : bool = (number symbol arguments).IsOne
let private spelled (Word digits: Word) : Term = Digits digits

/// The word with these digits, highest first.
[<CompiledName("Literal")>]
let w (digits: string) : Word =
    if Definitions.Words.isAdmissible digits then
        Word digits
    else
        invalidArg (nameof digits) $"'{digits}' is not a Mersenne word: use 0, 1 and 2, with only zeros after a 2."

/// n!
[<CompiledName("Factorial")>]
let factorial (n: bigint) : bigint = number Symbol.Factorial [ Number n ]

/// The binomial coefficient.
[<CompiledName("Binomial")>]
let binomial (n: bigint) (k: bigint) : bigint = number Symbol.Binomial [ Number n; Number k ]

/// ν₂(n), the exponent of 2 in n ≠ 0.
[<CompiledName("Nu2")>]
let nu2 (n: bigint) : bigint = number Symbol.Nu2 [ Number n ]

/// The number of ones in base 2.
[<CompiledName("PopCount")>]
let popcount (n: bigint) : bigint = number Symbol.PopCount [ Number n ]

/// ⌊log₂ n⌋.
[<CompiledName("Log2")>]
let log2 (n: bigint) : bigint = number Symbol.Log2 [ Number n ]

/// The value of a word.
[<CompiledName("Value")>]
let C (x: Word) : bigint = number Symbol.Value [ spelled x ]

/// The binary companion of a word.
[<CompiledName("BinaryCompanion")>]
let B (x: Word) : bigint = number Symbol.BinaryCompanion [ spelled x ]

/// The digit sum of a word.
[<CompiledName("WordDigitSum")>]
let P (x: Word) : bigint = number Symbol.WordDigitSum [ spelled x ]

/// The number of digits, leading zeros included.
[<CompiledName("Length")>]
let length (x: Word) : bigint = number Symbol.Length [ spelled x ]

/// The digit d_i of a word, from d_1; 0 above its length.
[<CompiledName("WordDigit")>]
let digitOf (i: bigint) (x: Word) : bigint = number Symbol.WordDigit [ Number i; spelled x ]

/// C⁻¹(r), the canonical word of a value.
[<CompiledName("WordOf")>]
let Cinv (r: bigint) : Word = word Symbol.WordOf [ Number r ]

/// C_m⁻¹(r), the word of length m.
[<CompiledName("FixedWordOf")>]
let CinvAt (m: bigint) (r: bigint) : Word = word Symbol.FixedWordOf [ Number m; Number r ]

/// The base-2 digits of m, as a word.
[<CompiledName("BinaryDigits")>]
let bits (m: bigint) : Word = word Symbol.BinaryDigits [ Number m ]

/// The word of m zeros.
[<CompiledName("Zeros")>]
let zeros (m: bigint) : Word = word Symbol.Zeros [ Number m ]

/// The word of m ones.
[<CompiledName("Ones")>]
let ones (m: bigint) : Word = word Symbol.Ones [ Number m ]

/// The word without its leading zeros.
[<CompiledName("Trim")>]
let canonical (x: Word) : Word = word Symbol.Trim [ spelled x ]

/// δ(x), without the lowest digit.
[<CompiledName("Delete")>]
let delta (x: Word) : Word = word Symbol.Delete [ spelled x ]

/// δ^l(x), without the l lowest digits.
[<CompiledName("DeleteMany")>]
let deltas (l: bigint) (x: Word) : Word = word Symbol.DeleteMany [ Number l; spelled x ]

/// The l lowest digits, padded with zeros.
[<CompiledName("LowestDigits")>]
let low (l: bigint) (x: Word) : Word = word Symbol.LowestDigits [ Number l; spelled x ]

/// Concatenation, where it is admissible.
[<CompiledName("Concat")>]
let (++) (u: Word) (v: Word) : Word = word Symbol.Concat [ spelled u; spelled v ]

/// δ_J⁻¹(x), the one-digit extension in J.
[<CompiledName("Extend")>]
let deltaJinv (x: Word) : Word = word Symbol.Extend [ spelled x ]

/// 𝒯(x), for x in J.
[<CompiledName("Successor")>]
let successor (x: Word) : Word = word Symbol.Successor [ spelled x ]

/// Φ(x), for x in J.
[<CompiledName("Coordinate")>]
let Phi (x: Word) : bigint = number Symbol.Coordinate [ spelled x ]

/// S_n, the n-th word of the successor orbit.
[<CompiledName("Orbit")>]
let orbit (n: bigint) : Word = word Symbol.Orbit [ Number n ]

/// Whether the word contains a 2.
[<CompiledName("IsNonbinary")>]
let inJ (x: Word) : bool = truth Symbol.IsNonbinary [ spelled x ]

/// Whether the word has no leading zero.
[<CompiledName("IsCanonical")>]
let isCanonical (x: Word) : bool = truth Symbol.IsCanonical [ spelled x ]

/// u ∼ v: they differ only in leading zeros.
[<CompiledName("AreEquivalent")>]
let equivalent (u: Word) (v: Word) : bool = truth Symbol.AreEquivalent [ spelled u; spelled v ]

/// Whether u followed by v is a Mersenne word.
[<CompiledName("CanConcat")>]
let admissible (u: Word) (v: Word) : bool = truth Symbol.CanConcat [ spelled u; spelled v ]

/// The number of binary-side values below r.
[<CompiledName("BinaryCount")>]
let Z (r: bigint) : bigint = number Symbol.BinaryCount [ Number r ]

/// 1 on the binary side, else 0.
[<CompiledName("BinaryIndicator")>]
let chiJbar (r: bigint) : bigint = number Symbol.BinaryIndicator [ Number r ]

/// 1 on the nonbinary side, else 0.
[<CompiledName("NonbinaryIndicator")>]
let chiJ (r: bigint) : bigint = number Symbol.NonbinaryIndicator [ Number r ]

/// π(r).
[<CompiledName("Parent")>]
let parent (r: bigint) : bigint = number Symbol.Parent [ Number r ]

/// π^l(r).
[<CompiledName("Ancestor")>]
let pi (l: bigint) (r: bigint) : bigint = number Symbol.Ancestor [ Number l; Number r ]

/// The digit d_i of C⁻¹(r).
[<CompiledName("Digit")>]
let digit (i: bigint) (r: bigint) : bigint = number Symbol.Digit [ Number i; Number r ]

/// The binary-side values in order, from b 0 = 0.
[<CompiledName("BinaryValue")>]
let b (m: bigint) : bigint = number Symbol.BinaryValue [ Number m ]

/// The nonbinary-side values in order, from y 1 = 2.
[<CompiledName("NonbinaryValue")>]
let y (n: bigint) : bigint = number Symbol.NonbinaryValue [ Number n ]

/// Conolly's sequence, from z 1.
[<CompiledName("Conolly")>]
let z (n: bigint) : bigint = number Symbol.Conolly [ Number n ]

/// The length of the plateau on which Z is m ≥ 1.
[<CompiledName("PlateauLength")>]
let H (m: bigint) : bigint = number Symbol.PlateauLength [ Number m ]

/// T_l(r), the start of a truncation block.
[<CompiledName("BlockStart")>]
let T (l: bigint) (r: bigint) : bigint = number Symbol.BlockStart [ Number l; Number r ]

/// ρ_l(μ), the truncation remainder.
[<CompiledName("Remainder")>]
let rho (l: bigint) (mu: bigint) : bigint = number Symbol.Remainder [ Number l; Number mu ]

/// G_l(μ), the tau row of any integer l.
[<CompiledName("TauRow")>]
let G (l: bigint) (mu: bigint) : bigint = number Symbol.TauRow [ Number l; Number mu ]

/// The coefficient of X^n in Π(1 + X^(2^m − 1)), for n below 2^20.
[<CompiledName("ProductCoefficient")>]
let coefficient (n: bigint) : bigint = number Symbol.ProductCoefficient [ Number n ]

/// The OEIS sequence, from n = 0.
[<CompiledName("A005187")>]
let A005187 (n: bigint) : bigint = number Symbol.A005187 [ Number n ]

/// The OEIS sequence, from n = 1.
[<CompiledName("A055938")>]
let A055938 (n: bigint) : bigint = number Symbol.A055938 [ Number n ]

/// The OEIS sequence, from n = 1.
[<CompiledName("A080578")>]
let A080578 (n: bigint) : bigint = number Symbol.A080578 [ Number n ]

/// The OEIS sequence, from n = 1.
[<CompiledName("A046699")>]
let A046699 (n: bigint) : bigint = number Symbol.A046699 [ Number n ]

/// The OEIS sequence, from n = 0.
[<CompiledName("A079559")>]
let A079559 (n: bigint) : bigint = number Symbol.A079559 [ Number n ]

/// The OEIS sequence, from n = 1.
[<CompiledName("A001511")>]
let A001511 (n: bigint) : bigint = number Symbol.A001511 [ Number n ]

/// The OEIS sequence, from n = 0.
[<CompiledName("A011371")>]
let A011371 (n: bigint) : bigint = number Symbol.A011371 [ Number n ]

/// The OEIS sequence, from n = 0.
[<CompiledName("A004128")>]
let A004128 (n: bigint) : bigint = number Symbol.A004128 [ Number n ]

/// 2^(h+1) − 1.
[<CompiledName("SpacePeriod")>]
let K (h: bigint) : bigint = number Symbol.SpacePeriod [ Number h ]

/// K + 1.
[<CompiledName("TimePeriod")>]
let Omega (h: bigint) : bigint = number Symbol.TimePeriod [ Number h ]

/// K − h.
[<CompiledName("SeamWidth")>]
let Lambda (h: bigint) : bigint = number Symbol.SeamWidth [ Number h ]

/// The height of the profile.
[<CompiledName("Height")>]
let R (h: bigint) : bigint = number Symbol.Height [ Number h ]

/// σ is reflected by ξ → d − ξ.
[<CompiledName("Mirror")>]
let d (h: bigint) : bigint = number Symbol.Mirror [ Number h ]

/// d + 1.
[<CompiledName("JumpMirror")>]
let N (h: bigint) : bigint = number Symbol.JumpMirror [ Number h ]

/// σ(ξ), the integer profile at depth h.
[<CompiledName("Profile")>]
let sigma (h: bigint) (xi: bigint) : bigint = number Symbol.Profile [ Number h; Number xi ]

/// σ(ξ) − σ(ξ − 1).
[<CompiledName("Jump")>]
let D (h: bigint) (xi: bigint) : bigint = number Symbol.Jump [ Number h; Number xi ]

/// σ(ξ + K) − σ(ξ − Ω).
[<CompiledName("Window")>]
let W (h: bigint) (xi: bigint) : bigint = number Symbol.Window [ Number h; Number xi ]

/// Ŝ(ξ), in 0..2.
[<CompiledName("FieldProfile")>]
let S (h: bigint) (xi: bigint) : bigint = number Symbol.FieldProfile [ Number h; Number xi ]

/// Û(ξ), in 0..2.
[<CompiledName("Wave")>]
let U (h: bigint) (xi: bigint) : bigint = number Symbol.Wave [ Number h; Number xi ]

/// G(ξ), the travelling-wave tau function.
[<CompiledName("Tau")>]
let tau (h: bigint) (xi: bigint) : bigint = number Symbol.Tau [ Number h; Number xi ]

/// The polynomial that stands for max over F3, in 0..2.
[<CompiledName("FieldMax")>]
let M (p: bigint) (q: bigint) : bigint = number Symbol.FieldMax [ Number p; Number q ]

/// The corrected box-ball rule, in 0..2.
[<CompiledName("NextCell")>]
let nextCell (cell: bigint) (carrier: bigint) : bigint = number Symbol.NextCell [ Number cell; Number carrier ]
