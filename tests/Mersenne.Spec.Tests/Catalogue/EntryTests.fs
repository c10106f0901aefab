/// Each entry of the catalogue as a test of its own.
module Mersenne.Spec.Tests.Catalogue.EntryTests

open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private errata = [ "11.c"; "13.1" ]

let private testOf (entry: Entry) =
    test $"{EntryKind.name entry.Kind} {entry.Id} [{entry.Label}]" {
        let result = Runner.runOne Settings.quick entry none

        let expected =
            if List.contains entry.Id errata then
                [ Outcome.Erratum ]
            else
                [ Outcome.Proved; Outcome.Holds ]

        if not (List.contains result.Outcome expected) then
            failtestNoStackf
                "%O\nRepeat: mersenne check %s --profile quick"
                (Verdict(Settings.quick, Api.Question.ofEntry entry, result))
                entry.Id
    }

let private decidesAlone name settings ids =
    test name {
        for id in ids do
            let outcome = (Runner.runOne settings (entry id) none).Outcome
            Expect.notEqual outcome Outcome.Inconclusive id
            Expect.notEqual outcome Outcome.Refuted id
    }

[<Tests>]
let tests = testList "catalogue" (List.map testOf (Catalogue.all ()))

[<Tests>]
let singlePasses =
    testList "one pass decides an entry" [
        decidesAlone "quick definitions" (only Pass.Definitions) (List.map _.Id (Catalogue.all ()))
        decidesAlone "quick random" (only Pass.Random) (List.map _.Id (Catalogue.all ()))
        decidesAlone "past the tables" { Settings.standard with Passes = [ Pass.Definitions ] } [ "8.1"; "13.3" ]
    ]
