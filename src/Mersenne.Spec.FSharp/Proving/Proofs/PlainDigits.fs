/// Lemmas that follow a number through its ordinary digits, in base 2, in base 3 and in any base.
module internal Mersenne.Spec.Proofs.PlainDigits

open Mersenne.Spec
open Mersenne.Spec.Symbols
open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private binary () : Script list = [
    lemma "popcount-half" <@ fun n -> n >= 0I @> <@ popcount n = popcount (floorDiv n 2I) + modulo n 2I @>
    |> byAutomata
    lemma "popcount-double" <@ fun n -> n >= 0I @> <@ popcount (2I * n) = popcount n @> |> byAutomata
    lemma "popcount-next" <@ fun n -> n >= 1I @> <@ popcount n = popcount (n - 1I) + 1I - nu2 n @>
    |> byAutomata
    lemma "nu2-double" <@ fun n -> n >= 1I @> <@ nu2 (2I * n) = nu2 n + 1I @> |> byAutomata
    lemma "nu2-odd" <@ fun n -> n >= 1I @> <@ (nu2 n = 0I) <=> (modulo n 2I = 1I) @> |> byAutomata
    lemma "log2-half" <@ fun n -> n >= 2I @> <@ log2 n = log2 (floorDiv n 2I) + 1I @> |> byAutomata
    lemma "log2-bounds" <@ fun n -> n >= 1I @> <@ pow2 (log2 n) <= n && n < 2I * pow2 (log2 n) @>
    |> byAutomata
    lemma "b-popcount" <@ fun m -> m >= 0I @> <@ Symbols.b m = 2I * m - popcount m @> |> byAutomata
    lemma "b-inverse" <@ fun m -> m >= 0I @> <@ Z(Symbols.b m) = m @> |> byAutomata

    lemma
        "popcount-append"
        <@ fun m n -> m >= 0I && 2I * m <= n && n <= 2I * m + 1I @>
        <@ popcount n = popcount m + n - 2I * m @>
    |> byAutomata
    |> standing
    lemma "nu2-append" <@ fun m n -> m >= 1I && n = 2I * m @> <@ nu2 n = nu2 m + 1I @>
    |> byAutomata
    |> standing
    lemma "log2-append" <@ fun m n -> m >= 1I && 2I * m <= n && n <= 2I * m + 1I @> <@ log2 n = log2 m + 1I @>
    |> byAutomata
    |> standing
    lemma "log2-order" <@ fun m n -> 1I <= m && m <= n @> <@ log2 m <= log2 n @>
    |> byAutomata
    |> standing
    lemma "popcount-length" <@ fun l n -> l >= 0I && 0I <= n && n < pow2 l @> <@ popcount n <= l @>
    |> byInductionOn <@ l @> <@ l - 1I, floorDiv n 2I @>
    lemma "popcount-sum" <@ fun m n -> m >= 0I && n >= 0I @> <@ popcount (m + n) <= popcount m + popcount n @>
    |> byAutomata

    lemma
        "popcount-joined"
        <@ fun a l r -> a >= 0I && l >= 0I && 0I <= r && r < pow2 l @>
        <@ popcount (a * pow2 l + r) = popcount a + popcount r @>
    |> byInductionOn <@ l @> <@ a, l - 1I, floorDiv r 2I @>
    |> case "no shift" <@ l = 0I @>
    |> multiplying <@ a @> <@ [ pow2 l = 2I * pow2 (l - 1I); pow2 l = 1I; 0I <= pow2 (l - 1I) ] @>

    lemma "nu2-shift" <@ fun a l -> a >= 1I && l >= 0I @> <@ nu2 (a * pow2 l) = nu2 a + l @>
    |> byInductionOn <@ l @> <@ a, l - 1I @>

    lemma "log2-shift" <@ fun a l -> a >= 1I && l >= 0I @> <@ log2 (a * pow2 l) = log2 a + l @>
    |> byInductionOn <@ l @> <@ a, l - 1I @>

    lemma "nu2-product" <@ fun m n -> m >= 1I && n >= 1I @> <@ nu2 (m * n) = nu2 m + nu2 n @>
    |> byInductionOn <@ m + n @> <@ [ floorDiv m 2I, n; m, floorDiv n 2I ] @>
    |> case "m is even" <@ modulo m 2I = 0I @>
    |> case "n is even" <@ modulo n 2I = 0I @>
    |> using "nu2-odd" <@ [ m; n; m * n ] @>
    |> using "quotient-unique" <@ m * n, 2I, floorDiv m 2I * n + floorDiv n 2I @>
    |> multiplying <@ n @> <@ [ modulo m 2I = 0I; modulo m 2I = 1I; 1I <= floorDiv m 2I ] @>
    |> multiplying <@ m @> <@ [ modulo n 2I = 0I; 1I <= floorDiv n 2I; 1I <= n ] @>
]

