/// Section 8. Each fact about one level is the automata's, and induction carries it to all.
module internal Mersenne.Spec.Proofs.Section08

open Mersenne.Spec
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private blocks () : Script list = [
    prove "8.2" [ "value" ]
    |> using "3.1-zeros" <@ Cinv r, l @>
    |> using "2.2/every value has a word" <@ r @>

    prove "8.2" [ "word" ]
    |> using "8.2/value" <@ l, r @>
    |> using "2.2/every value has a word" <@ T l r @>
    |> using "2.a/same value" <@ Cinv(T l r), Cinv r ++ zeros l @>

    prove "8.2" [ "count" ] |> using "3.2-count" <@ l, r @>

    prove "8.2" [ "composition" ]
    |> byInductionOn <@ b @> <@ a, b - 1I, T 1I r @>
    |> using "3.1-more-zeros" <@ [ b, r; a + b, r ] @>

    prove "8.2" [ "parent" ] |> using "8.2/count" <@ l, r @>

    prove "8.2" [ "ancestors" ]
    |> byInductionOn <@ a @> <@ l, a - 1I, r @>
    |> unfolding <@ pi a (T l r) @>
    |> using "8.2/parent" <@ l - a + 1I, r @>

    prove "8.3" [ "length" ] |> using "5.a/increment" <@ r @>
    prove "8.3" [ "by side"; "increasing" ] |> using "8.3/length" <@ l, r @>

    lemma "8.4-one-level" <@ fun r mu -> r >= 0I && mu >= 0I @> <@ (T 1I r <= mu) <=> (r <= parent mu) @>
    |> byAutomata

    lemma "8.4-order" <@ fun l r mu -> l >= 0I && r >= 0I && mu >= 0I @> <@ (T l r <= mu) <=> (r <= pi l mu) @>
    |> byInductionOn <@ l @> <@ l - 1I, T 1I r, mu @>
    |> unfolding <@ pi l mu @>
    |> using "3.1-more-zeros" <@ l, r @>
    |> using "8.4-one-level" <@ r, pi (l - 1I) mu @>

    prove "8.4" [ "block"; "maximum is not exceeded" ]
    |> using "8.4-order" <@ [ l, r, mu; l, r + 1I, mu ] @>
    prove "8.4" [ "maximum is attained" ] |> using "8.4/block" <@ l, mu, pi l mu @>

    lemma "8.4-vanishing" <@ fun l mu -> l >= 0I && mu >= 0I @> <@ (pi l mu = 0I) <=> (mu <= pow2 (l + 1I) - 2I) @>
    |> using "8.4-order" <@ l, 1I, mu @>

    lemma "8.4-composition" <@ fun a b mu -> a >= 0I && b >= 0I && mu >= 0I @> <@ pi a (pi b mu) = pi (a + b) mu @>
    |> byInductionOn <@ a @> <@ a - 1I, b, mu @>
    |> unfolding <@ [ pi a (pi b mu); pi (a + b) mu ] @>

    lemma
        "8.4-monotone"
        <@ fun l r s -> l >= 0I && 0I <= r && r <= s @>
        <@ pi l r <= pi l s && pi l s - pi l r <= s - r @>
    |> byInductionOn <@ l @> <@ l - 1I, r, s @>
    |> unfolding <@ [ pi l r; pi l s ] @>

    lemma "8.4-increasing" <@ fun l r s -> l >= 0I && 0I <= r && r <= s @> <@ T l s - T l r >= s - r @>
]

