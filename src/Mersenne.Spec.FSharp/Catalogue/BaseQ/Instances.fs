/// Section q at particular bases: the paper's own, and those in the OEIS.
module internal Mersenne.Spec.Sections.Instances

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    analogue "paper" "base-two" "Base 2 gives the paper's functions"
    |> forAll <@ fun r -> r >= 0I @>
    |> states "Z" <@ fun r -> Zq 2I r = Z r @>
    |> states "P" <@ fun r -> Pq 2I r = P(Cinv r) @>
    |> states "χ" <@ fun r -> chiJq 2I r = chiJ r @>
    |> states "b" <@ fun r -> bq 2I r = b r @>
    |> states "y" <@ fun r -> yq 2I (r + 1I) = y (r + 1I) @>
    |> forAll <@ fun l r -> l >= 0I && r >= 0I @>
    |> states "digit" <@ fun l r -> digitq 2I (l + 1I) r = digit (l + 1I) r @>
    |> states "π" <@ fun l r -> piq 2I l r = pi l r @>
    |> states "T" <@ fun l r -> Tq 2I l r = T l r @>
    |> states "ρ" <@ fun l r -> rhoq 2I l r = rho l r @>
    |> states "G" <@ fun l r -> Gq 2I l r = G l r @>
    |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
    |> states "σ" <@ fun h xi -> sigmaq 2I h xi = sigma h xi @>
    |> states "D" <@ fun h xi -> Dq 2I h xi = D h xi @>
    |> states "W" <@ fun h xi -> Wq 2I h xi = W h xi @>
    |> states "Û" <@ fun h xi -> Uq 2I h xi = U h xi @>
    |> states "τ" <@ fun h xi -> tauq 2I h xi = tau h xi @>
    |> forAll <@ fun cell carrier -> 0I <= cell && cell <= 2I && 0I <= carrier && carrier <= 2I @>
    |> where "e" <@ fun cell carrier -> if modulo (cell + carrier) 3I = 2I then 1I else 0I @>
    |> states
        "the rule is the corrected (3)"
        <@ fun cell carrier e -> modulo (carrier - e) 3I = nextCell cell carrier @>

    analogue "oeis" "oeis" "Bases 3 and 4 in the OEIS"
    |> note [ "The clause on A080579 is the analogue of Theorem 4.1." ]
    |> uses [ "q.3.6"; "q.5.3"; "q.7.1" ]
    |> forAll <@ fun n -> n >= 0I @>
    |> states "A004128" <@ fun n -> A004128 n = bq 3I n @>
    |> states "A096346" <@ fun n -> A096346 n = yq 3I (n + 1I) @>
    |> states "A054861" <@ fun n -> A054861 n = piq 3I 1I (bq 3I n) @>
    |> forAll <@ fun n -> n >= 1I @>
    |> states "A120503" <@ fun n -> A120503 n = Zq 3I n @>
    |> states "A120507" <@ fun n -> A120507 n = Zq 4I n @>
    |> states "A051064" <@ fun n -> A051064 n = bq 3I n - bq 3I (n - 1I) @>
    |> forAll <@ fun n -> n >= 2I @>
    |> states "A080579" <@ fun n -> A080579 n = yq 3I (n - 1I) + 2I @>
]
