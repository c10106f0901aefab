/// Section 13: the travelling wave, and its tau function.
module internal Mersenne.Spec.Proofs.Section13

open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private wave () : Script list = [
    lemma "13.1-detector" <@ fun a -> inZ a @> <@ M 0I (a - 1I) = if equalInF3 a 2I then 1I else 0I @>
    |> byAutomata

    lemma
        "13.1-rule"
        <@ fun a c -> inZ a && inZ c @>
        <@ equalInF3 (-M (a - 1I) -c + M 0I -1I) (c - M 0I (a + c - 1I)) @>
    |> byAutomata

    prove "13.1" [ "Ŝ"; "Û" ]

    prove "13.1" [ "equation (8)" ]
    |> using "12.5" <@ h, xi @>
    |> using "13.1-detector" <@ S h (xi + K h) - S h (xi - Omega h) @>

    prove "13.1" [ "support" ]
    |> using "11.2-left" <@ [ h, xi; h, xi - K h ] @>
    |> using "11.2-right" <@ [ h, xi; h, xi - K h ] @>

    prove "13.1" [ "velocity" ]

    lemma
        "13.1-step"
        <@ fun h xi c -> h >= 0I && inZ xi && equalInF3 c (sigma h (xi - K h) - sigma h (xi - K h - Omega h)) @>
        <@ equalInF3 (U h (xi - Omega h)) (-M (U h xi - 1I) -c + M 0I -1I) @>
    |> using "13.1-rule" <@ U h xi, c @>
    |> using "13.1-detector" <@ U h xi + c @>
    |> using "12.5" <@ h, xi - K h @>

    lemma
        "13.1-carrier"
        <@ fun h xi n -> h >= 0I && inZ xi && n >= 0I @>
        <@
            equalInF3
                (sum 1I n (fun k -> U h (xi - k * K h) - U h (xi - k * K h - Omega h)))
                (sigma h (xi - K h) - sigma h (xi - K h - Omega h) - sigma h (xi - (n + 1I) * K h)
                 + sigma h (xi - (n + 1I) * K h - Omega h))
        @>
    |> byInductionOn <@ n @> <@ h, xi, n - 1I @>
    |> unfolding <@ sum 1I n (fun k -> U h (xi - k * K h) - U h (xi - k * K h - Omega h)) @>

    lemma
        "13.1-whole-carrier"
        <@ fun h xi -> h >= 0I && inZ xi @>
        <@
            equalInF3
                (sum 1I (floorDiv xi (K h)) (fun k -> U h (xi - k * K h) - U h (xi - k * K h - Omega h)))
                (sigma h (xi - K h) - sigma h (xi - K h - Omega h))
        @>
    |> case "no cell to the left" <@ xi < 0I @>
    |> unfolding <@ sum 1I (floorDiv xi (K h)) (fun k -> U h (xi - k * K h) - U h (xi - k * K h - Omega h)) @>
    |> using "13.1-carrier" <@ h, xi, floorDiv xi (K h) @>
    |> using
        "11.2-left"
        <@ [ h, xi - K h; h, xi - K h - Omega h; h, modulo xi (K h) - K h; h, modulo xi (K h) - K h - Omega h ] @>

    prove "13.1" [ "equation (3) corrected" ]
    |> using "13.1-whole-carrier" <@ h, xi @>
    |> using
        "13.1-step"
        <@ h, xi, sum 1I (floorDiv xi (K h)) (fun k -> U h (xi - k * K h) - U h (xi - k * K h - Omega h)) @>

    prove "13.1" [ "corrected, carrier telescoped" ]
    |> using "13.1-step" <@ h, xi, S h (xi - K h) - S h (xi - K h - Omega h) @>
]

let private tauFunction () : Script list = [
    prove "13.2" [ "initial values"; "recurrence" ]
    |> unfolding <@ [ tau h xi; tau h (xi + Omega h) ] @>
    prove "13.2" [ "each class has an initial value" ]

    prove "13.2" [ "front formula" ]
    |> byInductionOn <@ h - l @> <@ h, l + 1I, j @>
    |> case "the first row" <@ l = h @>
    |> using "13.2/initial values" <@ h, j @>
    |> using "13.2/recurrence" <@ h, (h - l - 1I) * Omega h + j @>
    |> using "11.e/by parents" <@ h, l + 1I, j @>
    |> using "8.4-vanishing" <@ l + 1I, K h + j @>
    |> unfolding <@ G l (K h + j) @>
    |> using "9.1/first" <@ l + 1I, K h + j @>

    prove "13.a" [ "along the wave"; "on the lattice" ] |> using "13.2/recurrence" <@ h, xi @>

    prove "13.3" [ "τ on 0..7"; "τ on 8..15"; "τ on 16..23"; "τ on 24..31" ]
    prove "13.3" [ "front rows" ]
    |> using "13.2/front formula" <@ [ 2I, 2I, j; 2I, 1I, j; 2I, 0I, j ] @>
    prove "13.3" [ "reflection" ] |> using "11.2/reflection" <@ 2I, xi @>

    prove "13.3" [ "recurrence"; "right exterior"; "periodic tail" ]
    |> using "13.2/recurrence" <@ 2I, xi @>
    |> using "11.2-right" <@ 2I, xi @>

    prove "13.3" [ "left exterior" ]
    |> byInductionOn <@ -xi @> <@ xi + 8I @>
    |> using "13.2/recurrence" <@ 2I, xi @>
    |> using "13.2/initial values" <@ 2I, xi + 8I @>
    |> using "11.2-left" <@ 2I, xi @>
]

let scripts () : Script list = wave () @ tauFunction ()
