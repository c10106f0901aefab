module Mersenne.Spec.Tests.Checking.AuditTests

open System.IO
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private sharpness id =
    Sharpness.measure Settings.quick (entry id) none
    |> List.map Sharpness.describe
    |> String.concat "\n"

/// Each line has an entry's id, a near-miss of it that is true, and the reason why it is.
let private recorded =
    lazy
        [
            for line in
                File.ReadLines(Path.Join(System.AppContext.BaseDirectory, "Checking", "survivors.tsv"))
                |> Seq.skip 1 do
                match line.Split '\t' with
                | [| id; formula; reason |] when reason <> "" -> id, formula
                | _ -> failwith $"A survivor needs an id, a formula and a reason: {line}"
        ]

let private nearMisses (entry: Entry) =
    testCase entry.Id
    <| fun () ->
        let strength = Strength.measure { Settings.quick with Jobs = 1 } entry none
        let survivors = Set [ for survivor in strength.Survivors -> Print.formula Plain survivor.Formula ]

        let known =
            Set [
                for id, formula in recorded.Value do
                    if id = entry.Id then
                        formula
            ]

        let lines formulas = formulas |> Seq.map (fun formula -> $"\n{entry.Id}\t{formula}") |> String.concat ""
        Expect.isGreaterThan strength.Refuted 0 "some near-miss is refuted"

        Expect.isEmpty
            (survivors - known)
            $"Strengthen the domain, or say in survivors.tsv why these are true:{lines (survivors - known)}\n"

        Expect.isEmpty (known - survivors) $"These are recorded, and do not survive:{lines (known - survivors)}\n"

let private suggestion text = Suggestion.find Settings.quick (check Settings.quick text) none |> Option.map _.Change

[<Tests>]
let tests =
    testList "audit" [
        testCase "a bound that is needed"
        <| fun () -> Expect.equal (sharpness "5.3") "n ≥ 1 is needed: it is false at n = 0." "finding"

        testCase "bounds that can be widened"
        <| fun () ->
            Expect.stringContains (sharpness "8.1") "it also holds for s = 2^m − 1 (proved)" "8.1"
            Expect.stringContains (sharpness "10.1") "it also holds for m = 0 (proved)" "10.1"

        testCase "a bound beyond which a term is undefined"
        <| fun () -> Expect.stringContains (sharpness "9.5") "ℓ ≥ 1 keeps the terms defined" "finding"

        testCase "a refuted claim gets the nearest true one"
        <| fun () ->
            Expect.equal (suggestion "A005187(n) <= 2n - 1") (Some "from n ≥ 1") "a later start"
            Expect.equal (suggestion "Z(n) = A046699(n) for n >= 1") (Some "with A046699(n + 1)") "another offset"
            Expect.equal (suggestion "A001511(2n) = A001511(n) + 1 for n >= 0") (Some "from n ≥ 1") "undefined at 0"
            Expect.isNone (suggestion "Z(n) = n^2 - 7n") "nothing near"
            Expect.isNone (suggestion "A080578(n) - 2n <= 100 for n >= 1") "a near claim that fails as late"

        testList
            "near-misses"
            (Catalogue.paper.Value @ Catalogue.baseQ.Value |> List.filter _.AliasOf.IsNone |> List.map nearMisses)
    ]
