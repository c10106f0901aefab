/// The simulator's entries must fail when the simulator is wrong.
module Mersenne.Spec.Tests.Catalogue.SimulationTests

open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private faults = [
    "sim.figure1", "a late cell", fun (arguments: bigint[]) row -> if arguments[0] > 100I then 3I * row else row
    "sim.soliton", "a wide soliton", fun arguments row -> if arguments[1] > pown 3I 30 then row + 1I else row
    "core.evolve", "one small row", fun arguments row -> if arguments = [| 1I; 5I |] then row + 1I else row
]

[<Tests>]
let tests =
    testList "simulation" [
        for id, name, spoil in faults do
            testCase $"{id} catches {name}"
            <| fun () ->
                let faulty = { searches with Core = withFault Symbol.Evolve spoil }
                Expect.equal (Runner.runOne faulty (entry id) none).Outcome Outcome.Refuted "verdict"

        testCase "a run past the limits is refused before it starts"
        <| fun () -> Expect.isSome (Oversized.find None (parse "evolve(1000000, 110) > n")) "reason"
    ]
