/// Section 11: the front of the profile, and its reflection.
module internal Mersenne.Spec.Proofs.Section11

open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let scripts () : Script list = [
    prove "11.e" [ "by parents" ] |> unfolding <@ sigma h xi @>
    prove "11.e" [ "by words" ]
    |> using "11.e/by parents" <@ h, l, j @>
    |> using "6.2/deletion" <@ h, l, K h + j @>

    // One row further down, the front formula gives the zeros to the left of the profile.
    lemma
        "11.e-wider"
        <@ fun h l j -> h >= 0I && 0I <= l && l <= h + 1I && 0I <= j && j <= K h @>
        <@ sigma h ((h - l) * Omega h + j) = pi l (K h + j) @>
    |> case "the front" <@ l <= h @>
    |> using "11.e/by parents" <@ h, l, j @>
    |> using "8.4-vanishing" <@ l, K h + j @>
    |> unfolding <@ sigma h ((h - l) * Omega h + j) @>

    prove "11.1" [ "K" ]
    |> byInductionOn <@ l @> <@ h, l - 1I @>
    |> unfolding <@ pi l (K h) @>
    |> using "10.1-sector" <@ h + 1I - l, 0I @>

    prove "11.1" [ "2K" ]
    |> byInductionOn <@ l @> <@ h, l - 1I @>
    |> unfolding <@ pi l (2I * K h) @>
    |> using "8.1/end point" <@ h + 2I - l @>

    lemma
        "11.2-below-seam"
        <@ fun h j -> h >= 0I && 0I <= j && j <= K h @>
        <@ sigma h ((h - 1I) * Omega h + j) = K h + j - pow2 h - Z j @>
    |> using "11.e-wider" <@ h, 1I, j @>
    |> unfolding <@ pi 1I (K h + j) @>
    |> using "10.1-sector" <@ h, j @>

    // Where the front and its reflection overlap, both are this straight line.
    lemma "11.2-overlap" <@ fun h j -> h >= 0I && -h - 1I <= j && j <= K h @> <@ sigma h (h * Omega h + j) = K h + j @>
    |> case "the last row" <@ j >= 0I @>
    |> using "11.e/by parents" <@ h, 0I, j @>
    |> using "11.2-below-seam" <@ h, j + Omega h @>
    |> using "10.1-plateau" <@ h, j + Omega h @>

    lemma "11.2-left" <@ fun h xi -> h >= 0I && xi < 0I @> <@ sigma h xi = 0I @>
    |> unfolding <@ sigma h xi @>

    lemma
        "11.2-past-front"
        <@ fun h xi -> h >= 0I && xi >= (h + 1I) * Omega h @>
        <@ sigma h xi = R h - sigma h (d h - xi) @>
    |> unfolding <@ sigma h xi @>
    |> using "11.2-left" <@ h, d h - xi @>

    prove "11.2" [ "reflection" ]
    |> case "ξ past the front" <@ xi >= (h + 1I) * Omega h @>
    |> case "its mirror image past the front" <@ d h - xi >= (h + 1I) * Omega h @>
    |> using "11.2-past-front" <@ [ h, xi; h, d h - xi ] @>
    |> using "11.2-overlap" <@ [ h, xi - h * Omega h; h, d h - xi - h * Omega h ] @>

    lemma "11.2-right" <@ fun h xi -> h >= 0I && xi > d h @> <@ sigma h xi = R h @>
    |> using "11.2/reflection" <@ h, xi @>
    |> using "11.2-left" <@ h, d h - xi @>
]
