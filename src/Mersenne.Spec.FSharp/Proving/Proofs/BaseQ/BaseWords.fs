/// The start of section q, for all q. With no automata for a variable base, the proofs begin at the grammar of words.
module internal Mersenne.Spec.Proofs.BaseWords

open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private weights () : Script list = [
    lemma "q.2-weight-power" <@ fun q l -> q >= 2I && l >= 0I @> <@ (q - 1I) * weightq q l = pow q l - 1I @>
    |> unfolding <@ weightq q l @>

    lemma "q.2-cancel" <@ fun c a b -> c >= 1I && c * a = c * b @> <@ a = b @>

    lemma "q.2-weight-step" <@ fun q m n -> q >= 2I && m >= 0I && n = m + 1I @> <@ weightq q n = q * weightq q m + 1I @>
    |> using "q.2-weight-power" <@ [ q, m; q, n ] @>
    |> multiplying <@ q @> <@ (q - 1I) * weightq q m = pow q m - 1I @>
    |> using "q.2-cancel" <@ q - 1I, weightq q n, q * weightq q m + 1I @>
    |> standing

    lemma
        "q.2-weight-range"
        <@ fun q l -> q >= 2I && l >= 0I @>
        <@ weightq q l >= l && ((l <= 1I) ==> (weightq q l = l)) @>
    |> byInductionOn <@ l @> <@ q, l - 1I @>
    |> using "q.2-weight-power" <@ q, l @>
    |> using "q.2-cancel" <@ q - 1I, weightq q l, l @>
    |> multiplying <@ q @> <@ [ l = 0I; l = 1I ] @>
    |> multiplying <@ q - 1I @> <@ 0I <= weightq q (l - 1I) @>
    |> standing

    lemma "q.2-weight-order" <@ fun q m n -> q >= 2I && 0I <= m && m <= n @> <@ weightq q m <= weightq q n @>
    |> byInductionOn <@ n @> <@ q, m, n - 1I @>
    |> multiplying <@ q - 1I @> <@ 0I <= weightq q (n - 1I) @>
]

let private words () : Script list = [
    lemma
        "q.2-out-of-range"
        <@ fun q m n r -> q >= 2I && m >= 1I && n >= -1I && (r < 0I || r >= (n + 1I) * weightq q m) && n < q @>
        <@ sum 0I n (fun a -> wordsJq q (m - 1I) (r - a * weightq q m)) = 0I @>
    |> byInductionOn <@ m * (q + 1I) + n @> <@ [ q, m, n - 1I, r; q, m - 1I, q - 1I, r - n * weightq q m ] @>
    |> unfolding
        <@
            [
                sum 0I n (fun a -> wordsJq q (m - 1I) (r - a * weightq q m))
                wordsJq q (m - 1I) (r - n * weightq q m)
            ]
        @>

    lemma
        "q.2-no-word"
        <@ fun q m r -> q >= 2I && m >= 0I && (r < 0I || r > q * weightq q m) @>
        <@ wordsJq q m r = 0I @>
    |> unfolding <@ wordsJq q m r @>
    |> using "q.2-out-of-range" <@ q, m, q - 1I, r @>

    lemma
        "q.2-first-digit"
        <@
            fun q m n r c ->
                q >= 2I && m >= 1I && n >= -1I && c * weightq q m <= r && r < (c + 1I) * weightq q m && c >= 0I
        @>
        <@
            sum 0I n (fun a -> wordsJq q (m - 1I) (r - a * weightq q m)) =
                if c <= n then wordsJq q (m - 1I) (r - c * weightq q m) else 0I
        @>
    |> byInductionOn <@ n + 1I @> <@ q, m, n - 1I, r, c @>
    |> unfolding <@ sum 0I n (fun a -> wordsJq q (m - 1I) (r - a * weightq q m)) @>
    |> using "q.2-no-word" <@ q, m - 1I, r - n * weightq q m @>
    |> multiplying <@ weightq q m @> <@ [ c + 1I <= n; n + 1I <= c; n = c ] @>

    lemma
        "q.2-longer"
        <@ fun q m a s -> q >= 2I && m >= 1I && 0I <= a && a <= q && 0I <= s && s < weightq q m @>
        <@
            wordsJq q m (a * weightq q m + s) =
                if a < q then wordsJq q (m - 1I) s
                elif s = 0I then 1I
                else 0I
        @>
    |> unfolding <@ wordsJq q m (a * weightq q m + s) @>
    |> using "q.2-first-digit" <@ q, m, q - 1I, a * weightq q m + s, a @>
    |> multiplying <@ weightq q m @> <@ [ a + 1I <= q; a = q ] @>

    lemma
        "q.2-leading-zeros"
        <@ fun q m n r -> q >= 2I && 0I <= m && m <= n && 0I <= r && r <= q * weightq q m @>
        <@ wordsJq q n r = wordsJq q m r @>
    |> byInductionOn <@ n @> <@ q, m, n - 1I, r @>
    |> using "q.2-longer" <@ q, n, 0I, r @>
    |> using "q.2-weight-order" <@ q, m + 1I, n @>

    lemma
        "q.2-side"
        <@ fun q m r -> q >= 2I && m >= 0I && 0I <= r && r <= q * weightq q m @>
        <@ chiJq q r = if wordsJq q m r = 0I then 0I else 1I @>
    |> unfolding <@ chiJq q r @>
    |> using "q.2-leading-zeros" <@ [ q, m, r, r; q, r, m, r ] @>
    |> multiplying <@ q - 1I @> <@ 0I <= weightq q r @>

    lemma
        "q.2-side-range"
        <@ fun q r -> q >= 2I && r >= 0I @>
        <@ 0I <= chiJq q r && chiJq q r <= 1I && ((r = 0I) ==> (chiJq q r = 0I)) @>
    |> unfolding <@ [ chiJq q r; wordsJq q r r ] @>
    |> standing

    prove "q.2.3" [ "one more digit" ]
    |> using "q.2-side" <@ [ q, m, a * weightq q m + s; q, m - 1I, s ] @>
    |> using "q.2-longer" <@ q, m, a, s @>
    |> multiplying <@ weightq q m @> <@ [ a + 1I <= q; 0I <= a ] @>

    prove "q.2.3" [ "the last word" ]
    |> using "q.2-side" <@ q, m, q * weightq q m @>
    |> using "q.2-longer" <@ q, m, q, 0I @>
]

let scripts () : Script list = weights () @ words ()
