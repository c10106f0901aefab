/// Section q, for all q: the digit sum, the tau rows from the digits, and the recurrence with q terms.
module internal Mersenne.Spec.Proofs.BaseSums

open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private digitSums () : Script list = [
    lemma
        "q.2.1-partial-sum"
        <@ fun q m r -> q >= 2I && m >= 0I && r >= 0I @>
        <@ sum 1I m (fun i -> digitq q i r) = q * (Zq q r - Zq q (piq q m r)) - (q - 1I) * (r - piq q m r) @>
    |> byInductionOn <@ m @> <@ q, m - 1I, r @>
    |> unfolding <@ [ sum 1I m (fun i -> digitq q i r); piq q m r ] @>
    |> using "q.6.3/digit" <@ q, m, r @>
    |> multiplying
        <@ q @>
        <@ [ piq q m r = piq q (m - 1I) r - Zq q (piq q (m - 1I) r); piq q m r = r; Zq q (piq q m r) = Zq q r ] @>

    lemma
        "q.2.1-whole-sum"
        <@ fun q m r -> q >= 2I && m >= 0I && r >= 0I && piq q m r = 0I @>
        <@ sum 1I m (fun i -> digitq q i r) = q * Zq q r - (q - 1I) * r @>
    |> using "q.2.1-partial-sum" <@ q, m, r @>
    |> multiplying <@ q @> <@ [ piq q m r = 0I; Zq q (piq q m r) = 0I ] @>

    prove "q.2.1" [ "value" ]
    |> unfolding <@ Pq q r @>
    |> using "q.2.1-whole-sum" <@ q, r, r @>
    |> using "q.2.2-short" <@ q, r, r @>

    prove "q.2.1" [ "digit sum" ]
    |> using "q.2.1/value" <@ q, r @>
    |> unfolding <@ piq q 1I r @>
    |> multiplying <@ q @> <@ piq q 1I r = r - Zq q r @>

    prove "q.5.2" [ "digit sum" ]
    |> using "q.2.1/value" <@ q, r @>
    |> using "q.2.1-whole-sum" <@ q, m, r @>
    |> using "q.2.2-short" <@ q, m, r @>

    prove "q.5.2" [ "lowest digit of the sum" ]
    |> using "q.2.1/digit sum" <@ q, r @>
    |> using "q.2.1/value" <@ q, piq q 1I r @>
    |> using "q.5.2/lowest digit of the companion" <@ q, r @>
    |> unfolding <@ piq q 1I r @>

    prove "q.8.2" [ "only zeros are added" ]
    |> byInductionOn <@ l @> <@ q, l - 1I, r @>
    |> using "q.2.1/digit sum" <@ q, Tq q l r @>
    |> using "q.2.1/value" <@ q, Tq q (l - 1I) r @>
    |> using "q.8.2/parent" <@ q, l - 1I, r @>
    |> using "q.8.2/composition" <@ q, l - 1I, r @>
    |> using "q.3-one-zero" <@ q, Tq q (l - 1I) r @>
    |> multiplying <@ q @> <@ piq q 1I (Tq q l r) = Tq q (l - 1I) r @>

    lemma "q.2.1-range" <@ fun q r -> q >= 2I && r >= 0I @> <@ 0I <= Pq q r && Pq q r <= r @>
    |> byInductionOn <@ r @> <@ q, piq q 1I r @>
    |> using "q.5.2/lowest digit of the sum" <@ q, r @>
    |> using "q.2.1/digit sum" <@ q, r @>
    |> using "q.2.2/digits" <@ q, 1I, r @>
    |> unfolding <@ piq q 1I r @>
    |> standing

    lemma "q.2.1-density" <@ fun q r -> q >= 2I && r >= 0I @> <@ (q - 1I) * r <= q * Zq q r @>
    |> using "q.2.1/value" <@ q, r @>
]

