/// Section q at q = 2. Both counting functions obey Conolly's recurrence, and all else is defined from them alike.
module internal Mersenne.Spec.Proofs.BaseTwo

open Mersenne.Spec
open Mersenne.Spec.Symbols
open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private counting () : Script list = [
    lemma "q.paper-Conolly" <@ fun n -> n >= 3I @> <@ Z n = Z(n - Z(n - 1I)) + Z(n - 1I - Z(n - 2I)) @>
    |> byAutomata

    lemma
        "q.5.3-two-terms"
        <@ fun n a b -> n > 2I && a = Zq 2I (n - 1I) && b = Zq 2I (n - 2I) @>
        <@ Zq 2I n = Zq 2I (n - a) + Zq 2I (n - 1I - b) @>
    |> using "q.5.3-term" <@ [ 2I, n, 0I, Zq 2I (n - a); 2I, n, 1I, Zq 2I (n - 1I - b) ] @>
    |> using "q.5.2/lowest digit of the companion" <@ 2I, n @>
    |> using "q.2.2/digits" <@ 2I, 1I, n @>

    prove "q.paper" [ "Z" ]
    |> byInductionOn <@ r @> <@ [ r - 1I; r - 2I; r - Z(r - 1I); r - 1I - Z(r - 2I) ] @>
    |> case "the first terms" <@ r <= 2I @>
    |> using "q.paper-Conolly" <@ r @>
    |> using "q.5.3-two-terms" <@ r, Z(r - 1I), Z(r - 2I) @>

    prove "q.paper" [ "P" ]
    |> using "q.paper/Z" <@ r @>
    |> using "q.2.1/value" <@ 2I, r @>
    |> using "5.2/digit sum" <@ r @>

    prove "q.paper" [ "χ" ]
    |> using "q.paper/Z" <@ [ r; r + 1I ] @>
    |> using "q.5.a/increment" <@ 2I, r @>
    |> using "Z-step" <@ r @>
    |> using "2.b/partition" <@ r @>

    prove "q.paper" [ "b" ]
    |> using "q.7.1/closed form" <@ 2I, r @>
    |> using "digitsum-two" <@ r @>
    |> using "b-popcount" <@ r @>

    prove "q.paper" [ "y" ]
    |> using "q.paper/Z" <@ r + 1I @>
    |> using "q.5.3/y from Z" <@ 2I, r + 1I @>
    |> using "5.3/y from Z" <@ r + 1I @>

    prove "q.paper" [ "π" ]
    |> byInductionOn <@ l @> <@ l - 1I, r @>
    |> unfolding <@ [ piq 2I l r; pi l r ] @>
    |> using "q.paper/Z" <@ pi (l - 1I) r @>

    prove "q.paper" [ "digit" ]
    |> using "q.6.3/digit" <@ 2I, l + 1I, r @>
    |> using "6.3/digit" <@ l + 1I, r @>
    |> using "q.paper/π" <@ [ l, r; l + 1I, r ] @>
    |> using "q.paper/Z" <@ [ pi l r; pi (l + 1I) r ] @>

    prove "q.paper" [ "T" ]
    |> unfolding <@ Tq 2I l r @>
    |> using "q.paper/Z" <@ r @>
    |> using "q.2-weight-power" <@ 2I, l @>
    |> multiplying <@ weightq 2I l @> <@ Zq 2I r = Z r @>
    |> multiplying <@ Z r @> <@ weightq 2I l = pow2 l - 1I @>

    prove "q.paper" [ "ρ" ] |> using "q.paper/π" <@ l, r @> |> using "q.paper/T" <@ l, pi l r @>

    prove "q.paper" [ "G" ]
    |> byInductionOn <@ pi (l + 1I) r @> <@ l + 1I, r @>
    |> unfolding <@ [ Gq 2I l r; G l r; pi (l + 2I) r ] @>
    |> using "q.paper/π" <@ l + 1I, r @>
]

let private solitons () : Script list = [
    lemma "q.paper-front" <@ fun h xi -> h >= 0I && xi < (h + 1I) * Omega h @> <@ sigmaq 2I h xi = sigma h xi @>
    |> unfolding <@ [ sigmaq 2I h xi; sigma h xi ] @>
    |> using "q.2-weight-power" <@ 2I, h + 1I @>
    |> using "q.paper/π" <@ h - floorDiv xi (Omega h), K h + modulo xi (Omega h) @>
    |> multiplying <@ Omega h @> <@ h + 1I <= floorDiv xi (Omega h) @>

    prove "q.paper" [ "σ" ]
    |> case "the front" <@ xi < (h + 1I) * Omega h @>
    |> using "q.paper-front" <@ [ h, xi; h, d h - xi ] @>
    |> using "q.11.2/reflection" <@ 2I, h, xi @>
    |> using "11.2" <@ h, xi @>
    |> using "q.2-weight-power" <@ 2I, h + 1I @>

    prove "q.paper" [ "D" ] |> using "q.paper/σ" <@ [ h, xi; h, xi - 1I ] @>
    prove "q.paper" [ "W" ] |> using "q.paper/σ" <@ [ h, xi + K h; h, xi - Omega h ] @>
    prove "q.paper" [ "Û" ] |> using "q.paper/σ" <@ [ h, xi; h, xi - K h ] @>

    prove "q.paper" [ "τ" ]
    |> byInductionOn <@ if xi < 0I then Omega h - xi else xi @> <@ [ h, xi - Omega h; h, xi + Omega h ] @>
    |> unfolding <@ [ tauq 2I h xi; tau h xi ] @>
    |> using "q.paper/σ" <@ [ h, xi; h, xi - Omega h ] @>
]

let scripts () : Script list = counting () @ solitons ()
