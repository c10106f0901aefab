/// Symbols that are translated by rewriting them in terms of others.
module internal Mersenne.Spec.Proving.ClosedForms

open Mersenne.Spec
open Mersenne.Spec.Proving.Shorthand

/// The names of the arguments in order, counted from the last.
let parameters: string list = [ "l"; "n" ]

let private l: Term = Variable "l"
let private n: Term = Variable "n"
let private inJ: Formula = Test(Symbol.IsNonbinary, [ wordOf n ])
let private period: Term = call Symbol.SpacePeriod n
let private profile (position: Term) : Term = call2 Symbol.Profile l position

/// Each of these is the symbol's definition.
let definition (symbol: Symbol) : Term option =
    let companion (deleted: Term) : Term = call Symbol.BinaryCompanion (call2 Symbol.DeleteMany deleted n)

    match symbol with
    | Symbol.Ceiling -> Some(Negate(call Symbol.Floor (Negate n)))
    | Symbol.Abs -> Some(call2 Symbol.Max n (Negate n))
    | Symbol.Min -> Some(Negate(call2 Symbol.Max (Negate l) (Negate n)))
    | Symbol.PopCount -> Some(call Symbol.WordDigitSum (call Symbol.BinaryDigits n))
    | Symbol.Delete -> Some(call2 Symbol.DeleteMany !1 n)
    | Symbol.WordDigit -> Some(companion (l - !1) - !2 * companion l)
    | Symbol.Digit -> Some(call2 Symbol.WordDigit l (wordOf n))
    | Symbol.DigitSum -> Some(call Symbol.WordDigitSum (wordOf n))
    | Symbol.NonbinaryIndicator -> Some(If(inJ, !1, !0))
    | Symbol.BinaryIndicator -> Some(If(inJ, !0, !1))
    | Symbol.Parent -> Some(n - count n)
    | Symbol.PlateauLength -> Some(b n - b (n - !1))
    | Symbol.BlockStart -> Some(n + !2 * (pow2 l - !1) * count n)
    | Symbol.Remainder -> Some(n - call2 Symbol.BlockStart l (call2 Symbol.Ancestor l n))
    | Symbol.A005187 -> Some(b n)
    | Symbol.A055938 -> Some(y n)
    | Symbol.A046699 -> Some(call Symbol.Conolly n)
    | Symbol.A001511 -> Some(call Symbol.Nu2 (!2 * n))
    | Symbol.SpacePeriod -> Some(pow2 (n + !1) - !1)
    | Symbol.TimePeriod -> Some(period + !1)
    | Symbol.SeamWidth -> Some(period - n)
    | Symbol.Height -> Some(!3 * period - (n + !1))
    | Symbol.Mirror -> Some((!2 * n + !1) * period + n - !1)
    | Symbol.JumpMirror -> Some(call Symbol.Mirror n + !1)
    | Symbol.Profile ->
        let omega, mirror, height = call Symbol.TimePeriod l, call Symbol.Mirror l, call Symbol.Height l
        let front = call2 Symbol.Ancestor (l - call Symbol.Floor (n / omega)) (call Symbol.SpacePeriod l + n % omega)
        Some(If(n <. !0, !0, If(n <. (l + !1) * omega, front, If(n <=. mirror, height - profile (mirror - n), height))))
    | Symbol.Jump -> Some(profile n - profile (n - !1))
    | Symbol.Window -> Some(profile (n + call Symbol.SpacePeriod l) - profile (n - call Symbol.TimePeriod l))
    | Symbol.FieldProfile -> Some(profile n % !3)
    | Symbol.Wave -> Some((profile n - profile (n - call Symbol.SpacePeriod l)) % !3)
    | Symbol.NextCell -> Some((n + call2 Symbol.FieldMax !0 (Negate !1) - call2 Symbol.FieldMax !0 (l + n - !1)) % !3)
    | Symbol.FieldMax ->
        let p, q = l % !3, n % !3
        Some(!2 * (p * p + p * q + q * q + p + q) % !3)
    | _ -> None

/// Each of these is a theorem, which `Obligations` ties to the symbol's definition.
let private theorem (symbol: Symbol) : Term option =
    match symbol with
    | Symbol.BinaryCount -> Some(call Symbol.BinaryCompanion (wordOf n))
    | Symbol.Ancestor -> Some(valueOf (call2 Symbol.DeleteMany l (wordOf n)))
    | Symbol.BinaryValue -> Some(valueOf (call Symbol.BinaryDigits n))
    | Symbol.NonbinaryValue -> Some(!2 * count n + n - !1)
    | Symbol.Conolly -> Some(If(n == !1, !1, count (n - !1)))
    | Symbol.A080578 -> Some(!2 * count (n - !1) + n)
    | Symbol.A011371 -> Some(n - call Symbol.PopCount n)
    | Symbol.Orbit -> Some(call Symbol.Extend (wordOf n))
    // Both count the words without a 2 that have the value n, and a value has exactly one canonical word.
    | Symbol.A079559
    | Symbol.ProductCoefficient -> Some(chiJbar n)
    | _ -> None

let ofSymbol (symbol: Symbol) : Term option = definition symbol |> Option.orElseWith (fun () -> theorem symbol)
