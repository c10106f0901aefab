/// What the prover must be able to prove.
module Mersenne.Spec.Tests.Proving.ReachTests

open System.Threading
open Expecto
open Mersenne.Spec

let private parts id =
    let entry = Catalogue.paper.Value |> List.find (fun entry -> entry.Id = id)
    entry.Parts |> List.filter _.Role.IsAsserted |> List.map _.Statement

let private provedOutright =
    "2.1 2.2 2.a 2.b 2.3 2.4 3.3 3.4 3.5 3.6 3.7 4.1 4.a 4.3 4.b 4.c 5.a 5.1 5.2 5.3 6.a 6.1 6.2 6.3 7.a 7.1 7.3 8.1 8.5 8.8 9.1 11.a 11.b 11.d 12.b"

let private provedAtLevels = "3.1 3.2 8.2 8.3 8.4 8.6 8.7 9.2 9.3 9.4 9.5 10.1 10.2 11.2 12.5"

let private formulas = [
    "A080578(n) = A055938(n-1) + 2 for n >= 2"
    "Z(n) = Z(n - Z(n-1)) + Z(n - 1 - Z(n-2)) for n >= 3"
    "A005187(n) = A011371(2*n+1) = A011371(n) + n for n >= 0"
    "A005187(n) >= 2*n - 1 - log2(n) for n >= 1"
    "A005187(n) = nu2((2*n)!) for n >= 0"
    "A005187(n) = sum(k=1..n, A001511(k)) for n >= 0"
    "nu2(m!) != A055938(n) for n >= 1, m >= 0"
    "A046699(n) mod 2 = 1 => A046699(n+1) = A046699(n) + 1 for n >= 2"
    "A001511(n) = A001511(n-1) + (-1)^n*A001511(floor(n/2)) for n >= 2"
    "f(n) := A080578(n) - 2*n; P(n) = f(n+1) + 1 for n >= 1"
    "f(n) := if(n <= 2, 1, f(n - f(n-1)) + f(n - 1 - f(n-2))); f(n+1) = Z(n) for n >= 1"
    "f(n) := if(n = 0, 1, 2*f(n-1)); f(n) = 2^n for n >= 0"
    "sum(k=0..n, chiJ(k)) <= n for n >= 0"
    "popcount(n + m) <= popcount(n) + popcount(m) for n >= 0, m >= 0"
    "n - 1000*floor(n/1000) = n mod 1000 >= 0 for all integers n"
    "n = 0 or 2^log2(n) <= n for n >= 0"
    "chiJ(n) + chiJbar(n) = 1 and b(n) = 2*n - popcount(n) for n >= 0"
    "Z(n+1) >= Z(n) for n >= 10^30"
]

let private expectLevels budget id =
    for statement in parts id do
        match Oracle.outcomeWithin budget statement with
        | Proved -> ()
        | ProvedAtLevels levels -> Expect.all (levels.Split ", ") _.EndsWith($"≤ {budget.Levels}") levels
        | other -> failtest $"%A{other}"

let private stepsOf text = (Prover.prove ProofBudget.standard CancellationToken.None (Oracle.parse text)).Steps

[<Tests>]
let tests =
    testList "Proving.Reach" [
        for id in provedOutright.Split ' ' do
            testCase $"entry {id}" (fun () ->
                Expect.allEqual (parts id |> List.map (Oracle.outcomeWithin ProofBudget.standard)) Proved id)

        for id in provedAtLevels.Split ' ' do
            testCase $"entry {id} at each level" (fun () -> expectLevels ProofBudget.standard id)

        testCase "Theorem 9.5 at the deep levels" (fun () ->
            Expect.equal (Oracle.outcomeWithin ProofBudget.deep (parts "9.5").Head) (ProvedAtLevels "1 ≤ l ≤ 8") "9.5")

        for text in formulas do
            testCase text (fun () -> Expect.equal (Oracle.outcomeOf text) Proved text)

        testCase "a proof lists the obligations it rests on, and no others" (fun () ->
            let subjects text = [
                for step in stepsOf text do
                    if step.Description.StartsWith "obligation" then
                        step.Description.Split(':')[0]
            ]

            let expected = [ for subject in [ "the numeration"; "Z"; "y"; "A080578" ] -> "obligation for " + subject ]
            Expect.equal (List.distinct (subjects formulas.Head)) expected "Theorem 4.1"
            Expect.equal (List.distinct (subjects "n + 1 > n for n >= 0")) [ expected.Head ] "plain arithmetic")

        testCase "each step draws an automaton of its size" (fun () ->
            for step in stepsOf formulas.Head do
                let nodes = step.Graphviz().Split '\n' |> Array.filter _.Contains("circle]")
                Expect.equal nodes.Length step.States step.Description)
    ]
