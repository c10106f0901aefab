/// Section 5: the counting function Z.
module internal Mersenne.Spec.Sections.Section05

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list =
    let conolly =
        corollary "5.3" "cor:Z-Conolly" "Z is Conolly's sequence, shifted"
        |> uses [ "4.3"; "4.c" ]
        |> forAll <@ fun n -> n >= 1I @>
        |> states "Z from z" <@ fun n -> Z n = z (n + 1I) @>
        |> states "y from Z" <@ fun n -> y n = 2I * Z n + n - 1I @>

    [
        text "5.a" "text:Z-increment" "The increment of Z"
        |> outright
        |> states "start" <@ Z 0I = 0I @>
        |> forAll <@ fun r -> r >= 0I @>
        |> states "increment" <@ fun r -> Z(r + 1I) - Z r = chiJbar r @>

        lemma "5.1" "lem:binary-rank" "B ranks a word among the binary words"
        |> uses [ "2.2" ]
        |> forAll <@ fun x -> inL x @>
        |> smallOnly "the count runs over all 2^m binary words of x's length m"
        |> states "rank" <@ fun x -> count 0I (pow2 (length x) - 1I) (fun k -> C(bits k) < C x) = B x @>
        |> region "highest digit 0" <@ fun x -> not (isCanonical x) @>
        |> region "highest digit 1" <@ fun x -> length x >= 1I && digitOf (length x) x = 1I @>
        |> region "highest digit 2" <@ fun x -> length x >= 1I && digitOf (length x) x = 2I @>
        |> forAll <@ fun x -> inL x @>
        |> localForm
        |> states "last word below" <@ fun x -> (B x >= 1I) ==> (C(bits (B x - 1I)) < C x) @>
        |> states "first word not below" <@ fun x -> C(bits (B x)) >= C x @>

        proposition "5.2" "prop:B-counting" "The binary companion is Z"
        |> uses [ "2.1"; "2.2"; "5.1" ]
        |> forAll <@ fun r -> r >= 0I @>
        |> states "companion" <@ fun r -> B(Cinv r) = Z r @>
        |> states "digit sum" <@ fun r -> P(Cinv r) = 2I * Z r - r @>

        conolly

        remark "5.4" "rem:Z-Conolly-convention" "The indexing of Z" |> repeats conolly

        remark "5.5" "rem:Jackson-Ruskey" "The first-occurrence formulation" |> repeats conolly
    ]
