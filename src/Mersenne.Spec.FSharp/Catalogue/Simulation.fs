/// The simulator against the paper's solitons. A row is the number whose digit of weight 3^n is cell n.
module internal Mersenne.Spec.Simulation

open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    // A soliton whose cell 0 has 0 ≤ ξ < K ends by cell 2h + 2, and moves at most two cells a step.
    // A step takes each phase to another, so longer runs meet no new shape. The tool places depths up to 20.
    create EntryKind.Simulation "sim.soliton" "sim:closed-form" "The simulator follows the closed form"
    |> uses [ "11.c"; "13.1" ]
    |> forAll <@ fun h xi t -> 0I <= h && h <= 20I && 0I <= xi && xi < K h && 1I <= t && t <= 8I @>
    |> where "row" <@ fun h xi -> sum 0I (2I * h + 2I) (fun n -> pow 3I n * U h (xi + K h * n)) @>
    |> states
        "each soliton, in each phase"
        <@
            fun h xi t row ->
                evolve t row = sum 0I (2I * (h + t) + 2I) (fun n -> pow 3I n * U h (xi + K h * n - Omega h * t))
        @>

    // The run of `mersenne evolve --solitons 0,1,2`.
    create EntryKind.Observation "sim.figure1" "fig:three-soliton-collision" "Observation: Figure 1's solitons return"
    |> uses [ "sim.soliton" ]
    |> outright
    |> where "before" <@ sum 0I 30I (fun n -> pow 3I n * (U 0I n + U 1I (3I * n - 33I) + U 2I (7I * n - 168I))) @>
    |> where
        "after"
        <@
            sum 185I 307I (fun n ->
                let fast = U 0I (n - 2I * 147I - 12I)
                let middle = U 1I (3I * n - 4I * 147I - 33I - 14I)
                let slow = U 2I (7I * n - 8I * 147I - 168I + 52I)
                pow 3I n * (fast + middle + slow))
        @>
    |> states "in this one run, not as a theorem of the paper" <@ fun before after -> evolve 147I before = after @>
]
