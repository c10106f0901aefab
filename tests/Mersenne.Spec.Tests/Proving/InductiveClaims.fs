/// Seeded claims over levels, sums and recurrences. Each is a true claim, or one with a small change.
module internal Mersenne.Spec.Tests.Proving.InductiveClaims

open System
open System.Text.RegularExpressions

/// In braces stand the choices. The first of each is right, and the others mostly are not.
let private templates = [
    "pi({l|l+1|l-1}, T(l, {n|n+1|2n}){| + 1| - 1}) {=|<|>=} n{| + 1| - l} for l >= {0|-1|1}, n >= 0"
    "Z(T({l|l+1}, n){| + 1| - 1| + 2}) {=|<=|>} {2|3}^{l|(l-1)|(l+1)}*Z({n|n+1}) for l >= 0, n >= {0|1}"
    "T(l, pi({l|l+1|l-1}, n){| + 1}) {<=|<|=|>=} n{| - 1| + l| - 2^l} for l >= {0|1}, n >= 0"
    "rho({l|l+1}, {n|n+1|T(l,n)}) {<=|<|>} {2|1|3}*2^l - {2|3|1|l} for l >= {0|1|3}, n >= 0"
    "pi(l, {n|n+2|2n}) {<=|<|=} pi({l|l+1|l-1}, n + {1|0|l}){| - 1| + 1} for l >= {0|1}, n >= {0|5}"
    "popcount(n*{2|3|4}^l{| + 1| + n}) {=|<|>=} popcount({n|n+1|3n}){| + 1| - l} for n >= {0|1}, l >= {0|-1|1}"
    "{0|1|-1} <= {D|U|S|W}(h, xi{| - 1| + h}) {<=|<} {1|0|2|h} for h >= {0|-1|1}, xi >= {0|-3|4}"
    "sigma(h, xi{| + 1| + 2}) + sigma(h, d(h) - xi{| - 1| + h}) {=|<|>=} R(h){| - 1| + 1} for h >= 0, xi >= {0|-2}"
    "tau(h, xi + {Omega|K|Lambda}(h)) - tau(h, xi{| + 1}) {=|>|<=} sigma(h, xi{| - 1| + 1}) for h >= 0, xi >= 0"
    "G(l{| - 1| + 1}, n) - G(l + {1|2|0}, n) {=|<|>} pi(l + {1|0|2}, n{| + 1}) for l >= {0|-1|-2}, n >= 0"
    "sum(k={1|0|2}..n{| + 1| - 1}, Z({k|2k|k+1|k-1})) {<=|<|>=} {n|(n-1)|(n/2)}*Z({n|n-1|Z(n)}) for n >= {0|1|3}"
    "sum(k={0|1}..n, {3|2|4}^{k|(k-1)}) {=|<|>=} (3^(n + {1|0|2}) - {1|0|3})/{2|3} for n >= {0|-2|1}"
    "sum(k={1|0}..{n|2n}, popcount({k|3k|k-1})) {>=|>|=} {n|2n|n+1|n^2} for n >= {0|1|4}"
    "sum(k=0..l{| - 1| + 1}, Z(pi({k|k+1}, {n|2n}))) {<=|=|>} n{| - 1| - l} for l >= {0|1}, n >= 0"
    "product(k={1|0|2}..n, {k|k+1|2k-3}) {>=|>|=|<=} {n|n!|2^n|n^2} for n >= {0|1|4}"
    "a(n) := if(n {=|<=} {0|1}, {0|1|3}, a({floor|ceil}(n/{2|3})) + {n|n+1|2n}); a(n) {<=|<|>=} {2n|2n-1|n|3n/2} for n >= {0|1}"
    "a(0) = {1|0|2}; a(n) = {3|2}*a(n-{1|2}) + {2|1|n}; a(n) {=|<|>=} {2|1|3}*3^n - {1|0|2} for n >= {0|1}"
    "f(0) = {0|1|2}; f(1) = {1|0|3}; f(n) = f(n-1) {+|-} {|2*}f(n-2); f(n{| + 1}) {<=|<|>} {2^n|n^2|f(n+1)|n} for n >= {0|2}"
    "g(0) = {0|1}; g(n) = n - g(g(n-1){| + 1| - 1}){| + 1}; {0|1} <= g(n) {<=|<} n{| - 1|/2} for n >= {0|1|2}"
    "a(n) := if(n = 0, {0|1}, a({pi(n)|Z(n)|n-1}) + {1|Z(n)|1/2}); a(n) {<=|<|>=} {n|n/2|Z(n)} for n >= {0|1}"
    "Zq(q, Tq(q, l, n){| + 1| - 1}) {=|<|>} {q|2|(q+1)}^{l|(l+1)}*Zq(q, n) for q >= {2|3}, l >= {0|1}, n >= {0|1}"
    "digitsum({q|2|(q+1)}*n + {1|0|q}, q) {=|<|>} digitsum(n{| + 1}, q) + {1|0|2} for q >= {2|3}, n >= {0|1}"
    "valuation(n*{3|2|9}^l{| + 3}, {3|2|6}) {=|<|>} valuation(n, {3|6}) + l{| + 1| - 1} for n >= {1|0}, l >= {0|1}"
    "{A004128|A054861|A096346}({3n|3n+1|2n}) {=|<|>=} {3n|n|3n+1} + {A004128|A120503|A080579}(n) for n >= {1|0|2}"
    "digitq(q, i{| + 1}, piq(q, {l|l+1}, n)) {=|<|>=} digitq(q, i + l, n{| + 1}) for q >= 2, l >= 0, i >= {1|0}, n >= 0"
]

let claim (seed: int) =
    let random = Random seed

    let choose (found: Match) =
        let choices = found.Groups[1].Value.Split '|'
        if random.Next 3 = 0 then choices[random.Next choices.Length] else choices[0]

    Regex.Replace(templates[seed % templates.Length], @"\{([^}]*)\}", MatchEvaluator choose)
