/// Section 11: the box-ball system over F3, and the integer profile. Throughout, L = 1.
module internal Mersenne.Spec.Sections.Section11

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    text "11.a" "text:parameters" "The parameters of depth h"
    |> forAll <@ fun h -> h >= 0I @>
    |> states "K, Ω and Λ" <@ fun h -> K h = pow2 (h + 1I) - 1I && Omega h = K h + 1I && Lambda h = K h - h @>
    |> states "R" <@ fun h -> R h = 3I * K h - (h + 1I) && R h = 2I * K h + Lambda h - 1I @>
    |> states "d" <@ fun h -> d h = (2I * h + 1I) * K h + h - 1I && d h = 2I * h * Omega h + Lambda h - 1I @>
    |> states "N" <@ fun h -> N h = d h + 1I && N h = 2I * h * Omega h + Lambda h @>

    text "11.b" "text:M-table" "The polynomial M"
    |> outright
    |> states "row 0" <@ M 0I 0I = 0I && M 0I 1I = 1I && M 0I 2I = 0I @>
    |> states "row 1" <@ M 1I 0I = 1I && M 1I 1I = 1I && M 1I 2I = 2I @>
    |> states "row 2" <@ M 2I 0I = 0I && M 2I 1I = 2I && M 2I 2I = 2I @>
    |> forAll <@ fun a b c -> 0I <= a && a <= 2I && 0I <= b && b <= 2I && 0I <= c && c <= 2I @>
    |> states "polynomial" <@ fun a b -> equalInF3 (M a b) (2I * (pow a 2I + a * b + pow b 2I + a + b)) @>
    |> states "against max" <@ fun a b -> (M a b <> max a b) <=> ((a = 0I && b = 2I) || (a = 2I && b = 0I)) @>
    |> states "commutative" <@ fun a b -> M a b = M b a @>
    |> states "translation" <@ fun a b c -> equalInF3 (M (a + c) (b + c)) (M a b + c) @>
    |> states "detects 2" <@ fun b -> (M 0I (b - 1I) = 1I) <=> (b = 2I) @>

    text "11.c" "eq:ffBBS-U" "The box-ball equation (3) against (4) and (5)"
    |> note [
        "As printed, (3) turns an empty cell with an empty carrier into 1, so an empty row becomes 1 2 1 2 …"
        "Below, p and q are S at n − 1 and n, and r and s are the same one step later."
        "By (4) the cell is q − p, the next cell is s − r, and the carrier is p − r."
    ]
    |> uses [ "11.b" ]
    |> forAll <@ fun cell carrier -> 0I <= cell && cell <= 2I && 0I <= carrier && carrier <= 2I @>
    |> misprinted [ "cell", 0I; "carrier", 0I ]
    |> states
        "equation (3) as printed"
        <@ fun cell carrier -> modulo (M (1I - cell) carrier - M 0I -1I) 3I = nextCell cell carrier @>
    |> forAll <@ fun cell carrier -> 0I <= cell && cell <= 2I && 0I <= carrier && carrier <= 2I @>
    |> corrected
    |> states
        "equation (3) corrected"
        <@ fun cell carrier -> modulo (-M (cell - 1I) -carrier + M 0I -1I) 3I = nextCell cell carrier @>
    |> forAll <@ fun p q r s -> 0I <= p && p <= 2I && 0I <= q && q <= 2I && 0I <= r && r <= 2I && 0I <= s && s <= 2I @>
    |> states
        "next is (5) under (4)"
        <@
            fun p q r s ->
                equalInF3 (p - s) (-M 0I -1I + M 0I (q - r - 1I)) <=> equalInF3 (s - r) (nextCell (q - p) (p - r))
        @>

    text "11.d" "eq:wave-S" "From equation (5) to the wave equation (8)"
    |> note [ "p and q are S at n and n + 1, and r and s are the same one step later." ]
    |> uses [ "11.a"; "11.b" ]
    |> outright
    |> states "the constant" <@ M 0I -1I = M 0I 2I && M 0I 2I = 0I @>
    |> forAll <@ fun p q r s -> 0I <= p && p <= 2I && 0I <= q && q <= 2I && 0I <= r && r <= 2I && 0I <= s && s <= 2I @>
    |> states
        "(5) is (6)"
        <@ fun p q r s -> equalInF3 (p - s) (-M 0I -1I + M 0I (q - r - 1I)) <=> equalInF3 (p - s) (M 0I (q - r - 1I)) @>
    |> forAll <@ fun h t n -> h >= 0I && inZ t && inZ n @>
    |> where "xi" <@ fun h t n -> K h * n - Omega h * t @>
    |> states "corner n + 1, t" <@ fun h t n xi -> K h * (n + 1I) - Omega h * t = xi + K h @>
    |> states "corner n, t + 1" <@ fun h t n xi -> K h * n - Omega h * (t + 1I) = xi - Omega h @>
    |> states "corner n + 1, t + 1" <@ fun h t n xi -> K h * (n + 1I) - Omega h * (t + 1I) = xi - 1I @>

    text "11.e" "eq:front-profile" "The front of the profile"
    |> uses [ "6.2" ]
    |> forAll <@ fun h l j -> h >= 0I && 0I <= l && l <= h && 0I <= j && j <= K h @>
    |> where "xi" <@ fun h l j -> (h - l) * Omega h + j @>
    |> states "by parents" <@ fun h l j xi -> sigma h xi = pi l (K h + j) @>
    |> states "by words" <@ fun h l j xi -> sigma h xi = C(deltas l (CinvAt (h + 1I) (K h + j))) @>
    |> forAll <@ fun xi -> inZ xi @>
    |> states
        "depth 0"
        <@
            fun xi ->
                sigma 0I xi =
                    if xi < 0I then 0I
                    elif xi = 0I then 1I
                    else 2I
        @>

    lemma "11.1" "lem:endpoint-parent-values" "Parents of K and 2K"
    |> uses [ "6.2" ]
    |> forAll <@ fun h l -> h >= 0I && 0I <= l && l <= h + 1I @>
    |> states "K" <@ fun h l -> pi l (K h) = pow2 (h + 1I - l) - 1I @>
    |> states "2K" <@ fun h l -> pi l (2I * K h) = 2I * (pow2 (h + 1I - l) - 1I) @>

    lemma "11.2" "lem:front-reflection" "The profile is symmetric"
    |> uses [ "8.1"; "11.a"; "11.e" ]
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> states "reflection" <@ fun h xi -> sigma h xi + sigma h (d h - xi) = R h @>
    |> region "depth 0" <@ fun h -> h = 0I @>
    |> region "exterior" <@ fun h xi -> xi < 0I || xi > d h @>
    |> region "overlap" <@ fun h xi -> h >= 1I && (h - 1I) * Omega h + Lambda h <= xi && xi < (h + 1I) * Omega h @>
    |> region "reflected range" <@ fun h xi -> (h + 1I) * Omega h <= xi && xi <= d h @>
]
