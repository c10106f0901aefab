/// What the searches reach, on any number of threads.
module Mersenne.Spec.Tests.Checking.SearchTests

open System
open System.Collections.Concurrent
open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private random = { only Pass.Random with RandomCases = 3000; Bits = 4096 }

/// The arguments that a run gives one function.
let private seen symbol settings text =
    let calls = ConcurrentQueue<bigint[]>()

    let note arguments value =
        calls.Enqueue arguments
        value

    Expect.notEqual (check { settings with Core = withFault symbol note } text).Outcome Outcome.Refuted text
    List.ofSeq calls

let private bases =
    testList "bases" [
        testCase "the ordered passes take every small base"
        <| fun () ->
            let search = (check (only Pass.Exhaustive) "Zq(q, n) <= n for q >= 2, n >= 0").Parts.Head.Evidence.Searches
            let extents = (Search.total search.Head).Extents
            Expect.equal (fst extents[0]) 2I "first base"
            Expect.isGreaterThan (snd extents[0]) 10I "last base"
            Expect.isGreaterThan (snd extents[1]) 1000I "the base leaves the budget to n"

        testCase "the random pass takes large bases and numbers of thousands of bits"
        <| fun () ->
            for condition in [ "q < 10^9"; "q > 2"; "(q != 3 or floor(log2(n + 1)) < 3000)" ] do
                let text = $"Zq(q, n) <= n and {condition} for q >= 2, n >= 0"
                Expect.equal (check random text).Outcome Outcome.Refuted text

        testCase "it finds a digit q far above the lowest, in a base that varies or is given"
        <| fun () ->
            for text in
                [
                    "digitq(q, l, n) < q or l < 30 or q < 5 for q >= 2, l >= 1, n >= 0"
                    "digitq(7, l, n) < 7 or l < 30 for l >= 1, n >= 0"
                ] do
                Expect.equal (check random text).Outcome Outcome.Refuted text

        testCase "it finds the seam of a deep soliton in a base above 2"
        <| fun () ->
            let text = "Dq(q, h, xi) < 2 and (xi != h*q^(h+1) or h < 20 or q < 3) for q >= 2, h >= 0, all integers xi"
            Expect.equal (check random text).Outcome Outcome.Refuted text
    ]

let private threads =
    testList "threads" [
        testCase "nested loops share the jobs, and do every item once"
        <| fun () ->
            let jobs, running, most, finished = Jobs.nested 3, ref 0, ConcurrentBag(), ConcurrentBag()

            let work item =
                most.Add(Interlocked.Increment &running.contents)
                Thread.Sleep 1
                finished.Add item
                Interlocked.Decrement &running.contents |> ignore

            [ 0..5 ]
            |> Jobs.forEach jobs (fun tens -> [ 0..9 ] |> Jobs.forEach jobs (fun ones -> work (10 * tens + ones)))

            Expect.sequenceEqual (Seq.sort finished) [ 0..59 ] "items"
            Expect.isLessThanOrEqual (Seq.max most) 3 "threads"

        testCase "an exception comes out of a loop as it was thrown"
        <| fun () ->
            let work item =
                if item = 7 then
                    raise (FormatException())

            Expect.throwsT<FormatException> (fun () -> Jobs.forEach (Jobs.nested 2) work [ 0..20 ]) "type"

        testCase "the evidence is the same on any number"
        <| fun () ->
            for text in [ "a*b != 391 for a >= 2, b > a"; "Z(n - m) <= n for m >= 0, n >= m" ] do
                let evidence jobs = (check { searches with Jobs = jobs } text).Parts.Head.Evidence.Searches
                Expect.equal (evidence 4) (evidence 1) text
    ]

/// The range that is printed, against the cases that were evaluated.
let private printed =
    testCase "every case of a printed range was evaluated"
    <| fun () ->
        for range in
            [
                "m >= 1, n >= m"
                "m >= 3, n > 2m"
                "m >= 0, 0 <= n <= m^2"
                "m >= 0, -m <= n <= m"
                "m <= -2, -900 <= n < m"
                "m >= 0, m <= n <= m + 5"
                "m >= 0, n >= 7, n mod 3 = 1"
            ] do
            let text = $"M(m, n) < 3 for {range}"
            let settings = { only Pass.Exhaustive with ExhaustiveBudget = 2000L }
            let evaluated = Set(seen Symbol.FieldMax settings text |> List.map List.ofArray)
            let part = (check settings text).Parts.Head
            let said = (Coverage.range part.Part.Statement part.Evidence.Searches.Head).Value.Replace('−', '-')
            let again = $"M(m, n) < 3 for {range}, {said}"
            let wanted = seen Symbol.FieldMax { settings with ExhaustiveBudget = 1_000_000L } again
            Expect.isGreaterThan wanted.Length 100 again
            Expect.all wanted (List.ofArray >> evaluated.Contains) again

[<Tests>]
let tests = testList "search" [ bases; threads; printed ]
