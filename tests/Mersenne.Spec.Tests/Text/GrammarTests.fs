module Mersenne.Spec.Tests.GrammarTests

open Expecto
open Mersenne.Spec

let private valueOf text = Calculator.evaluate text |> Result.map (fst >> _.Text)

let private values = [
    "1/3 + 1/6", "1/2"
    "-7 mod 3", "2"
    "7 mod -3", "1"
    "0^0", "1"
    "2^-3", "1/8"
    "2^3!", "64"
    "2^3^2", "512"
    "-2^2", "-4"
    "-3!", "-6"
    "-1 mod 3 * 2", "4"
    "12/2/3", "2"
    "1 - 2 - 3", "-4"
    "1 + 2*3 mod 4", "3"
    "1 < 2 < 2", "false"
    "not 1 = 2 and 1 = 2", "false"
    "1 = 1 or 1 = 2 and 1 = 2", "true"
    "1 = 1 or 1 = 1 => 1 = 2", "false"
    "1 = 2 => 1 = 1 <=> 1 = 2", "false"
    "1 = 2 => 1 = 2 => 1 = 2", "true"
    "if(1 = 1, 5, 1/0)", "5"
    "1 = 2 and 1/0 = 1", "false"
    "1 = 1 or 1/0 = 1", "true"
    "1 = 2 => 1/0 = 1", "true"
    "floor(-7/2) + ceil(7/2)*10", "36"
    "abs(-3) + min(4, 2, 3) + max(1, 10)", "15"
    "binomial(10, 3)", "120"
    "nu2(48) + 10 popcount(7) + 100 log2(9)", "334"
    "sum(k=1..4, k^2)", "30"
    "sum(k=5..4, 1/0)", "0"
    "Z(21) + P(21)", "15"
    "pi(21) + pi(2, 21)", "12"
    "T(1, 9) + rho(2, 21)", "27"
    "G(0, 21)", "13"
    "digit(2, 21) + chiJ(21) + chiJbar(21)", "3"
    "y(3) + z(5) + b(3) + H(4) + M(1, 1)", "17"
    "word(21)", "1020"
    "C(\"1020\")", "21"
    "Z(n) := n + 1; Z(5)", "6"
    "even(n) := if(n = 0, 1, odd(n-1)); odd(n) := if(n = 0, 0, even(n-1)); even(7)", "0"
    "c(n, k) := if(k = 0 or k = n, 1, c(n-1, k-1) + c(n-1, k)); c(60, 30) = binomial(60, 30)", "true"
    "1e3 + 1_000 + 0.25", "8001/4"
]

/// What people paste, and the same claim in plain spelling.
let private spellings = [
    "2n + 2Z(n) == 3(n+1)(n+2)", "2*n + 2*Z(n) = 3*(n + 1)*(n + 2) for n >= 0"
    "a(n) := n; 2a(n) <> 2n^2", "a(n) := n; 2*a(n) != 2*n^2 for n >= 0"
    "n % 2 ≤ n − 1 × 2 · n for n ≥ 1, n ≠ 3", "n mod 2 <= n - 1*2*n for n >= 1, n != 3"
    "π(ℓ, μ) + ρ(ℓ, μ) = σ(1, ξ)", "pi(l, mu) + rho(l, mu) = sigma(1, xi) for l >= 0, mu >= 0, xi >= 0"
    "a005187(n) = Sum_{k=1..n} A001511(k).", "A005187(n) = sum(k=1..n, A001511(k)) for n >= 0"
    "n + Sum_{k=0..n} floor(n/2^k) > 0, for n > 0.", "n + sum(k=0..n, floor(n/2^k)) > 0 for n > 0"
    "floor(log_2(n)) = ⌊n/2⌋ for all n >= 2.", "log2(n) = floor(n/2) for n >= 2"
    "2^{n+1} ≡ 1 (mod 3) for n = 1..9", "2^(n + 1) mod 3 = 1 mod 3 for 1 <= n <= 9"
    "b(2n) = b(n) + 2n, n > 0.", "b(2*n) = b(n) + 2*n for n > 0"
    "m + n > 1 for m, n >= 1", "m + n > 1 for m >= 1, n >= 1"
    "A000120(n) = 1 iff n > 0 implies n = 2^A007814(n)", "popcount(n) = 1 <=> (n > 0 => n = 2^nu2(n)) for n >= 0"
    "n^2 >= 0 for all integers n", "n^2 >= 0 for all integers n"
    "Z(n) <= n. - _A. Name_, Jan 01 2020", "Z(n) <= n for n >= 0"
    "n! = n*(n-1)! for n >= 1", "n! = n*(n - 1)! for n >= 1"
]

