/// The checker must be able to fail.
module Mersenne.Spec.Tests.Checking.RefutationTests

open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private refutedAt settings text expected =
    let result = check settings text
    Expect.equal (result.Outcome, counterexample result) (Outcome.Refuted, Some expected) text

let private isOpen settings (entry: Entry) (reason: string) =
    let result = Runner.runOne settings entry none
    Expect.equal result.Outcome Outcome.Inconclusive entry.Title
    Expect.stringContains (Explanation.summary result).Value reason entry.Title

let private withLastPart change (entry: Entry) = {
    entry with
        Parts = List.updateAt (entry.Parts.Length - 1) (change (List.last entry.Parts)) entry.Parts
}

[<Tests>]
let tests =
    testList "checker" [
        testCase "each pass refutes a false statement at its least counterexample"
        <| fun () ->
            for pass in [ Pass.Definitions; Pass.Exhaustive; Pass.Random; Pass.Proof ] do
                refutedAt (only pass) "Z(n) < 300" [ "n", "594" ]

        testCase "the least counterexample has the least largest variable"
        <| fun () -> refutedAt searches "a + b < 21" [ "a", "10"; "b", "11" ]

        testCase "negative values are searched"
        <| fun () -> refutedAt searches "n > -40 for all integers n" [ "n", "-40" ]

        testCase "a statement that is false only above 2^64 is refuted"
        <| fun () ->
            let result = check searches "popcount(n) <= 66"
            Expect.equal result.Outcome Outcome.Refuted "verdict"
            Expect.isGreaterThan (bigint.Parse(snd (counterexample result).Value.Head)) (1I <<< 64) "counterexample"
            Expect.equal result.Counterexample.Value.Pass Pass.Random "pass"

        testCase "a statement that is false only at the seam of deep solitons is refuted"
        <| fun () ->
            let text = "xi = h*Omega(h) + floor(Lambda(h)/2) => D(h, xi) = 0 or h < 40 for h >= 0, all integers xi"
            let result = check { searches with RandomCases = 500 } text
            Expect.equal result.Outcome Outcome.Refuted "verdict"

        testCase "shrinking stays inside the hypotheses"
        <| fun () ->
            refutedAt (only Pass.Random) "j < 0 for m >= 70, 2^m <= j <= 2^(m+1)" [ "m", "70"; "j", string (1I <<< 70) ]

        testCase "a case that overflows 64 bits is decided exactly"
        <| fun () ->
            refutedAt (only Pass.Exhaustive) "n^9 < 1000^9" [ "n", "1000" ]
            Expect.equal (check (only Pass.Exhaustive) "n^5 >= 0").Outcome Outcome.Holds "no wrap"

        testCase "an unsatisfiable hypothesis is inconclusive"
        <| fun () ->
            isOpen Settings.quick (claim "n = n + 1 for n > 5, n < 3") "no case met the hypotheses"
            isOpen Settings.quick (claim "n = n + 1 for n >= 0, Z(n) > n") "no case met the hypotheses"

        testCase "a premise that is never met is inconclusive"
        <| fun () -> isOpen Settings.quick (claim "Z(n) > n => n = 7") "no case reached"

        testCase "a region that is never reached is inconclusive"
        <| fun () -> isOpen Settings.quick (entry "9.5" |> Entry.region "nowhere" <@ fun mu -> mu < 0I @>) "nowhere"

        testCase "an undefined term is reported with its input"
        <| fun () ->
            isOpen Settings.quick (claim "1/(n - 5) != 0") "division by zero at n = 5"
            isOpen Settings.quick (claim "f(n) := f(n); f(n) = 0") "never ends"

        testCase "cases that are all too large are no evidence"
        <| fun () -> isOpen searches (claim "2^(2^n) > 0 for n >= 1000") "too large"

        testCase "only a covered domain is proved by search"
        <| fun () ->
            Expect.equal (check searches "Z(n) <= n for 0 <= n <= 1000").Outcome Outcome.Proved "finite"
            Expect.equal (check searches "Z(n) <= n for 0 <= n <= 10^12").Outcome Outcome.Holds "finite, too large"
            Expect.equal (check { searches with UpTo = Some 100I } "Z(n) <= n").Outcome Outcome.Holds "bounded"

        testCase "an erratum whose printed form is true is refuted"
        <| fun () ->
            let mislabelled = withLastPart (fun part -> { part with Role = Role.Misprinted [ "n", 1I ] }) (entry "5.3")
            Expect.equal (Runner.runOne searches mislabelled none).Outcome Outcome.Refuted "verdict"

        testCase "an interrupted run is never a pass"
        <| fun () ->
            let result = Runner.runOne Settings.quick (entry "9.5") (CancellationToken true)
            Expect.equal (result.Outcome, result.Reason) (Outcome.Inconclusive, Some Reason.Interrupted) "verdict"

        testCase "an interruption ends a search at the next piece of a long row"
        <| fun () ->
            use interrupt = new CancellationTokenSource()
            let calls, signalAt = ref 0, 5000

            let signal _ value =
                calls.Value <- calls.Value + 1

                if calls.Value = signalAt then
                    interrupt.Cancel()

                value

            // Like a compiled loop, this runner never looks at the token itself.
            let domain = Domain.ofStatement (parse "Z(n) <= n")
            let judge = Judge(withFault Symbol.BinaryCount signal, Limits.generous, domain.Statement, none)
            let runner () = RowRunner(domain, judge, None, none)
            let box = Planner.forBound domain 1_000_000I 0L none
            let search, _ = OrderedSearch.run searches (Jobs.flat 1) Pass.Exhaustive runner domain box interrupt.Token

            // The signal comes in the shell 4,096..8,191, whose pieces have 512 cases.
            Expect.isLessThanOrEqual calls.Value (signalAt + 512) "calls"
            Expect.equal (search.Ending, (Search.total search).Cases) (Ending.Interrupted, 4096L) "whole shells count"

        testCase "a recursion that descends from too high is skipped, and one that climbs is reported"
        <| fun () ->
            isOpen (only Pass.Random) (claim "f(n) := if(n = 0, 0, f(n - 1)); f(n) = 0 for n >= 10^9") "too large"

            isOpen
                (only Pass.Exhaustive)
                (claim "f(n) := if(n = 0, 0, f(n - 1)); f(10^12 + n) = 0 for 0 <= n <= 9")
                "too large"

            isOpen (only Pass.Exhaustive) (claim "f(n) := f(n + 1); f(n) = 0") "never ends: f(0) needs f(1), and so on"
            isOpen (only Pass.Exhaustive) (claim "f(n) := f(abs(n) + 1); f(n) = 0") "may never end: f(0) did not finish"

        testCase "a recursion a million deep is evaluated"
        <| fun () ->
            let result = check (only Pass.Exhaustive) "f(n) := if(n = 0, 0, 1 + f(n - 1)); f(10^6) = 10^6 + 1"
            Expect.equal result.Outcome Outcome.Refuted "verdict"
    ]
