module Mersenne.Spec.Symbols

open System.Threading

// A function's compiled name is the name of its symbol, which is how a quotation is read.

type Word =
    private
    | Word of string

    override this.ToString() : string = let (Word digits) = this in digits

let private call (symbol: Symbol) (arguments: Term list) : Value =
    Interpreter(Engine.core, Limits.generous, [], CancellationToken.None).Term ([], Call(symbol, arguments)) [||]

let internal number (symbol: Symbol) (arguments: Term list) : bigint = Value.integer (call symbol arguments)
let private word (symbol: Symbol) (arguments: Term list) : Word = Word(Value.word (call symbol arguments))
let private truth (symbol: Symbol) (arguments: Term list) : bool = (number symbol arguments).IsOne
let private spelled (Word digits: Word) : Term = Digits digits

[<CompiledName("Literal")>]
let w (digits: string) : Word =
    if Definitions.Words.isAdmissible digits then
        Word digits
    else
        invalidArg (nameof digits) $"'{digits}' is not a Mersenne word: use 0, 1 and 2, with only zeros after a 2."

[<CompiledName("Factorial")>]
let factorial (n: bigint) : bigint = number Symbol.Factorial [ Number n ]

[<CompiledName("Binomial")>]
let binomial (n: bigint) (k: bigint) : bigint = number Symbol.Binomial [ Number n; Number k ]

[<CompiledName("Nu2")>]
let nu2 (n: bigint) : bigint = number Symbol.Nu2 [ Number n ]

[<CompiledName("PopCount")>]
let popcount (n: bigint) : bigint = number Symbol.PopCount [ Number n ]

[<CompiledName("Log2")>]
let log2 (n: bigint) : bigint = number Symbol.Log2 [ Number n ]

[<CompiledName("Value")>]
let C (x: Word) : bigint = number Symbol.Value [ spelled x ]

[<CompiledName("BinaryCompanion")>]
let B (x: Word) : bigint = number Symbol.BinaryCompanion [ spelled x ]

[<CompiledName("WordDigitSum")>]
let P (x: Word) : bigint = number Symbol.WordDigitSum [ spelled x ]

[<CompiledName("Length")>]
let length (x: Word) : bigint = number Symbol.Length [ spelled x ]

[<CompiledName("WordDigit")>]
let digitOf (i: bigint) (x: Word) : bigint = number Symbol.WordDigit [ Number i; spelled x ]

[<CompiledName("WordOf")>]
let Cinv (r: bigint) : Word = word Symbol.WordOf [ Number r ]

[<CompiledName("FixedWordOf")>]
let CinvAt (m: bigint) (r: bigint) : Word = word Symbol.FixedWordOf [ Number m; Number r ]

[<CompiledName("BinaryDigits")>]
let bits (m: bigint) : Word = word Symbol.BinaryDigits [ Number m ]

[<CompiledName("Zeros")>]
let zeros (m: bigint) : Word = word Symbol.Zeros [ Number m ]

[<CompiledName("Ones")>]
let ones (m: bigint) : Word = word Symbol.Ones [ Number m ]

[<CompiledName("Trim")>]
let canonical (x: Word) : Word = word Symbol.Trim [ spelled x ]

[<CompiledName("Delete")>]
let delta (x: Word) : Word = word Symbol.Delete [ spelled x ]

[<CompiledName("DeleteMany")>]
let deltas (l: bigint) (x: Word) : Word = word Symbol.DeleteMany [ Number l; spelled x ]

[<CompiledName("LowestDigits")>]
let low (l: bigint) (x: Word) : Word = word Symbol.LowestDigits [ Number l; spelled x ]

[<CompiledName("Concat")>]
let (++) (u: Word) (v: Word) : Word = word Symbol.Concat [ spelled u; spelled v ]

[<CompiledName("Extend")>]
let deltaJinv (x: Word) : Word = word Symbol.Extend [ spelled x ]

[<CompiledName("Successor")>]
let successor (x: Word) : Word = word Symbol.Successor [ spelled x ]

[<CompiledName("Coordinate")>]
let Phi (x: Word) : bigint = number Symbol.Coordinate [ spelled x ]

[<CompiledName("Orbit")>]
let orbit (n: bigint) : Word = word Symbol.Orbit [ Number n ]

[<CompiledName("IsNonbinary")>]
let inJ (x: Word) : bool = truth Symbol.IsNonbinary [ spelled x ]

[<CompiledName("IsCanonical")>]
let isCanonical (x: Word) : bool = truth Symbol.IsCanonical [ spelled x ]

[<CompiledName("AreEquivalent")>]
let equivalent (u: Word) (v: Word) : bool = truth Symbol.AreEquivalent [ spelled u; spelled v ]

[<CompiledName("CanConcat")>]
let admissible (u: Word) (v: Word) : bool = truth Symbol.CanConcat [ spelled u; spelled v ]

[<CompiledName("BinaryCount")>]
let Z (r: bigint) : bigint = number Symbol.BinaryCount [ Number r ]

