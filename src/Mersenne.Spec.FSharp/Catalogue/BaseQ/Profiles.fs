/// Section q, after the paper's sections 11 to 13: the profile, the window theorem and the wave modulo q + 1.
module internal Mersenne.Spec.Sections.Profiles

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    analogue "11.a" "parameters" "The parameters of depth h in base q"
    |> note [ "The paper's R = 2K + Λ − 1 is false here. Its least counterexample is q = 3, h = 0." ]
    |> forAll <@ fun q h -> q >= 2I && h >= 0I @>
    |> states "K and Ω" <@ fun q h -> Omegaq q h = pow q (h + 1I) && Kq q h = Omegaq q h - 1I @>
    |> states "Λ" <@ fun q h -> Lambdaq q h = Kq q h - h @>
    |> states "R" <@ fun q h -> Rq q h = 2I * weightq q (h + 1I) + Lambdaq q h - 1I @>
    |> states "d" <@ fun q h -> dq q h = 2I * h * Omegaq q h + Lambdaq q h - 1I @>
    |> states "the paper's R" <@ fun q h -> (Rq q h = 2I * Kq q h + Lambdaq q h - 1I) <=> (q = 2I) @>

    analogue "11.e" "front-profile" "The front of the profile in base q"
    |> forAll <@ fun q h l j -> q >= 2I && h >= 0I && 0I <= l && l <= h && 0I <= j && j <= Kq q h @>
    |> states "by parents" <@ fun q h l j -> sigmaq q h ((h - l) * Omegaq q h + j) = piq q l (weightq q (h + 1I) + j) @>

    analogue "11.1" "endpoint-parent-values" "Parents of the ends of a block in base q"
    |> uses [ "q.8.1" ]
    |> forAll <@ fun q m l -> q >= 2I && m >= 0I && 0I <= l && l <= m @>
    |> states "first" <@ fun q m l -> piq q l (weightq q m) = weightq q (m - l) @>
    |> states "last" <@ fun q m l -> piq q l (q * weightq q m) = q * weightq q (m - l) @>

    analogue "11.2" "front-reflection" "The profile is symmetric in base q"
    |> uses [ "q.8.1"; "q.11.a"; "q.11.e" ]
    |> forAll <@ fun q h xi -> q >= 2I && h >= 0I && inZ xi @>
    |> states "reflection" <@ fun q h xi -> sigmaq q h xi + sigmaq q h (dq q h - xi) = Rq q h @>
    |> region "depth 0" <@ fun h -> h = 0I @>
    |> region "exterior" <@ fun q h xi -> xi < 0I || xi > dq q h @>
    |> region
        "overlap"
        <@ fun q h xi -> h >= 1I && (h - 1I) * Omegaq q h + Lambdaq q h <= xi && xi < (h + 1I) * Omegaq q h @>
    |> region "reflected range" <@ fun q h xi -> (h + 1I) * Omegaq q h <= xi && xi <= dq q h @>

    analogue "12.1" "window-reflection" "D and W are symmetric in base q"
    |> uses [ "q.11.2" ]
    |> forAll <@ fun q h xi -> q >= 2I && h >= 0I && inZ xi @>
    |> states "D" <@ fun q h xi -> Dq q h (dq q h + 1I - xi) = Dq q h xi @>
    |> states "W" <@ fun q h xi -> Wq q h (dq q h + 1I - xi) = Wq q h xi @>
    |> region "at a jump" <@ fun q h xi -> Dq q h xi = 1I @>

    analogue "12.2" "regular-core-window" "The regular core in base q"
    |> uses [ "q.8.6"; "q.9.5"; "q.11.e" ]
    |> forAll <@ fun q h l j -> q >= 2I && h >= 1I && 1I <= l && l <= h && 1I <= j && j <= Kq q h @>
    |> where "xi" <@ fun q h l j -> (h - l) * Omegaq q h + j @>
    |> where "mu" <@ fun q h j -> weightq q (h + 1I) + j @>
    |> states "D" <@ fun q h l xi mu -> Dq q h xi = if rhoq q l mu = 0I then 1I else 0I @>
    |> states
        "W"
        <@ fun q h l xi mu -> Wq q h xi = (q + 1I) * Zq q (piq q l mu) + floorDiv (rhoq q l mu - 1I) (weightq q l) @>

    analogue "12.3" "core-endpoints" "The end points of the core in base q"
    |> uses [ "q.11.1"; "q.11.e" ]
    |> forAll <@ fun q h l -> q >= 2I && h >= 1I && 1I <= l && l <= h @>
    |> where "xi" <@ fun q h l -> (h - l) * Omegaq q h @>
    |> states "D" <@ fun q h xi -> Dq q h xi = 1I @>
    |> states "W" <@ fun q h l xi -> Wq q h xi = (q + 1I) * pow q (h - l) - 1I @>

    analogue "12.4" "seam-self-detection" "The reflection seam in base q"
    |> uses [ "q.8.1"; "q.10.2"; "q.11.2" ]
    |> forAll <@ fun q h j -> q >= 2I && h >= 0I && 0I <= j && j <= Lambdaq q h @>
    |> where "xi" <@ fun q h j -> h * Omegaq q h + j @>
    |> states "D" <@ fun q h xi -> Dq q h xi = 1I @>
    |> states "W" <@ fun q h xi -> Wq q h xi = (q + 1I) * pow q h - 1I @>

    analogue "12.5" "window-counting" "The window-counting theorem in base q"
    |> uses [ "q.12.1"; "q.12.2"; "q.12.3"; "q.12.4" ]
    |> forAll <@ fun q h xi -> q >= 2I && h >= 0I && inZ xi @>
    |> states "jumps" <@ fun q h xi -> Dq q h xi = 0I || Dq q h xi = 1I @>
    |> states "detection" <@ fun q h xi -> (Dq q h xi = 1I) <=> (modulo (Wq q h xi) (q + 1I) = q) @>
    |> region "depth 0" <@ fun h -> h = 0I @>
    |> region "left exterior" <@ fun h xi -> h >= 1I && xi < 0I @>
    |> region "core" <@ fun q h xi -> 0I <= xi && xi < h * Omegaq q h @>
    |> region "seam" <@ fun q h xi -> h >= 1I && h * Omegaq q h <= xi && xi <= h * Omegaq q h + Lambdaq q h @>
    |> region "reflected core" <@ fun q h xi -> h * Omegaq q h + Lambdaq q h < xi && xi <= dq q h + 1I @>
    |> region "right exterior" <@ fun q h xi -> h >= 1I && xi > dq q h + 1I @>

    analogue "13.1" "traveling-wave" "The travelling wave modulo q + 1"
    |> note [
        "A cell U and the carrier c become U′ = c − e and c′ = U + e modulo q + 1, where e = 1 if U + c ≡ −1, else 0."
        "At ξ = Kn − Ωt the next cell is at ξ + K, and the same cell one step later at ξ − Ω."
        "The carrier below is 0 to the left of the wave, and the clause on c′ shows that it is the rule's."
    ]
    |> uses [ "q.12.5" ]
    |> forAll <@ fun q h xi -> q >= 2I && h >= 0I && inZ xi @>
    |> where "c" <@ fun q h xi -> sigmaq q h (xi - Kq q h) - sigmaq q h (xi - Kq q h - Omegaq q h) @>
    |> where "e" <@ fun q h xi c -> if modulo (Uq q h xi + c) (q + 1I) = q then 1I else 0I @>
    |> states "U′" <@ fun q h xi c e -> Uq q h (xi - Omegaq q h) = modulo (c - e) (q + 1I) @>
    |> states
        "c′"
        <@
            fun q h xi e ->
                modulo (sigmaq q h xi - sigmaq q h (xi - Omegaq q h)) (q + 1I) = modulo (Uq q h xi + e) (q + 1I)
        @>
    |> states "support" <@ fun q h xi -> (Uq q h xi <> 0I) ==> (0I <= xi && xi <= dq q h + Kq q h) @>

    analogue "13.2" "traveling-tau" "The tau function of the wave in base q"
    |> uses [ "q.9.1"; "q.11.e" ]
    |> forAll <@ fun q h xi -> q >= 2I && h >= 0I && 0I <= xi && xi <= Kq q h @>
    |> states "initial values" <@ fun q h xi -> tauq q h xi = 0I @>
    |> forAll <@ fun q h xi -> q >= 2I && h >= 0I && inZ xi @>
    |> states "recurrence" <@ fun q h xi -> tauq q h (xi + Omegaq q h) - tauq q h xi = sigmaq q h xi @>
    |> region "backwards" <@ fun xi -> xi < 0I @>
    |> region "front" <@ fun q h xi -> 0I <= xi && xi < (h + 1I) * Omegaq q h @>
    |> region "reflected range" <@ fun q h xi -> (h + 1I) * Omegaq q h <= xi && xi <= dq q h @>
    |> region "right exterior" <@ fun q h xi -> xi > dq q h @>
    |> forAll <@ fun q h l j -> q >= 2I && h >= 0I && 0I <= l && l <= h && 0I <= j && j <= Kq q h @>
    |> states "front formula" <@ fun q h l j -> tauq q h ((h - l) * Omegaq q h + j) = Gq q l (weightq q (h + 1I) + j) @>
]
