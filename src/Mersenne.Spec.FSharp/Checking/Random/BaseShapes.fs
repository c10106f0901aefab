/// Generators of the numbers at which formulas in a base q above 2 change case. None calls the core.
module internal Mersenne.Spec.BaseShapes

open System
open System.Numerics
open FsCheck
open FsCheck.FSharp

/// Mostly small, since a sum over q terms is slow or skipped for a large q. The rest lie near powers of 2.
let radix: Gen<bigint> =
    let nearPowerOfTwo =
        Gen.map2
            (fun bits step -> (1L <<< bits) + int64 step)
            (Gen.elements [ 7; 8; 15; 16; 24; 31 ])
            (Gen.choose (-2, 1))

    Gen.frequency [
        3, Gen.choose (2, 4)
        3, Gen.choose (2, 10)
        2, Gen.choose (11, 100)
        2, nearPowerOfTwo |> Gen.map (min (int64 Int32.MaxValue) >> int)
    ]
    |> Gen.map bigint

/// How many digits fit in that many bits.
let digitsIn (q: int) (bits: int) : int = int (float bits / Math.Log2(float q))

/// Digits below q, lowest first: uniform, all alike, in a few long runs, or all alike but a few.
let private pattern (q: int) (length: int) : Gen<int[]> =
    let digit =
        Gen.frequency [ 2, Gen.constant 0; 2, Gen.constant (q - 1); 1, Gen.constant 1; 1, Gen.choose (0, q - 1) ]

    let uniform (seed: int) : int[] = let source = Random seed in Array.init length (fun _ -> source.Next q)

    let overwritten (extent: int -> int) : Gen<int[]> =
        gen {
            let! background = digit
            let! count = Gen.choose (0, 4)
            let! changes = Gen.listOfLength count (Gen.zip (Gen.choose (0, length - 1)) digit)

            let digitAt (at: int) : int =
                changes
                |> List.tryFindBack (fun (place, _) -> place <= at && at < place + extent place)
                |> Option.fold (fun _ (_, value) -> value) background

            return Array.init length digitAt
        }

    Gen.frequency [
        3, Gen.choose (0, Int32.MaxValue - 1) |> Gen.map uniform
        3, overwritten (fun place -> length - place)
        2, overwritten (fun _ -> 1)
    ]

/// A word that may change character at one of the `pivots`: below some place it is 0, q − 1, or a q and then 0.
let private word (q: int) (length: int) (pivots: int list) : Gen<int[]> =
    let nearPivot = Gen.map2 (+) (Gen.elements (1 :: pivots @ pivots)) (Gen.choose (-1, 1))

    gen {
        let! digits = pattern q length

        let! place =
            Gen.frequency [ 1, Gen.choose (1, length); 2, nearPivot ]
            |> Gen.map (fun at -> Math.Clamp(at, 1, length))

        let whole = Array.updateAt (length - 1) (max 1 digits[length - 1]) digits

        let ending (atPlace: int) (below: int) : int[] =
            Array.concat [ Array.create (place - 1) below; [| atPlace |]; whole[place..] ]

        return! Gen.elements [ whole; whole; ending q 0; ending q 0; ending 0 0; ending (q - 1) (q - 1) ]
    }

/// Σ d_k·q^(k−1), by halves.
let rec private companion (q: bigint) (digits: int[]) : bigint =
    if digits.Length <= 8 then
        Array.foldBack (fun (digit: int) higher -> higher * q + bigint digit) digits 0I
    else
        let low, high = Array.splitAt (digits.Length / 2) digits
        companion q low + companion q high * BigInteger.Pow(q, low.Length)

/// Σ d_k·(q^k − 1)/(q − 1).
let private value (q: bigint) (digits: int[]) : bigint =
    (q * companion q digits - bigint (Array.sumBy int64 digits)) / (q - 1I)

/// A natural number of about that many bits: the value of a shaped word, the same digits in base q, or
/// (q^k − 1)/(q − 1) − k; and then a step or two, or about q, further.
let natural (q: int) (bits: int) (pivots: int list) : Gen<bigint> =
    let length, radix = max 1 (digitsIn q bits), bigint q
    let weight = (BigInteger.Pow(radix, length) - 1I) / (radix - 1I)

    let exact =
        Gen.frequency [
            6, word q length pivots |> Gen.map (value radix)
            3, word q length pivots |> Gen.map (companion radix)
            1, Gen.elements [ weight; weight - bigint length ]
        ]

    Gen.map3
        (fun number stride step -> abs (number + stride + step))
        exact
        (Gen.frequency [ 4, Gen.constant 0I; 1, Gen.elements [ radix; -radix ] ])
        (Shapes.jitter length)
