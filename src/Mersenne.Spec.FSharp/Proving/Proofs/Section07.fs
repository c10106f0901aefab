/// Section 7. The automata prove all but Legendre's sum, and what needs Z at twice a binary number.
module internal Mersenne.Spec.Proofs.Section07

open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let scripts () : Script list = [
    lemma "7.1-digit-sum" <@ fun m -> m >= 0I @> <@ P(Cinv(Mersenne.Spec.Symbols.b m)) = popcount m @>
    |> byAutomata

    lemma
        "7.1-partial-sums"
        <@ fun m n -> m >= 0I && n >= 0I @>
        <@
            sum 1I n (fun k -> floorDiv m (pow2 k)) =
                m - popcount m - floorDiv m (pow2 n) + popcount (floorDiv m (pow2 n))
        @>
    |> byInductionOn <@ n @> <@ m, n - 1I @>
    |> case "no term" <@ n = 0I @>
    |> unfolding <@ sum 1I n (fun k -> floorDiv m (pow2 k)) @>
    |> using "quotient-twice" <@ m, pow2 (n - 1I), 2I @>
    |> using "popcount-half" <@ floorDiv m (pow2 (n - 1I)) @>

    prove "7.1" [ "Legendre's sum" ]
    |> using "7.1-partial-sums" <@ m, log2 m @>
    |> using "7.1-digit-sum" <@ m @>
    |> using "log2-bounds" <@ m @>

    prove "7.2" [ "none after 2m" ] |> using "5.3/Z from z" <@ 2I * m + 1I @>
]
