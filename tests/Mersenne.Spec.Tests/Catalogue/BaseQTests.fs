module Mersenne.Spec.Tests.Catalogue.BaseQTests

open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

/// The obvious analogues that are false, each with the entry whose note records it.
let private falseAnalogues = [
    "q.5.3", "Zq(q,n) = Zq(q, n - Zq(q,n-1)) + Zq(q, n - 1 - Zq(q,n-2)) for q >= 2, n >= 3"
    "q.7.1", "piq(q,1,bq(q,m)) = valuation(m!, q) for q >= 2, m >= 1"
    "q.9.5", "Zq(q,piq(q,l-1,mu-1)) - q*Zq(q,piq(q,l,mu)) = floor(rhoq(q,l,mu)/q^l) for q >= 2, l >= 1, mu >= 1"
    "q.10.2", "Zq(q,j) + Zq(q, Lambdaq(q,h) - j) = q^h for q >= 2, h >= 1, 0 <= j <= Lambdaq(q,h)"
    "q.11.a", "Rq(q,h) = 2*Kq(q,h) + Lambdaq(q,h) - 1 for q >= 2, h >= 0"
]

let private recordsItsCounterexample (id, text) =
    testCase id
    <| fun () ->
        let values = counterexample (check searches text) |> Option.get

        let written =
            values
            |> List.map (fun (name, value) -> $"""{name.Replace("mu", "μ").Replace("l", "ℓ")} = {value}""")

        Expect.stringContains (entry id).Note.Value $"""counterexample is {String.concat ", " written}.""" "the note"

let private selected selector = Selector.select [ selector ] |> Result.map (List.map _.Id)

[<Tests>]
let tests =
    testList "base q" [
        testList "a false analogue" (List.map recordsItsCounterexample falseAnalogues)

        testCase "the selector q takes exactly the analogues"
        <| fun () ->
            let analogues = Catalogue.all () |> List.filter _.Kind.IsAnalogue |> List.map _.Id
            Expect.equal (selected "q") (Ok analogues) "the section"
            Expect.equal (selected "q.9.5") (Ok [ "q.9.5" ]) "one entry"
            Expect.equal (selected "diagonal-defect") (Ok [ "9.5" ]) "the paper keeps its names"

        testCase "an analogue has the number of an entry of the paper"
        <| fun () ->
            let numbers = Catalogue.paper.Value |> List.map (fun entry -> $"q.{entry.Id}")

            Expect.equal
                (Catalogue.baseQ.Value |> List.map _.Id |> List.except numbers)
                [ "q.paper"; "q.oeis" ]
                "others"

        testCase "the words of base 3 begin 1, 2, 3, 10, 11, 12, 13, 20"
        <| fun () ->
            for by in [ Definitions.Numeration.literal; Definitions.Numeration.greedy ] do
                let spelled r =
                    Definitions.Bases.BaseNumeration.inBase _.WordOf by 3I r
                    |> List.rev
                    |> List.skipWhile _.IsZero
                    |> List.map string
                    |> String.concat ""

                Expect.equal
                    (List.map spelled [ 1I .. 13I ] |> String.concat " ")
                    "1 2 3 10 11 12 13 20 21 22 23 30 100"
                    "words"
    ]
