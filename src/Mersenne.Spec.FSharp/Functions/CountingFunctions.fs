namespace Mersenne.Spec

open System.Numerics
open Mersenne.Core
open Mersenne.Spec.Declare
open Mersenne.Spec.Definitions

/// Z and what is built on it. The compiler checks each binding for every integer type 'T.
type internal CountingFunctions<'T when 'T :> IBinaryInteger<'T>>() =
    let r, positive = integer<'T> "r" (Parameter.From 0), integer<'T> "r" (Parameter.From 1)
    let l = small "l" (Parameter.Level 0)

    let blockStart (by: Numeration) (l: int) (r: bigint) : bigint = r + 2I * Words.mersenne l * by.BinaryCount r

    let tauRow (by: Numeration) (l: int) (r: bigint) : bigint =
        if l >= -1 then by.TauRow l r else Numeration.rowByDigits l (by.WordOf r)

    member _.BinaryCount: BuiltIn =
        number ("Z", "Z({0})", "how many smaller values have a word without a 2")
        |> unary r _.BinaryCount
        |> onCore Cost.Light (lazy <@ Counting.BinaryCount @>)

    member _.DigitSum: BuiltIn =
        number ("P", "P({0})", "the digit sum of a value's word")
        |> unary r (fun by -> by.WordOf >> Words.digitSum)
        |> onCore Cost.Light (lazy <@ Counting.DigitSum @>)

    member _.BinaryIndicator: BuiltIn =
        indicator ("chiJbar", "χ_J̄({0})", "1 for the value of a word without a 2, else 0")
        |> unary r _.IsBinary
        |> onCore Cost.Light (lazy <@ Counting.IsBinary @>)

    member _.NonbinaryIndicator: BuiltIn =
        indicator ("chiJ", "χ_J({0})", "1 for the value of a word with a 2, else 0")
        |> unary r _.IsNonbinary
        |> onCore Cost.Light (lazy <@ Counting.IsNonbinary @>)

    member _.Parent: BuiltIn =
        number ("pi", "π({0})", "the parent r − Z(r)")
        |> unary r (fun by r -> r - by.BinaryCount r)
        |> onCore Cost.Light (lazy <@ fun r -> Counting.Parent r @>)

    member _.Ancestor: BuiltIn =
        number ("pi", "π^[0]({1})", "the parent map r − Z(r), applied that many times")
        |> binary (l, r) _.Ancestor
        |> onCore Cost.Light (lazy <@ fun l r -> Counting.Parent(r, l) @>)

    member _.Digit: BuiltIn =
        number ("digit", "d_[0]({1})", "a digit of a value's word; the lowest is d_1")
        |> binary ({ l with Kind = Parameter.Level 1 }, r) (fun by l r -> bigint (Words.digit l (by.WordOf r)))
        |> onCore Cost.Light (lazy <@ fun l r -> Counting.Digit(r, l) @>)

    member _.BinaryValue: BuiltIn =
        number ("b", "b({0})", "the values of words without a 2, in order, from b(0) = 0")
        |> unary r _.BinaryValue
        |> onCore Cost.Light (lazy <@ Counting.BinaryValue @>)

    member _.NonbinaryValue: BuiltIn =
        number ("y", "y({0})", "the values of words with a 2, in order, from y(1) = 2")
        |> unary positive _.NonbinaryValue
        |> onCore Cost.Light (lazy <@ Counting.NonbinaryValue @>)

    member _.Conolly: BuiltIn =
        number ("z", "z({0})", "Conolly's sequence: 1, 1, then z(r − z(r−1)) + z(r − 1 − z(r−2))")
        |> unary positive _.Conolly
        |> onCore Cost.Light (lazy <@ Oeis.A046699 @>)

    member _.PlateauLength: BuiltIn =
        number ("H", "H({0})", "the plateau length b(r) − b(r − 1)")
        |> unary positive (fun by m -> by.BinaryValue m - by.BinaryValue(m - 1I))
        |> onCore Cost.Light (lazy <@ Counting.PlateauLength @>)

    member _.BlockStart: BuiltIn =
        number ("T", "T_[0]({1})", "the block start r + 2(2^ℓ − 1)Z(r)")
        |> binary (l, r) blockStart
        |> onCore Cost.Light (lazy <@ fun l r -> Counting.BlockStart(r, l) @>)

    member _.Remainder: BuiltIn =
        number ("rho", "ρ_[0]({1})", "the truncation remainder r − T_ℓ(π^ℓ(r))")
        |> binary (l, r) (fun by l r -> r - blockStart by l (by.Ancestor l r))
        |> onCore Cost.Light (lazy <@ fun l r -> Counting.TruncationRemainder(r, l) @>)

    member _.TauRow: BuiltIn =
        number ("G", "G_[0]({1})", "the tau row: the sum of π^a(r) over a > ℓ")
        |> binary ({ l with Kind = Parameter.Row }, r) tauRow
        |> onCore Cost.Light (lazy <@ fun l r -> Counting.TauRow(r, l) @>)

    member _.ProductCoefficient: BuiltIn =
        number (
            "coefficient",
            "[X^[0]] Π(1 + X^(2^m − 1))",
            "the coefficient of X^r in the product of 1 + X^(2^m − 1) over m ≥ 1"
        )
        |> unary r (plainly Sequences.productCoefficient)
        |> withoutCore
