module Mersenne.Spec.Tests.ReadingTests

open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking

let private read text =
    match ClaimText.parseClaim text with
    | Ok parsed -> parsed
    | Error problem -> failtest $"{text}\n{ParseError.render problem}"

let private readsAs (text, reading) =
    test text {
        let parsed = read text
        Expect.equal parsed.Reading reading "reading"
        Expect.equal (read reading).Statement parsed.Statement "read again"
    }

/// Claims that were once read as something else: the verdict, and the least counterexample.
let private verdicts = [
    "n > 0 for all integers n != 0", Outcome.Refuted, [ "n", "-1" ]
    "abs(n) = n for all integers n <= 100", Outcome.Refuted, [ "n", "-1" ]
    "m >= 0 for m, n >= -5", Outcome.Refuted, [ "m", "-1"; "n", "0" ]
    "n >= 0 for -6 <= 2n <= 6", Outcome.Refuted, [ "n", "-1" ]
    "n >= 0 for abs(n) <= 3", Outcome.Refuted, [ "n", "-1" ]
    "n >= 0 for n = 1 or n = -5", Outcome.Refuted, [ "n", "-5" ]
    "m <= 10 for m, n in 1..10", Outcome.Proved, []
    "ceiling(log2(n)) = floor(log2(n)) for n >= 1", Outcome.Refuted, [ "n", "3" ]
    "n <= 10^6 for n = 1..1E6", Outcome.Proved, []
    "n <= 10^6 for n = 1..1e+6", Outcome.Proved, []
    "A055938(n) = A080578(n+1) - 2 (conjectured) for n >= 1", Outcome.Proved, []
    "A001511(n) = A007814(n) + 1.", Outcome.Proved, []
    "n^3 < 28 for abs(n) <= 3", Outcome.Proved, []
    for range in [ "n >= 0, |k| <= n"; "|k| <= n"; "n >= 0, -k <= n"; "n = 1..5, k^2 <= n" ] do
        $"k >= 0 for {range}", Outcome.Refuted, [ "k", "-1"; "n", "1" ]
    "k >= 0 for n >= 0, -n <= 2k <= n", Outcome.Refuted, [ "k", "-1"; "n", "2" ]
    "k >= 0 for n >= 0, k <= n", Outcome.Proved, []
    for premise in [ "n > -3"; "abs(n) <= 3"; "n^2 < 5"; "n < 0"; "n != -7"; "odd n and -6 <= 2n" ] do
        $"{premise} => n >= 0", Outcome.Refuted, [ "n", "-1" ]
    "n = -1000 => n >= 0", Outcome.Refuted, [ "n", "-1000" ]
    for premise in [ "n >= 0"; "n < 10"; "Z(n) > 1 and n >= 1"; "odd n" ] do
        $"{premise} => Z(n) <= n", Outcome.Proved, []
]

let private values = [
    "ceil(log2(5))", "3"
    "ceil(log2(5) + 1)", "4"
    "floor(2log2(3))", "3"
    "floor(-log2(3))", "-2"
    "log_2(n) := 0; floor(log_2(8))", "0"
    "floor(log(3^40)/log(3)) + ceil(log_3(3^40 + 1))", "81"
    "floor(sqrt(10^40 - 1)) + 1", "100000000000000000000"
    "gcd(12, 18, 27) + lcm(2, 3, 4)", "15"
    "0 | 0 and not 0 | 3 and -3 | 6", "true"
    "Sum_{d|-6} d", "12"
    "Sum_{1/2 < k < 7/2} k", "6"
    "Sum_{k>=1} floor(100/k)", "482"
    "Sum_{k>=1} floor(100/k^2)", "153"
    "Sum_{k>=0} floor(100/2^(k-3))", "1597"
    "Sum_{k=0..oo} k*binomial(10, 2k)", "1280"
    "Sum_{k>0} k*[k <= 10]", "55"
    "Sum_{i=1..4, j=1..i, gcd(i, j) = 1} 1", "6"
    "a(1) = 1, a(n) = n*a(n-1); a(5)", "120"
]

let private withoutValue = [
    "Sum_{k>=0} floor(-1/2^k)"
    "Sum_{k>=0} binomial(-1, k)"
    "Sum_{k>=0} floor(3/1^k)"
    "Sum_{d|0} 1"
    "floor(2log_3(-3))"
    "a(1) = 1; a(n) = n; a(0)"
]

