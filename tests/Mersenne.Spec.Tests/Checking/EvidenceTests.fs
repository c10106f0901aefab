/// The evidence says no more than was done.
module Mersenne.Spec.Tests.Checking.EvidenceTests

open System
open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private failure (result: EntryVerdict<'W>) =
    let found = result.Counterexample.Value
    Explanation.assignment found.Values, found.IsLeast

let private lines shard (result: EntryVerdict<'W>) =
    List.map (Coverage.describe shard result.Parts.Head.Part.Statement) result.Parts.Head.Evidence.Searches

let private line settings text = (lines settings.Shard (check settings text)).Head
let private timed seconds settings = { settings with Time = Some(TimeSpan.FromSeconds(seconds: float)) }

let private shards count settings text = [
    for index in 1..count -> check { settings with Shard = { Index = index; Count = count } } text
]

let private merged settings text (results: EntryResult list) =
    EntryResult.merge settings (claim text) [ for result in results -> result.Parts |> List.map _.Evidence ]

let private least =
    testList "least" [
        testCase "what the definitions skip is left to the core"
        <| fun () ->
            Expect.equal (failure (check searches "chiJ(floor(10^8/n)) = 0 for n >= 1")) ("n = 1", true) "quotient"
            Expect.equal (failure (check searches "Z(2^(40-n)) = 0 for 0 <= n <= 40")) ("n = 0", true) "power"

        testCase "a skipped case cancels it only if it comes first"
        <| fun () ->
            Expect.isFalse (snd (failure (check (only Pass.Definitions) "Z(2^(40-10n)) = 0 for 0 <= n <= 4"))) "before"
            let later = check (only Pass.Definitions) "Z(if(n = -5, 2^40, 0)) = 0 and n != 5 for all integers n"
            Expect.equal (failure later, later.Skipped Pass.Definitions) (("n = 5", true), 1L) "after"

        testCase "a smaller case outside the box cancels it"
        <| fun () ->
            let result = check (only Pass.Exhaustive) "2^l > 0 and l != 40 and n != 100 for l >= 0, n >= 0"
            Expect.equal (failure result) ("ℓ = 0, n = 100", false) "the levels end below 40"

        testCase "a stage that was cut short cancels it"
        <| fun () ->
            use stop = new CancellationTokenSource()

            let signal (arguments: bigint[]) value =
                if arguments[0] = 43I then
                    stop.Cancel()

                value

            let faulty = {
                only Pass.Exhaustive with
                    Jobs = 1
                    Core = withFault Symbol.BinaryCount signal
            }

            let domain = Domain.ofStatement (parse "Z(abs(n)) >= 0 and n != 43 and n != -40 for all integers n")
            let runner () = RowRunner(domain, Judge(faulty.Core, Limits.generous, domain.Statement, none), None, none)
            let box = Planner.openEnded domain
            let search, _ = OrderedSearch.run faulty (Jobs.flat 1) Pass.Exhaustive runner domain box stop.Token
            Expect.equal (Search.failure search).Value.Case [ Value.ofInt 43 ] "found"
            Expect.isFalse (Search.hasLeastFailure search) "-40 was never tried"

        testCase "the prover's is least only if the whole claim is in its reach"
        <| fun () ->
            let result = check (only Pass.Proof) "n^3 != 10^21 and n < 10^30"
            Expect.isFalse (snd (failure result)) "one conjunct of two"
            Expect.equal (Explanation.proof result.Parts.Head.Evidence.Proof.Value) "found a counterexample" "text"
            Expect.isTrue (snd (failure (check (only Pass.Proof) "n < 10^30"))) "the only conjunct"

        testCase "a shard's is least only once it is merged"
        <| fun () ->
            let text = "Z(2^(40-n)) = 0 for 0 <= n <= 40"
            let results = shards 3 searches text
            Expect.all results (_.Counterexample >> Option.forall (_.IsLeast >> not)) "shards"
            let whole = merged searches text results
            Expect.equal (failure whole) ("n = 0", true) "merged"
            Expect.equal (lines Shard.whole whole) (lines Shard.whole (check searches text)) "as one run"
    ]

let private ranges =
    testList "range" [
        for text, expected in
            [
                "n*n*m != 131^2 for m >= 1, n >= m", "m = 1..29, n = m..m + 28"
                "n != m for m >= 1, n > 2m", "n = 2m + 1..2m + 1 + "
                "n < 0 for m >= 1, n <= -m", "..−m"
                "n >= 0 for m >= 1, n >= m/2", "of its allowed value nearest to 0"
                "Z(n) <= n", "cases: n = 0..960"
                "D(h, xi) <= 1 for h >= 0, all integers xi", "within three periods of the soliton"
            ] do
            testCase text <| fun () -> Expect.stringContains (line (only Pass.Definitions) text) expected "line"

        testCase "words count by whole lengths"
        <| fun () ->
            let result = Runner.runOne { only Pass.Exhaustive with UpTo = Some 12I } (entry "core.C") none
            Expect.equal (lines Shard.whole result) [ "13 cases: |x| = 0..2 and the first words of length 3" ] "line"

        testCase "none is printed over a hole"
        <| fun () ->
            let holed = line (only Pass.Definitions) "Z(if(n = 5, 2^40, n)) >= 0 for 0 <= n <= 9"
            Expect.equal holed "9 cases; 1 skipped as too large" "no range, and not the whole domain"

        testCase "a shard covers its share, and the shards the whole domain"
        <| fun () ->
            let settings, text = only Pass.Exhaustive, "Z(n) <= n for 0 <= n <= 1000"
            let results = shards 2 settings text
            let first = (lines { Index = 1; Count = 2 } results.Head).Head
            Expect.stringEnds first "all of its share" "shard"
            Expect.equal results.Head.Outcome Outcome.Holds "shard"
            let whole = merged settings text results
            Expect.equal (lines Shard.whole whole) [ "1,001 cases: n = 0..1,000; the whole domain" ] "merged"
            Expect.equal whole.Outcome Outcome.Proved "merged"
    ]

let private verdicts =
    testList "verdict" [
        testCase "a search that skipped most of its cases is inconclusive"
        <| fun () ->
            let text most = $"if(n < 10, 1, 2^2^(30 + n)) > 0 for 0 <= n <= {most}"
            Expect.equal (check searches (text 20)).Reason (Some(Reason.MostlySkipped(11L, 21L))) "most"
            Expect.equal (check searches (text 19)).Outcome Outcome.Holds "half"

        testCase "what only the definitions skip does not count"
        <| fun () -> Expect.equal (check searches "Z(n) <= n for n >= 10^9").Outcome Outcome.Holds "verdict"

        testCase "a case that takes all the time is named"
        <| fun () ->
            let text = "sum(j=1..if(n < 5, 1, 10^6), sum(k=1..10^6, k mod j)) >= 0 for n >= 1"
            let result = check (timed 0.5 (only Pass.Exhaustive)) text
            Expect.equal result.Outcome Outcome.Inconclusive "verdict"
            Expect.equal (Explanation.summary result) (Some "the case n = 5 did not finish in the time allowed") "why"
            Expect.isTrue result.RanOutOfTime "clock"

        testCase "a recurrence that never returns is named"
        <| fun () ->
            let result = check (timed 0.5 searches) "f(n) := f(2n); f(n) = 0 for n >= 1"
            Expect.equal result.Outcome Outcome.Inconclusive "verdict"
            Expect.stringContains (Explanation.summary result).Value "f(1)" "why"

        testCase "each pass gets its first cases, however short the time"
        <| fun () ->
            let hurried = timed 1e-6 searches
            Expect.equal (check hurried "popcount(n^2) < 100 for n >= 0").Outcome Outcome.Refuted "random"
            let result = check hurried "Z(n) <= n"
            Expect.all hurried.Passes (fun pass -> result.Cases pass >= 50L) "cases"

        testCase "a proof counts only with its theorem, and only for its own statement"
        <| fun () ->
            let evidence = (check (only Pass.Proof) "Z(n) <= n").Parts.Head.Evidence
            let verdict text found = (EntryResult.assemble searches (claim text) [ found, None ]).Outcome
            Expect.equal (verdict "Z(n) <= n" evidence) Outcome.Proved "own"
            Expect.notEqual (verdict "Z(n) < n" evidence) Outcome.Proved "another"

            Expect.notEqual
                (verdict "Z(n) <= n" { evidence with Proof = Some(Proof.ofOutcome Proved) })
                Outcome.Proved
                "bare"

        testCase "a bound that a recurrence's table cannot reach is refused"
        <| fun () ->
            let rule = "q(n) := if(n <= 2, 1, q(n - q(n-1)) + q(n - q(n-2))); q(n) <= n for "
            let refusal limit range = Oversized.find (Some limit) (parse (rule + range))
            Expect.isSome (refusal (10I ** 12) "n >= 1") "too far"
            Expect.isNone (refusal (10I ** 6) "n >= 1") "in reach"
            Expect.isNone (refusal (10I ** 12) "1 <= n <= 1000") "its own range is short"

        testCase "a recurrence that leaves its domain is inconclusive at the first such index"
        <| fun () ->
            let text = "a(n) := if(n = 1, 2, if(n = 2, 1, a(n-a(n-1)) + a(n-a(n-2)))); a(n) >= 1 for n >= 1"
            let result = check (timed 5.0 Settings.quick) text
            Expect.equal (result.Outcome, failure result) (Outcome.Inconclusive, ("n = 5", true)) "verdict"
            Expect.stringContains (Explanation.summary result).Value "a(5) needs a(0)" "why"

        testCase "progress counts up to the cases of the search"
        <| fun () ->
            let counts = ResizeArray()

            let watched = {
                only Pass.Exhaustive with
                    Jobs = 1
                    Progress = Action<_, _>(fun _ cases -> counts.Add cases)
            }

            let result = check watched "Z(n) <= n"
            Expect.isAscending counts "order"
            Expect.isGreaterThan counts.Count 20 "often"
            Expect.equal (Seq.last counts) result.TotalCases "last"

        testCase "the fingerprint includes the definitions"
        <| fun () ->
            let fingerprint body = Snapshot.fingerprint (claim $"f(n) := {body}; f(n) >= 0")
            Expect.notEqual (fingerprint "n") (fingerprint "n + 1") "fingerprints"
    ]

[<Tests>]
let tests = testList "evidence" [ least; ranges; verdicts ]