/// A mistake, with § where the caret belongs, and a part of the message.
let private mistakes = [
    "§", "empty"
    "Z(n) = §", "ends where a number"
    "Z(n§", "')'"
    "Z(n)§) = 1", "brackets match"
    "1/2§n = 1", "unclear"
    "2^2§n = 1", "unclear"
    "n §m = 1", "operator is missing"
    "§n(n+1) = 2", "n*(…)"
    "n!§! = 1", "double factorial"
    "Sum_{k=1..n} k §+ 1 = 2", "where the sum ends"
    "§log_2(n) = 1", "not exact"
    "§popcont(n) = 1", "Did you mean 'popcount'?"
    "§A005188(n) = 1", "Did you mean 'A005187'?"
    "§Z(n, 1) = 1", "takes 1 argument, not 2"
    "§Z(n) + 1", "A condition is needed"
    "1 + §(n > 1) = 2", "A number is needed"
    "C(\"12§1\") = 1", "only zeros may follow"
    "f(n) := §m; f(1) = 1", "only its parameters"
    "f(§2^n) := 1; f(1) = 1", "must be a number, a name, or a form"
    "f(n) := 1; §f(n) := 2; f(1) = 1", "defined twice"
    "n = 1 <=> n = 2 §<=> n = 3", "two readings"
    "Z(0) = 0§, Z(n) = n", "'and' between claims"
    "n §=< 1", "<="
    "Sum_{§k>=0} ceil(n/2^k) = 1", "both of its ends"
]

let private oversized = [
    "open brackets", String.replicate 100_000 "(", "nested too deeply"
    "signs", String.replicate 99_000 "-" + "1", "nested too deeply"
    "negations", String.replicate 20_000 "not " + "1 = 1", "nested too deeply"
    "calls", String.replicate 40_000 "Z(", "nested too deeply"
    "exponents", String.replicate 40_000 "1^" + "1", "nested too deeply"
    "implications", String.replicate 10_000 "1 = 1 => " + "1 = 1", "nested too deeply"
    "sums", String.replicate 5_000 "Sum_{k=1..1} " + "1", "nested too deeply"
    "a long chain", String.replicate 40_000 "1+" + "1", "Too many operations"
    "a long comparison", String.replicate 40_000 "1=" + "1", "Too many operations"
    "doubling by chains", String.replicate 30 "if(0<" + "1" + String.replicate 30 "<2,1,1)", "too many parts"
    "definitions", String.init 200 (fun index -> $"f{index}(n) := n; ") + "1", "Too many definitions"
    "length", String.replicate 100_001 "1", "too long"
    "a tower", "2^2^2^100", "limit of 8,388,608 bits"
    "a factorial", "(10^9)!", "limit of 8,388,608 bits"
    "a fraction", "2^2000000/(2^2000000 + 1)", "limit of 1,048,576 bits"
]

[<Tests>]
let tests =
    testList "Claim text" [
        testList "values" [ for text, value in values -> test text { Expect.equal (valueOf text) (Ok value) text } ]

        testList "spellings" [
            for pasted, plain in spellings ->
                test plain {
                    Expect.equal
                        (ClaimText.parseClaim pasted |> Result.map (_.Statement >> Print.claim))
                        (Ok plain)
                        pasted
                }
        ]

        testList "mistakes" [
            for marked, advice in mistakes @ Samples.mistakes ->
                test marked {
                    let problem = Expect.wantError (ClaimText.parseClaim (marked.Replace("§", ""))) marked
                    Expect.stringContains problem.Message advice marked
                    Expect.equal problem.Position (marked.IndexOf '§') marked
                }
        ]

        testList "limits" [
            for name, text, reason in oversized ->
                test name { Expect.stringContains (Expect.wantError (valueOf text) name) reason name }
        ]

        test "the deepest text allowed is read and evaluated on a stack of 1 MB" {
            let depth = TextLimits.Nesting - 1

            let text =
                String.replicate depth "abs("
                + String.replicate (TextLimits.Height - depth - 1) "1+"
                + "1"
                + String.replicate depth ")"

            let results = ResizeArray()
            let read () = results.Add(valueOf text)
            let thread = System.Threading.Thread(read, 1 <<< 20)
            thread.Start()
            thread.Join()
            Expect.sequenceEqual results [ Ok(string (TextLimits.Height - depth)) ] "value"
        }

        test "a variable without a range starts at 0, and a note says so" {
            let parsed = Expect.wantOk (ClaimText.parseClaim "m <= n + m for n >= 1") "claim"
            Expect.equal parsed.Notes [ "m has no lower bound, so it starts at 0." ] "notes"
        }

        test "a variable comes after those that bound it" {
            let parsed = Expect.wantOk (ClaimText.parseClaim "j < 2^m for 0 <= j <= 2^m - 1, m >= 1") "claim"
            Expect.equal (List.map fst parsed.Statement.Variables) [ "m"; "j" ] "order"
        }
    ]
