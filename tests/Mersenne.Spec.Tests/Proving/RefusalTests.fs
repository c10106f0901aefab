/// False, undefined and empty claims, aimed at the places where an automaton could lie.
module Mersenne.Spec.Tests.Proving.RefusalTests

open System
open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Proving

let private counterexamples = [
    // Far beyond the bound of the digit-sum counter.
    "A080578(n) - 2*n <= 100 for n >= 1", [ 2I ** 102 - 101I ]
    "popcount(n) - popcount(m) < 50 for n >= 0, m >= 0", [ 2I ** 50 - 1I; 0I ]
    "popcount(n) <= 200 for n >= 0", [ 2I ** 201 - 1I ]
    // Constants beyond a machine word.
    "Z(n) != 2^70 + 1 for n >= 0", [ 2I ** 71 ]
    "n < 2^64 for n >= 0", [ 2I ** 64 ]
    "n != 2^1000 for n >= 0", [ 2I ** 1000 ]
    "2^m != 2^300 for m >= 0", [ 300I ]
    "Z(n) != 2^70 + 1 and Z(Z(n)) <= n for n >= 0", [ 2I ** 71 ]
    // The empty word, and negative values.
    "A005187(n) <= 2*n - 1 for n >= 0", [ 0I ]
    "A046699(n+1) - A046699(n) = A079559(n) for n >= 1", [ 1I ]
    "n > -5 for all integers n", [ -5I ]
    "n mod 1000 < 999 for all integers n", [ -1I ]
    "sum(k=1..n, 1) = n for all integers n", [ -1I ]
    "n >= 1 and log2(n) >= 0 for n >= 0", [ 0I ]
    // The least maximum comes first.
    "m + n < 11 for m >= 0, n >= 0", [ 5I; 6I ]
    "pi(l, n) < 5 for l >= 2, n >= 0", [ 2I; 29I ]
    "1 = 2", []
]

let private refusals = [
    "Z(n) >= 0 for n >= 5, n <= 4", "no values meet the hypotheses"
    "pi(l, n) = 7 for l >= 0, n >= 0, chiJ(n) = 2", "no values meet the hypotheses"
    "Z(n-1) >= 0 for n >= 0", "in Z(n − 1), Z is undefined"
    "Z(n/2) >= 0 for n >= 0", "Z is undefined"
    "y(n) = y(n) for n >= 0", "y is undefined"
    "0*log2(n) = 0 for n >= 0", "log2 is undefined"
    "0/(n mod 3) = 0 for n >= 0", "a quotient is undefined"
    "Z(Z(n)) <= n for n >= 0", "in Z(Z(n)), no automaton can follow"
    "P(n) < 1500 for n >= 0", "digit sums"
    "n*n >= 0 for n >= 0", "multiplies"
    "4294967297*n != m for n >= 1, m >= 0", "coefficient is too large"
    "A004128(n) >= 0 for n >= 0", "do not cover A004128"
    // Each would pass an induction that had no base or no descent.
    "f(n) := f(n); f(n) = n for n >= 0", "recursion"
    "f(n) := f(n+1) - 1; f(n) = n for n >= 0", "recursion"
    "f(n) := f(n-1) + 1; f(n) = n for n >= 0", "recursion"
    "f(n) := if(n = 0, 1, f(n-1) + chiJbar(n-1)); f(n) = Z(n) for n >= 0", "recursion"
    "f(n) := sum(k=0..n, f(k)); f(n) = 0 for n >= 0", "recursion"
    "f(n) := if(n = 0, 0, f(n-1) + 0*g(n)); g(n) := f(n); f(n) = 0 for n >= 0", "recursion"
    "sum(k=1..n, if(k = 900, 2, 1)) = n for n >= 0", "sum"
]

let private obligation text : Obligations.Group = {
    Symbol = Symbol.BinaryCount
    Subject = "Z"
    Statements = [ Oracle.parse text ]
}

[<Tests>]
let tests =
    testList "Proving.Refusal" [
        for text, values in counterexamples do
            testCase text (fun () ->
                let names = List.map fst (Oracle.parse text).Variables
                Expect.equal (Oracle.outcomeOf text) (Disproved(List.zip names (List.map string values))) text)

        for text, reason in refusals do
            testCase text (fun () ->
                match Oracle.outcomeOf text with
                | OutOfReach given -> Expect.stringContains given reason text
                | other -> failtest $"%A{other}")

        testCase "a claim that fails above the fixed levels is not proved outright" (fun () ->
            Expect.equal
                (Oracle.outcomeOf "rho(l, n) <= 100 for l >= 0, n >= 0")
                (ProvedAtLevels "0 ≤ l ≤ 4")
                "it fails from l = 6")

        testCase "the levels reported end at the last one that meets the hypotheses" (fun () ->
            Expect.equal
                (Oracle.outcomeOf "rho(l, n) <= 2 for l >= 0, l mod 7 = 1, n >= 0")
                (ProvedAtLevels "l = 1")
                "ρ_2 reaches 6"

            Expect.equal
                (Oracle.outcomeOf "G(l-1, n) - G(l, n) = T(-l, n) for l <= -1, n >= 0")
                (ProvedAtLevels "−4 ≤ l ≤ −1")
                "negative rows")

        testCase "a level too high to search for is not misreported" (fun () ->
            let outcome = Oracle.outcomeWithin ProofBudget.deep (Oracle.parse "2^m != 2^2100 for m >= 0")
            Expect.equal outcome (OutOfReach "the search for a counterexample stops at the level 2048") "m = 2100")

        testCase "a statement without clauses is not proved" (fun () ->
            Expect.isTrue (Oracle.outcomeWithin ProofBudget.standard Statement.empty).IsOutOfReach "no clauses")

        testCase "a budget that runs out is named" (fun () ->
            let outcome =
                Oracle.outcomeWithin { ProofBudget.quick with States = 80 } (Oracle.parse "Z(n+1) >= Z(n) for n >= 0")

            Expect.equal outcome (OutOfReach "the automata need more than 10 states") "the budget")

        testCase "definitions that unfold exponentially are given up" (fun () ->
            let chain = String.concat "" [ for k in 1..90 -> $"f{k}(n) := f{k + 1}(n) + f{k + 1}(n); " ]
            Expect.isTrue (Oracle.outcomeOf (chain + "f91(n) := n; f1(n) >= 0 for n >= 0")).IsOutOfReach "2^90 calls")

        testCase "cancellation stops a proof" (fun () ->
            Expect.throwsT<OperationCanceledException>
                (fun () ->
                    Prover.prove ProofBudget.standard (CancellationToken true) (Oracle.parse "n >= 0 for n >= 0")
                    |> ignore)
                "cancelled")

        testCase "an obligation must be true, and may not rest on a later one" (fun () ->
            let discharge text = Foundations.discharge 1 (obligation text) |> fst
            Expect.isNonEmpty (discharge "Z(n+1) >= Z(n) for n >= 0") "a true obligation"
            Expect.throwsT<GiveUpException> (fun () -> discharge "Z(n+1) > Z(n) for n >= 0" |> ignore) "a false one"
            Expect.throwsT<GiveUpException> (fun () -> discharge "Z(n) = z(n+1) for n >= 1" |> ignore) "a circular one")
    ]
