/// Section q, for all q: the greedy digits are those that Z recovers along the parents, and they form a word.
module internal Mersenne.Spec.Proofs.BaseDigits

open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private recovery () : Script list = [
    lemma
        "q.8.6-step"
        <@ fun q i r -> q >= 2I && i >= 1I && r >= 0I @>
        <@ rhoq q i r = rhoq q (i - 1I) r + (Zq q (piq q (i - 1I) r) - q * Zq q (piq q i r)) * weightq q i @>
    |> unfolding <@ [ Tq q i (piq q i r); Tq q (i - 1I) (piq q (i - 1I) r); piq q i r ] @>
    |> multiplying <@ Zq q (piq q (i - 1I) r) @> <@ weightq q i = q * weightq q (i - 1I) + 1I @>

    lemma
        "q.2.2-short"
        <@ fun q m r -> q >= 2I && m >= 0I && r >= 0I && (r <= m || r <= q * weightq q m) @>
        <@ piq q m r = 0I && rhoq q m r = r @>
    |> using "q.2.2/length" <@ q, m, r @>
    |> multiplying <@ q - 1I @> <@ 0I <= weightq q m @>
    |> multiplying <@ q @> <@ weightq q m = 0I @>

    lemma
        "q.6.3-greedy"
        <@ fun q i r s -> q >= 2I && i >= 1I && r >= 0I && s = rhoq q i r @>
        <@ floorDiv s (weightq q i) = Zq q (piq q (i - 1I) r) - q * Zq q (piq q i r) @>
    |> using "q.8.6-step" <@ q, i, r @>
    |> using "q.8.6/range" <@ q, i - 1I, r @>
    |> using "quotient-unique" <@ s, weightq q i, Zq q (piq q (i - 1I) r) - q * Zq q (piq q i r) @>

    lemma
        "q.6.3-higher"
        <@ fun q i r -> q >= 2I && i >= 0I && r >= 0I @>
        <@ sum 0I (r - i - 1I) (fun k -> digitq q (r - k) r * weightq q (r - k)) = r - rhoq q i r @>
    |> byInductionOn <@ r - i @> <@ q, i + 1I, r @>
    |> case "above the word" <@ i >= r @>
    |> unfolding <@ [ sum 0I (r - i - 1I) (fun k -> digitq q (r - k) r * weightq q (r - k)); digitq q (i + 1I) r ] @>
    |> using "q.2.2-short" <@ q, i, r @>
    |> using "q.8.6-step" <@ q, i + 1I, r @>
    |> using
        "q.6.3-greedy"
        <@ q, i + 1I, r, r - sum 0I (r - i - 2I) (fun k -> digitq q (r - k) r * weightq q (r - k)) @>
    |> multiplying <@ weightq q (i + 1I) @> <@ digitq q (i + 1I) r = Zq q (piq q i r) - q * Zq q (piq q (i + 1I) r) @>

    prove "q.6.3" [ "digit" ]
    |> unfolding <@ digitq q i r @>
    |> using "q.6.3-higher" <@ q, i, r @>
    |> using "q.6.3-greedy" <@ q, i, r, r - sum 0I (r - i - 1I) (fun k -> digitq q (r - k) r * weightq q (r - k)) @>

    prove "q.6.1" [ "digits" ]
    |> using "q.6.3/digit" <@ [ q, i, piq q l r; q, i + l, r ] @>
    |> using "q.8.7-composition" <@ [ q, i - 1I, l, r; q, i, l, r ] @>
    |> multiplying <@ q @> <@ Zq q (piq q i (piq q l r)) = Zq q (piq q (i + l) r) @>

    prove "q.8.6" [ "next digit" ]
    |> using "q.8.6-step" <@ q, l + 1I, mu @>
    |> using "q.6.3/digit" <@ q, l + 1I, mu @>
    |> multiplying
        <@ weightq q (l + 1I) @>
        <@ digitq q (l + 1I) mu = Zq q (piq q l mu) - q * Zq q (piq q (l + 1I) mu) @>

    prove "q.9.2" [ "digit" ]
    |> using "q.6.3/digit" <@ q, l + 1I, mu @>
    |> using "q.9.1/second" <@ [ q, l, mu; q, l + 1I, mu ] @>
    |> multiplying <@ q @> <@ Gq q l mu - 2I * Gq q (l + 1I) mu + Gq q (l + 2I) mu = Zq q (piq q (l + 1I) mu) @>

    prove "q.5.2" [ "lowest digit of the companion" ] |> using "q.6.3/digit" <@ q, 1I, r @>
]

