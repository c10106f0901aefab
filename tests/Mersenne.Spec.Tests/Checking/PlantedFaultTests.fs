/// A faulty core must be caught, in the right place, by the quick profile and by a baseline.
module Mersenne.Spec.Tests.Checking.PlantedFaultTests

open Expecto
open Mersenne.Spec
open Mersenne.Spec.Definitions
open Mersenne.Spec.Tests.Checking.Harness

let private offBy1 isAffected (arguments: bigint[]) value = if isAffected arguments then value + 1I else value

let private isSeamPoint offset (arguments: bigint[]) =
    let h = int arguments[0]
    h >= 20 && arguments[1] = bigint h * Solitons.timePeriod h + offset h

let private faults = [
    "Z above 2^64", "core.Z", Symbol.BinaryCount, offBy1 (fun r -> r[0] > (1I <<< 64))
    "rho at one level", "core.rho", Symbol.Remainder, offBy1 (fun l -> l[0] = 33I)
    "sigma at one seam point", "core.sigma", Symbol.Profile, offBy1 (isSeamPoint (fun _ -> 1I))
    "sigma in the middle of the seam",
    "core.sigma",
    Symbol.Profile,
    offBy1 (isSeamPoint (fun h -> Solitons.seamWidth h / 2I))
    "a negative tau row", "core.G", Symbol.TauRow, offBy1 (fun l -> l[0] = -3I)
]

let private isCaught (name, id, symbol, spoil) =
    testCase name
    <| fun () ->
        let faulty = { Settings.quick with Core = withFault symbol spoil }
        Expect.equal (Runner.runOne faulty (entry id) none).Outcome Outcome.Refuted "conformance"

        let differences = Comparison.ofFunction faulty.Core (Snapshot.ofFunction Engine.core none symbol) none
        Expect.isNonEmpty differences "baseline"

        Expect.all
            differences
            (fun found -> found.IsRegression && found.Description.Contains "least wrong input")
            "named"

[<Tests>]
let tests =
    testList "planted fault" [
        yield! List.map isCaught faults

        testCase "an exception in the core is a failure with its input"
        <| fun () ->
            let throwing = withFault Symbol.BinaryCount (fun r value -> if r[0] = 77I then failwith "boom" else value)
            let result = Runner.runOne { Settings.quick with Core = throwing } (entry "5.3") none
            Expect.equal (result.Outcome, counterexample result) (Outcome.Refuted, Some [ "n", "77" ]) "verdict"
            Expect.stringContains (Explanation.summary result).Value "Z(77) threw" "message"

        testCase "a failure of the core wins over a proof"
        <| fun () ->
            let faulty = withFault Symbol.BinaryCount (offBy1 (fun r -> r[0] > (1I <<< 64)))
            Expect.equal (Runner.runOne Settings.quick (entry "5.3") none).Outcome Outcome.Proved "sound core"

            Expect.equal
                (Runner.runOne { Settings.quick with Core = faulty } (entry "5.3") none).Outcome
                Outcome.Refuted
                "faulty core"

        testCase "a fault of the 64-bit path alone is caught"
        <| fun () ->
            let native symbol = Engine.core.Native(if symbol = Symbol.BinaryCount then Symbol.Parent else symbol)

            let result =
                Runner.runOne { Settings.quick with Core = { Engine.core with Native = native } } (entry "5.3") none

            Expect.equal result.Counterexample.Value.Fault Fault.WidthsDisagree "fault"

        testCase "the definitions pass never calls the core"
        <| fun () ->
            let absent = {
                Engine.core with
                    Exact = (fun _ _ -> failwith "called")
                    Native = fun _ -> failwith "called"
            }

            let entries =
                Catalogue.paper.Value
                |> List.filter (fun entry -> not (entry.Parts |> List.exists _.Role.IsMisprinted))

            let results = Runner.run { only Pass.Definitions with Core = absent } entries (System.Action<_> ignore) none

            Expect.all results (fun result -> result.TotalCases > 0L && result.Outcome <> Outcome.Refuted) "verdicts"
    ]
