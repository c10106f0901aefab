/// What deduction must prove, and the false things that it must not.
module Mersenne.Spec.Tests.Proving.DeductionTests

open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Deducing
open Mersenne.Spec.Proofs
open Mersenne.Spec.Symbols
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private none = CancellationToken.None
let private prove' text = Prover.prove ProofBudget.standard none (Oracle.parse text)

let private provesEntry (entry: Entry) =
    let earlier = Catalogue.paper.Value |> List.map _.Id |> List.takeWhile ((<>) entry.Id)

    for part in entry.Parts |> List.filter (_.Role.IsMisprinted >> not) do
        let proof = Prover.provePart ProofBudget.standard none entry part.Statement
        Expect.equal proof.Outcome Proved (Print.claim part.Statement)

        for used in proof.RestsOn do
            match used.Subject with
            | Subject.Clause(id, _) when not (id.StartsWith "q.") ->
                Expect.contains (entry.Id :: earlier) id "only earlier results"
            | _ -> ()

/// Each is false or undefined somewhere, mostly far out, and would follow from the named mistake.
let private traps = [
    "an instance outside its hypotheses",
    "Z(pi(l-1, mu-1)) - 2*Z(pi(l, mu)) = floor(rho(l, mu)/2^l) for l >= 1, mu >= 0"
    "an instance past the end of its range",
    "Z(j) + Z(abs(2^(m+1) - 1 - m - j)) = 2^m for m >= 1, 0 <= j <= 2^(m+1) - m"
    "a call outside its domain", "Z(Z(n) - 1) <= Z(n) for n >= 0"
    "an undefined goal that cancels", "Z(Z(10^9 - n)) = Z(Z(10^9 - n)) for n >= 0"
    "an undefined hypothesis", "Z(2n) >= n for n >= 0, Z(Z(10^9 - n)) >= 0"
    "a division by zero", "Z(2n)*(n - 10^9)/(n - 10^9) >= n for n >= 0"
    "an undefined summand", "sum(k=0..n, 0*Z(Z(10^9 - k))) = 0 for n >= 0"
    "induction without a lower bound", "f(n) := f(n-1); f(n) = Z(2*abs(n))*0 for all integers n"
    "induction below 0", "2^n >= 1 and Z(2*abs(n)) >= 0 for all integers n"
    "a recurrence that contradicts itself", "f(n) := f(n) + 1; f(n) = Z(2n) for n >= 0"
    "a recurrence that climbs for ever", "f(n) := f(n+1) + 1; f(n) > f(n+1) for n >= 0"
    "a recurrence that ends only at first", "f(n) := if(n < 10^9, Z(2n), f(2n)); f(n) >= n for n >= 0"
    "a recurrence that dies", "a(1) = 3; a(2) = 1; a(n) = a(n - a(n-1)) + a(n - a(n-2)); a(n) >= 1 for n >= 1"
    "rounding a fraction", "Z(2n)/4 > 0 => Z(2n)/4 >= 1 for n >= 0"
    "rounding a recurrence of fractions", "f(n) := if(n = 0, 1, f(n-1)/2); f(n) > 0 => f(n) >= 1 for n >= 0"
    "rounding a sum of fractions", "sum(k=1..n, 1/(k+1)) > 0 => sum(k=1..n, 1/(k+1)) >= 1 for n >= 0"
    "rounding a negative power", "2^(10^4 - n) > 0 => 2^(10^4 - n) >= 1 for n >= 0"
    "a fraction as an argument", "Z(Z(n)/2) <= Z(n) for n >= 0"
    "a negative divisor", "Z(2n)/(10^9 - n - 1/2) >= 0 for n >= 0"
    "a sum that runs backwards", "sum(k=10^9..n, Z(2k)*0 + 1) = n - 10^9 + 1 for n >= 0"
    "the misprint of 13.1",
    "U(h, xi - Omega(h)) = (M(1 - U(h, xi), S(h, xi - K(h)) - S(h, xi - K(h) - Omega(h))) - M(0, -1)) mod 3 for h >= 0, xi >= 0"
    "a valuation of 0", "valuation(3*(10^9 - n), 3) = valuation(10^9 - n, 3) + 1 for n >= 0"
    "a digit sum below 0", "digitsum(10*(10^9 - n), 10) = digitsum(10^9 - n, 10) for n >= 0"
    "a base that is not prime", "valuation(m*n, 10^9) = valuation(m, 10^9) + valuation(n, 10^9) for m >= 1, n >= 1"
    "a shift that is too short",
    "digitsum(n*10^k + r, 10) = digitsum(n, 10) + digitsum(r, 10) for n >= 0, k >= 9, 0 <= r <= 10^k"
    "one name for two functions", "Z(n) := 0; Z(2n) >= n for n >= 0"
]

let private libraryOf scripts entries =
    Library([ ("", fun () -> scripts) ], fun id -> entries |> List.tryFind (fun (entry: Entry) -> entry.Id = id))

let private provesLast scripts entries =
    let library = libraryOf scripts entries
    Result.isOk (library.Prove(List.last library.Scripted, none))

let private falsehood name = lemma name <@ fun n -> n >= 0I @> <@ Z(Z n) <= 10000I @>

let private entryWith role clause =
    Entry.text "x" "x" "x" |> Entry.forAll <@ fun n -> n >= 0I @> |> role |> Entry.states "it" clause

