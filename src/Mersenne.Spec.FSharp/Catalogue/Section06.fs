/// Section 6: the parent map and the digits.
module internal Mersenne.Spec.Sections.Section06

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    text "6.a" "text:pi-counts" "π counts the nonbinary side"
    |> uses [ "2.b"; "5.a" ]
    |> forAll <@ fun r -> r >= 0I @>
    |> smallOnly "the sum has r terms; the increment is its local form"
    |> states "count" <@ fun r -> parent r = sum 0I (r - 1I) (fun k -> chiJ k) @>
    |> outright
    |> states "start" <@ parent 0I = 0I @>
    |> forAll <@ fun r -> r >= 0I @>
    |> states "increment" <@ fun r -> parent (r + 1I) - parent r = chiJ r @>

    proposition "6.1" "prop:pi-deletion" "The parent map deletes a digit"
    |> uses [ "2.1"; "5.2" ]
    |> forAll <@ fun x -> inL x @>
    |> states "one digit" <@ fun x -> C(delta x) = parent (C x) @>
    |> forAll <@ fun l r -> l >= 0I && r >= 0I @>
    |> states "iterated" <@ fun l r -> C(deltas l (Cinv r)) = pi l r @>

    lemma "6.2" "lem:fixed-pi" "Parents at a fixed length"
    |> uses [ "2.2"; "2.a"; "6.1" ]
    |> forAll <@ fun h l mu -> h >= 0I && 0I <= l && l <= h + 1I && 0I <= mu && mu <= 2I * K h @>
    |> states "length" <@ fun h mu -> length (CinvAt (h + 1I) mu) = h + 1I @>
    |> states "deletion" <@ fun h l mu -> C(deltas l (CinvAt (h + 1I) mu)) = pi l mu @>

    proposition "6.3" "prop:digit-recovery" "Digits from Z along the parents"
    |> uses [ "5.2"; "6.1" ]
    |> forAll <@ fun i r -> i >= 1I && r >= 0I @>
    |> states "digit" <@ fun i r -> digit i r = Z(pi (i - 1I) r) - 2I * Z(pi i r) @>
    |> region "digit 1" <@ fun i r -> digit i r = 1I @>
    |> region "digit 2" <@ fun i r -> digit i r = 2I @>
    |> region "above the word" <@ fun i r -> i > length (Cinv r) @>
]
