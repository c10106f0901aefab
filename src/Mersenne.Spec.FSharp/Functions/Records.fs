/// The record of each symbol. A symbol without one does not build.
[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal Mersenne.Spec.BuiltIn

open System.Collections.Concurrent

let private general = GeneralFunctions()
let private words = WordFunctions<int64>()
let private counting = CountingFunctions<int64>()
let private sequences = SequenceFunctions<int64>()
let private solitons = SolitonFunctions<int64>()
let private baseCounting = BaseCountingFunctions<int64>()
let private baseSolitons = BaseSolitonFunctions<int64>()

let private declare (symbol: Symbol) : BuiltIn =
    match symbol with
    | Symbol.Floor -> general.Floor
    | Symbol.Ceiling -> general.Ceiling
    | Symbol.Abs -> general.Abs
    | Symbol.Sign -> general.Sign
    | Symbol.Min -> general.Min
    | Symbol.Max -> general.Max
    | Symbol.Factorial -> general.Factorial
    | Symbol.Binomial -> general.Binomial
    | Symbol.Gcd -> general.Gcd
    | Symbol.Lcm -> general.Lcm
    | Symbol.Xor -> general.Xor
    | Symbol.BitAnd -> general.BitAnd
    | Symbol.BitOr -> general.BitOr
    | Symbol.Nu2 -> general.Nu2
    | Symbol.Valuation -> general.Valuation
    | Symbol.PopCount -> general.PopCount
    | Symbol.BaseDigitSum -> general.BaseDigitSum
    | Symbol.FloorSqrt -> general.FloorSqrt
    | Symbol.CeilingSqrt -> general.CeilingSqrt
    | Symbol.Log2 -> general.Log2
    | Symbol.FloorLog -> general.FloorLog
    | Symbol.CeilingLog -> general.CeilingLog
    | Symbol.Value -> words.Value
    | Symbol.BinaryCompanion -> words.BinaryCompanion
    | Symbol.WordDigitSum -> words.WordDigitSum
    | Symbol.Length -> words.Length
    | Symbol.WordDigit -> words.WordDigit
    | Symbol.WordOf -> words.WordOf
    | Symbol.FixedWordOf -> words.FixedWordOf
    | Symbol.BinaryDigits -> words.BinaryDigits
    | Symbol.Zeros -> words.Zeros
    | Symbol.Ones -> words.Ones
    | Symbol.Trim -> words.Trim
    | Symbol.Delete -> words.Delete
    | Symbol.DeleteMany -> words.DeleteMany
    | Symbol.LowestDigits -> words.LowestDigits
    | Symbol.Concat -> words.Concat
    | Symbol.Extend -> words.Extend
    | Symbol.Successor -> words.Successor
    | Symbol.Coordinate -> words.Coordinate
    | Symbol.Orbit -> words.Orbit
    | Symbol.IsNonbinary -> words.IsNonbinary
    | Symbol.IsCanonical -> words.IsCanonical
    | Symbol.AreEquivalent -> words.AreEquivalent
    | Symbol.CanConcat -> words.CanConcat
    | Symbol.Precedes -> words.Precedes
    | Symbol.BinaryCount -> counting.BinaryCount
    | Symbol.DigitSum -> counting.DigitSum
    | Symbol.BinaryIndicator -> counting.BinaryIndicator
    | Symbol.NonbinaryIndicator -> counting.NonbinaryIndicator
    | Symbol.Parent -> counting.Parent
    | Symbol.Ancestor -> counting.Ancestor
    | Symbol.Digit -> counting.Digit
    | Symbol.BinaryValue -> counting.BinaryValue
    | Symbol.NonbinaryValue -> counting.NonbinaryValue
    | Symbol.Conolly -> counting.Conolly
    | Symbol.PlateauLength -> counting.PlateauLength
    | Symbol.BlockStart -> counting.BlockStart
    | Symbol.Remainder -> counting.Remainder
    | Symbol.TauRow -> counting.TauRow
    | Symbol.ProductCoefficient -> counting.ProductCoefficient
    | Symbol.A005187 -> sequences.A005187
    | Symbol.A055938 -> sequences.A055938
    | Symbol.A080578 -> sequences.A080578
    | Symbol.A046699 -> sequences.A046699
    | Symbol.A079559 -> sequences.A079559
    | Symbol.A001511 -> sequences.A001511
    | Symbol.A011371 -> sequences.A011371
    | Symbol.A004128 -> sequences.A004128
    | Symbol.A096346 -> sequences.A096346
    | Symbol.A080579 -> sequences.A080579
    | Symbol.A120503 -> sequences.A120503
    | Symbol.A120507 -> sequences.A120507
    | Symbol.A054861 -> sequences.A054861
    | Symbol.A051064 -> sequences.A051064
    | Symbol.SpacePeriod -> solitons.SpacePeriod
    | Symbol.TimePeriod -> solitons.TimePeriod
    | Symbol.SeamWidth -> solitons.SeamWidth
    | Symbol.Height -> solitons.Height
    | Symbol.Mirror -> solitons.Mirror
    | Symbol.JumpMirror -> solitons.JumpMirror
    | Symbol.Profile -> solitons.Profile
    | Symbol.Jump -> solitons.Jump
    | Symbol.Window -> solitons.Window
    | Symbol.FieldProfile -> solitons.FieldProfile
    | Symbol.Wave -> solitons.Wave
    | Symbol.Tau -> solitons.Tau
    | Symbol.FieldMax -> solitons.FieldMax
    | Symbol.NextCell -> solitons.NextCell
    | Symbol.Evolve -> solitons.Evolve
    | Symbol.BaseWeight -> baseCounting.Weight
    | Symbol.BaseCount -> baseCounting.Count
    | Symbol.BaseWordDigitSum -> baseCounting.WordDigitSum
    | Symbol.BaseNonbinaryIndicator -> baseCounting.NonbinaryIndicator
    | Symbol.BaseNonbinaryWords -> baseCounting.NonbinaryWords
    | Symbol.BaseDigit -> baseCounting.Digit
    | Symbol.BaseBinaryValue -> baseCounting.BinaryValue
    | Symbol.BaseNonbinaryValue -> baseCounting.NonbinaryValue
    | Symbol.BaseAncestor -> baseCounting.Ancestor
    | Symbol.BaseBlockStart -> baseCounting.BlockStart
    | Symbol.BaseRemainder -> baseCounting.Remainder
    | Symbol.BaseTauRow -> baseCounting.TauRow
    | Symbol.BaseSpacePeriod -> baseSolitons.SpacePeriod
    | Symbol.BaseTimePeriod -> baseSolitons.TimePeriod
    | Symbol.BaseSeamWidth -> baseSolitons.SeamWidth
    | Symbol.BaseHeight -> baseSolitons.Height
    | Symbol.BaseMirror -> baseSolitons.Mirror
    | Symbol.BaseProfile -> baseSolitons.Profile
    | Symbol.BaseJump -> baseSolitons.Jump
    | Symbol.BaseWindow -> baseSolitons.Window
    | Symbol.BaseWave -> baseSolitons.Wave
    | Symbol.BaseTau -> baseSolitons.Tau

let private declared = ConcurrentDictionary<Symbol, BuiltIn>(HashIdentity.Reference)

/// A record is built when it is first asked for.
let ofSymbol (symbol: Symbol) : BuiltIn =
    match declared.TryGetValue symbol with
    | true, known -> known
    | false, _ -> declared.GetOrAdd(symbol, declare symbol)

/// The method of the core that stands for a symbol, if there is one.
let binding (symbol: Symbol) : Lazy<CoreBinding.Binding> option =
    match (ofSymbol symbol).Implementation with
    | Implementation.Core(_, binding) -> Some binding
    | Implementation.General _
    | Implementation.Defined _ -> None