let private rows () : Script list = [
    // The digits up to n give row l, less what the digits above n give.
    lemma
        "q.9.6-partial-sums"
        <@ fun q l mu n -> q >= 2I && l >= -1I && mu >= 0I && n >= l + 1I @>
        <@
            sum (l + 2I) n (fun i -> digitq q i mu * (weightq q (i - l) - i + l)) =
                (q - 1I) * (Gq q l mu - Gq q n mu - (n - l) * piq q n mu)
                - q * (weightq q (n - l) - n + l) * Zq q (piq q n mu)
        @>
    |> byInductionOn <@ n - l @> <@ q, l, mu, n - 1I @>
    |> case "no digit" <@ n = l + 1I @>
    |> unfolding <@ [ sum (l + 2I) n (fun i -> digitq q i mu * (weightq q (i - l) - i + l)); piq q n mu ] @>
    |> using "q.6.3/digit" <@ q, n, mu @>
    |> using "q.9.1/first" <@ q, n, mu @>
    |> multiplying <@ q - 1I @> <@ [ Gq q (n - 1I) mu - Gq q n mu = piq q n mu; Gq q (n - 1I) mu = Gq q l mu ] @>
    |> multiplying <@ (q - 1I) * piq q n mu @> <@ n = l + 1I @>
    |> multiplying <@ q * Zq q (piq q n mu) @> <@ weightq q (n - l) = n - l @>
    |> multiplying
        <@ weightq q (n - l) - n + l @>
        <@ digitq q n mu = Zq q (piq q (n - 1I) mu) - q * Zq q (piq q n mu) @>
    |> multiplying <@ Zq q (piq q (n - 1I) mu) @> <@ weightq q (n - l) = q * weightq q (n - l - 1I) + 1I @>
    |> multiplying <@ (q - 1I) * (n - l - 1I) @> <@ piq q n mu = piq q (n - 1I) mu - Zq q (piq q (n - 1I) mu) @>

    lemma
        "q.9.6-above"
        <@ fun q m n mu -> q >= 2I && 0I <= m && m <= n + 1I && 0I <= mu && mu <= q * weightq q m @>
        <@ Gq q n mu = 0I @>
    |> unfolding <@ Gq q n mu @>
    |> using "q.2.2-short" <@ q, n + 1I, mu @>
    |> using "q.2-weight-order" <@ q, m, n + 1I @>
    |> multiplying <@ q @> <@ weightq q m <= weightq q (n + 1I) @>

    prove "q.9.6" [ "closed form" ]
    |> case "no digit above the row" <@ m <= l + 1I @>
    |> using "q.9.6-partial-sums" <@ q, l, mu, m @>
    |> unfolding <@ sum (l + 2I) m (fun i -> digitq q i mu * (weightq q (i - l) - i + l)) @>
    |> using "q.9.6-above" <@ [ q, m, l, mu; q, m, m, mu ] @>
    |> using "q.2.2-short" <@ q, m, mu @>
    |> multiplying <@ q - 1I @> <@ [ Gq q l mu = 0I; Gq q m mu = 0I ] @>
    |> multiplying <@ (q - 1I) * (m - l) @> <@ piq q m mu = 0I @>
    |> multiplying <@ q * (weightq q (m - l) - m + l) @> <@ Zq q (piq q m mu) = 0I @>

    lemma
        "q.9.6-below"
        <@ fun q l mu -> q >= 2I && l >= 0I && mu >= 0I @>
        <@ Gq q (-l - 1I) mu = sum 1I l (fun k -> Tq q k mu) + Gq q -1I mu @>
    |> byInductionOn <@ l @> <@ q, l - 1I, mu @>
    |> unfolding <@ [ Gq q (-l - 1I) mu; sum 1I l (fun k -> Tq q k mu) ] @>

    prove "q.9.6" [ "negative rows" ]
    |> using "q.9.6-below" <@ [ q, l, mu; q, l - 1I, mu ] @>
    |> unfolding <@ sum 1I l (fun k -> Tq q k mu) @>
    |> using "q.9.1/first" <@ q, 0I, mu @>
]

