namespace Mersenne.Spec

open System.Numerics
open Mersenne.Core
open Mersenne.Spec.Declare
open Mersenne.Spec.Definitions

/// The functions on Mersenne words. The compiler checks each binding for every integer type 'T.
type internal WordFunctions<'T when 'T :> IBinaryInteger<'T>>() =
    let x, u, v = digits<'T> "x", digits<'T> "u", digits<'T> "v"
    let l, r = small "l" (Parameter.Level 0), integer<'T> "r" (Parameter.From 0)

    let hasTwo: Restriction = {
        Admits = fun given -> Words.isNonbinary (Value.word given[0])
        Stated = fun arguments -> Test(Symbol.IsNonbinary, arguments)
        Objection = "the word has no 2"
    }

    member _.Value: BuiltIn =
        number ("C", "C({0})", "a word's value: digit k weighs 2^k − 1")
        |> unary x (plainly Words.value)
        |> onCore Cost.Light (lazy <@ fun x -> x.Value @>)

    member _.BinaryCompanion: BuiltIn =
        number ("B", "B({0})", "a word's binary companion: digit k weighs 2^(k−1)")
        |> unary x (plainly Words.binaryCompanion)
        |> onCore Cost.Light (lazy <@ fun x -> x.BinaryCompanion @>)

    member _.WordDigitSum: BuiltIn =
        number ("P", "P({0})", "the sum of a word's digits")
        |> unary x (plainly Words.digitSum)
        |> onCore Cost.Light (lazy <@ fun x -> x.DigitSum @>)

    member _.Length: BuiltIn =
        number ("length", "|{0}|", "the number of digits, leading zeros included")
        |> unary x (plainly (String.length >> bigint))
        |> onCore Cost.Light (lazy <@ fun x -> x.Length @>)

    member _.WordDigit: BuiltIn =
        number ("digit", "d_[0]({1})", "a digit of a word; the lowest is d_1")
        |> binary ({ l with Kind = Parameter.Level 1 }, x) (fun _ l x -> bigint (Words.digit l x))
        |> onCore Cost.Light (lazy <@ fun l x -> x.Digit l @>)

    member _.WordOf: BuiltIn =
        word ("word", "C⁻¹({0})", "the word of a value, without leading zeros")
        |> unary r _.WordOf
        |> onCore Cost.Light (lazy <@ fun r -> MersenneWord.FromValue r @>)

    member _.FixedWordOf: BuiltIn =
        word ("word", "C⁻¹_[0]({1})", "the word of a value, at a fixed length")
        |> binary (l, r) _.FixedWordOf
        |> onCore Cost.Light (lazy <@ fun l r -> MersenneWord.FromValue(r, l) @>)
        |> onlyWhere {
            Admits = fun given -> Value.integer given[1] < Words.mersenne (l.Read given[0] + 1)
            Stated =
                fun arguments ->
                    let power = Binary(Power, Number 2I, Binary(Add, arguments[0], Number 1I))
                    Compare(AtMost, arguments[1], Binary(Subtract, power, Number 2I))
            Objection = "no word of that length has that value"
        }

    member _.BinaryDigits: BuiltIn =
        word ("bits", "bits({0})", "the base-2 digits of a number, as a word")
        |> unary r (plainly Words.binaryDigits)
        |> onCore Cost.Light (lazy <@ MersenneWord.FromBinaryDigits @>)

    member _.Zeros: BuiltIn =
        word ("zeros", "‘0’^[0]", "a run of zeros")
        |> unary l (fun _ l -> String.replicate l "0")
        |> onCore Cost.Light (lazy <@ MersenneWord.Zeros<'T> @>)

    member _.Ones: BuiltIn =
        word ("ones", "‘1’^[0]", "a run of ones")
        |> unary l (fun _ l -> String.replicate l "1")
        |> onCore Cost.Light (lazy <@ MersenneWord.Ones<'T> @>)

    member _.Trim: BuiltIn =
        word ("canonical", "canonical({0})", "the word without its leading zeros")
        |> unary x (plainly Words.trim)
        |> onCore Cost.Light (lazy <@ fun x -> x.Canonical() @>)

    member _.Delete: BuiltIn =
        word ("delta", "δ({0})", "the word without its lowest digit")
        |> unary x (plainly (Words.delete 1))
        |> onCore Cost.Light (lazy <@ fun x -> x.Delete() @>)

    member _.DeleteMany: BuiltIn =
        word ("delta", "δ^[0]({1})", "the word without that many lowest digits")
        |> binary (l, x) (plainly Words.delete)
        |> onCore Cost.Light (lazy <@ fun l x -> x.Delete l @>)

    member _.LowestDigits: BuiltIn =
        word ("low", "low_[0]({1})", "that many lowest digits, padded with zeros")
        |> binary (l, x) (plainly Words.lowest)
        |> onCore Cost.Light (lazy <@ fun l x -> x.LowestDigits l @>)

    member _.Concat: BuiltIn =
        word ("concat", "{0}·{1}", "one word followed by the other")
        |> binary (u, v) (plainly (+))
        |> onCore Cost.Heavy (lazy <@ fun u v -> u.Append v @>)
        |> onlyWhere {
            Admits = fun given -> Words.isAdmissible (Value.word given[0] + Value.word given[1])
            Stated = fun arguments -> Test(Symbol.CanConcat, arguments)
            Objection = "only zeros may follow a 2"
        }

    member _.Extend: BuiltIn =
        word ("extend", "δ_J⁻¹({0})", "the one-digit extension that contains a 2")
        |> unary x (plainly Words.extend)
        |> onCore Cost.Light (lazy <@ fun x -> x.Extend() @>)

    member _.Successor: BuiltIn =
        word ("successor", "𝒯({0})", "the local move u020…0 → u10…02, u120…0 → u20…00")
        |> unary x (plainly Words.successor)
        |> onCore Cost.Light (lazy <@ fun x -> x.Successor() @>)
        |> onlyWhere hasTwo

    member _.Coordinate: BuiltIn =
        number ("Phi", "Φ({0})", "C(δ(x)), for a word x that contains a 2")
        |> unary x (plainly (Words.delete 1 >> Words.value))
        |> onCore Cost.Light (lazy <@ fun x -> x.Coordinate() @>)
        |> onlyWhere hasTwo

    member _.Orbit: BuiltIn =
        word ("orbit", "S_[0]", "the word 2 after that many moves 𝒯")
        |> unary r _.Orbit
        |> onCore Cost.Light (lazy <@ MersenneWord.Orbit @>)

    member _.IsNonbinary: BuiltIn =
        truth ("inJ", "{0} ∈ J", "the word contains the digit 2")
        |> unary x (plainly Words.isNonbinary)
        |> onCore Cost.Light (lazy <@ fun x -> x.IsNonbinary @>)
        |> negatedAs "{0} ∉ J"

    member _.IsCanonical: BuiltIn =
        truth ("isCanonical", "{0} is canonical", "the word has no leading zero")
        |> unary x (fun _ x -> not (x.StartsWith '0'))
        |> onCore Cost.Light (lazy <@ fun x -> x.IsCanonical @>)

    member _.AreEquivalent: BuiltIn =
        truth ("equivalent", "{0} ∼ {1}", "the words differ only in leading zeros")
        |> binary (u, v) (plainly Words.areEquivalent)
        |> onCore Cost.Light (lazy <@ fun u v -> u.IsEquivalentTo v @>)

    member _.CanConcat: BuiltIn =
        truth ("canConcat", "{0}·{1} ∈ ℒ", "the joined words have only zeros below a 2")
        |> binary (u, v) (fun _ u v -> Words.isAdmissible (u + v))
        |> onCore Cost.Light (lazy <@ fun u v -> u.CanAppend v @>)
        |> negatedAs "{0}·{1} ∉ ℒ"

    member _.Precedes: BuiltIn =
        truth ("precedes", "{0} ≺ {1}", "the first word is shorter, or as long and less")
        |> binary (u, v) (plainly Words.precedes)
        |> onCore Cost.Light (lazy <@ fun u v -> u.Precedes v @>)
