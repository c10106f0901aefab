/// Section q, for all q: the sectors of Z, the children of a word, and the two sides.
module internal Mersenne.Spec.Proofs.BaseSides

open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private sectors () : Script list = [
    prove "q.5.a" [ "start" ] |> unfolding <@ Zq q 0I @>
    prove "q.5.a" [ "increment" ] |> unfolding <@ Zq q (r + 1I) @>

    lemma
        "q.5-range"
        <@ fun q r -> q >= 2I && r >= 0I @>
        <@ 0I <= Zq q r && Zq q r <= r && ((r >= 1I) ==> (Zq q r >= 1I)) @>
    |> byInductionOn <@ r @> <@ q, r - 1I @>
    |> unfolding <@ Zq q r @>
    |> standing

    lemma "q.5-order" <@ fun q r s -> q >= 2I && 0I <= r && r <= s @> <@ Zq q r <= Zq q s && Zq q s - Zq q r <= s - r @>
    |> byInductionOn <@ s @> <@ q, r, s - 1I @>
    |> unfolding <@ Zq q s @>
    |> standing

    lemma
        "q.8.1-offset"
        <@ fun q m a s -> q >= 2I && m >= 1I && 0I <= a && a < q && 0I <= s && s <= weightq q m @>
        <@ Zq q (a * weightq q m + s) = Zq q (a * weightq q m) + Zq q s @>
    |> byInductionOn <@ s @> <@ q, m, a, s - 1I @>
    |> unfolding <@ [ Zq q (a * weightq q m + s); Zq q s ] @>
    |> using "q.2.3/one more digit" <@ q, m, a, s - 1I @>
    |> multiplying <@ weightq q m @> <@ 0I <= a @>

    lemma
        "q.8.1-multiple"
        <@ fun q m a -> q >= 2I && m >= 1I && 0I <= a && a <= q @>
        <@ Zq q (a * weightq q m) = a * Zq q (weightq q m) @>
    |> byInductionOn <@ a @> <@ q, m, a - 1I @>
    |> using "q.8.1-offset" <@ q, m, a - 1I, weightq q m @>

    lemma "q.8.1-weight" <@ fun q m -> q >= 2I && m >= 1I @> <@ Zq q (weightq q m) = pow q (m - 1I) @>
    |> byInductionOn <@ m @> <@ q, m - 1I @>
    |> using "q.8.1-multiple" <@ q, m - 1I, q @>
    |> using "q.2.3/the last word" <@ q, m - 1I @>
    |> using "q.5.a/increment" <@ q, q * weightq q (m - 1I) @>
    |> multiplying <@ q @> <@ Zq q (weightq q (m - 1I)) = pow q (m - 2I) @>

    prove "q.8.1" [ "sector" ]
    |> using "q.8.1-offset" <@ q, m, a, s @>
    |> using "q.8.1-multiple" <@ q, m, a @>
    |> using "q.8.1-weight" <@ q, m @>
    |> multiplying <@ a @> <@ Zq q (weightq q m) = pow q (m - 1I) @>

    prove "q.8.1" [ "end point" ]
    |> using "q.8.1/sector" <@ q, m, q - 1I, weightq q m @>
    |> using "q.8.1-weight" <@ q, m @>

    // The word with the first digit a and the rest s.
    lemma
        "q.8.1-word"
        <@ fun q m a s -> q >= 2I && m >= 1I && 0I <= a && 0I <= s && s < weightq q m && (a < q || (a = q && s = 0I)) @>
        <@
            Zq q (a * weightq q m + s) = a * pow q (m - 1I) + Zq q s
            && chiJq q (a * weightq q m + s) = if a < q then chiJq q s else 1I
        @>
    |> using "q.8.1/sector" <@ q, m, a, s @>
    |> using "q.8.1/end point" <@ q, m @>
    |> using "q.2.3/one more digit" <@ q, m, a, s @>
    |> using "q.2.3/the last word" <@ q, m @>
    |> multiplying <@ weightq q m @> <@ [ a = q; 0I <= a ] @>
    |> multiplying <@ pow q (m - 1I) @> <@ a = q @>

    lemma
        "q.8.1-split"
        <@ fun q n r a -> q >= 2I && n >= 1I && 0I <= r && r <= q * n && a = floorDiv r n @>
        <@ 0I <= a && 0I <= r - a * n && r - a * n < n && (a < q || (a = q && r = a * n)) @>
]

