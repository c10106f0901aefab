/// Section q from q.8.2 to q.10.2, for all q. The arguments are those of base 2.
module internal Mersenne.Spec.Proofs.BaseBlocks

open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private blocks () : Script list = [
    prove "q.8.2" [ "definition" ] |> unfolding <@ Tq q l r @>

    lemma
        "q.8.2-children"
        <@ fun q l r c -> q >= 2I && l >= 1I && r >= 0I && 0I <= c && c <= q && (c = 0I || chiJq q r = 0I) @>
        <@ Tq q (l - 1I) (Tq q 1I r + c) = Tq q l r + c * weightq q l @>
    |> unfolding <@ [ Tq q (l - 1I) (Tq q 1I r + c); Tq q l r ] @>
    |> using "q.3-append" <@ q, r, c @>
    |> using "q.3-one-zero" <@ q, r @>
    |> multiplying <@ q * weightq q (l - 1I) @> <@ Zq q (Tq q 1I r + c) = q * Zq q r + c @>
    |> multiplying <@ q * Zq q r + c @> <@ weightq q l = q * weightq q (l - 1I) + 1I @>

    lemma
        "q.8.2-composition"
        <@ fun q a b r -> q >= 2I && a >= 0I && b >= 0I && r >= 0I @>
        <@ Tq q a (Tq q b r) = Tq q (a + b) r @>
    |> byInductionOn <@ b @> <@ q, a, b - 1I, Tq q 1I r @>
    |> using "q.8.2-children" <@ [ q, b, r, 0I; q, a + b, r, 0I ] @>

    prove "q.8.2" [ "composition" ] |> using "q.8.2-composition" <@ q, 1I, l, r @>

    prove "q.8.2" [ "count" ]
    |> byInductionOn <@ l @> <@ q, l - 1I, r @>
    |> using "q.8.2/composition" <@ q, l - 1I, r @>
    |> using "q.3-append" <@ q, Tq q (l - 1I) r, 0I @>
    |> multiplying <@ q @> <@ Zq q (Tq q (l - 1I) r) = pow q (l - 1I) * Zq q r @>
    |> multiplying <@ Zq q r @> <@ [ pow q l = q * pow q (l - 1I); pow q l = 1I ] @>

    prove "q.8.3" [ "length" ]
    |> unfolding <@ [ Tq q l (r + 1I); Tq q l r; Zq q (r + 1I) ] @>
    |> multiplying <@ q * weightq q l @> <@ [ Zq q (r + 1I) = Zq q r; Zq q (r + 1I) = Zq q r + 1I ] @>

    lemma
        "q.8.4-one-level"
        <@ fun q r mu -> q >= 2I && r >= 0I && mu >= 0I @>
        <@ (Tq q 1I r <= mu) <=> (r <= mu - Zq q mu) @>
    |> using "q.3-append" <@ q, r, 0I @>
    |> using "q.3-last-child" <@ q, r - 1I @>
    |> using "q.3-one-zero" <@ q, r @>

    lemma
        "q.8.4-order"
        <@ fun q l r mu -> q >= 2I && l >= 0I && r >= 0I && mu >= 0I @>
        <@ (Tq q l r <= mu) <=> (r <= piq q l mu) @>
    |> byInductionOn <@ l @> <@ q, l - 1I, Tq q 1I r, mu @>
    |> unfolding <@ piq q l mu @>
    |> using "q.8.2-children" <@ q, l, r, 0I @>
    |> using "q.8.4-one-level" <@ q, r, piq q (l - 1I) mu @>

    prove "q.8.4" [ "block" ] |> using "q.8.4-order" <@ [ q, l, r, mu; q, l, r + 1I, mu ] @>
    prove "q.8.2" [ "the word is kept" ]
    |> using "q.8.4/block" <@ q, l, Tq q l r, r @>
    |> using "q.8.3/length" <@ q, l, r @>
    prove "q.8.2" [ "parent" ]
    |> using "q.8.2/the word is kept" <@ q, 1I, Tq q l r @>
    |> using "q.8.2/composition" <@ q, l, r @>

    prove "q.2.2" [ "length" ]
    |> using "q.8.4-order" <@ q, i, 1I, r @>
    |> using "q.8.3/length" <@ q, i, 0I @>

    prove "q.8.6" [ "decomposition"; "range"; "quotient with a q" ]
    |> using "q.8.4/block" <@ q, l, mu, piq q l mu @>
    |> using "q.8.3/length" <@ q, l, piq q l mu @>

    prove "q.8.6" [ "block start" ]
    |> using "q.8.4-order" <@ [ q, l, piq q l mu, mu; q, l, piq q l mu + 1I, mu ] @>
    |> using "q.8.4/block" <@ [ q, l, mu - 1I, piq q l mu; q, l, mu - 1I, piq q l mu - 1I ] @>
    |> using "q.8.3/length" <@ q, l, piq q l mu - 1I @>

    lemma
        "q.8.7-composition"
        <@ fun q a b mu -> q >= 2I && a >= 0I && b >= 0I && mu >= 0I @>
        <@ piq q a (piq q b mu) = piq q (a + b) mu @>
    |> byInductionOn <@ a @> <@ q, a - 1I, b, mu @>
    |> unfolding <@ [ piq q a (piq q b mu); piq q (a + b) mu ] @>

    lemma
        "q.8.2-ancestors"
        <@ fun q l a r -> q >= 2I && 0I <= a && a <= l && r >= 0I @>
        <@ piq q a (Tq q l r) = Tq q (l - a) r @>
    |> using "q.8.2-composition" <@ q, a, l - a, r @>
    |> using "q.8.2/the word is kept" <@ q, a, Tq q (l - a) r @>

    lemma
        "q.8.7-block"
        <@
            fun q l r c s ->
                q >= 2I
                && l >= 1I
                && r >= 0I
                && 0I <= c
                && c <= q
                && (c = 0I || chiJq q r = 0I)
                && 0I <= s
                && s < weightq q l
                && (c < q || s = 0I)
        @>
        <@ Zq q (Tq q (l - 1I) (Tq q 1I r + c)) + Zq q s = Zq q (Tq q l r) + Zq q (c * weightq q l + s) @>
    |> using "q.8.2/count" <@ [ q, l - 1I, Tq q 1I r + c; q, l, r ] @>
    |> using "q.3-append" <@ q, r, c @>
    |> using "q.8.1-word" <@ q, l, c, s @>
    |> multiplying <@ pow q (l - 1I) @> <@ Zq q (Tq q 1I r + c) = q * Zq q r + c @>
    |> multiplying <@ Zq q r @> <@ pow q l = q * pow q (l - 1I) @>

    lemma
        "q.8.7-last-digit"
        <@ fun q r -> q >= 2I && r >= 0I @>
        <@
            0I <= rhoq q 1I r
            && rhoq q 1I r <= q
            && (rhoq q 1I r = 0I || chiJq q (piq q 1I r) = 0I)
            && (rhoq q 1I r < q || chiJq q r = 1I)
        @>
    |> using "q.8.6" <@ q, 1I, r @>
    |> using "q.3-append" <@ q, piq q 1I r, q @>
    |> multiplying <@ q @> <@ weightq q 1I = 1I @>

    lemma
        "q.8.7-count"
        <@ fun q l mu -> q >= 2I && l >= 0I && mu >= 0I @>
        <@ Zq q mu = Zq q (Tq q l (piq q l mu)) + Zq q (rhoq q l mu) @>
    |> byInductionOn <@ l @> <@ q, l - 1I, mu @>
    |> using "q.8.7-composition" <@ q, 1I, l - 1I, mu @>
    |> using "q.8.7-last-digit" <@ q, piq q (l - 1I) mu @>
    |> using "q.8.6/range" <@ q, l - 1I, mu @>
    |> using "q.8.6/quotient with a q" <@ q, l - 1I, mu @>
    |> using "q.8.2-children" <@ q, l, piq q l mu, rhoq q 1I (piq q (l - 1I) mu) @>
    |> using "q.8.7-block" <@ q, l, piq q l mu, rhoq q 1I (piq q (l - 1I) mu), rhoq q (l - 1I) mu @>

    prove "q.8.7" [ "nesting" ]
    |> using "q.8.7-composition" <@ q, a, b, mu @>
    |> using "q.8.7-count" <@ q, a, piq q b mu @>
    |> using "q.8.2-composition" <@ q, b, a, piq q a (piq q b mu) @>
    |> unfolding <@ [ Tq q b (rhoq q a (piq q b mu)); Tq q b (piq q b mu); Tq q b (Tq q a (piq q a (piq q b mu))) ] @>
    |> multiplying
        <@ q * weightq q b @>
        <@ Zq q (piq q b mu) = Zq q (Tq q a (piq q a (piq q b mu))) + Zq q (rhoq q a (piq q b mu)) @>
]

