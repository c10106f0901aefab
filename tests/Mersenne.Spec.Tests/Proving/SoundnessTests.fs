/// Nothing that evaluation refutes is proved, and every counterexample is one.
module Mersenne.Spec.Tests.Proving.SoundnessTests

open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Deducing
open Mersenne.Spec.Proofs

let private budget = { ProofBudget.quick with Levels = 3 }

let private outcomeOf statement = (Prover.prove budget CancellationToken.None statement).Outcome

let private generated () =
    let mutable seed, refuted, disproved, proved = 0, 0, 0, 0

    while refuted < Oracle.sampleSize do
        let text = ClaimGenerator.claim seed
        let statement = Oracle.parse text
        let outcome = outcomeOf statement
        Expect.isNone (Oracle.objection statement outcome) text
        seed <- seed + 1

        if outcome.IsProved then
            proved <- proved + 1
        elif Oracle.isRefuted statement then
            refuted <- refuted + 1
            disproved <- disproved + (if outcome.IsDisproved then 1 else 0)

    printfn
        $"{seed} generated claims: {proved} proved; {refuted} refuted by evaluation, {disproved} of them also by the prover"

    Expect.isGreaterThan (5 * proved) seed "a fifth of the claims are proved"
    Expect.isGreaterThan (2 * disproved) refuted "most false claims get a counterexample"

let private nearMisses () =
    let sample = [
        for entry in Catalogue.paper.Value |> List.filter _.AliasOf.IsNone do
            let misses = entry.Parts |> List.collect (_.Statement >> NearMiss.ofStatement)
            let count = 1 + misses.Length * Oracle.sampleSize / 10_000

            for miss in misses |> List.randomShuffleWith (System.Random 1) |> List.truncate count ->
                entry.Id, miss.Statement
    ]

    let outcomes = [
        for id, statement in sample do
            let outcome = outcomeOf statement
            Expect.isNone (Oracle.objection statement outcome) $"{id}: {Print.claim statement}"
            outcome
    ]

    let count (wanted: ProofOutcome -> bool) = outcomes |> List.filter wanted |> List.length

    printfn
        $"{outcomes.Length} near-misses: {count _.IsDisproved} disproved, {count _.IsProved} proved, {count _.IsProvedAtLevels} at levels"

    Expect.isGreaterThan (3 * count _.IsDisproved) outcomes.Length "a third of the near-misses get a counterexample"

let private forDeduction () =
    let mutable seed, refuted, deduced = 0, 0, 0

    while refuted < Oracle.sampleSize do
        let text = InductiveClaims.claim seed
        let goal = Statement.expand (Oracle.parse text)
        let standing, sources = Proofs.usableFor goal
        seed <- seed + 1

        // Without the automata, which would refute most of the false claims before any deduction is tried.
        match Unaided.search (standing, sources, []) (budget.Work, CancellationToken.None) goal with
        | Ok _ ->
            Expect.isNone (Oracle.objection goal Proved) text
            deduced <- deduced + 1
        | Error _ -> refuted <- refuted + (if Oracle.isRefuted goal then 1 else 0)

    printfn $"{seed} claims over levels, sums and recurrences: {deduced} deduced; {refuted} refuted by evaluation"
    Expect.isGreaterThan (10 * deduced) seed "a tenth of the claims are deduced"

let private hintedNearMisses () =
    let outcomes = [
        for item in
            Proofs.library.Scripted
            |> List.filter (fun item -> item.Plan.IsSome && item.Source.Subject.IsClause) do
            let misses = NearMiss.ofStatement item.Written |> List.randomShuffleWith (System.Random 1)

            for miss in List.truncate (1 + misses.Length * Oracle.sampleSize / 10_000) misses do
                let isDeduced =
                    Result.isOk (Proofs.library.Search(item, miss.Statement, budget.Work, CancellationToken.None))

                if isDeduced then
                    Expect.isNone (Oracle.objection miss.Statement Proved) (Print.claim miss.Statement)

                isDeduced
    ]

    printfn $"{outcomes.Length} near-misses with their entries' hints: {(List.filter id outcomes).Length} deduced"
    Expect.contains outcomes true "some true near-miss is deduced"

[<Tests>]
let tests =
    testList "Proving.Soundness" [
        testCase "generated claims" generated
        testCase "near-misses of every entry" nearMisses
        testCase "generated claims over levels, sums and recurrences" forDeduction
        testCase "near-misses with the hints of the true entry" hintedNearMisses

        testCase "the oracle objects to each kind of wrong outcome" (fun () ->
            let statement = Oracle.parse "pi(l, n) != 3 for l >= 1, n >= 0"
            let single = Oracle.parse "Z(n) < 3 for n >= 0"
            Expect.isSome (Oracle.objection statement Proved) "a false proof"
            Expect.isSome (Oracle.objection statement (ProvedAtLevels "1 ≤ l ≤ 2")) "a false partial proof"
            Expect.isSome (Oracle.objection single (Disproved [ "n", "1" ])) "no counterexample"
            Expect.isSome (Oracle.objection single (Disproved [ "n", "9" ])) "not the least")
    ]