let private remainders () : Script list = [
    lemma
        "8.6-range"
        <@ fun l mu -> l >= 0I && mu >= 0I @>
        <@ 0I <= rho l mu && rho l mu <= pow2 (l + 1I) - 2I && ((rho l mu >= 1I) ==> (chiJbar (pi l mu) = 1I)) @>
    |> using "8.4/maximum is attained" <@ l, mu @>
    |> using "8.3/by side" <@ l, pi l mu @>

    lemma "8.6-bounds" <@ fun l mu -> l >= 0I && mu >= 0I @> <@ 0I <= rho l mu && rho l mu <= pow2 (l + 1I) - 2I @>
    |> using "8.6-range" <@ l, mu @>

    prove "8.6" [ "nonbinary quotient"; "binary quotient" ]
    |> using "8.6-range" <@ l, mu @>
    |> using "2.b/partition" <@ pi l mu @>

    lemma "8.6-admissible" <@ fun u v -> inL u && inL v @> <@ admissible u v <=> (not (inJ u) || C v = 0I) @>
    |> byAutomata
    lemma "8.6-joined" <@ fun u v -> admissible u v @> <@ C(u ++ v) = T (length v) (C u) + C v @>
    |> byAutomata

    lemma
        "8.6-lowest"
        <@ fun l x -> l >= 0I && inL x @>
        <@ length (low l x) = l && C(low l x) = C x - T l (C(deltas l x)) @>
    |> byAutomata

    prove "8.6" [ "quotient"; "remainder" ]
    |> using "6.1/iterated" <@ l, mu @>
    |> using "8.6-lowest" <@ l, Cinv mu @>
    |> using "2.2/every value has a word" <@ mu @>

    prove "8.6" [ "choice of u and v" ]
    |> using "8.6/quotient" <@ l, mu @>
    |> using "8.6/remainder" <@ l, mu @>
    |> using "8.6/nonbinary quotient" <@ l, mu @>
    |> using "8.6-lowest" <@ l, Cinv mu @>
    |> using "8.6-admissible" <@ u, v @>
    |> using "8.6-joined" <@ u, v @>
    |> using "3.1-side-of-word" <@ u @>
    |> using "2.2/every value has a word" <@ mu @>
    |> using "2.a/same value" <@ Cinv mu, u ++ v @>

    prove "8.6" [ "decomposition" ]

    prove "8.6" [ "next digit" ] |> using "6.3/digit" <@ l + 1I, mu @> |> unfolding <@ pi (l + 1I) mu @>

    lemma
        "8.6-last-digit"
        <@ fun r -> r >= 0I @>
        <@ 0I <= Z r - 2I * Z(parent r) && Z r - 2I * Z(parent r) <= 2I - chiJbar r @>
    |> byAutomata

    lemma
        "8.6-top-digit"
        <@ fun l c s -> l >= 1I && 0I <= c && 0I <= s && ((c <= 1I && s <= pow2 l - 2I) || (c = 2I && s = 0I)) @>
        <@ Z(c * (pow2 l - 1I) + s) = c * pow2 (l - 1I) + Z s @>
    |> case "digit 0" <@ c = 0I @>
    |> case "digit 1" <@ c = 1I @>
    |> using "8.1/upper sector" <@ l, s @>
    |> using "8.1/end point" <@ l @>

    lemma "8.6-count" <@ fun l mu -> l >= 0I && mu >= 0I @> <@ Z mu = pow2 l * Z(pi l mu) + Z(rho l mu) @>
    |> byInductionOn <@ l @> <@ l - 1I, mu @>
    |> unfolding <@ pi l mu @>
    |> using "8.6-range" <@ [ l, mu; l - 1I, mu ] @>
    |> using "8.6/next digit" <@ l - 1I, mu @>
    |> using "6.3/digit" <@ l, mu @>
    |> using "8.6-last-digit" <@ pi (l - 1I) mu @>
    |> using "8.6-top-digit" <@ l, digit l mu, rho (l - 1I) mu @>

    lemma "8.6-parent" <@ fun l mu -> l >= 1I && mu >= 0I @> <@ parent (rho l mu) = rho (l - 1I) (parent mu) @>
    |> using "8.6-count" <@ l, mu @>
    |> using "8.4-composition" <@ l - 1I, 1I, mu @>
    |> unfolding <@ pi 1I mu @>

    prove "8.6" [ "parents of a remainder" ]
    |> byInductionOn <@ a @> <@ l, a - 1I, mu @>
    |> unfolding <@ [ pi a (rho l mu); pi a mu ] @>
    |> using "8.6-range" <@ l, mu @>
    |> using "8.6-parent" <@ l - a + 1I, pi (a - 1I) mu @>

    prove "8.6" [ "block start" ]
    |> using "8.4-monotone" <@ l, mu - 1I, mu @>
    |> using "8.4-order" <@ [ l, pi l mu, mu; l, pi l mu, mu - 1I ] @>

    prove "8.7" [ "nesting" ]
    |> using "8.4-composition" <@ a, b, mu @>
    |> using "8.6-count" <@ a, pi b mu @>
    |> using "8.2/count" <@ a, pi (a + b) mu @>
    |> using "8.2/composition" <@ b, a, pi (a + b) mu @>
]

