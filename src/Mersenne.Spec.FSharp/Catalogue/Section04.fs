/// Section 4: A080578 and Conolly's sequence.
module internal Mersenne.Spec.Sections.Section04

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list =
    let relation =
        theorem "4.1" "thm:A080578-A055938" "The relation between A080578 and A055938"
        |> uses [ "2.b"; "3.6" ]
        |> forAll <@ fun n -> n >= 2I @>
        |> states "relation" <@ fun n -> A080578 n = A055938(n - 1I) + 2I @>
        |> forAll <@ fun n -> n >= 1I @>
        |> states "shifted form" <@ fun n -> A055938 n = A080578(n + 1I) - 2I @>

    [
        relation

        remark "4.2" "rem:OEIS-conjecture" "The conjecture in the OEIS" |> repeats relation

        text "4.a" "text:cloitre-relation" "Cloitre's relation"
        |> forAll <@ fun n -> n >= 2I @>
        |> states "relation" <@ fun n -> ratio (A080578 n - n) 2I = A046699 n @>

        corollary "4.3" "cor:A055938-Conolly" "A055938 from Conolly's sequence"
        |> uses [ "2.b"; "4.1"; "4.a" ]
        |> forAll <@ fun n -> n >= 1I @>
        |> states "formula" <@ fun n -> y n = 2I * z (n + 1I) + n - 1I @>

        text "4.b" "text:orbit-conolly" "The orbit from Conolly's sequence"
        |> uses [ "2.1"; "3.3"; "4.3" ]
        |> forAll <@ fun n -> n >= 0I @>
        |> states "value" <@ fun n -> C(orbit n) = 2I * z (n + 2I) + n @>
        |> states "companion" <@ fun n -> B(orbit n) = 2I * z (n + 2I) @>
        |> states "digit sum" <@ fun n -> P(orbit n) = 2I * z (n + 2I) - n @>

        text "4.c" "text:conolly-counting" "Conolly's sequence counts the binary side"
        |> uses [ "2.b"; "3.6"; "4.3" ]
        |> forAll <@ fun n -> n >= 1I @>
        |> states "substituted" <@ fun n -> 2I * (z (n + 2I) - z (n + 1I)) + 1I = 3I - 2I * chiJ n @>
        |> states "difference" <@ fun n -> z (n + 2I) - z (n + 1I) = 1I - chiJ n && 1I - chiJ n = chiJbar n @>
        |> forAll <@ fun n -> n >= 0I @>
        |> smallOnly "the count has n terms; the difference is its local form"
        |> states "count" <@ fun n -> sum 1I n (fun k -> chiJbar k) = z (n + 2I) - 1I @>
    ]