[<CompiledName("BinaryIndicator")>]
let chiJbar (r: bigint) : bigint = number Symbol.BinaryIndicator [ Number r ]

[<CompiledName("NonbinaryIndicator")>]
let chiJ (r: bigint) : bigint = number Symbol.NonbinaryIndicator [ Number r ]

[<CompiledName("Parent")>]
let parent (r: bigint) : bigint = number Symbol.Parent [ Number r ]

[<CompiledName("Ancestor")>]
let pi (l: bigint) (r: bigint) : bigint = number Symbol.Ancestor [ Number l; Number r ]

[<CompiledName("Digit")>]
let digit (i: bigint) (r: bigint) : bigint = number Symbol.Digit [ Number i; Number r ]

[<CompiledName("BinaryValue")>]
let b (m: bigint) : bigint = number Symbol.BinaryValue [ Number m ]

[<CompiledName("NonbinaryValue")>]
let y (n: bigint) : bigint = number Symbol.NonbinaryValue [ Number n ]

[<CompiledName("Conolly")>]
let z (n: bigint) : bigint = number Symbol.Conolly [ Number n ]

[<CompiledName("PlateauLength")>]
let H (m: bigint) : bigint = number Symbol.PlateauLength [ Number m ]

[<CompiledName("BlockStart")>]
let T (l: bigint) (r: bigint) : bigint = number Symbol.BlockStart [ Number l; Number r ]

[<CompiledName("Remainder")>]
let rho (l: bigint) (mu: bigint) : bigint = number Symbol.Remainder [ Number l; Number mu ]

[<CompiledName("TauRow")>]
let G (l: bigint) (mu: bigint) : bigint = number Symbol.TauRow [ Number l; Number mu ]

[<CompiledName("ProductCoefficient")>]
let coefficient (n: bigint) : bigint = number Symbol.ProductCoefficient [ Number n ]

[<CompiledName("A005187")>]
let A005187 (n: bigint) : bigint = number Symbol.A005187 [ Number n ]

[<CompiledName("A055938")>]
let A055938 (n: bigint) : bigint = number Symbol.A055938 [ Number n ]

[<CompiledName("A080578")>]
let A080578 (n: bigint) : bigint = number Symbol.A080578 [ Number n ]

[<CompiledName("A046699")>]
let A046699 (n: bigint) : bigint = number Symbol.A046699 [ Number n ]

[<CompiledName("A079559")>]
let A079559 (n: bigint) : bigint = number Symbol.A079559 [ Number n ]

[<CompiledName("A001511")>]
let A001511 (n: bigint) : bigint = number Symbol.A001511 [ Number n ]

[<CompiledName("A011371")>]
let A011371 (n: bigint) : bigint = number Symbol.A011371 [ Number n ]

[<CompiledName("A004128")>]
let A004128 (n: bigint) : bigint = number Symbol.A004128 [ Number n ]

[<CompiledName("SpacePeriod")>]
let K (h: bigint) : bigint = number Symbol.SpacePeriod [ Number h ]

[<CompiledName("TimePeriod")>]
let Omega (h: bigint) : bigint = number Symbol.TimePeriod [ Number h ]

[<CompiledName("SeamWidth")>]
let Lambda (h: bigint) : bigint = number Symbol.SeamWidth [ Number h ]

[<CompiledName("Height")>]
let R (h: bigint) : bigint = number Symbol.Height [ Number h ]

[<CompiledName("Mirror")>]
let d (h: bigint) : bigint = number Symbol.Mirror [ Number h ]

[<CompiledName("JumpMirror")>]
let N (h: bigint) : bigint = number Symbol.JumpMirror [ Number h ]

[<CompiledName("Profile")>]
let sigma (h: bigint) (xi: bigint) : bigint = number Symbol.Profile [ Number h; Number xi ]

[<CompiledName("Jump")>]
let D (h: bigint) (xi: bigint) : bigint = number Symbol.Jump [ Number h; Number xi ]

[<CompiledName("Window")>]
let W (h: bigint) (xi: bigint) : bigint = number Symbol.Window [ Number h; Number xi ]

[<CompiledName("FieldProfile")>]
let S (h: bigint) (xi: bigint) : bigint = number Symbol.FieldProfile [ Number h; Number xi ]

[<CompiledName("Wave")>]
let U (h: bigint) (xi: bigint) : bigint = number Symbol.Wave [ Number h; Number xi ]

[<CompiledName("Tau")>]
let tau (h: bigint) (xi: bigint) : bigint = number Symbol.Tau [ Number h; Number xi ]

[<CompiledName("FieldMax")>]
let M (p: bigint) (q: bigint) : bigint = number Symbol.FieldMax [ Number p; Number q ]

[<CompiledName("NextCell")>]
let nextCell (cell: bigint) (carrier: bigint) : bigint = number Symbol.NextCell [ Number cell; Number carrier ]

[<CompiledName("Evolve")>]
let internal evolve (t: bigint) (row: bigint) : bigint = number Symbol.Evolve [ Number t; Number row ]