let private children () : Script list = [
    lemma
        "q.3-one-digit"
        <@ fun q c -> q >= 2I && 0I <= c && c <= q @>
        <@ Zq q c = c && chiJq q c = if c = q then 1I else 0I @>
    |> using "q.8.1-word" <@ q, 1I, c, 0I @>
    |> multiplying <@ c @> <@ weightq q 1I = 1I @>

    // Appending the digit c commutes with taking off the first digit a, which leaves s.
    lemma
        "q.3-append-step"
        <@
            fun q m a s r c t ->
                q >= 2I
                && m >= 1I
                && 0I <= a
                && 0I <= s
                && s < weightq q m
                && (a < q || (a = q && s = 0I && c = 0I))
                && r = a * weightq q m + s
                && c >= 0I
                && t = s + q * Zq q s + c
                && 0I <= t
                && t <= q * weightq q m
                && Zq q t = q * Zq q s + c
        @>
        <@
            r + q * Zq q r + c <= q * weightq q (m + 1I)
            && Zq q (r + q * Zq q r + c) = q * Zq q r + c
            && chiJq q (r + q * Zq q r + c) = if a < q then chiJq q t else 1I
        @>
    |> using "q.8.1-word" <@ [ q, m, a, s; q, m + 1I, a, t ] @>
    |> using "q.2-weight-power" <@ q, m @>
    |> multiplying <@ q @> <@ [ Zq q r = a * pow q (m - 1I) + Zq q s; Zq q s = 0I ] @>
    |> multiplying
        <@ a @>
        <@ [ weightq q (m + 1I) = weightq q m + pow q m; pow q m = q * pow q (m - 1I); 0I <= weightq q m ] @>
    |> multiplying <@ weightq q (m + 1I) @> <@ [ a + 1I <= q; a = q; 0I <= a ] @>

    lemma
        "q.3-append-by-length"
        <@
            fun q m r c ->
                q >= 2I
                && m >= 0I
                && 0I <= r
                && r <= q * weightq q m
                && 0I <= c
                && c <= q
                && (c = 0I || chiJq q r = 0I)
        @>
        <@
            r + q * Zq q r + c <= q * weightq q (m + 1I)
            && Zq q (r + q * Zq q r + c) = q * Zq q r + c
            && chiJq q (r + q * Zq q r + c) = if c = q then 1I else chiJq q r
        @>
    |> byInductionOn <@ m @> <@ q, m - 1I, modulo r (weightq q m), c @>
    |> case "the empty word" <@ m = 0I @>
    |> using "q.3-one-digit" <@ q, c @>
    |> multiplying
        <@ q @>
        <@ [ weightq q m = 0I; weightq q (m + 1I) = 1I; Zq q r = 0I; 0I <= Zq q (modulo r (weightq q m)) ] @>
    |> using "q.8.1-split" <@ q, weightq q m, r, floorDiv r (weightq q m) @>
    |> using "q.8.1-word" <@ q, m, floorDiv r (weightq q m), modulo r (weightq q m) @>
    |> using
        "q.3-append-step"
        <@
            q,
            m,
            floorDiv r (weightq q m),
            modulo r (weightq q m),
            r,
            c,
            modulo r (weightq q m) + q * Zq q (modulo r (weightq q m)) + c
        @>

    lemma "q.3-one-zero" <@ fun q r -> q >= 2I && r >= 0I @> <@ Tq q 1I r = r + q * Zq q r @>
    |> unfolding <@ Tq q 1I r @>
    |> multiplying <@ q * Zq q r @> <@ weightq q 1I = 1I @>

    lemma
        "q.8-T-range"
        <@ fun q l r -> q >= 2I && l >= 0I && r >= 0I @>
        <@ Tq q l r >= r && ((l = 0I || r = 0I) ==> (Tq q l r = r)) @>
    |> unfolding <@ Tq q l r @>
    |> multiplying <@ q * Zq q r @> <@ [ weightq q l = 0I; 0I <= weightq q l ] @>
    |> multiplying <@ q * weightq q l @> <@ Zq q r = 0I @>
    |> multiplying <@ q @> <@ 0I <= Zq q r @>
    |> standing

    lemma
        "q.3-append"
        <@ fun q r c -> q >= 2I && r >= 0I && 0I <= c && c <= q && (c = 0I || chiJq q r = 0I) @>
        <@ Zq q (Tq q 1I r + c) = q * Zq q r + c && chiJq q (Tq q 1I r + c) = if c = q then 1I else chiJq q r @>
    |> using "q.3-append-by-length" <@ q, r, r, c @>
    |> using "q.3-one-zero" <@ q, r @>
    |> multiplying <@ q - 1I @> <@ 0I <= weightq q r @>

    // The last child of r stands just before the first child of r + 1.
    lemma
        "q.3-last-child"
        <@ fun q r -> q >= 2I && r >= 0I @>
        <@
            Tq q 1I (r + 1I) - 1I = Tq q 1I r + (if chiJq q r = 0I then q else 0I)
            && chiJq q (Tq q 1I (r + 1I) - 1I) = 1I
            && Zq q (Tq q 1I (r + 1I) - 1I) = q * Zq q (r + 1I)
        @>
    |> using "q.3-append" <@ [ q, r, 0I; q, r, q ] @>
    |> using "q.3-one-zero" <@ [ q, r; q, r + 1I ] @>
    |> using "q.5.a/increment" <@ q, r @>
    |> multiplying <@ q @> <@ [ Zq q (r + 1I) = Zq q r; Zq q (r + 1I) = Zq q r + 1I ] @>

    lemma "q.3-y" <@ fun q n -> q >= 2I && n >= 1I @> <@ yq q n = Tq q 1I n - 1I @>
    |> using "q.3-last-child" <@ q, n - 1I @>
    |> using "q.3-one-zero" <@ q, n @>
    |> using "q.5.a/increment" <@ [ q, yq q n; q, Tq q 1I n - 1I ] @>

    lemma
        "q.6-pi-range"
        <@ fun q l r -> q >= 2I && l >= 0I && r >= 0I @>
        <@ 0I <= piq q l r && piq q l r <= r && ((l = 0I) ==> (piq q l r = r)) @>
    |> byInductionOn <@ l @> <@ q, l - 1I, r @>
    |> unfolding <@ piq q l r @>
    |> standing

    prove "q.3.3" [ "a q or a 0 is appended"; "side"; "position" ]
    |> using "q.3-y" <@ q, n + 1I @>
    |> using "q.3-last-child" <@ q, n @>
    |> unfolding <@ piq q 1I (yq q (n + 1I)) @>

    prove "q.3.6" [ "difference" ]
    |> using "q.3.3/a q or a 0 is appended" <@ q, n @>
    |> using "q.3-y" <@ q, n @>
    prove "q.5.3" [ "y from Z" ] |> using "q.3-y" <@ q, n @> |> using "q.3-one-zero" <@ q, n @>

    lemma "q.3.7-count" <@ fun q n -> q >= 2I && n >= 0I @> <@ sum 1I n (fun k -> chiJq q k) = n + 1I - Zq q (n + 1I) @>
    |> byInductionOn <@ n @> <@ q, n - 1I @>
    |> unfolding <@ [ sum 1I n (fun k -> chiJq q k); Zq q (n + 1I) ] @>

    prove "q.3.7" [ "from 1"; "by the parent" ]
    |> using "q.3.7-count" <@ q, n @>
    |> using "q.5.3/y from Z" <@ q, n + 1I @>
    |> unfolding <@ piq q 1I (n + 1I) @>
    |> multiplying
        <@ q @>
        <@
            [
                sum 1I n (fun k -> chiJq q k) = n + 1I - Zq q (n + 1I)
                piq q 1I (n + 1I) = n + 1I - Zq q (n + 1I)
            ]
        @>

    prove "q.7.a" [ "plateau" ] |> using "q.5.a/increment" <@ [ q, bq q m; q, bq q (m - 1I) ] @>
]

let scripts () : Script list = sectors () @ children ()