let private valuations () : Script list = [
    lemma
        "valuation-range"
        <@ fun n q -> n >= 1I && q >= 2I @>
        <@ 0I <= valuation n q && valuation n q < n && ((n < q) ==> (valuation n q = 0I)) @>
    |> byInductionOn <@ n @> <@ floorDiv n q, q @>
    |> unfolding <@ valuation n q @>
    |> using "quotient-range" <@ n, q @>
    |> using "quotient-unique" <@ n, q, 0I @>
    |> multiplying <@ q @> <@ floorDiv n q = 0I @>
    |> standing

    lemma "valuation-append" <@ fun m n q -> m >= 1I && q >= 2I && n = q * m @> <@ valuation n q = valuation m q + 1I @>
    |> unfolding <@ valuation n q @>
    |> using "quotient-unique" <@ n, q, m @>
    |> standing

    lemma "valuation-times" <@ fun m q -> m >= 1I && q >= 2I @> <@ valuation (q * m) q = valuation m q + 1I @>
    |> using "valuation-append" <@ m, q * m, q @>

    lemma "valuation-zero" <@ fun n q -> n >= 1I && q >= 2I @> <@ (valuation n q = 0I) <=> (modulo n q > 0I) @>
    |> unfolding <@ valuation n q @>
    |> using "quotient-range" <@ n, q @>
    |> multiplying <@ q @> <@ floorDiv n q = 0I @>

    lemma
        "valuation-shift"
        <@ fun a q l -> a >= 1I && q >= 2I && l >= 0I @>
        <@ valuation (a * pow q l) q = valuation a q + l @>
    |> byInductionOn <@ l @> <@ a, q, l - 1I @>
    |> multiplying <@ a @> <@ [ pow q l = q * pow q (l - 1I); pow q l = 1I; 1I <= pow q (l - 1I); 1I <= pow q l ] @>

    lemma "valuation-two" <@ fun n -> n >= 1I @> <@ valuation n 2I = nu2 n @>
    |> byInductionOn <@ n @> <@ floorDiv n 2I @>
    |> using "valuation-zero" <@ n, 2I @>
    |> using "nu2-odd" <@ n @>
]

