/// Section 12: the window-counting theorem. Between 12.b and 12.5 the paper takes h ≥ 1.
module internal Mersenne.Spec.Sections.Section12

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    text "12.a" "text:telescoping" "W is a window sum of D"
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> smallOnly "the window has 2K + 1 terms"
    |> states "window sum" <@ fun h xi -> W h xi = sum (xi - K h) (xi + K h) (fun eta -> D h eta) @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> localForm
    |> states "moving the window" <@ fun h xi -> W h xi - W h (xi - 1I) = D h (xi + K h) - D h (xi - K h - 1I) @>

    text "12.b" "text:depth-zero" "D and W at depth 0"
    |> uses [ "11.e"; "12.a" ]
    |> forAll <@ fun xi -> inZ xi @>
    |> states "D" <@ fun xi -> D 0I xi = if xi = 0I || xi = 1I then 1I else 0I @>
    |> states "W from D" <@ fun xi -> W 0I xi = D 0I (xi - 1I) + D 0I xi + D 0I (xi + 1I) @>
    |> states
        "W"
        <@
            fun xi ->
                W 0I xi =
                    if xi = 0I || xi = 1I then 2I
                    elif xi = -1I || xi = 2I then 1I
                    else 0I
        @>

    lemma "12.1" "lem:window-reflection" "D and W are symmetric"
    |> uses [ "11.2" ]
    |> forAll <@ fun h xi -> h >= 1I && inZ xi @>
    |> states "D" <@ fun h xi -> D h (N h - xi) = D h xi @>
    |> states "W" <@ fun h xi -> W h (N h - xi) = W h xi @>
    |> region "at a jump" <@ fun h xi -> D h xi = 1I @>

    text "12.c" "text:left-exterior" "The left exterior"
    |> uses [ "6.2"; "11.e" ]
    |> forAll <@ fun h xi -> h >= 1I && xi < 0I @>
    |> states "D" <@ fun h xi -> D h xi = 0I @>
    |> states "W from σ" <@ fun h xi -> W h xi = sigma h (xi + K h) @>
    |> states "W" <@ fun h xi -> W h xi = if xi < -K h then 0I else 1I @>

    proposition "12.2" "prop:regular-core-window" "The regular core"
    |> uses [ "8.3"; "8.6"; "8.8"; "9.5"; "11.e" ]
    |> forAll <@ fun h l j -> h >= 1I && 1I <= l && l <= h && 1I <= j && j <= K h @>
    |> where "xi" <@ fun h l j -> (h - l) * Omega h + j @>
    |> where "mu" <@ fun h j -> K h + j @>
    |> states "D" <@ fun h l xi mu -> D h xi = if rho l mu = 0I then 1I else 0I @>
    |> states "W" <@ fun h l xi mu -> W h xi = 3I * Z(pi l mu) + floorDiv (rho l mu) (pow2 l) - D h xi @>
    |> states "detection" <@ fun h xi -> (D h xi = 1I) <=> equalInF3 (W h xi) 2I @>

    lemma "12.3" "lem:core-endpoints" "The end points of the core"
    |> uses [ "11.1"; "11.e" ]
    |> forAll <@ fun h l -> h >= 1I && 1I <= l && l <= h @>
    |> where "xi" <@ fun h l -> (h - l) * Omega h @>
    |> states "D" <@ fun h xi -> D h xi = 1I @>
    |> states "W" <@ fun h l xi -> W h xi = 3I * pow2 (h - l) - 1I @>
    |> states "residue" <@ fun h xi -> equalInF3 (W h xi) 2I @>

    lemma "12.4" "lem:seam-self-detection" "The reflection seam"
    |> uses [ "8.1"; "10.2"; "11.a"; "11.e"; "11.1"; "11.2" ]
    |> forAll <@ fun h j -> h >= 1I && 0I <= j && j <= floorDiv (Lambda h) 2I @>
    |> where "xi" <@ fun h j -> h * Omega h + j @>
    |> states "D" <@ fun h xi -> D h xi = 1I @>
    |> states "W" <@ fun h xi -> W h xi = 3I * pow2 h - 1I @>
    |> states "residue" <@ fun h xi -> equalInF3 (W h xi) 2I @>
    |> region "first point" <@ fun j -> j = 0I @>
    |> region "later points" <@ fun j -> j >= 1I @>

    theorem "12.5" "thm:window-counting" "The window-counting theorem"
    |> uses [ "12.1"; "12.2"; "12.3"; "12.4"; "12.b"; "12.c" ]
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> states "jumps" <@ fun h xi -> D h xi = 0I || D h xi = 1I @>
    |> states "detection" <@ fun h xi -> (D h xi = 1I) <=> equalInF3 (W h xi) 2I @>
    |> region "depth 0" <@ fun h -> h = 0I @>
    |> region "left exterior" <@ fun h xi -> h >= 1I && xi < 0I @>
    |> region "core end point" <@ fun h xi -> 0I <= xi && xi < h * Omega h && modulo xi (Omega h) = 0I @>
    |> region "regular core" <@ fun h xi -> 0I <= xi && xi < h * Omega h && modulo xi (Omega h) >= 1I @>
    |> region "seam" <@ fun h xi -> h >= 1I && h * Omega h <= xi && xi <= floorDiv (N h) 2I @>
    |> region "reflected half" <@ fun h xi -> h >= 1I && floorDiv (N h) 2I < xi && xi <= N h @>
    |> region "right exterior" <@ fun h xi -> h >= 1I && xi > N h @>

    corollary "12.6" "cor:jump-counting" "σ and W count jumps"
    |> note [ "The counts over all jumps start at 0 and stop at N, which the first clause justifies." ]
    |> uses [ "12.5"; "12.a" ]
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> states "no jump outside" <@ fun h xi -> (D h xi = 1I) ==> (0I <= xi && xi <= N h) @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> smallOnly "the counts have about ξ and 2K terms"
    |> states "σ" <@ fun h xi -> sigma h xi = count 0I xi (fun eta -> D h eta = 1I) @>
    |> states "W" <@ fun h xi -> W h xi = count (xi - K h) (xi + K h) (fun eta -> D h eta = 1I) @>
    |> forAll <@ fun h -> h >= 0I @>
    |> smallOnly "the count has N + 1 terms"
    |> states "all jumps" <@ fun h -> count 0I (N h) (fun eta -> D h eta = 1I) = R h @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> localForm
    |> states "one jump" <@ fun h xi -> sigma h xi - sigma h (xi - 1I) = if D h xi = 1I then 1I else 0I @>
    |> states "total rise" <@ fun h -> sigma h (N h) - sigma h -1I = R h @>
]