let private defect () : Script list = [
    prove "q.9.1" [ "first" ] |> unfolding <@ [ Gq q (l - 1I) mu; Gq q l mu; piq q (l + 1I) mu ] @>
    prove "q.9.1" [ "second" ]
    |> using "q.9.1/first" <@ [ q, l, mu; q, l + 1I, mu ] @>
    |> unfolding <@ piq q (l + 1I) mu @>

    prove "q.9.3" [ "predecessor" ]
    |> using "q.8.2-children" <@ q, l, r, 0I @>
    |> using "q.3-y" <@ q, r @>
    |> using "q.8.3/length" <@ q, l - 1I, Tq q 1I r - 1I @>
    |> using "q.8.4/block" <@ q, l - 1I, Tq q l r - 1I, Tq q 1I r - 1I @>

    prove "q.9.4" [ "count" ]
    |> using "q.9.3/predecessor" <@ q, l, r @>
    |> using "q.3-y" <@ q, r @>
    |> using "q.3-last-child" <@ q, r - 1I @>

    lemma
        "q.9.5-sector"
        <@
            fun q l mu c ->
                q >= 2I && l >= 1I && mu >= 1I && rhoq q l mu >= 1I && c = floorDiv (rhoq q l mu - 1I) (weightq q l)
        @>
        <@ 0I <= c && c < q && Zq q (piq q (l - 1I) (mu - 1I)) = q * Zq q (piq q l mu) + c @>
    |> using "q.8.6/range" <@ q, l, mu @>
    |> using "q.8.6/quotient with a q" <@ q, l, mu @>
    |> using "q.8.1-split" <@ q, weightq q l, rhoq q l mu - 1I, c @>
    |> using "q.8.2-children" <@ [ q, l, piq q l mu, c; q, l, piq q l mu, c + 1I ] @>
    |> using "q.8.4/block" <@ q, l - 1I, mu - 1I, Tq q 1I (piq q l mu) + c @>
    |> using "q.3-append" <@ q, piq q l mu, c @>
    |> multiplying <@ weightq q l @> <@ c = q @>

    prove "q.9.5" [ "defect" ]
    |> case "block start" <@ rhoq q l mu = 0I @>
    |> using "q.9.4/count" <@ q, l, piq q l mu @>
    |> using "q.8.6/range" <@ q, l, mu @>
    |> using "q.9.5-sector" <@ q, l, mu, floorDiv (rhoq q l mu - 1I) (weightq q l) @>
    |> using "quotient-unique" <@ rhoq q l mu - 1I, weightq q l, -1I @>

    prove "q.9.5" [ "where ⌊ρ/q^ℓ⌋ is right at ℓ = 1" ]
    |> using "q.9.5/defect" <@ q, 1I, mu @>
    |> using "q.8.7-last-digit" <@ q, mu @>
    |> using "quotient-unique" <@ [ rhoq q 1I mu, q, 0I; rhoq q 1I mu, q, 1I ] @>
    |> multiplying <@ floorDiv (rhoq q 1I mu - 1I) (weightq q 1I) @> <@ weightq q 1I = 1I @>
]