/// The clauses of the catalogue under their headings, as `audit` prints them, but for notation that has no reading.
let private printed =
    lazy
        [
            for entry in Catalogue.all () do
                for part in entry.Parts do
                    for clause in part.Statement.Clauses do
                        let formula = Print.formula Paper clause.Formula
                        let heading = Explanation.heading part

                        if not (formula.Contains '⟦' || formula.Contains "[X^") then
                            $"{heading} • {clause.Name}: {formula}",
                            Statement.expand { part.Statement with Clauses = [ clause ] }
        ]

[<Tests>]
let tests =
    testList "Claim text: readings" [
        testList "ranges" [
            for range, reading in Samples.ranges -> readsAs ($"n = n for {range}", $"n = n for {reading}")
        ]
        testList "claims" (List.map readsAs Samples.claims)
        testList "released texts keep their meaning" (List.map readsAs Samples.released)
        testList "values" [
            for text, value in values ->
                test text { Expect.equal (Calculator.evaluate text |> Result.map (fst >> _.Text)) (Ok value) text }
        ]

        testList "no value" [
            for text in withoutValue ->
                test text {
                    Expect.stringStarts (Expect.wantError (Calculator.evaluate text) text) "Cannot evaluate" text
                }
        ]

        testList "verdicts" [
            for text, outcome, least in verdicts ->
                test text {
                    let result = Harness.check Settings.quick text
                    Expect.equal (result.Outcome, defaultArg (Harness.counterexample result) []) (outcome, least) text
                }
        ]

        testList "definitions" [
            for name, text, first, terms in Samples.sequences ->
                test name {
                    let sequence = Expect.wantOk (IntegerSequence.Parse(text, CancellationToken.None)) text

                    let found = [
                        for at in 0 .. terms.Split(',').Length - 1 -> string (sequence.At(bigint (first + at)))
                    ]

                    Expect.equal (sequence.Offset, String.concat "," found) (bigint first, terms) text
                    let parsed = read (text.TrimEnd '.' + "; 1 = 1")
                    Expect.equal (read parsed.Reading).Statement parsed.Statement parsed.Reading
                }
        ]

        test "every default and remark is noted" {
            Expect.equal
                (read "y(n) + m > k (conjectured) for k^2 < 5").Assumptions
                [
                    Assumption.Remark "(conjectured)"
                    Assumption.MayBeNegative "k"
                    Assumption.StartsWhereDefined("n", 1I)
                    Assumption.StartsAtZero "m"
                ]
                "assumptions"
        }

        test "a log2 that the text does not round is noted" {
            Expect.equal (read "log2(n) <= 1 for n = 1..3").Assumptions [ Assumption.RoundedLogarithm ] "bare"
            Expect.isEmpty (read "floor(log2(n)) <= 1 for n = 1..3").Assumptions "in a floor"
        }

        test "a rounded root or logarithm lies within 1 of the real value" {
            for whole, factor, divisor in [ 0, 1, 1; 1, 1, 2; -3, 2, 5; 4, -3, 2 ] do
                for name, real in [ "sqrt", sqrt; "log_3", (fun x -> log x / log 3.0); "log_2", System.Math.Log2 ] do
                    for x in [ 5; 7; 10; 1001 ] do
                        let exact = (float whole + float factor * real (float x)) / float divisor

                        for rounding, round in [ "floor", floor; "ceil", ceil ] do
                            let text = $"{rounding}(({whole} + ({factor})*{name}({x}))/{divisor})"

                            Expect.equal
                                (Calculator.evaluate text |> Result.map (fst >> _.Text))
                                (Ok(string (int (round exact))))
                                text
        }

        test "what audit prints of the catalogue reads back as the same formula and hypotheses" {
            let plain (statement: Statement) =
                statement.Clauses.Head.Formula :: statement.Hypotheses
                |> List.collect Formula.conjuncts
                |> List.map (Print.formula Paper)

            let wrong = [
                for text, statement in printed.Value do
                    match ClaimText.parseClaim text with
                    | Ok parsed when
                        Set(plain parsed.Statement) = Set(plain statement)
                        && Set parsed.Statement.Variables = Set statement.Variables
                        ->
                        ()
                    | Ok parsed -> $"{text}\n  {parsed.Reading}"
                    | Error problem -> $"{text}\n  {problem.Message}"
            ]

            Expect.isGreaterThan printed.Value.Length 300 "clauses"
            Expect.isEmpty wrong (String.concat "\n" wrong)
        }
    ]
