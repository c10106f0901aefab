/// Section 2: words, their values, and the two sides.
module internal Mersenne.Spec.Sections.Section02

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    proposition "2.1" "prop:CBP" "Value, binary companion and digit sum"
    |> forAll <@ fun x -> inL x @>
    |> states "C from B and P" <@ fun x -> C x = 2I * B x - P x @>
    |> states "B from C" <@ fun x -> B x = C x - C(delta x) @>
    |> states "P from C" <@ fun x -> P x = C x - 2I * C(delta x) @>
    |> region "with a 2" <@ fun x -> inJ x @>
    |> region "with a leading zero" <@ fun x -> not (isCanonical x) @>

    proposition "2.2" "prop:fixed-bijection" "Words of one length number an interval"
    |> forAll <@ fun x -> inL x @>
    |> states "range" <@ fun x -> 0I <= C x && C x <= pow2 (length x + 1I) - 2I @>
    |> states "injective" <@ fun x -> CinvAt (length x) (C x) = x @>
    |> states "unique canonical word" <@ fun x -> Cinv(C x) = canonical x @>
    |> forAll <@ fun m r -> m >= 0I && 0I <= r && r <= pow2 (m + 1I) - 2I @>
    |> states "onto" <@ fun m r -> C(CinvAt m r) = r @>
    |> states "length" <@ fun m r -> length (CinvAt m r) = m @>
    |> forAll <@ fun r -> r >= 0I @>
    |> states "every value has a word" <@ fun r -> C(Cinv r) = r @>
    |> states "no leading zero" <@ fun r -> isCanonical (Cinv r) @>

    text "2.a" "text:leading-zeros" "Equivalence up to leading zeros"
    |> uses [ "2.2" ]
    |> forAll <@ fun u v -> inL u && inL v @>
    |> near "v" <@ fun u -> canonical u @>
    |> states "same value" <@ fun u v -> equivalent u v <=> (C u = C v) @>
    |> forAll <@ fun i j l x -> i >= 0I && j >= 0I && l >= 0I && inL x @>
    |> states "deletion" <@ fun i j l x -> equivalent (deltas l (zeros i ++ x)) (deltas l (zeros j ++ x)) @>
    |> forAll <@ fun i j x v -> i >= 0I && j >= 0I && admissible x v @>
    |> states "concatenation" <@ fun i j x v -> equivalent (zeros i ++ x ++ v) (zeros j ++ x ++ v) @>

    text "2.b" "text:sides" "The two sides are A005187 and A055938"
    |> uses [ "2.2" ]
    |> forAll <@ fun n -> n >= 0I @>
    |> states "partition" <@ fun n -> chiJ n + chiJbar n = 1I @>
    |> states "side of a word" <@ fun n -> (chiJ n = 1I) <=> inJ (Cinv n) @>
    |> states "binary side" <@ fun n -> b n = A005187 n @>
    |> forAll <@ fun n -> n >= 1I @>
    |> states "nonbinary side" <@ fun n -> y n = A055938 n @>

    corollary "2.3" "cor:binary-generating" "Generating function of the binary side"
    |> uses [ "2.2" ]
    |> forAll <@ fun n -> n >= 0I @>
    |> smallOnly "the product is multiplied out up to degree n"
    |> states "product" <@ fun n -> chiJbar n = coefficient n @>
    |> forAll <@ fun n -> n >= 0I @>
    |> smallOnly "the sum runs over n + 1 binary words"
    |> states "sum over words" <@ fun n -> chiJbar n = count 0I n (fun k -> C(bits k) = n) @>
    |> forAll <@ fun n -> n >= 0I @>
    |> states "A079559" <@ fun n -> chiJbar n = A079559 n @>
    |> forAll <@ fun m s -> m >= 1I && 0I <= s && s <= pow2 m - 1I @>
    |> localForm
    |> states "one more factor" <@ fun m s -> chiJbar (pow2 m - 1I + s) = if s < pow2 m - 1I then chiJbar s else 0I @>

    proposition "2.4" "prop:deltaJ-bijection" "Deletion is a bijection from J"
    |> forAll <@ fun x -> inL x @>
    |> states "inverse" <@ fun x -> deltaJinv x = if inJ x then x ++ w "0" else x ++ w "2" @>
    |> states "lands in J" <@ fun x -> inJ (deltaJinv x) @>
    |> states "onto" <@ fun x -> delta (deltaJinv x) = x @>
    |> forAll <@ fun x -> inJ x @>
    |> states "injective" <@ fun x -> deltaJinv (delta x) = x @>
]