let private complement () : Script list = [
    lemma
        "q.10.1-shift"
        <@ fun q m s -> q >= 2I && m >= 0I && 0I <= s && s <= (q - 1I) * weightq q (m + 1I) @>
        <@ Zq q (weightq q (m + 1I) + s) = pow q m + Zq q s @>
    |> using "q.8.1-split" <@ q, weightq q (m + 1I), weightq q (m + 1I) + s, floorDiv s (weightq q (m + 1I)) + 1I @>
    |> using "quotient-unique" <@ weightq q (m + 1I) + s, weightq q (m + 1I), floorDiv s (weightq q (m + 1I)) + 1I @>
    |> using
        "q.8.1-word"
        <@
            [
                q, m + 1I, floorDiv s (weightq q (m + 1I)), modulo s (weightq q (m + 1I))
                q, m + 1I, floorDiv s (weightq q (m + 1I)) + 1I, modulo s (weightq q (m + 1I))
            ]
        @>

    // The word a1…1 in place of 1…1.
    lemma
        "q.10.1-symmetry"
        <@
            fun q m a j s ->
                q >= 2I && m >= 0I && 1I <= a && a <= q && j >= 0I && s >= 0I && j + s = a * weightq q (m + 1I) - m
        @>
        <@ Zq q j + Zq q s = a * pow q m @>
    |> byInductionOn
        <@ m * q + a @>
        <@
            [
                q, m - 1I, q, j, s
                q, m, a - 1I, j - weightq q (m + 1I), s
                q, m, a - 1I, j, s - weightq q (m + 1I)
                q, m, a - 1I, 0I, weightq q (m + 1I) - m
            ]
        @>
    |> case "the first digit is 1" <@ a = 1I @>
    |> case "j is long" <@ j >= weightq q (m + 1I) @>
    |> case "s is long" <@ s >= weightq q (m + 1I) @>
    |> using "q.10.1-shift" <@ [ q, m, j - weightq q (m + 1I); q, m, s - weightq q (m + 1I) ] @>
    |> using "q.8.1-weight" <@ q, m + 1I @>
    |> multiplying <@ weightq q (m + 1I) @> <@ [ a = 1I; a = 2I; 3I <= a; a <= q ] @>
    |> multiplying <@ pow q m @> <@ [ a = 1I; a = 2I ] @>
    |> multiplying <@ q @> <@ [ 0I <= m; 1I <= m ] @>

    prove "q.10.1" [ "symmetry" ]
    |> using "q.10.1-symmetry" <@ q, m, 1I, j, weightq q (m + 1I) - m - j @>

    prove "q.10.2" [ "symmetry" ]
    |> using "q.10.1-symmetry" <@ q, h, q - 1I, j, Lambdaq q h - j @>
    |> using "q.2-weight-power" <@ q, h + 1I @>
]

let scripts () : Script list = blocks () @ defect () @ complement ()