let private words () : Script list = [
    lemma "q.2.2-lowest" <@ fun q r -> q >= 2I && r >= 0I @> <@ digitq q 1I r = rhoq q 1I r @>
    |> using "q.8.6/next digit" <@ q, 0I, r @>
    |> multiplying <@ digitq q 1I r @> <@ weightq q 1I = 1I @>

    lemma
        "q.2.2-last"
        <@ fun q r -> q >= 2I && r >= 0I @>
        <@ chiJq q r = chiJq q (piq q 1I r) + (if digitq q 1I r = q then 1I else 0I) @>
    |> using "q.2.2-lowest" <@ q, r @>
    |> using "q.8.7-last-digit" <@ q, r @>
    |> using "q.3-append" <@ q, piq q 1I r, rhoq q 1I r @>

    prove "q.2.2" [ "digits" ]
    |> using "q.6.1/digits" <@ q, i - 1I, 1I, r @>
    |> using "q.2.2-lowest" <@ q, piq q (i - 1I) r @>
    |> using "q.8.7-last-digit" <@ q, piq q (i - 1I) r @>

    prove "q.2.2" [ "zeros follow a q" ]
    |> using "q.8.6/next digit" <@ q, i, r @>
    |> using "q.8.6/range" <@ [ q, i, r; q, i + 1I, r ] @>
    |> multiplying <@ weightq q (i + 1I) @> <@ digitq q (i + 1I) r = q @>

    lemma
        "q.2.2-partial-value"
        <@ fun q m r -> q >= 2I && m >= 0I && r >= 0I @>
        <@ sum 1I m (fun i -> digitq q i r * weightq q i) = rhoq q m r @>
    |> byInductionOn <@ m @> <@ q, m - 1I, r @>
    |> unfolding <@ sum 1I m (fun i -> digitq q i r * weightq q i) @>
    |> using "q.8.6/next digit" <@ q, m - 1I, r @>

    prove "q.2.2" [ "value" ]
    |> using "q.2.2-partial-value" <@ q, m, r @>
    |> using "q.2.2-short" <@ q, m, r @>

    lemma
        "q.2.2-partial-side"
        <@ fun q m r -> q >= 2I && m >= 0I && r >= 0I @>
        <@ count 1I m (fun i -> digitq q i r = q) = chiJq q r - chiJq q (piq q m r) @>
    |> byInductionOn <@ m @> <@ q, m - 1I, r @>
    |> unfolding <@ count 1I m (fun i -> digitq q i r = q) @>
    |> using "q.2.2-last" <@ q, piq q (m - 1I) r @>
    |> using "q.6.1/digits" <@ q, m - 1I, 1I, r @>
    |> using "q.8.7-composition" <@ q, 1I, m - 1I, r @>

    prove "q.2.2" [ "side" ]
    |> using "q.2.2-partial-side" <@ q, m, r @>
    |> using "q.2.2-short" <@ q, m, r @>

    lemma
        "q.5.2-partial-companion"
        <@ fun q m r -> q >= 2I && m >= 0I && r >= 0I @>
        <@ sum 1I m (fun i -> digitq q i r * pow q (i - 1I)) = Zq q r - pow q m * Zq q (piq q m r) @>
    |> byInductionOn <@ m @> <@ q, m - 1I, r @>
    |> unfolding <@ sum 1I m (fun i -> digitq q i r * pow q (i - 1I)) @>
    |> using "q.6.3/digit" <@ q, m, r @>
    |> multiplying <@ pow q (m - 1I) @> <@ digitq q m r = Zq q (piq q (m - 1I) r) - q * Zq q (piq q m r) @>
    |> multiplying <@ Zq q (piq q m r) @> <@ [ pow q m = q * pow q (m - 1I); pow q m = 1I ] @>

    prove "q.5.2" [ "companion" ]
    |> using "q.5.2-partial-companion" <@ q, m, r @>
    |> using "q.2.2-short" <@ q, m, r @>
    |> multiplying <@ pow q m @> <@ Zq q (piq q m r) = 0I @>
]

let scripts () : Script list = recovery () @ words ()
