/// Recurrences as people type them: their terms, and what is said when they have none.
module Mersenne.Spec.Tests.Evaluation.RecurrenceTests

open System
open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private sequenceUnder cancellation text = IntegerSequence.Parse(text, cancellation) |> Result.defaultWith failwith

let private sequence = sequenceUnder none
let private valueOf text = (sequence text).At 0I

let private obstacleOf (action: unit -> unit) =
    try
        action ()
        failtest "There was no obstacle."
    with :? ObstacleException as problem ->
        problem

let private hofstadter = "a(n) = a(n-a(n-1)) + a(n-a(n-2)) for n > 2"

/// The definitions and first terms are those of the OEIS (CC BY-SA 4.0).
let private published = [
    "A005185", $"a(1) = a(2) = 1; {hofstadter}.", 1, "1 1 2 3 3 4 5 5 6 6 6 8 8 8 10 9 10 11 11 12 12 12 12 16 14"
    "A004001",
    "a(n) = a(a(n-1)) + a(n-a(n-1)) with a(1) = a(2) = 1.",
    1,
    "1 1 2 2 3 4 4 4 5 6 7 7 8 8 8 8 9 10 11 12 12 13 14"
    "A005206",
    "a(0) = 0; a(n) = n - a(a(n-1)) for n > 0.",
    0,
    "0 1 1 2 3 3 4 4 5 6 6 7 8 8 9 9 10 11 11 12 12 13 14 14 15"
    "A006949",
    "a(n) = a(n - 1 - a(n-1)) + a(n - 2 - a(n-2)) for n > 2 with a(0) = a(1) = a(2) = 1.",
    0,
    "1 1 1 2 2 2 3 4 4 4 4 5 6 6 7 8 8 8 8 8 9 10 10 11 12"
    "A046699",
    "a(1) = a(2) = 1, a(n) = a(n - a(n-1)) + a(n-1 - a(n-2)) if n > 2.",
    1,
    "1 1 2 2 3 4 4 4 5 6 6 7 8 8 8 8 9 10 10 11 12 12 12 13"
    "A064437",
    "a(1)=1, a(n) = a(n-1) + 3 if n is already in the sequence, a(n) = a(n-1) + 2 otherwise.",
    1,
    "1 3 6 8 10 13 15 18 20 23 25 27 30 32 35 37 39 42 44 47"
]

/// A text, an index to ask for, the term that fails first, and the message.
let private dying = [
    $"a(1) = 3; a(2) = 1; {hofstadter}", 100_000, 3, "a(3) needs a(0), which is undefined: a starts at 1"
    "a(n) := if(n = 1, 2, if(n = 2, 1, a(n-a(n-1)) + a(n-a(n-2))))",
    100_000,
    5,
    "a(5) needs a(0), which needs a(-1), and so on"
    "a(0) = 0; a(n) = a(n-1) + if(n = 50000, a(-3), 1)", 100_000, 50_000, "a(50000) needs a(-3), which is undefined"
    "a(1) = 1; a(n) = a(n/2) + 1", 12, 3, "a(3) needs a(3/2), which is undefined: a takes integers"
    "a(0) = 1; a(n) = a(n-1) + if(n = 5, a(7), 1)", 9, 5, "a(5) needs a(7), which leads back to a(5)"
    "a(0) = 1; a(n) = a(n-1) + if(n = 5, a(n), 1)", 100_000, 5, "a(5) needs its own value"
]

