/// Section 3. A run of zeros is handled by the numbers that its words have, one zero at a time.
module internal Mersenne.Spec.Proofs.Section03

open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let scripts () : Script list = [
    lemma
        "3.1-zeros"
        <@ fun x m -> inL x && m >= 0I @>
        <@ admissible x (zeros m) && C(x ++ zeros m) = T m (C x) && length (x ++ zeros m) = length x + m @>
    |> byAutomata

    lemma "3.1-one-zero" <@ fun r -> r >= 0I @> <@ Z(T 1I r) = 2I * Z r && chiJ (T 1I r) = chiJ r @>
    |> byAutomata

    lemma "3.1-more-zeros" <@ fun m r -> m >= 1I && r >= 0I @> <@ T m r = T (m - 1I) (T 1I r) @>
    |> using "3.1-one-zero" <@ r @>

    lemma "3.1-side" <@ fun m r -> m >= 0I && r >= 0I @> <@ chiJ (T m r) = chiJ r @>
    |> byInductionOn <@ m @> <@ m - 1I, T 1I r @>
    |> using "3.1-more-zeros" <@ m, r @>
    |> using "3.1-one-zero" <@ r @>

    // A step is 1 exactly if the next value has a 2 as well.
    lemma "3.1-step" <@ fun x -> inJ x @> <@ C(successor x) - C x = 3I - 2I * chiJ (C x + 1I) @>
    |> byAutomata
    lemma "3.1-side-of-word" <@ fun x -> inL x @> <@ inJ x <=> (chiJ (C x) = 1I) @> |> byAutomata

    lemma "3.1-next" <@ fun m r -> m >= 0I && r >= 0I && chiJ r = 1I @> <@ T m r + 1I = T m (r + 1I) @>
    |> using "Z-step" <@ r @>
    |> using "2.b/partition" <@ r @>

    lemma
        "3.1-zero-above"
        <@ fun u -> not (inJ u) @>
        <@
            admissible u (w "02")
            && inJ (u ++ w "02")
            && admissible u (w "1")
            && C(u ++ w "02") + 1I = T 1I (C(u ++ w "1"))
            && not (inJ (u ++ w "1"))
        @>
    |> byAutomata

    lemma
        "3.1-one-above"
        <@ fun u -> not (inJ u) @>
        <@ admissible u (w "12") && inJ (u ++ w "12") && chiJ (C(u ++ w "12") + 1I) = 1I @>
    |> byAutomata

    lemma
        "3.1-any-zeros"
        <@ fun x m -> inJ x && m >= 0I @>
        <@ inJ (x ++ zeros m) && C(successor (x ++ zeros m)) - C(x ++ zeros m) = 3I - 2I * chiJ (C x + 1I) @>
    |> using "3.1-zeros" <@ x, m @>
    |> using "3.1-side-of-word" <@ [ x; x ++ zeros m ] @>
    |> using "3.1-side" <@ [ m, C x; m, C x + 1I ] @>
    |> using "3.1-next" <@ m, C x @>
    |> using "3.1-step" <@ x ++ zeros m @>

    prove "3.1" [ "a 0 above the 2" ]
    |> using "3.1-any-zeros" <@ u ++ w "02", m @>
    |> using "3.1-zero-above" <@ u @>
    |> using "3.1-side-of-word" <@ u ++ w "1" @>
    |> using "3.1-one-zero" <@ C(u ++ w "1") @>

    prove "3.1" [ "a 1 above the 2" ]
    |> using "3.1-any-zeros" <@ u ++ w "12", m @>
    |> using "3.1-one-above" <@ u @>

    // A word is fixed by its value and its length.
    lemma "3.2-canonical" <@ fun x -> inL x @> <@ (Cinv(C x) = x) <=> (C x >= pow2 (length x) - 1I) @>
    |> byAutomata
    lemma
        "3.2-one"
        <@ fun u -> not (inJ u) @>
        <@
            admissible u (w "1")
            && not (inJ (u ++ w "1"))
            && C(u ++ w "1") = T 1I (C u) + 1I
            && length (u ++ w "1") = length u + 1I
        @>
    |> byAutomata

    lemma
        "3.2-top"
        <@ fun u -> not (inJ u) && isCanonical u @>
        <@ Z(C(u ++ w "1")) >= pow2 (length u) && C(u ++ w "1") >= 2I * pow2 (length u) - 1I @>
    |> byAutomata

    lemma
        "3.2-long"
        <@ fun u m -> not (inJ u) && isCanonical u && m >= 0I @>
        <@ T m (C(u ++ w "1")) >= pow2 (length u + m + 1I) - 1I @>
    |> using "3.2-one" <@ u @>
    |> using "3.2-top" <@ u @>
    |> using "power-sum" <@ 2I, length u + 1I, m @>

    lemma "3.2-count" <@ fun m r -> m >= 0I && r >= 0I @> <@ Z(T m r) = pow2 m * Z r @>
    |> byInductionOn <@ m @> <@ m - 1I, T 1I r @>
    |> using "3.1-more-zeros" <@ m, r @>
    |> using "3.1-one-zero" <@ r @>

    lemma
        "3.2-values"
        <@ fun u m -> not (inJ u) && m >= 0I @>
        <@
            C(u ++ w "02" ++ zeros m) + 1I = T (m + 1I) (C(u ++ w "1"))
            && T (m + 1I) (C(u ++ w "1")) = T 1I (T m (C(u ++ w "1")))
        @>
    |> using "3.1-zero-above" <@ u @>
    |> using "3.1-zeros" <@ u ++ w "02", m @>
    |> using "3.1-side-of-word" <@ u ++ w "02" @>
    |> using "3.1-next" <@ m, C(u ++ w "02") @>
    |> using "3.1-more-zeros" <@ m + 1I, C(u ++ w "1") @>
    |> using "3.2-count" <@ m, C(u ++ w "1") @>

    prove "3.2" [ "first"; "second"; "both binary" ]
    |> using "3.2-values" <@ u, m @>
    |> using "3.2-long" <@ u, m + 1I @>
    |> using "3.2-one" <@ [ u; u ++ w "1" ++ zeros m ] @>
    |> using "3.1-zeros" <@ [ u ++ w "1", m; u ++ w "1", m + 1I ] @>
    |> using "3.1-side" <@ [ m, C(u ++ w "1"); m + 1I, C(u ++ w "1") ] @>
    |> using "3.1-side-of-word" <@ [ u ++ w "1"; u ++ w "1" ++ zeros m; u ++ w "1" ++ zeros m ++ w "1" ] @>
    |> using "3.2-canonical" <@ [ u ++ w "1" ++ zeros (m + 1I); u ++ w "1" ++ zeros m ++ w "1" ] @>
    |> using "2.b/partition" <@ [ C x + 1I; C x + 2I ] @>
]
