/// Section q, after the paper's sections 8 to 10: truncation blocks, tau rows and the complement symmetry.
module internal Mersenne.Spec.Sections.Blocks

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    analogue "8.1" "Z-sector" "Sector recursion for Z in base q"
    |> uses [ "q.2.3" ]
    |> forAll <@ fun q m a s -> q >= 2I && m >= 1I && 0I <= a && a < q && 0I <= s && s <= weightq q m @>
    |> states "sector" <@ fun q m a s -> Zq q (a * weightq q m + s) = a * pow q (m - 1I) + Zq q s @>
    |> forAll <@ fun q m -> q >= 2I && m >= 1I @>
    |> states "end point" <@ fun q m -> Zq q (q * weightq q m) = pow q m @>

    analogue "8.2" "zero-shift" "T appends zeros in base q"
    |> uses [ "q.5.2"; "q.6.1" ]
    |> forAll <@ fun q l r -> q >= 2I && l >= 0I && r >= 0I @>
    |> states "definition" <@ fun q l r -> Tq q l r = r + q * weightq q l * Zq q r @>
    |> states "count" <@ fun q l r -> Zq q (Tq q l r) = pow q l * Zq q r @>
    |> states "composition" <@ fun q l r -> Tq q 1I (Tq q l r) = Tq q (l + 1I) r @>
    |> states "parent" <@ fun q l r -> piq q 1I (Tq q (l + 1I) r) = Tq q l r @>
    |> states "the word is kept" <@ fun q l r -> piq q l (Tq q l r) = r @>
    |> states "only zeros are added" <@ fun q l r -> Pq q (Tq q l r) = Pq q r @>

    analogue "8.3" "block-length" "The length of a truncation block in base q"
    |> uses [ "q.5.a" ]
    |> forAll <@ fun q l r -> q >= 2I && l >= 0I && r >= 0I @>
    |> states "length" <@ fun q l r -> Tq q l (r + 1I) - Tq q l r = if chiJq q r = 0I then weightq q (l + 1I) else 1I @>

    analogue "8.4" "truncation-blocks" "Parent iterates are constant on blocks in base q"
    |> uses [ "q.8.2"; "q.8.3" ]
    |> forAll <@ fun q l mu r -> q >= 2I && l >= 0I && mu >= 0I && r >= 0I @>
    |> near "r" <@ fun q l mu -> piq q l mu @>
    |> states "block" <@ fun q l mu r -> (piq q l mu = r) <=> (Tq q l r <= mu && mu < Tq q l (r + 1I)) @>
    |> region "full block" <@ fun q l mu r -> piq q l mu = r && chiJq q r = 0I @>
    |> region "block of one" <@ fun q l mu r -> piq q l mu = r && chiJq q r = 1I @>

    analogue "8.6" "quotient-remainder" "Quotient and remainder in base q"
    |> uses [ "q.8.2"; "q.8.4" ]
    |> forAll <@ fun q l mu -> q >= 2I && l >= 0I && mu >= 0I @>
    |> states "decomposition" <@ fun q l mu -> mu = Tq q l (piq q l mu) + rhoq q l mu @>
    |> states "range" <@ fun q l mu -> 0I <= rhoq q l mu && rhoq q l mu <= q * weightq q l @>
    |> states "quotient with a q" <@ fun q l mu -> (chiJq q (piq q l mu) = 1I) ==> (rhoq q l mu = 0I) @>
    |> states
        "next digit"
        <@ fun q l mu -> rhoq q (l + 1I) mu = rhoq q l mu + digitq q (l + 1I) mu * weightq q (l + 1I) @>
    |> forAll <@ fun q l mu -> q >= 2I && l >= 0I && mu >= 1I @>
    |> states "block start" <@ fun q l mu -> piq q l mu - piq q l (mu - 1I) = if rhoq q l mu = 0I then 1I else 0I @>

    analogue "8.7" "remainder-nesting" "Remainders nest in base q"
    |> uses [ "q.8.2"; "q.8.6" ]
    |> forAll <@ fun q a b mu -> q >= 2I && a >= 0I && b >= 0I && mu >= 0I @>
    |> states "nesting" <@ fun q a b mu -> rhoq q (a + b) mu = rhoq q b mu + Tq q b (rhoq q a (piq q b mu)) @>

    analogue "9.1" "tau-row-differences" "Differences of tau rows in base q"
    |> forAll <@ fun q l mu -> q >= 2I && l >= 0I && mu >= 0I @>
    |> states "first" <@ fun q l mu -> Gq q (l - 1I) mu - Gq q l mu = piq q l mu @>
    |> states "second" <@ fun q l mu -> Gq q (l - 1I) mu - 2I * Gq q l mu + Gq q (l + 1I) mu = Zq q (piq q l mu) @>

    analogue "9.2" "tau-digit-recovery" "Digits from four tau rows in base q"
    |> uses [ "q.6.3"; "q.9.1" ]
    |> forAll <@ fun q l mu -> q >= 2I && l >= 0I && mu >= 0I @>
    |> states
        "digit"
        <@
            fun q l mu ->
                digitq q (l + 1I) mu =
                    Gq q (l - 1I) mu - (q + 2I) * Gq q l mu + (2I * q + 1I) * Gq q (l + 1I) mu - q * Gq q (l + 2I) mu
        @>
    |> region "digit q − 1" <@ fun q l mu -> digitq q (l + 1I) mu = q - 1I @>
    |> region "digit q" <@ fun q l mu -> digitq q (l + 1I) mu = q @>

    analogue "9.3" "truncation-block-predecessor" "The point before a block in base q"
    |> uses [ "q.3.3"; "q.8.2"; "q.8.4" ]
    |> forAll <@ fun q l r -> q >= 2I && l >= 1I && r >= 1I @>
    |> states "predecessor" <@ fun q l r -> piq q (l - 1I) (Tq q l r - 1I) = yq q r @>
    |> region "after a full block" <@ fun q r -> chiJq q (r - 1I) = 0I @>
    |> region "after a block of one" <@ fun q r -> chiJq q (r - 1I) = 1I @>

    analogue "9.4" "truncation-boundary-count" "Counting at a block boundary in base q"
    |> uses [ "q.5.3"; "q.9.3" ]
    |> forAll <@ fun q l r -> q >= 2I && l >= 1I && r >= 1I @>
    |> states "count" <@ fun q l r -> Zq q (piq q (l - 1I) (Tq q l r - 1I)) = q * Zq q r @>

    analogue "9.5" "diagonal-defect" "Diagonal tau defect formula in base q"
    |> note [
        "The paper's right side, with q for 2, would be ⌊ρ/q^ℓ⌋. That is false in every base above 2."
        "Its least counterexample is q = 3, ℓ = 1, μ = 2."
    ]
    |> uses [ "q.6.3"; "q.8.6"; "q.9.4" ]
    |> forAll <@ fun q l mu -> q >= 2I && l >= 1I && mu >= 1I @>
    |> states
        "defect"
        <@
            fun q l mu ->
                Zq q (piq q (l - 1I) (mu - 1I)) - q * Zq q (piq q l mu) =
                    max 0I (floorDiv (rhoq q l mu - 1I) (weightq q l))
        @>
    |> region "block start" <@ fun q l mu -> rhoq q l mu = 0I @>
    |> region "lowest sector" <@ fun q l mu -> 1I <= rhoq q l mu && rhoq q l mu <= weightq q l @>
    |> region "highest sector" <@ fun q l mu -> (q - 1I) * weightq q l < rhoq q l mu @>
    |> forAll <@ fun q mu -> q >= 2I && mu >= 1I @>
    |> states
        "where ⌊ρ/q^ℓ⌋ is right at ℓ = 1"
        <@
            fun q mu ->
                (Zq q (mu - 1I) - q * Zq q (piq q 1I mu) = floorDiv (rhoq q 1I mu) q)
                <=> (q = 2I || rhoq q 1I mu <= 1I)
        @>

    analogue "9.6" "negative-tau-rows" "The tau rows from the digits in base q"
    |> uses [ "q.6.1"; "q.8.2" ]
    |> forAll <@ fun q l m mu -> q >= 2I && l >= -1I && m >= 0I && 0I <= mu && mu <= q * weightq q m @>
    |> smallOnly "the sum has m terms"
    |> states
        "closed form"
        <@ fun q l m mu -> (q - 1I) * Gq q l mu = sum (l + 2I) m (fun i -> digitq q i mu * (weightq q (i - l) - i + l)) @>
    |> forAll <@ fun q l mu -> q >= 2I && l >= 0I && mu >= 0I @>
    |> states "negative rows" <@ fun q l mu -> Gq q (-l - 1I) mu - Gq q -l mu = Tq q l mu @>

    analogue "10.1" "Z-complement" "Complement symmetry in base q"
    |> uses [ "q.8.1" ]
    |> forAll <@ fun q m j -> q >= 2I && m >= 1I && 0I <= j && j <= weightq q (m + 1I) - m @>
    |> states "symmetry" <@ fun q m j -> Zq q j + Zq q (weightq q (m + 1I) - m - j) = pow q m @>

    analogue "10.2" "seam-complementarity" "Complement symmetry at depth h in base q"
    |> note [
        "Above base 2 this is no instance of q.10.1, since Λ exceeds [h + 1] − h."
        "With the paper's sum q^h and its h ≥ 1, it is false. The least counterexample is q = 3, h = 1, j = 0."
    ]
    |> uses [ "q.8.1"; "q.10.1" ]
    |> forAll <@ fun q h j -> q >= 2I && h >= 0I && 0I <= j && j <= Lambdaq q h @>
    |> states "symmetry" <@ fun q h j -> Zq q j + Zq q (Lambdaq q h - j) = (q - 1I) * pow q h @>
]
