/// Generators of the numbers and words at which this subject's formulas change case. None calls the core.
module internal Mersenne.Spec.Shapes

open System
open System.Numerics
open FsCheck
open FsCheck.FSharp
open Mersenne.Spec.Definitions

let private uniform (length: int) : Gen<bigint> =
    Gen.choose (0, Int32.MaxValue - 1)
    |> Gen.map (fun seed ->
        let bytes = Array.zeroCreate (length / 8 + 1)
        Random(seed).NextBytes bytes
        BigInteger(bytes, isUnsigned = true) &&& Words.mersenne length)

/// At most `length` bits: uniform, all alike, a few long runs, or all alike but a few.
let private pattern (length: int) : Gen<bigint> =
    let fewPlaces (mark: int -> bigint) : Gen<bigint> =
        gen {
            let! count = Gen.choose (1, 4)
            let! places = Gen.listOfLength count (Gen.choose (0, length))
            let! background = Gen.elements [ 0I; Words.mersenne length ]
            return List.fold (fun bits place -> bits ^^^ mark place) background places &&& Words.mersenne length
        }

    Gen.frequency [
        4, uniform length
        2, Gen.elements [ 0I; Words.mersenne length ]
        2, fewPlaces Words.mersenne
        1, fewPlaces (fun place -> 1I <<< place)
    ]

/// A word as the places of its ones and the place of its 2, counted from 1, with 0 for none.
type Layout = { Ones: bigint; Two: int }

/// A word of `length` digits that may change character at one of the `pivots`, such as a level.
let layout (length: int) (pivots: int list) : Gen<Layout> =
    let anywhere = Gen.choose (1, max 1 length)
    let nearPivot = Gen.map2 (+) (Gen.elements (1 :: pivots)) (Gen.choose (-1, 1))

    gen {
        let! bits = pattern length
        let! place = Gen.oneof [ anywhere; nearPivot ] |> Gen.map (fun place -> Math.Clamp(place, 1, max 1 length))
        let whole = bits ||| (1I <<< length >>> 1)
        let above = whole >>> place <<< place

        return!
            Gen.frequency [
                3, Gen.constant { Ones = whole; Two = 0 }
                3, Gen.constant { Ones = above; Two = min place length }
                2, Gen.constant { Ones = above; Two = 0 }
                1, Gen.constant { Ones = above + (Words.mersenne (min place length)); Two = 0 }
            ]
    }

let digits (word: Layout) : string =
    let text = (Words.binaryDigits word.Ones).PadLeft(word.Two, '0').ToCharArray()

    if word.Two > 0 then
        text[text.Length - word.Two] <- '2'

    String text

let private value (word: Layout) : bigint =
    2I * word.Ones - BigInteger.PopCount word.Ones + 2I * Words.mersenne word.Two

/// Mostly nothing, or a step or two; sometimes as far as a plateau or a run can be long.
let jitter (scale: int) : Gen<bigint> =
    Gen.frequency [ 5, Gen.constant 0; 4, Gen.choose (-2, 2); 1, Gen.choose (-scale - 2, scale + 2) ]
    |> Gen.map bigint

/// A natural number of about `length` bits: a bit pattern, the value of a shaped word, or 2^k − k.
let natural (length: int) (pivots: int list) : Gen<bigint> =
    let exact =
        Gen.frequency [
            3, pattern length |> Gen.map ((|||) (1I <<< length >>> 1))
            6, layout length pivots |> Gen.map value
            1, Gen.constant ((1I <<< length) - bigint length)
        ]

    Gen.map2 (fun number step -> abs (number + step)) exact (jitter length)

/// Sizes in bits up to `most`: small, around the widths of machine integers, spread over all scales, and `most` itself.
let size (most: int) : Gen<int> =
    Gen.frequency [
        2, Gen.choose (0, 24)
        2, Gen.choose (24, 66)
        2, Gen.map2 (+) (Gen.elements [ 31; 32; 63; 64; 127; 128 ]) (Gen.choose (-1, 1))
        3,
        Gen.choose (0, 1000)
        |> Gen.map (fun step -> int (32.0 * Math.Pow(max 1.0 (float most / 32.0), float step / 1000.0)))
        1, Gen.constant most
    ]
    |> Gen.map (min most)