[<Tests>]
let tests =
    testList "recurrences" [
        for name, text, offset, listed in published do
            testCase $"{name} has its listed terms, compiled and interpreted"
            <| fun () ->
                let expected, terms = listed.Split ' ' |> Array.map int64, sequence text
                let compiled = Array.zeroCreate expected.Length
                Expect.equal terms.Offset (bigint offset) "the offset"

                Expect.equal
                    (Array.init expected.Length (fun at -> int64 (terms.At(bigint (offset + at)))))
                    expected
                    "interpreted"

                terms.Fill(int64 offset, Span compiled) |> ignore
                Expect.equal compiled expected "compiled"

        for text, asked, first, message in dying do
            testCase $"it dies at its first bad index: {text}"
            <| fun () ->
                let problem = obstacleOf (fun () -> (sequence text).At(bigint asked) |> ignore)
                Expect.stringContains problem.Message message "the message"

                Expect.equal
                    problem.Breakdown.Value.At
                    (Some { Called = "a"; Given = [ Value.ofInt first ] })
                    "the index"

                let result = check searches $"{text}; a(n) >= 0 for n >= {first - 1}"
                Expect.equal result.Outcome Outcome.Inconclusive "the verdict"

        testCase "an obstacle in a body names the term"
        <| fun () ->
            let problem =
                obstacleOf (fun () -> (sequence "a(0) = 1; a(n) = a(n-1) + floor(1/(n - 7000))").At 9000I |> ignore)

            Expect.equal problem.Message "division by zero, in a(7000)" "the message"

        testCase "a table that would outgrow memory is refused, and a recurrence that jumps needs none"
        <| fun () ->
            for text in
                [
                    $"a(1) = a(2) = 1; {hofstadter}"
                    "a(0) = a(1) = 1; a(n) = a(n-2) + 1"
                    "a(0) = 0; a(2n) = a(2n-1); a(2n+1) = a(2n) + 1"
                ] do
                let refused = obstacleOf (fun () -> (sequence text).Reserve(10I ** 12))
                Expect.stringContains refused.Message "would pass the limit of" text
                (sequence text).Reserve(10I ** 6)

            let jumping = sequence "a(0) = 0; a(2n) = a(n); a(2n+1) = a(2n) + 1"
            jumping.Reserve(10I ** 12)
            Expect.equal (jumping.At(2I ** 1000 - 1I)) 1000I "the binary digits of 2^1000 - 1"

        testCase "a table spends little on terms that nobody asked for"
        <| fun () ->
            let statement = parse "a(n) := if(n < 500, 0, a(n^2)); a(n) = 0"
            let engine = Engine.core
            let compiled = Compiler.term engine statement.Definitions "n" (Invoke("a", [ Variable "n" ]))
            let fallback = compiled.NewFallback(Interpreter(engine, Limits.generous, statement.Definitions, none), none)
            Expect.all [ 0L .. 499L ] (fun index -> compiled.Code.Invoke(fallback, index) = 0L) "the terms that exist"

            Expect.equal
                ((fallback.Column 0).End, (fallback.Column 0).IsFinal)
                (500L, false)
                "the next is left undecided"

        testCase "a table stops when it is cancelled"
        <| fun () ->
            use stop = new CancellationTokenSource()

            let signal (arguments: bigint[]) value =
                (if arguments[0] = 100_000I then
                     stop.Cancel())

                value

            let statement = parse "a(0) = 0; a(n) = a(n-1) + Z(n); a(10^6) > 0"

            let interpreter =
                Interpreter(withFault Symbol.BinaryCount signal, Limits.generous, statement.Definitions, stop.Token)

            let holds = interpreter.Formula([], statement.Clauses.Head.Formula)
            Expect.throwsT<OperationCanceledException> (fun () -> holds [||] |> ignore) "the fill"

        testCase "a recurrence goes on exactly past 64 bits, deeper than calls may nest"
        <| fun () ->
            let definitions = (parse "a(0) = 0; a(n) = a(n-1) + n^5; a(n) >= 0").Definitions
            let shallow = { Limits.generous with Depth = 1000L }

            let value =
                Interpreter(Engine.core, shallow, definitions, none).Term ([], Invoke("a", [ Number 20_000I ])) [||]

            Expect.equal value (Value.Integer(Seq.sumBy (fun n -> n ** 5) [ 1I .. 20_000I ])) "the sum of fifth powers"

        testCase "a residue is had without the term, but never in place of an obstacle"
        <| fun () ->
            let doubling = "f(n) := if(n = 0, 1, 2f(n-1))"
            let modulus = 10I ** 9 + 7I
            let power = Numerics.BigInteger.ModPow(2I, 10I ** 7, modulus)
            Expect.equal (valueOf $"{doubling}; f(10^7) mod (10^9 + 7) + n") power "a term past the limit of bits"
            Expect.equal (valueOf "f(n) := if(n = 0, 4096, f(n-1)/2); f(5) mod 7 + n") 2I "a division"
            Expect.equal (valueOf "f(n) := if(n = 0, 4096, (1/2)*f(n-1)); f(5) mod 7 + n") 2I "a fractional factor"
            let problem = obstacleOf (fun () -> valueOf $"{doubling}; f(-1) mod 7 + n" |> ignore)
            Expect.stringContains problem.Message "f(-1) needs f(-2)" "the original's message"

        testCase "sums and products of fractions are exact in any grouping"
        <| fun () ->
            Expect.equal (valueOf "floor(10^6 * sum(k=1..1000, 1/k)) + n") 7_485_470I "a harmonic number"
            Expect.equal (valueOf "1001 * sum(k=1..1000, 1/(k*(k+1))) + n") 1000I "a sum that telescopes"

            Expect.equal
                (valueOf "sum(k=1..999, if(k mod 2 = 0, k, (-1)^((k-1)/2)/3)) + n")
                249_500I
                "fractions that cancel"

            Expect.equal (valueOf "product(k=1..777, (k+1)/k) + n") 778I "a product that telescopes"

        testCase "a quantifier stops at the index that decides it"
        <| fun () ->
            Expect.equal (valueOf "if(exists k in 1..10^30: 12/(5 - k) = 6, 1, 0) + n") 1I "exists"
            Expect.equal (valueOf "if(forall k in 1..10^30: 12/(5 - k) < 6, 1, 0) + n") 0I "forall"
    ]
