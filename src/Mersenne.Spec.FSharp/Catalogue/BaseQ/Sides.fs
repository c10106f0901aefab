/// Section q, after the paper's sections 2 to 7: words, the two sides, counting and plateaus.
module internal Mersenne.Spec.Sections.Sides

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators

let private recurrence: Quotations.Expr<bigint -> bigint -> bool> =
    <@ fun q n -> Zq q n = sum 0I (q - 1I) (fun i -> Zq q (n - i - Zq q (n - 1I - i))) @>

let entries () : Entry list = [
    analogue "2.1" "CBP" "Value, count and digit sum in base q"
    |> note [
        "The digit at position k has the weight [k] = weightq(q, k). Digits run from 0 to q, and only zeros follow a q."
    ]
    |> forAll <@ fun q r -> q >= 2I && r >= 0I @>
    |> states "value" <@ fun q r -> (q - 1I) * r = q * Zq q r - Pq q r @>
    |> states "digit sum" <@ fun q r -> Pq q r = r - q * piq q 1I r @>
    |> region "with a q" <@ fun q r -> chiJq q r = 1I @>

    analogue "2.2" "fixed-bijection" "Every value has a word in base q"
    |> forAll <@ fun q m r -> q >= 2I && m >= 0I && 0I <= r && r <= q * weightq q m @>
    |> smallOnly "the sum has m terms; q.8.6 adds one digit at a time"
    |> states "value" <@ fun q m r -> r = sum 1I m (fun i -> digitq q i r * weightq q i) @>
    |> states "side" <@ fun q m r -> chiJq q r = count 1I m (fun i -> digitq q i r = q) @>
    |> forAll <@ fun q i r -> q >= 2I && i >= 1I && r >= 0I @>
    |> states "digits" <@ fun q i r -> 0I <= digitq q i r && digitq q i r <= q @>
    |> states "zeros follow a q" <@ fun q i r -> (digitq q (i + 1I) r = q) ==> (rhoq q i r = 0I) @>
    |> states "length" <@ fun q i r -> (piq q i r = 0I) <=> (r <= q * weightq q i) @>

    analogue "2.3" "binary-generating" "One more factor of the generating function in base q"
    |> forAll <@ fun q m a s -> q >= 2I && m >= 1I && 0I <= a && a < q && 0I <= s && s < weightq q m @>
    |> states "one more digit" <@ fun q m a s -> chiJq q (a * weightq q m + s) = chiJq q s @>
    |> forAll <@ fun q m -> q >= 2I && m >= 1I @>
    |> states "the last word" <@ fun q m -> chiJq q (q * weightq q m) = 1I @>

    analogue "3.3" "successor-orbit" "The values with a digit q, in order"
    |> forAll <@ fun q n -> q >= 2I && n >= 0I @>
    |> states "a q or a 0 is appended" <@ fun q n -> yq q (n + 1I) = Tq q 1I n + q * (1I - chiJq q n) @>
    |> states "side" <@ fun q n -> chiJq q (yq q (n + 1I)) = 1I @>
    |> states "position" <@ fun q n -> piq q 1I (yq q (n + 1I)) = n @>

    analogue "3.6" "difference" "The self-referential difference rule in base q"
    |> uses [ "q.3.3" ]
    |> forAll <@ fun q n -> q >= 2I && n >= 1I @>
    |> states "difference" <@ fun q n -> yq q (n + 1I) - yq q n = q + 1I - q * chiJq q n @>
    |> region "n without a q" <@ fun q n -> chiJq q n = 0I @>
    |> region "n with a q" <@ fun q n -> chiJq q n = 1I @>

    analogue "3.7" "counting" "Counting the values with a digit q"
    |> uses [ "q.3.6" ]
    |> forAll <@ fun q n -> q >= 2I && n >= 1I @>
    |> smallOnly "the sum has n terms"
    |> states "from 1" <@ fun q n -> q * sum 1I n (fun k -> chiJq q k) = (q + 1I) * n + q - yq q (n + 1I) @>
    |> forAll <@ fun q n -> q >= 2I && n >= 1I @>
    |> localForm
    |> states "by the parent" <@ fun q n -> q * piq q 1I (n + 1I) = (q + 1I) * n + q - yq q (n + 1I) @>

    analogue "5.a" "Z-increment" "The increment of Z in base q"
    |> forAll <@ fun q -> q >= 2I @>
    |> states "start" <@ fun q -> Zq q 0I = 0I @>
    |> forAll <@ fun q r -> q >= 2I && r >= 0I @>
    |> states "increment" <@ fun q r -> Zq q (r + 1I) - Zq q r = 1I - chiJq q r @>

    analogue "5.2" "B-counting" "Z is the word read in base q"
    |> uses [ "q.2.1"; "q.2.2" ]
    |> forAll <@ fun q m r -> q >= 2I && m >= 0I && 0I <= r && r <= q * weightq q m @>
    |> smallOnly "the sums have m terms"
    |> states "companion" <@ fun q m r -> Zq q r = sum 1I m (fun i -> digitq q i r * pow q (i - 1I)) @>
    |> states "digit sum" <@ fun q m r -> Pq q r = sum 1I m (fun i -> digitq q i r) @>
    |> forAll <@ fun q r -> q >= 2I && r >= 0I @>
    |> localForm
    |> states "lowest digit of the companion" <@ fun q r -> Zq q r = q * Zq q (piq q 1I r) + digitq q 1I r @>
    |> states "lowest digit of the sum" <@ fun q r -> Pq q r = Pq q (piq q 1I r) + digitq q 1I r @>

    analogue "5.3" "Z-Conolly" "Conolly's recurrence with q terms"
    |> note [
        "Conolly's own recurrence, with two terms, is false here. Its least counterexample is q = 3, n = 3."
    ]
    |> uses [ "q.3.6"; "q.5.a" ]
    |> forAll <@ fun q n -> q >= 2I && n >= 1I @>
    |> states "y from Z" <@ fun q n -> yq q n = q * Zq q n + n - 1I @>
    |> forAll <@ fun q n -> q >= 2I && n > q @>
    |> smallOnly "the sum has q terms"
    |> states "recurrence" recurrence
    |> forAll <@ fun q n -> 2I <= q && q <= 64I && n > q @>
    |> localForm
    |> states "recurrence with few terms" recurrence
    |> forAll <@ fun q -> q >= 3I @>
    |> states "two terms fail at n = 3" <@ fun q -> Zq q 3I = Zq q (3I - Zq q 2I) + Zq q (2I - Zq q 1I) + 1I @>

    analogue "6.1" "pi-deletion" "The parent map deletes a digit in base q"
    |> uses [ "q.5.2" ]
    |> forAll <@ fun q l i r -> q >= 2I && l >= 0I && i >= 1I && r >= 0I @>
    |> states "digits" <@ fun q l i r -> digitq q i (piq q l r) = digitq q (i + l) r @>

    analogue "6.3" "digit-recovery" "Digits from Z along the parents in base q"
    |> uses [ "q.5.2"; "q.6.1" ]
    |> forAll <@ fun q i r -> q >= 2I && i >= 1I && r >= 0I @>
    |> states "digit" <@ fun q i r -> digitq q i r = Zq q (piq q (i - 1I) r) - q * Zq q (piq q i r) @>
    |> region "digit q − 1" <@ fun q i r -> digitq q i r = q - 1I @>
    |> region "digit q" <@ fun q i r -> digitq q i r = q @>

    analogue "7.a" "plateaus" "Plateaus and their ends in base q"
    |> uses [ "q.5.a" ]
    |> forAll <@ fun q m r -> q >= 2I && m >= 1I && r >= 0I @>
    |> near "r" <@ fun q m -> bq q m @>
    |> near "r" <@ fun q m -> bq q (m - 1I) @>
    |> states "plateau" <@ fun q m r -> (Zq q r = m) <=> (bq q (m - 1I) < r && r <= bq q m) @>

    analogue "7.1" "plateau-lengths" "Plateau lengths and end values in base q"
    |> note [
        "The end value is the exponent of q in m! when q is prime."
        "For other q that is false, and its least counterexample is q = 6, m = 3."
    ]
    |> uses [ "q.2.1"; "q.7.a" ]
    |> forAll <@ fun q m -> q >= 2I && m >= 1I @>
    |> states "closed form" <@ fun q m -> (q - 1I) * bq q m = q * m - digitsum m q @>
    |> states "length" <@ fun q m -> bq q m - bq q (m - 1I) = 1I + valuation m q @>
    |> states "end value" <@ fun q m -> piq q 1I (bq q m) = bq q (floorDiv m q) @>
    |> outright
    |> states "the factorial fails at q = 6, m = 3" <@ piq 6I 1I (bq 6I 3I) = 0I && valuation (factorial 3I) 6I = 1I @>
]
