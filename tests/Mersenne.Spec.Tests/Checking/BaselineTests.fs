/// Weakening the catalogue is a regression, and strengthening it is not.
module Mersenne.Spec.Tests.Checking.BaselineTests

open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private compare (before: Entry list) (after: Entry list) =
    let run entries = Runner.run searches entries (System.Action<_> ignore) none
    let saved = { Functions = []; Statements = List.map Snapshot.ofResult (run before) }

    [
        for found in Comparison.against saved searches (run after) none ->
            found.IsRegression, $"{found.Subject}: {found.Description}"
    ]

let private edited id change =
    let original = entry id
    let first = original.Parts.Head

    compare [ original ] [
        {
            original with
                Parts = { first with Statement = change first.Statement } :: original.Parts.Tail
        }
    ]

let private startingAt level (statement: Statement) = {
    statement with
        Hypotheses = Compare(AtLeast, Variable "l", Number level) :: statement.Hypotheses.Tail
}

[<Tests>]
let tests =
    testList "baseline" [
        testCase "no change" <| fun () -> Expect.isEmpty (edited "8.6" id) "differences"

        testCase "Z is named before the digit sum, which is built on it"
        <| fun () ->
            let stale symbol = { Snapshot.ofFunction Engine.core none symbol with Digests = [ "small", "" ] }

            let saved = {
                Functions = List.map stale [ Symbol.DigitSum; Symbol.BinaryCount ]
                Statements = []
            }

            Expect.equal (Comparison.against saved searches [] none |> List.map _.Subject) [ "Z(r)"; "P(r)" ] "order"

        testCase "a deleted clause"
        <| fun () ->
            let differences =
                edited "8.6" (fun statement -> { statement with Clauses = List.removeAt 1 statement.Clauses })

            Expect.equal differences [ true, "8.6: 'quotient' was removed" ] "differences"

        testCase "a reworded clause"
        <| fun () ->
            let weaker (clause: NamedFormula) = { clause with Formula = Connect(Or, clause.Formula, clause.Formula) }

            let differences =
                edited "8.8" (fun statement -> { statement with Clauses = List.map weaker statement.Clauses })

            Expect.equal differences [ true, "8.8: 'difference' was reworded" ] "differences"

        testCase "a narrowed bound"
        <| fun () ->
            let expected = "9.5: 'defect' has a smaller or different domain: l >= 2, mu >= 1, not l >= 1, mu >= 1"
            Expect.contains (edited "9.5" (startingAt 2I)) (true, expected) "differences"

        testCase "a widened bound"
        <| fun () ->
            let original = entry "9.5"

            let narrow = {
                original with
                    Parts = [
                        {
                            original.Parts.Head with
                                Statement = startingAt 2I original.Parts.Head.Statement
                        }
                    ]
            }

            Expect.equal (compare [ narrow ] [ original ] |> List.map fst |> List.distinct) [ false ] "regressions"

        testCase "a removed statement and a new one"
        <| fun () ->
            let expected = [
                true, "9.4: the statement was removed"
                false, "9.3: a new statement, with the verdict holds"
            ]

            Expect.equal (compare [ entry "9.4" ] [ entry "9.3" ]) expected "differences"
    ]
