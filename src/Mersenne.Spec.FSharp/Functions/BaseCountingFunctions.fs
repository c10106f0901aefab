namespace Mersenne.Spec

open System.Numerics
open Mersenne.Core
open Mersenne.Spec.Declare
open Mersenne.Spec.Definitions.Bases
open Mersenne.Spec.Definitions.Bases.BaseNumeration

/// Zq and what is built on it. The compiler checks each binding for every integer type 'T.
type internal BaseCountingFunctions<'T when 'T :> IBinaryInteger<'T>>() =
    let q, r = integer<'T> "q" Parameter.Base, integer<'T> "r" (Parameter.From 0)
    let m, n = integer<'T> "m" (Parameter.From 0), integer<'T> "n" (Parameter.From 1)
    let l, i, row = small "l" (Parameter.Level 0), small "i" (Parameter.Level 1), small "l" Parameter.Row

    member _.Weight: BuiltIn =
        number ("weightq", "weightq({0}, {1})", "the weight [ℓ] = (q^ℓ − 1)/(q − 1) of a digit in base q")
        |> binary (q, l) (plainly weight)
        |> onCore Cost.Heavy (lazy <@ fun q l -> BaseQ.Weight(q, l) @>)

    member _.Count: BuiltIn =
        number ("Zq", "Zq({0}, {1})", "how many smaller values have a base-q word without the digit q")
        |> binary (q, r) (inBase _.BinaryCount)
        |> onCore Cost.Light (lazy <@ fun q r -> BaseQ.BinaryCount(q, r) @>)

    member _.WordDigitSum: BuiltIn =
        number ("Pq", "Pq({0}, {1})", "the digit sum of a value's base-q word")
        |> binary (q, r) (inBase (fun by -> by.WordOf >> List.sum))
        |> onCore Cost.Light (lazy <@ fun q r -> BaseQ.DigitSum(q, r) @>)

    member _.NonbinaryIndicator: BuiltIn =
        indicator ("chiJq", "chiJq({0}, {1})", "1 for the value of a base-q word with the digit q, else 0")
        |> binary (q, r) (inBase (fun by -> by.WordOf >> List.contains by.Q))
        |> onCore Cost.Heavy (lazy <@ fun q r -> BaseQ.IsNonbinary(q, r) @>)

    member _.NonbinaryWords: BuiltIn =
        number (
            "wordsJq",
            "wordsJq({0}, {1}, {2})",
            "how many base-q words of ℓ digits have the digit q and the value r"
        )
        |> ternary (q, l, integer<'T> "r" Parameter.Integer) (plainly BaseCounting.nonbinaryWords)
        |> withoutCore

    member _.Digit: BuiltIn =
        number ("digitq", "digitq({0}, {1}, {2})", "a digit of a value's base-q word; the lowest has i = 1")
        |> ternary (q, i, r) (inBase BaseCounting.digit)
        |> onCore Cost.Heavy (lazy <@ fun q i r -> BaseQ.Digit(q, r, i) @>)

    member _.BinaryValue: BuiltIn =
        number ("bq", "bq({0}, {1})", "the values of base-q words without the digit q, in order, from m = 0")
        |> binary (q, m) (inBase _.BinaryValue)
        |> onCore Cost.Light (lazy <@ fun q m -> BaseQ.BinaryValue(q, m) @>)

    member _.NonbinaryValue: BuiltIn =
        number ("yq", "yq({0}, {1})", "the values of base-q words with the digit q, in order, from n = 1")
        |> binary (q, n) (inBase _.NonbinaryValue)
        |> onCore Cost.Light (lazy <@ fun q n -> BaseQ.NonbinaryValue(q, n) @>)

    member _.Ancestor: BuiltIn =
        number ("piq", "piq({0}, {1}, {2})", "the parent map r − Zq(q, r), applied ℓ times")
        |> ternary (q, l, r) (inBase BaseCounting.ancestor)
        |> onCore Cost.Heavy (lazy <@ fun q l r -> BaseQ.Parent(q, r, l) @>)

    member _.BlockStart: BuiltIn =
        number ("Tq", "Tq({0}, {1}, {2})", "the block start r + q·[ℓ]·Zq(q, r)")
        |> ternary (q, l, r) (inBase BaseCounting.blockStart)
        |> onCore Cost.Heavy (lazy <@ fun q l r -> BaseQ.BlockStart(q, r, l) @>)

    member _.Remainder: BuiltIn =
        number ("rhoq", "rhoq({0}, {1}, {2})", "the truncation remainder r − Tq(q, ℓ, piq(q, ℓ, r))")
        |> ternary (q, l, r) (inBase BaseCounting.remainder)
        |> onCore Cost.Heavy (lazy <@ fun q l r -> BaseQ.TruncationRemainder(q, r, l) @>)

    member _.TauRow: BuiltIn =
        number ("Gq", "Gq({0}, {1}, {2})", "the tau row in base q: the sum of piq(q, a, r) over a > ℓ")
        |> ternary (q, row, r) (inBase BaseCounting.tauRow)
        |> onCore Cost.Heavy (lazy <@ fun q row r -> BaseQ.TauRow(q, r, row) @>)
