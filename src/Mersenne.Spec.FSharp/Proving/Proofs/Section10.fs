/// Section 10: the complement symmetry, by induction on the length.
module internal Mersenne.Spec.Proofs.Section10

open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let scripts () : Script list = [
    lemma "10.1-sector" <@ fun m s -> m >= 0I && 0I <= s && s <= K m @> <@ Z(K m + s) = pow2 m + Z s @>
    |> byAutomata

    // Every value from Λ to K is past the last binary word of its length.
    lemma "10.1-plateau" <@ fun m j -> m >= 0I && Lambda m <= j && j <= K m @> <@ Z j = pow2 m @>
    |> byAutomata

    lemma "10.1-symmetry" <@ fun m j -> m >= 0I && 0I <= j && j <= Lambda m @> <@ Z j + Z(Lambda m - j) = pow2 m @>
    |> byInductionOn <@ m @> <@ [ m - 1I, j; m - 1I, Lambda m - j ] @>
    |> case "the start" <@ m = 0I @>
    |> case "j in the lower sector" <@ j <= Lambda(m - 1I) @>
    |> case "j in the upper sector" <@ j >= K(m - 1I) @>
    |> using "10.1-sector" <@ [ m - 1I, Lambda(m - 1I) - j; m - 1I, j - K(m - 1I) ] @>
    |> using "10.1-plateau" <@ [ m - 1I, j; m - 1I, Lambda m - j ] @>

    prove "10.1" [ "symmetry" ] |> using "10.1-symmetry" <@ m, j @>
    prove "10.2" [ "symmetry" ] |> using "10.1/symmetry" <@ h, j @>
]
