/// Section q: the plateaus for all q, and the sequences of bases 3 and 4 in the OEIS.
module internal Mersenne.Spec.Proofs.BaseSequences

open Mersenne.Spec.Symbols
open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private plateaus () : Script list = [
    lemma "q.7-inverse" <@ fun q r m -> q >= 2I && r >= 0I && chiJq q r = 0I && m = Zq q r @> <@ bq q m = r @>
    |> using "q.5.a/increment" <@ [ q, r; q, bq q m ] @>

    lemma "q.3-inverse" <@ fun q r n -> q >= 2I && r >= 0I && chiJq q r = 1I && n = r - Zq q r + 1I @> <@ yq q n = r @>
    |> using "q.5.a/increment" <@ [ q, r; q, yq q n ] @>

    lemma
        "q.7.1-append"
        <@ fun q a m -> q >= 2I && a >= 0I && q * a <= m && m < q * a + q @>
        <@ m >= a && bq q m = m + bq q a @>
    |> using "q.3-append" <@ q, bq q a, m - q * a @>
    |> using "q.3-one-zero" <@ q, bq q a @>
    |> using "q.7-inverse" <@ q, Tq q 1I (bq q a) + m - q * a, m @>
    |> multiplying <@ q @> <@ Zq q (bq q a) = a @>
    |> multiplying <@ q - 1I @> <@ 0I <= a @>

    lemma "q.7.1-step" <@ fun q m -> q >= 2I && m >= 0I @> <@ bq q m = m + bq q (floorDiv m q) @>
    |> using "q.7.1-append" <@ q, floorDiv m q, m @>
    |> using "quotient-range" <@ m, q @>

    prove "q.7.1" [ "end value" ] |> using "q.7.1-step" <@ q, m @> |> unfolding <@ piq q 1I (bq q m) @>

    prove "q.7.1" [ "closed form" ]
    |> byInductionOn <@ m @> <@ q, floorDiv m q @>
    |> using "q.7.1-step" <@ q, m @>
    |> using "quotient-range" <@ m, q @>
    |> unfolding <@ digitsum m q @>
    |> multiplying <@ q @> <@ [ bq q m = m + bq q (floorDiv m q); bq q (floorDiv m q) = 0I; floorDiv m q = 0I ] @>

    prove "q.7.1" [ "length" ]
    |> byInductionOn <@ m @> <@ q, floorDiv m q @>
    |> using "q.7.1-step" <@ q, m @>
    |> using "q.7.1-append" <@ [ q, floorDiv m q, m - 1I; q, floorDiv m q - 1I, m - 1I ] @>
    |> using "quotient-range" <@ m, q @>
    |> unfolding <@ valuation m q @>
    |> multiplying <@ q @> <@ floorDiv m q = 0I @>

    prove "q.7.1" [ "the factorial fails at q = 6, m = 3" ]
]

let private counts () : Script list = [
    prove "q.oeis" [ "A004128" ]
    |> byInductionOn <@ n @> <@ floorDiv n 3I @>
    |> using "A004128-step" <@ n @>
    |> using "q.7.1-step" <@ 3I, n @>

    prove "q.oeis" [ "A054861" ]
    |> using "A054861-sum" <@ n @>
    |> using "q.oeis/A004128" <@ n @>
    |> unfolding <@ piq 3I 1I (bq 3I n) @>

    prove "q.oeis" [ "A051064" ]
    |> using "q.7.1/length" <@ 3I, n @>
    |> using "A051064-valuation" <@ n @>

    prove "q.oeis" [ "A120503" ]
    |> byInductionOn <@ n @> <@ [ n - 1I; n - 2I; n - 3I ] @>
    |> byInductionOn <@ n @> <@ [ n - A120503(n - 1I); n - 1I - A120503(n - 2I); n - 2I - A120503(n - 3I) ] @>
    |> case "the first terms" <@ n <= 3I @>
    |> unfolding <@ A120503 n @>
    |> using "q.3-one-digit" <@ 3I, n @>
    |> using "q.5.3-three-terms" <@ n, A120503(n - 1I), A120503(n - 2I), A120503(n - 3I) @>

    prove "q.oeis" [ "A120507" ]
    |> byInductionOn <@ n @> <@ [ n - 1I; n - 2I; n - 3I; n - 4I; n - A120507(n - 1I) ] @>
    |> byInductionOn <@ n @> <@ [ n - 1I - A120507(n - 2I); n - 2I - A120507(n - 3I); n - 3I - A120507(n - 4I) ] @>
    |> case "the first terms" <@ n <= 4I @>
    |> unfolding <@ A120507 n @>
    |> using "q.3-one-digit" <@ 4I, n @>
    |> using "q.5.3-four-terms" <@ n, A120507(n - 1I), A120507(n - 2I), A120507(n - 3I), A120507(n - 4I) @>
]

