/// Section 13: the travelling wave over F3, and its tau function.
module internal Mersenne.Spec.Sections.Section13

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

/// A printed block of Example 13.3: the values from ξ = first on.
let private block
    (name: string)
    (cell: bigint -> bigint -> Quotations.Expr<bool>)
    (first: int)
    (values: int list)
    : Entry -> Entry =
    values
    |> List.mapi (fun offset value -> cell (bigint (first + offset)) (bigint value))
    |> List.reduce (fun earlier next -> <@ %earlier && %next @>)
    |> states $"{name} on {first}..{first + values.Length - 1}"

let private tauBlock: int -> int list -> Entry -> Entry = block "τ" (fun xi value -> <@ tau 2I xi = value @>)

let private profileBlock: int -> int list -> Entry -> Entry =
    block "σ" (fun xi value -> <@ sigma 2I xi = value @>)

let private carrier: Quotations.Expr<bigint -> bigint -> bigint> =
    <@ fun h xi -> sum 1I (floorDiv xi (K h)) (fun k -> U h (xi - k * K h) - U h (xi - k * K h - Omega h)) @>

let entries () : Entry list = [
    corollary "13.1" "cor:traveling-wave" "The travelling wave"
    |> note [
        "The wave solves equation (3) only as corrected in 11.c. Its velocity Ω/K follows from the choice of ξ."
        "At ξ = Kn − Ωt the cell k places to the left is at ξ − kK, and one step later at ξ − kK − Ω."
        "Û vanishes below 0, so the carrier's sum stops at ⌊ξ/K⌋."
    ]
    |> uses [ "11.b"; "11.c"; "11.d"; "12.5" ]
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> states "Ŝ" <@ fun h xi -> equalInF3 (S h xi) (sigma h xi) @>
    |> states
        "equation (8)"
        <@ fun h xi -> equalInF3 (S h xi - S h (xi - 1I)) (M 0I (S h (xi + K h) - S h (xi - Omega h) - 1I)) @>
    |> states "Û" <@ fun h xi -> equalInF3 (U h xi) (S h xi - S h (xi - K h)) @>
    |> states "support" <@ fun h xi -> (U h xi <> 0I) ==> (0I <= xi && xi <= d h + K h) @>
    |> forAll <@ fun h -> h >= 0I @>
    |> states "velocity" <@ fun h -> ratio (Omega h) (K h) = ratio (pow2 (h + 1I)) (pow2 (h + 1I) - 1I) @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> misprinted [ "h", 0I; "xi", 1I ]
    |> smallOnly "the carrier has ξ/K terms"
    |> where "carrier" carrier
    |> states
        "equation (3) as printed"
        <@ fun h xi carrier -> equalInF3 (U h (xi - Omega h)) (M (1I - U h xi) carrier - M 0I -1I) @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> corrected
    |> smallOnly "the carrier has ξ/K terms"
    |> where "carrier" carrier
    |> states
        "equation (3) corrected"
        <@ fun h xi carrier -> equalInF3 (U h (xi - Omega h)) (-M (U h xi - 1I) -carrier + M 0I -1I) @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> localForm
    |> where "carrier" <@ fun h xi -> S h (xi - K h) - S h (xi - K h - Omega h) @>
    |> states
        "corrected, carrier telescoped"
        <@ fun h xi carrier -> equalInF3 (U h (xi - Omega h)) (-M (U h xi - 1I) -carrier + M 0I -1I) @>

    proposition "13.2" "prop:traveling-tau" "The tau function of the wave"
    |> note [
        "The solution is unique because the recurrence links every ξ to an initial value, as one clause says."
    ]
    |> uses [ "6.2"; "9.1"; "11.e" ]
    |> forAll <@ fun h xi -> h >= 0I && 0I <= xi && xi <= K h @>
    |> states "initial values" <@ fun h xi -> tau h xi = 0I @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> states "recurrence" <@ fun h xi -> tau h (xi + Omega h) - tau h xi = sigma h xi @>
    |> states "each class has an initial value" <@ fun h xi -> modulo xi (Omega h) <= K h @>
    |> region "backwards" <@ fun xi -> xi < 0I @>
    |> region "front" <@ fun h xi -> 0I <= xi && xi < (h + 1I) * Omega h @>
    |> region "reflected range" <@ fun h xi -> (h + 1I) * Omega h <= xi && xi <= d h @>
    |> region "right exterior" <@ fun h xi -> xi > d h @>
    |> forAll <@ fun h l j -> h >= 0I && 0I <= l && l <= h && 0I <= j && j <= K h @>
    |> states "front formula" <@ fun h l j -> tau h ((h - l) * Omega h + j) = G l (K h + j) @>

    text "13.a" "text:S-from-G" "Ŝ is the time difference of the tau function"
    |> uses [ "13.2" ]
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> states "along the wave" <@ fun h xi -> equalInF3 (S h xi) (tau h (xi + Omega h) - tau h xi) @>
    |> forAll <@ fun h t n -> h >= 0I && inZ t && inZ n @>
    |> near "n" <@ fun h t -> floorDiv (Omega h * t) (K h) + h @>
    |> where "xi" <@ fun h t n -> K h * n - Omega h * t @>
    |> states
        "on the lattice"
        <@ fun h t n xi -> equalInF3 (S h xi) (tau h (K h * n - Omega h * (t - 1I)) - tau h xi) @>
    |> region "inside the soliton" <@ fun h xi -> 0I <= xi && xi <= d h @>

    example "13.3" "ex:tau-h2" "The tau function at depth 2"
    |> uses [ "11.2"; "13.2" ]
    |> outright
    |> states "parameters" <@ K 2I = 7I && Omega 2I = 8I && R 2I = 18I && d 2I = 36I @>
    |> tauBlock 0 [ 0; 0; 0; 0; 0; 0; 0; 0 ]
    |> tauBlock 8 [ 1; 1; 1; 1; 1; 1; 1; 2 ]
    |> tauBlock 16 [ 4; 4; 4; 5; 5; 5; 6; 8 ]
    |> tauBlock 24 [ 11; 12; 13; 15; 16; 17; 19; 22 ]
    |> profileBlock 0 [ 1; 1; 1; 1; 1; 1; 1; 2 ]
    |> profileBlock 8 [ 3; 3; 3; 4; 4; 4; 5; 6 ]
    |> profileBlock 16 [ 7; 8; 9; 10; 11; 12; 13; 14 ]
    |> forAll <@ fun j -> 0I <= j && j <= 7I @>
    |> states
        "front rows"
        <@ fun j -> tau 2I j = G 2I (7I + j) && tau 2I (8I + j) = G 1I (7I + j) && tau 2I (16I + j) = G 0I (7I + j) @>
    |> forAll <@ fun xi -> inZ xi @>
    |> states "recurrence" <@ fun xi -> tau 2I (xi + 8I) = tau 2I xi + sigma 2I xi @>
    |> states "reflection" <@ fun xi -> sigma 2I xi + sigma 2I (36I - xi) = 18I @>
    |> forAll <@ fun xi -> xi < 0I @>
    |> states "left exterior" <@ fun xi -> tau 2I xi = 0I @>
    |> forAll <@ fun xi -> xi > 36I @>
    |> states "right exterior" <@ fun xi -> sigma 2I xi = 18I && tau 2I (xi + 8I) - tau 2I xi = 18I @>
    |> states "periodic tail" <@ fun xi -> tau 2I (xi + 8I) - ratio 9I 4I * (xi + 8I) = tau 2I xi - ratio 9I 4I * xi @>
]