let private digitSums () : Script list = [
    lemma
        "digitsum-range"
        <@ fun n q -> n >= 0I && q >= 2I @>
        <@
            0I <= digitsum n q
            && digitsum n q <= n
            && ((n >= 1I) ==> (digitsum n q >= 1I))
            && ((n < q) ==> (digitsum n q = n))
        @>
    |> byInductionOn <@ n @> <@ floorDiv n q, q @>
    |> unfolding <@ digitsum n q @>
    |> using "quotient-range" <@ n, q @>
    |> using "quotient-unique" <@ n, q, 0I @>
    |> multiplying <@ q - 1I @> <@ [ floorDiv n q = 0I; 0I <= floorDiv n q ] @>
    |> standing

    lemma
        "digitsum-append"
        <@ fun m n q -> m >= 0I && q >= 2I && q * m <= n && n < q * m + q @>
        <@ digitsum n q = digitsum m q + n - q * m @>
    |> unfolding <@ digitsum n q @>
    |> using "quotient-unique" <@ n, q, m @>
    |> multiplying <@ q - 1I @> <@ 0I <= m @>
    |> standing

    lemma
        "digitsum-times"
        <@ fun m c q -> m >= 0I && 0I <= c && c < q && q >= 2I @>
        <@ digitsum (q * m + c) q = digitsum m q + c @>
    |> using "digitsum-append" <@ m, q * m + c, q @>

    lemma
        "digitsum-next"
        <@ fun n q -> n >= 1I && q >= 2I @>
        <@ digitsum n q = digitsum (n - 1I) q + 1I - (q - 1I) * valuation n q @>
    |> byInductionOn <@ n @> <@ floorDiv n q, q @>
    |> case "no carry" <@ modulo n q > 0I @>
    |> using "valuation-zero" <@ n, q @>
    |> using "quotient-range" <@ n, q @>
    |> using "digitsum-append" <@ [ floorDiv n q, n, q; floorDiv n q, n - 1I, q; floorDiv n q - 1I, n - 1I, q ] @>
    |> multiplying
        <@ q @>
        <@ [ valuation n q = 0I; valuation n q = valuation (floorDiv n q) q + 1I; floorDiv n q = 0I ] @>

    lemma
        "digitsum-joined"
        <@ fun a q l r -> a >= 0I && q >= 2I && l >= 0I && 0I <= r && r < pow q l @>
        <@ digitsum (a * pow q l + r) q = digitsum a q + digitsum r q @>
    |> byInductionOn <@ l @> <@ a, q, l - 1I, floorDiv r q @>
    |> case "no shift" <@ l = 0I @>
    |> using "quotient-range" <@ r, q @>
    |> using "digitsum-append" <@ [ floorDiv r q, r, q; a * pow q (l - 1I) + floorDiv r q, a * pow q l + r, q ] @>
    |> multiplying <@ a @> <@ [ pow q l = q * pow q (l - 1I); pow q l = 1I; 0I <= pow q (l - 1I); 0I <= pow q l ] @>
    |> multiplying <@ q @> <@ pow q (l - 1I) <= floorDiv r q @>

    lemma
        "digitsum-carry"
        <@ fun m n c q -> m >= 0I && n >= 0I && 0I <= c && c <= 1I && q >= 2I @>
        <@ digitsum (m + n + c) q <= digitsum m q + digitsum n q + c @>
    |> byInductionOn
        <@ m + n + c @>
        <@ floorDiv m q, floorDiv n q, floorDiv (m + n + c) q - floorDiv m q - floorDiv n q, q @>
    |> using "quotient-range" <@ [ m, q; n, q; m + n + c, q ] @>
    |> using "digitsum-append" <@ [ floorDiv m q, m, q; floorDiv n q, n, q; floorDiv (m + n + c) q, m + n + c, q ] @>
    |> using "quotient-unique" <@ m + n + c, q, floorDiv m q + floorDiv n q @>
    |> using "quotient-unique" <@ m + n + c, q, floorDiv m q + floorDiv n q + 1I @>

    lemma
        "digitsum-sum"
        <@ fun m n q -> m >= 0I && n >= 0I && q >= 2I @>
        <@ digitsum (m + n) q <= digitsum m q + digitsum n q @>
    |> using "digitsum-carry" <@ m, n, 0I, q @>

    lemma
        "digitsum-length"
        <@ fun q l n -> q >= 2I && l >= 0I && 0I <= n && n < pow q l @>
        <@ digitsum n q <= (q - 1I) * l @>
    |> byInductionOn <@ l @> <@ q, l - 1I, floorDiv n q @>
    |> using "quotient-range" <@ n, q @>
    |> multiplying <@ q @> <@ [ pow q (l - 1I) <= floorDiv n q; l = 0I ] @>

    lemma "digitsum-two" <@ fun n -> n >= 0I @> <@ digitsum n 2I = popcount n @>
    |> byInductionOn <@ n @> <@ floorDiv n 2I @>
]