let private fewTerms () : Script list = [
    lemma
        "q.5.3-three-terms"
        <@ fun n a b c -> n > 3I && a = Zq 3I (n - 1I) && b = Zq 3I (n - 2I) && c = Zq 3I (n - 3I) @>
        <@ Zq 3I n = Zq 3I (n - a) + Zq 3I (n - 1I - b) + Zq 3I (n - 2I - c) @>
    |> using
        "q.5.3-term"
        <@ [ 3I, n, 0I, Zq 3I (n - a); 3I, n, 1I, Zq 3I (n - 1I - b); 3I, n, 2I, Zq 3I (n - 2I - c) ] @>
    |> using "q.5.2/lowest digit of the companion" <@ 3I, n @>
    |> using "q.2.2/digits" <@ 3I, 1I, n @>

    lemma
        "q.5.3-four-terms"
        <@
            fun n a b c e ->
                n > 4I && a = Zq 4I (n - 1I) && b = Zq 4I (n - 2I) && c = Zq 4I (n - 3I) && e = Zq 4I (n - 4I)
        @>
        <@ Zq 4I n = Zq 4I (n - a) + Zq 4I (n - 1I - b) + Zq 4I (n - 2I - c) + Zq 4I (n - 3I - e) @>
    |> using "q.5.3-term" <@ [ 4I, n, 0I, Zq 4I (n - a); 4I, n, 1I, Zq 4I (n - 1I - b) ] @>
    |> using "q.5.3-term" <@ [ 4I, n, 2I, Zq 4I (n - 2I - c); 4I, n, 3I, Zq 4I (n - 3I - e) ] @>
    |> using "q.5.2/lowest digit of the companion" <@ 4I, n @>
    |> using "q.2.2/digits" <@ 4I, 1I, n @>
]

let private complements () : Script list = [
    lemma
        "q.oeis-terms"
        <@ fun n j -> n >= -1I && j >= 0I @>
        <@ count 0I n (fun k -> A004128 k = j) = if chiJq 3I j = 0I && Zq 3I j <= n then 1I else 0I @>
    |> byInductionOn <@ n + 1I @> <@ n - 1I, j @>
    |> unfolding <@ count 0I n (fun k -> A004128 k = j) @>
    |> using "q.oeis/A004128" <@ n @>
    |> using "q.7-inverse" <@ 3I, j, n @>

    lemma
        "q.oeis-missing"
        <@ fun n -> n >= 0I @>
        <@ count 0I (n - 1I) (fun j -> count 0I j (fun k -> A004128 k = j) = 0I) = n - Zq 3I n @>
    |> byInductionOn <@ n @> <@ n - 1I @>
    |> unfolding <@ [ count 0I (n - 1I) (fun j -> count 0I j (fun k -> A004128 k = j) = 0I); Zq 3I n ] @>
    |> using "q.oeis-terms" <@ n - 1I, n - 1I @>

    prove "q.oeis" [ "A096346" ]
    |> unfolding <@ A096346 n @>
    |> using "q.oeis-missing" <@ [ A096346 n; A096346 n + 1I ] @>
    |> using "q.5.a/increment" <@ 3I, A096346 n @>
    |> using "q.3-inverse" <@ 3I, A096346 n, n + 1I @>

    // The terms and their occurrences depend on each other, so one induction takes both.
    lemma
        "q.oeis-occurrences"
        <@ fun n j -> n >= 1I && j >= 2I @>
        <@
            A080579 n = (if n = 1I then 1I else yq 3I (n - 1I) + 2I)
            && count 1I n (fun k -> A080579 k = j) =
                if chiJq 3I (j - 2I) = 1I && j - Zq 3I (j - 2I) <= n then 1I else 0I
        @>
    |> byInductionOn <@ n @> <@ [ n - 1I, j; n - 1I, n ] @>
    |> case "the first term" <@ n = 1I @>
    |> case "the second term" <@ n = 2I @>
    |> unfolding <@ [ A080579 n; count 1I n (fun k -> A080579 k = j); count 1I (n - 1I) (fun k -> A080579 k = j) ] @>
    |> using "q.3.6/difference" <@ 3I, n - 2I @>
    |> using "q.3-inverse" <@ 3I, j - 2I, n - 1I @>

    prove "q.oeis" [ "A080579" ] |> using "q.oeis-occurrences" <@ n, 2I @>
]

let scripts () : Script list = plateaus () @ fewTerms () @ counts () @ complements ()
