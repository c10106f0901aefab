module Mersenne.Spec.Tests.Catalogue.LintTests

open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private repeated items = items |> List.countBy id |> List.filter (snd >> (<) 1) |> List.map fst
let private offenders (isWrong: Entry -> bool) = Catalogue.all () |> List.filter isWrong |> List.map _.Id
let private selected selector = Selector.select [ selector ] |> Result.map (List.map _.Id)

[<Tests>]
let tests =
    testList "lint" [
        testCase "ids and labels are unique"
        <| fun () ->
            Expect.isEmpty (Catalogue.all () |> List.map _.Id |> repeated) "ids"
            Expect.isEmpty (Catalogue.all () |> List.map _.Label |> repeated) "labels"

        testCase "a proof uses only earlier entries"
        <| fun () ->
            let ids = Catalogue.all () |> List.map _.Id
            let usesLater (entry: Entry) = not (List.except (List.takeWhile ((<>) entry.Id) ids) entry.Uses).IsEmpty
            Expect.isEmpty (offenders usesLater) "entries"

        testCase "every part states something"
        <| fun () ->
            let isEmpty (entry: Entry) = entry.Parts.IsEmpty || entry.Parts |> List.exists _.Statement.Clauses.IsEmpty
            Expect.isEmpty (offenders isEmpty) "entries"

        testCase "no comparison has the same term on both sides"
        <| fun () ->
            let isTrivial formula =
                match formula with
                | Compare(_, left, right) -> left = right && not left.IsNumber
                | _ -> false

            let links (part: Part) =
                (Statement.expand part.Statement).Clauses |> List.collect (_.Formula >> Formula.conjuncts)

            Expect.isEmpty (offenders (_.Parts >> List.collect links >> List.exists isTrivial)) "entries"

        testCase "every entry of the paper has a part that runs on huge inputs"
        <| fun () ->
            let isSmallOnly (entry: Entry) =
                entry.Kind <> EntryKind.Observation && entry.Parts |> List.forall _.SmallOnly.IsSome

            Expect.isEmpty (offenders isSmallOnly |> List.filter (fun id -> not (id.StartsWith "core."))) "entries"

        testCase "an erratum records its least counterexample"
        <| fun () ->
            for id in [ "11.c"; "13.1" ] do
                let found = (Runner.runOne searches (entry id) none).Decisive.Value
                let values = [ for name, value in found.Counterexample.Value.Values -> name, Value.integer value ]
                Expect.equal found.Part.Role (Role.Misprinted values) id

        testCase "each entry is found by its id alone, in its own section"
        <| fun () ->
            Expect.isEmpty (offenders (fun entry -> (Catalogue.tryFind entry.Id).IsNone)) "tryFind"
            Expect.isEmpty (offenders (fun entry -> selected entry.Id <> Ok [ entry.Id ])) "select"

        testCase "an equation's number selects the entry that states it"
        <| fun () ->
            for selector in [ "(3)"; "equation (3)"; "Eq. (3)" ] do
                Expect.equal (selected selector) (Ok [ "11.c" ]) selector

            for number in 1..11 do
                Expect.equal (selected $"({number})" |> Result.map List.length) (Ok 1) $"({number})"

            Expect.isError (selected "(12)") "the paper has 11"

        testCase "selectors"
        <| fun () ->
            for selector in [ "9.5"; "thm:diagonal-defect"; "Diagonal-Defect"; "theorem  9.5" ] do
                Expect.equal (selected selector) (Ok [ "9.5" ]) selector

            Expect.equal (selected "10") (Ok [ "10.1"; "10.2" ]) "a section"
            Expect.equal (selected "core.z") (Ok [ "core.z" ]) "z is not Z"
            Expect.stringContains (Expect.wantError (selected "diagonal-defekt") "a typo") "'diagonal-defect'" "nearest"
    ]