[<Tests>]
let tests =
    testList "Proving.Deduction" [
        for entry in Catalogue.paper.Value |> List.filter _.AliasOf.IsNone do
            testCase $"entry {entry.Id}" (fun () -> provesEntry entry)

        for entry in Catalogue.baseQ.Value @ [ (Catalogue.tryFind "sim.soliton").Value ] do
            testCase $"entry {entry.Id}" (fun () -> provesEntry entry)

        testCase "every script gives a theorem" (fun () ->
            let targets (script: Script) =
                match script.Target with
                | Target.Lemma _ -> 1
                | Target.Clauses(_, names) -> names.Length

            let scripts = Proofs.sections |> List.collect (fun (_, scripts) -> scripts ())

            Expect.equal
                Proofs.library.Scripted.Length
                (List.sumBy targets scripts)
                "every clause that is named exists"

            for item in Proofs.library.Scripted do
                Expect.isOk (Proofs.library.Prove(item, none)) (Subject.name item.Source.Subject))

        for text in Drafts.typedClaims @ [ "g(0) = 0; g(n) = n - g(g(n-1)); g(n) <= n for n >= 0" ] do
            testCase text (fun () -> Expect.isTrue (Proof.isByDeduction (prove' text)) $"%A{(prove' text).Outcome}")

        testCase "a proof gives its induction, its cases and what it rests on" (fun () ->
            let entry = (Catalogue.tryFind "9.5").Value
            let proof = Prover.provePart ProofBudget.standard none entry entry.Parts.Head.Statement
            let first = proof.Clauses.Head.Deduction.Value.Arguments.Head
            Expect.equal first.Case.Value.Name "block start" "the first case"
            Expect.contains first.Cites (Citation.Clause("9.4", "count")) "its result"
            let order = proof.RestsOn |> List.find (fun used -> used.Subject = Subject.Lemma "8.4-order")
            Expect.equal order.Deduction.Value.Induction (Some(Variable "l")) "the induction")

        testCase "a failure says what was missing" (fun () ->
            match (prove' "Z(m+n) <= Z(m) + Z(n) for m >= 0, n >= 0").Outcome with
            | OutOfReach reason ->
                Expect.stringContains reason "a deduction needs one more result, to rule out m = " reason
            | other -> failtest $"%A{other}")

        for mistake, text in traps do
            testCase mistake (fun () -> Expect.isNone (prove' text).Theorem text)

        testCase "a term that doubles with each level of nesting is given up" (fun () ->
            for wrap in [ sprintf "abs(%s - 1)"; sprintf "(%s + n) mod 7"; sprintf "(%s)^6"; sprintf "nu2(%s + 1)" ] do
                let nested = List.fold (fun inner _ -> wrap inner) "Z(2n)" [ 1..24 ]
                Expect.isNone (prove' $"{nested} >= n for n >= 0").Theorem nested)

        testCase "hypotheses that nothing meets" (fun () ->
            Expect.isNone (prove' "Z(2n) = 7 for n >= 0, Z(Z(n)) > n").Theorem "vacuous")

        testCase "an induction hypothesis needs a smaller natural measure" (fun () ->
            for hinted in
                [
                    byInductionOn <@ n @> <@ n @>
                    byInductionOn <@ -n @> <@ n + 1I @>
                    byInductionOn <@ 0I @> <@ n + 1I @>
                ] do
                Expect.isFalse (provesLast [ hinted (falsehood "no-floor") ] []) "false"

            Expect.isFalse
                (provesLast [
                    lemma "no-floor" <@ fun n -> Operators.inZ n @> <@ n >= 0I @> |> byInductionOn <@ n @> <@ n - 1I @>
                ] [])
                "n ≥ 0")

        testCase "a cycle of lemmas" (fun () ->
            let cycle = [
                falsehood "first-half" |> using "second-half" <@ n @>
                falsehood "second-half" |> using "first-half" <@ n @>
            ]

            Expect.isFalse (provesLast cycle []) "two lemmas"
            Expect.isFalse (provesLast [ falsehood "it-self" |> using "it-self" <@ n @> ] []) "one lemma")

        testCase "only a proved part can be used" (fun () ->
            let user clause = [ lemma "the-user" <@ fun n -> n >= 0I @> clause |> using "x/it" <@ n @> ]
            let proved, holds = <@ Z n <= n @>, <@ Z n <= 10000000000I @>
            Expect.isTrue (provesLast (user proved) [ entryWith id proved ]) "a proved part"
            Expect.isFalse (provesLast (user proved) [ entryWith (Entry.misprinted []) proved ]) "a misprinted part"
            Expect.isFalse (provesLast (user holds) [ entryWith id holds ]) "a part that only holds")

        testCase "no closed form that is a theorem is an axiom" (fun () ->
            for symbol in
                [
                    Symbol.BinaryCount
                    Symbol.BinaryValue
                    Symbol.NonbinaryValue
                    Symbol.Conolly
                    Symbol.A080578
                    Symbol.Orbit
                ] do
                Expect.isNone (Axioms.ofSymbol symbol) (string symbol)

            let closedForms = [
                lemma "y-form" <@ fun n -> n >= 1I @> <@ y n = 2I * Z n + n - 1I @> |> unfolding <@ [ y n; Z n ] @>
                lemma "z-form" <@ fun n -> n >= 1I @> <@ z (n + 1I) = Z n @> |> unfolding <@ [ z (n + 1I); Z n ] @>
                lemma "G-form" <@ fun n -> n >= 0I @> <@ G -2I n - G -1I n = T 1I n @>
                |> unfolding <@ [ G -2I n; G -1I n ] @>
            ]

            for script in closedForms do
                Expect.isFalse (provesLast [ script ] []) $"%A{script.Target}")
    ]
