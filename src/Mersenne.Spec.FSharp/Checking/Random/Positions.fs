/// Generators of the coordinates at which the profile of a soliton of depth h, in base q, changes formula.
module internal Mersenne.Spec.Positions

open System.Numerics
open FsCheck
open FsCheck.FSharp

/// The time period Ω and the width Λ of the seam.
let private measures (q: int) (h: int) : bigint * bigint =
    let omega = BigInteger.Pow(bigint q, h + 1)
    omega, omega - bigint (h + 1)

/// The start, the middle and the end of the seam.
let private seamLandmarks (q: int) (h: int) : bigint list =
    let omega, lambda = measures q h
    [ 0I; lambda / 2I; lambda ] |> List.map ((+) (bigint h * omega))

/// Each point within two of a landmark of the seam, in turn.
let seamPoint (q: int) (h: int) (turn: int) : bigint = (seamLandmarks q h)[turn % 3] + bigint (turn % 5 - 2)

/// Near the seam, near a place in a block where the formula changes, or near the mirror image of that.
let shaped (q: int) (h: int) (pivots: int list) : Gen<bigint> =
    let omega, lambda = measures q h
    let mirror = bigint (2 * h) * omega + lambda - 1I

    let within (pivots: int list) : Gen<bigint> =
        if q = 2 then
            Shapes.natural h pivots
        else
            BaseShapes.natural q (int ((omega - 1I).GetBitLength())) pivots

    let inBlock =
        gen {
            let! block = Gen.frequency [ 3, Gen.choose (0, h); 3, Gen.choose (h - 1, h + 1); 1, Gen.choose (-3, 0) ]
            let! inside = within ((h - block) :: pivots)
            let! offset = Gen.elements [ inside; inside; inside; omega - inside; 0I; lambda ]
            let xi = bigint block * omega + offset
            return! Gen.frequency [ 2, Gen.constant xi; 1, Gen.constant (mirror - xi) ]
        }

    Gen.map2 (+) (Gen.frequency [ 1, Gen.elements (seamLandmarks q h); 4, inBlock ]) (Shapes.jitter h)
