/// Each of the paper's symbols, by its definition. Nothing in this folder calls the core.
module internal Mersenne.Spec.Definitions.Meaning

open Mersenne.Spec
open Mersenne.Spec.Definitions

/// The arguments must lie in the symbol's domain.
let ofSymbol (numeration: Numeration) (symbol: Symbol) : Value[] -> Value =
    let level (value: Value) : int = int (Value.integer value)

    let unary (read: Value -> 'A) (write: 'R -> Value) (apply: 'A -> 'R) : Value[] -> Value =
        fun arguments -> write (apply (read arguments[0]))

    let binary
        (first: Value -> 'A)
        (second: Value -> 'B)
        (write: 'R -> Value)
        (apply: 'A -> 'B -> 'R)
        : Value[] -> Value =
        fun arguments -> write (apply (first arguments[0]) (second arguments[1]))

    let ofWord = unary Value.word Value.Integer
    let ofNumber = unary Value.integer Value.Integer
    let ofDepth = unary level Value.Integer
    let atLevel = binary level Value.integer Value.Integer
    let relation = binary Value.word Value.word Value.ofTruth

    let blockStart (l: int) (r: bigint) : bigint = r + 2I * Words.mersenne l * numeration.BinaryCount r

    let tauRow (l: int) (r: bigint) : bigint =
        if l >= -1 then numeration.TauRow l r else Numeration.rowByDigits l (numeration.WordOf r)

    match symbol with
    | Symbol.Value -> ofWord Words.value
    | Symbol.BinaryCompanion -> ofWord Words.binaryCompanion
    | Symbol.WordDigitSum -> ofWord Words.digitSum
    | Symbol.Length -> unary Value.word Value.ofInt String.length
    | Symbol.WordDigit -> binary level Value.word Value.ofInt Words.digit
    | Symbol.WordOf -> unary Value.integer Value.Word numeration.WordOf
    | Symbol.FixedWordOf -> binary level Value.integer Value.Word numeration.FixedWordOf
    | Symbol.BinaryDigits -> unary Value.integer Value.Word Words.binaryDigits
    | Symbol.Zeros -> unary level Value.Word (fun count -> String.replicate count "0")
    | Symbol.Ones -> unary level Value.Word (fun count -> String.replicate count "1")
    | Symbol.Trim -> unary Value.word Value.Word Words.trim
    | Symbol.Delete -> unary Value.word Value.Word (Words.delete 1)
    | Symbol.DeleteMany -> binary level Value.word Value.Word Words.delete
    | Symbol.LowestDigits -> binary level Value.word Value.Word Words.lowest
    | Symbol.Concat -> binary Value.word Value.word Value.Word (+)
    | Symbol.Extend -> unary Value.word Value.Word Words.extend
    | Symbol.Successor -> unary Value.word Value.Word Words.successor
    | Symbol.Coordinate -> ofWord (Words.delete 1 >> Words.value)
    | Symbol.Orbit -> unary Value.integer Value.Word numeration.Orbit
    | Symbol.IsNonbinary -> unary Value.word Value.ofTruth Words.isNonbinary
    | Symbol.IsCanonical -> unary Value.word Value.ofTruth (fun word -> not (word.StartsWith '0'))
    | Symbol.AreEquivalent -> relation Words.areEquivalent
    | Symbol.CanConcat -> relation (fun left right -> Words.isAdmissible (left + right))
    | Symbol.Precedes -> relation Words.precedes
    | Symbol.BinaryCount -> ofNumber numeration.BinaryCount
    | Symbol.DigitSum -> ofNumber (numeration.WordOf >> Words.digitSum)
    | Symbol.BinaryIndicator -> unary Value.integer Value.ofTruth numeration.IsBinary
    | Symbol.NonbinaryIndicator -> unary Value.integer Value.ofTruth numeration.IsNonbinary
    | Symbol.Parent -> ofNumber (fun r -> r - numeration.BinaryCount r)
    | Symbol.Ancestor -> atLevel numeration.Ancestor
    | Symbol.Digit -> binary level Value.integer Value.ofInt (fun i -> numeration.WordOf >> Words.digit i)
    | Symbol.BinaryValue -> ofNumber numeration.BinaryValue
    | Symbol.NonbinaryValue -> ofNumber numeration.NonbinaryValue
    | Symbol.PlateauLength -> ofNumber (fun m -> numeration.BinaryValue m - numeration.BinaryValue(m - 1I))
    | Symbol.BlockStart -> atLevel blockStart
    | Symbol.Remainder -> atLevel (fun l mu -> mu - blockStart l (numeration.Ancestor l mu))
    | Symbol.TauRow -> atLevel tauRow
    | Symbol.ProductCoefficient -> ofNumber Sequences.productCoefficient
    | Symbol.Conolly
    | Symbol.A005187
    | Symbol.A055938
    | Symbol.A080578
    | Symbol.A046699
    | Symbol.A079559
    | Symbol.A011371 -> ofNumber (numeration.Sequence symbol)
    | Symbol.A001511 -> ofNumber Sequences.a001511
    | Symbol.A004128 -> ofNumber Sequences.a004128
    | Symbol.SpacePeriod -> ofDepth Solitons.spacePeriod
    | Symbol.TimePeriod -> ofDepth Solitons.timePeriod
    | Symbol.SeamWidth -> ofDepth Solitons.seamWidth
    | Symbol.Height -> ofDepth Solitons.height
    | Symbol.Mirror -> ofDepth Solitons.mirror
    | Symbol.JumpMirror -> ofDepth (fun h -> Solitons.mirror h + 1I)
    | Symbol.Profile -> atLevel (Solitons.profile numeration)
    | Symbol.Jump -> atLevel (Solitons.jump numeration)
    | Symbol.Window -> atLevel (Solitons.window numeration)
    | Symbol.FieldProfile -> atLevel (fun h -> Solitons.profile numeration h >> Solitons.mod3)
    | Symbol.Wave -> atLevel (Solitons.wave numeration)
    | Symbol.Tau -> atLevel (Solitons.tau numeration)
    | Symbol.FieldMax -> binary Value.integer Value.integer Value.Integer Solitons.fieldMax
    | Symbol.NextCell -> binary Value.integer Value.integer Value.Integer Solitons.nextCell
    | Symbol.Evolve -> atLevel Solitons.evolve
    | _ -> invalidArg (nameof symbol) "General arithmetic is not defined by the paper."