/// No proof of the paper needs these, but typed claims do.
let private corollaries () : Script list = [
    lemma "8.6-multiple" <@ fun l a r -> 0I <= a && a <= l && r >= 0I @> <@ rho a (T l r) = 0I @>
    |> using "8.2/ancestors" <@ l, a, r @>
    |> using "8.2/composition" <@ a, l - a, r @>

    lemma "8.4-past-zeros" <@ fun l a r -> 0I <= l && l <= a && r >= 0I @> <@ pi a (T l r) = pi (a - l) r @>
    |> using "8.2/ancestors" <@ l, l, r @>
    |> using "8.4-composition" <@ a - l, l, T l r @>

    lemma "8.7-twice" <@ fun a b mu -> 0I <= a && a <= b && mu >= 0I @> <@ rho a (rho b mu) = rho a mu @>
    |> using "8.6/parents of a remainder" <@ b, a, mu @>
    |> using "8.7/nesting" <@ b - a, a, mu @>

    lemma "8.6-side" <@ fun l r -> l >= 0I && r >= 0I @> <@ chiJ (pi l r) <= chiJ r @>
    |> using "8.6/nonbinary quotient" <@ l, r @>
    |> using "3.1-side" <@ l, pi l r @>

    lemma "8.2-binary" <@ fun l m -> l >= 0I && m >= 0I @> <@ Symbols.b (m * pow2 l) = T l (Symbols.b m) @>
    |> using "b-popcount" <@ [ m; m * pow2 l ] @>
    |> using "b-inverse" <@ m @>
    |> using "popcount-joined" <@ m, l, 0I @>

    lemma "8.4-y-parent" <@ fun n -> n >= 1I @> <@ parent (y n) = n - 1I @> |> byAutomata

    lemma "8.4-nonbinary" <@ fun l n -> l >= 1I && n >= 1I @> <@ pi l (y n) = pi (l - 1I) (n - 1I) @>
    |> using "8.4-y-parent" <@ n @>
    |> using "8.4-composition" <@ l - 1I, 1I, y n @>
    |> unfolding <@ pi 1I (y n) @>

    lemma "8.6-digit-range" <@ fun i r -> i >= 1I && r >= 0I @> <@ 0I <= digit i r && digit i r <= 2I @>
    |> using "6.3/digit" <@ i, r @>
    |> using "8.6-last-digit" <@ pi (i - 1I) r @>
    |> unfolding <@ pi i r @>

    lemma "8.6-digit-deleted" <@ fun l i r -> l >= 0I && i >= 1I && r >= 0I @> <@ digit i (pi l r) = digit (i + l) r @>
    |> using "6.3/digit" <@ [ i, pi l r; i + l, r ] @>
    |> using "8.4-composition" <@ [ i - 1I, l, r; i, l, r ] @>

    lemma
        "8.6-digit-shifted"
        <@ fun l i r -> l >= 0I && i >= 1I && r >= 0I @>
        <@ digit i (T l r) = if i <= l then 0I else digit (i - l) r @>
    |> case "a zero that was added" <@ i <= l @>
    |> using "8.6/next digit" <@ i - 1I, T l r @>
    |> using "8.6-multiple" <@ [ l, i, r; l, i - 1I, r ] @>
    |> using "8.6-digit-range" <@ i, T l r @>
    |> using "8.6-digit-deleted" <@ l, i - l, T l r @>
    |> using "8.2/ancestors" <@ l, l, r @>

    lemma "8.6-digit-sum" <@ fun l mu -> l >= 0I && mu >= 0I @> <@ P(Cinv mu) = P(Cinv(pi l mu)) + P(Cinv(rho l mu)) @>
    |> using "5.2/digit sum" <@ [ mu; pi l mu; rho l mu ] @>
    |> using "8.6-count" <@ l, mu @>
    |> using "8.6-bounds" <@ l, mu @>

    lemma "8.6-smaller-sum" <@ fun l mu -> l >= 0I && mu >= 0I @> <@ P(Cinv(pi l mu)) <= P(Cinv mu) @>
    |> using "8.6-digit-sum" <@ l, mu @>
]

let scripts () : Script list = blocks () @ remainders () @ corollaries ()