/// Each term is Z(n − i)/q rounded up, so the recurrence is Hermite's identity for Z(n)/q.
let private recurrence () : Script list = [
    lemma
        "q.5.3-ceiling"
        <@ fun q r t -> q >= 2I && r >= 0I && t = Zq q (r + 1I - Zq q r) @>
        <@ q * t - q < Zq q (r + 1I) && Zq q (r + 1I) <= q * t @>
    |> using "q.5.2/lowest digit of the companion" <@ q, r @>
    |> using "q.2.2-last" <@ q, r @>
    |> using "q.2.2-lowest" <@ q, r @>
    |> using "q.8.7-last-digit" <@ q, r @>
    |> using "q.5.a/increment" <@ [ q, r; q, piq q 1I r ] @>
    |> unfolding <@ piq q 1I r @>
    |> multiplying <@ q @> <@ [ t = Zq q (piq q 1I r); t = Zq q (piq q 1I r) + 1I ] @>

    lemma
        "q.5.3-last-digit"
        <@ fun q n c -> q >= 2I && n >= 0I && c = digitq q 1I n @>
        <@ 0I <= c && c <= q && c <= n && Zq q (n - c) = q * Zq q (piq q 1I n) && Zq q n = Zq q (n - c) + c @>
    |> using "q.5.2/lowest digit of the companion" <@ q, n @>
    |> using "q.2.2/digits" <@ q, 1I, n @>
    |> using "q.2.2-lowest" <@ q, n @>
    |> using "q.3-append" <@ q, piq q 1I n, 0I @>

    lemma
        "q.5.3-term"
        <@ fun q n i t -> q >= 2I && n > q && 0I <= i && i < q && t = Zq q (n - i - Zq q (n - 1I - i)) @>
        <@ t = Zq q (piq q 1I n) + (if i < digitq q 1I n then 1I else 0I) @>
    |> using "q.5.3-ceiling" <@ q, n - 1I - i, t @>
    |> using "q.5.3-last-digit" <@ q, n, digitq q 1I n @>
    |> multiplying <@ q @> <@ [ t <= Zq q (piq q 1I n); t + 1I <= Zq q (piq q 1I n) ] @>
    |> multiplying <@ q @> <@ [ Zq q (piq q 1I n) + 1I <= t; Zq q (piq q 1I n) + 2I <= t ] @>

    lemma
        "q.5.3-partial-sums"
        <@ fun q n j -> q >= 2I && n > q && 0I <= j && j <= q @>
        <@ sum 0I (j - 1I) (fun i -> Zq q (n - i - Zq q (n - 1I - i))) = j * Zq q (piq q 1I n) + min j (digitq q 1I n) @>
    |> byInductionOn <@ j @> <@ q, n, j - 1I @>
    |> unfolding <@ sum 0I (j - 1I) (fun i -> Zq q (n - i - Zq q (n - 1I - i))) @>
    |> using "q.5.3-term" <@ q, n, j - 1I, Zq q (n - j + 1I - Zq q (n - j)) @>
    |> using "q.2.2/digits" <@ q, 1I, n @>
    |> multiplying <@ Zq q (piq q 1I n) @> <@ j = 0I @>

    prove "q.5.3" [ "recurrence" ]
    |> using "q.5.3-partial-sums" <@ q, n, q @>
    |> using "q.5.3-last-digit" <@ q, n, digitq q 1I n @>

    prove "q.5.3" [ "recurrence with few terms" ] |> using "q.5.3/recurrence" <@ q, n @>
    prove "q.5.3" [ "two terms fail at n = 3" ] |> using "q.3-one-digit" <@ [ q, 1I; q, 2I; q, 3I ] @>
]

let scripts () : Script list = digitSums () @ rows () @ recurrence ()
