open Mersenne.Spec
open Mersenne.Spec.Symbols

let verdict: Verdict =
    Claim.forAll <@ fun r -> r >= 1I @>
    |> Claim.states "doubling" <@ fun r -> Z(y r) = 2I * Z r @>
    |> Verify.claim Effort.Quick

printfn $"{verdict.Kind}"