let private ternary () : Script list = [
    lemma
        "A004128-shift"
        <@ fun n s m -> n >= 0I && s = floorDiv n 3I && m >= 0I @>
        <@ sum 0I m (fun k -> floorDiv n (pow 3I k)) = n + sum 0I (m - 1I) (fun k -> floorDiv s (pow 3I k)) @>
    |> byInductionOn <@ m @> <@ n, s, m - 1I @>
    |> unfolding
        <@
            [
                sum 0I m (fun k -> floorDiv n (pow 3I k))
                sum 0I (m - 1I) (fun k -> floorDiv n (pow 3I k))
                sum 0I (m - 1I) (fun k -> floorDiv s (pow 3I k))
            ]
        @>
    |> using "quotient-twice" <@ n, 3I, pow 3I (m - 1I) @>

    lemma "A004128-tail" <@ fun n m -> 0I <= n && n <= m @> <@ sum 0I m (fun k -> floorDiv n (pow 3I k)) = A004128 n @>
    |> byInductionOn <@ m @> <@ n, m - 1I @>
    |> unfolding <@ [ sum 0I m (fun k -> floorDiv n (pow 3I k)); A004128 n ] @>
    |> using "A004128-shift" <@ n, floorDiv n 3I, m @>

    lemma "A004128-step" <@ fun n -> n >= 0I @> <@ A004128 n = n + A004128(floorDiv n 3I) @>
    |> using "A004128-tail" <@ [ n, n; floorDiv n 3I, n - 1I ] @>
    |> using "A004128-shift" <@ n, floorDiv n 3I, n @>

    lemma "A004128-range" <@ fun n -> n >= 0I @> <@ n <= A004128 n && 2I * A004128 n <= 3I * n @>
    |> byInductionOn <@ n @> <@ floorDiv n 3I @>
    |> using "A004128-step" <@ n @>
    |> standing

    lemma "A004128-append" <@ fun m n -> m >= 0I && 3I * m <= n && n <= 3I * m + 2I @> <@ A004128 n = n + A004128 m @>
    |> using "A004128-step" <@ n @>
    |> standing

    lemma "A004128-digitsum" <@ fun n -> n >= 0I @> <@ 2I * A004128 n = 3I * n - digitsum n 3I @>
    |> byInductionOn <@ n @> <@ floorDiv n 3I @>

    lemma "A004128-next" <@ fun n -> n >= 1I @> <@ A004128 n = A004128(n - 1I) + 1I + valuation n 3I @>
    |> using "A004128-digitsum" <@ [ n; n - 1I ] @>
    |> using "digitsum-next" <@ n, 3I @>

    lemma "A004128-order" <@ fun m n -> 0I <= m && m <= n @> <@ A004128 n - A004128 m >= n - m @>
    |> byInductionOn <@ n @> <@ m, n - 1I @>
    |> using "A004128-next" <@ n @>
    |> standing

    lemma "A004128-sum" <@ fun m n -> m >= 0I && n >= 0I @> <@ A004128(m + n) >= A004128 m + A004128 n @>
    |> using "A004128-digitsum" <@ [ m; n; m + n ] @>
    |> using "digitsum-sum" <@ m, n, 3I @>

    lemma
        "valuation-product"
        <@ fun m n -> m >= 1I && n >= 1I @>
        <@ valuation (m * n) 3I = valuation m 3I + valuation n 3I @>
    |> byInductionOn <@ m + n @> <@ [ floorDiv m 3I, n; m, floorDiv n 3I ] @>
    |> case "3 divides m" <@ modulo m 3I = 0I @>
    |> case "3 divides n" <@ modulo n 3I = 0I @>
    |> case "m leaves 1" <@ modulo m 3I = 1I @>
    |> using "valuation-zero" <@ [ m, 3I; n, 3I; m * n, 3I ] @>
    |> using "quotient-shift" <@ [ m * n, n, 3I, floorDiv m 3I * n; m * n, -n, 3I, floorDiv m 3I * n + n ] @>
    |> multiplying <@ n @> <@ [ modulo m 3I = 0I; modulo m 3I = 1I; modulo m 3I = 2I; 1I <= floorDiv m 3I ] @>
    |> multiplying <@ m @> <@ [ modulo n 3I = 0I; 1I <= floorDiv n 3I; 1I <= n ] @>

    lemma "A054861-factorial" <@ fun n -> n >= 0I @> <@ A054861 n = valuation (factorial n) 3I @>
    |> byInductionOn <@ n @> <@ n - 1I @>
    |> unfolding <@ [ A054861 n; factorial n ] @>
    |> using "valuation-product" <@ n, factorial (n - 1I) @>

    lemma "A051064-valuation" <@ fun n -> n >= 1I @> <@ A051064 n = valuation n 3I + 1I @>
    |> unfolding <@ A051064 n @>

    lemma "A054861-sum" <@ fun n -> n >= 0I @> <@ A054861 n = A004128 n - n @>
    |> byInductionOn <@ n @> <@ n - 1I @>
    |> unfolding <@ A054861 n @>
    |> using "A004128-next" <@ n @>
]

let scripts () : Script list = binary () @ valuations () @ digitSums () @ ternary ()
