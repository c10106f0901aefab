/// Section 10: the complement symmetry of Z.
module internal Mersenne.Spec.Sections.Section10

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    lemma "10.1" "lem:Z-complement" "Complement symmetry"
    |> uses [ "2.2" ]
    |> forAll <@ fun m j -> m >= 1I && 0I <= j && j <= pow2 (m + 1I) - 1I - m @>
    |> states "symmetry" <@ fun m j -> Z j + Z(pow2 (m + 1I) - 1I - m - j) = pow2 m @>
    |> forAll <@ fun m -> m >= 1I @>
    |> states "both forms of Λ_m" <@ fun m -> C(ones m) + 1I = pow2 (m + 1I) - 1I - m @>

    corollary "10.2" "cor:seam-complementarity" "Complement symmetry at depth h"
    |> uses [ "10.1" ]
    |> forAll <@ fun h j -> h >= 1I && 0I <= j && j <= Lambda h @>
    |> states "symmetry" <@ fun h j -> Z j + Z(Lambda h - j) = pow2 h @>
]
