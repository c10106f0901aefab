/// Texts as people write them, with what they mean. The fuzzer mutates them too.
module Mersenne.Spec.Tests.Samples

/// A range, and its reading.
let ranges = [
    "all integers n != 0", "n != 0, all integers n"
    "all integers m < n", "m < n, all integers m"
    "all integers m, n <= 3", "n <= 3, all integers n, all integers m"
    "all integers m, n >= 1", "n >= 1, all integers m"
    "m, n >= -5", "m >= -5, n >= -5"
    "m and n > 2^3", "m > 2^3, n > 2^3"
    "m, n in 1..10", "1 <= m <= 10, 1 <= n <= 10"
    "1 <= m, n <= 10", "1 <= m <= 10, 1 <= n <= 10"
    "1 <= m, n <= 10, n > m", "1 <= m, n <= 10, n > m"
    "-6 <= 2n <= 6", "n >= -3, n <= 3, -6 <= 2*n <= 6"
    "n = 1 or n = -5", "n >= -5, n <= 1, (n = 1 or n = -5)"
    "n^2 <= 9", "n^2 <= 9, all integers n"
    "2^n >= 1/8", "2^n >= 1/8, all integers n"
    "floor(n/2) > -10^30", "floor(n/2) > -10^30, all integers n"
    "m^2 + n^2 <= 25", "m^2 + n^2 <= 25, all integers m, all integers n"
    "n != -1", "n != -1, all integers n"
    "n < -3 or n > 3", "(n < -3 or n > 3), all integers n"
    "2n <= 0", "2*n <= 0, all integers n"
    "n != 0", "n >= 0, n != 0"
    "n < 1", "n >= 0, n < 1"
    "n mod 1000 = 7", "n >= 0, n mod 1000 = 7"
    "Z(n) > 3", "n >= 0, Z(n) > 3"
    "y(n) > 3", "n >= 1, y(n) > 3"
    "m + n <= 10", "m >= 0, n >= 0, m + n <= 10"
    "n = 1..1E6", "1 <= n <= 1000000"
    "n = 1..1e+6", "1 <= n <= 1000000"
    "n = 1..infinity", "n >= 1"
    "n = 1, 2, 3, ...", "n >= 1"
    "odd n >= 3", "n >= 3, n mod 2 = 1"
    "n a positive integer", "n > 0"
    "all positive integers m, n", "m > 0, n > 0"
]

/// A claim, and its reading.
let claims = [
    "A001511(n) = A007814(n) + 1.", "A001511(n) = nu2(n) + 1 for n >= 1"
    "pi(l - 1, r - 2) >= 0", "pi(l - 1, r - 2) >= 0 for l >= 1, r >= 2"
    "n > 0 and y(n) > 0", "n > 0 and y(n) > 0 for n >= 0"
    "Z(k*3^m) >= 0, 0 <= k < 3, m >= 0.", "Z(k*3^m) >= 0 for 0 <= k < 3, m >= 0"
    "Z(n) <= n (n >= 1)", "Z(n) <= n for n >= 1"
    "Conjecture: y(n) > n (conjectured) for n > 0. [Corrected by _A. Name_, Jan 01 2020]", "y(n) > n for n > 0"
    "For n > 1, if z(n) is odd, then z(n+1) = z(n) + 1.", "z(n + 1) = z(n) + 1 for n > 1, z(n) mod 2 = 1"
    "For m>0, let q = floor(log_2(m)); 2^q <= m", "2^log2(m) <= m for m > 0"
    "Z(r) <= q where q = r + s and s = 1", "Z(r) <= r + 1 for r >= 0"
    "Z(n) > 0 with n > 0", "Z(n) > 0 for n > 0"
    "⌊n/2⌋ <= floor for n >= 0, floor >= n", "floor(n/2) <= floor for n >= 0, floor >= n"
    "abs(n) = n if n >= 0, -n otherwise", "(n >= 0 => abs(n) = n) and (n < 0 => abs(n) = -n) for all integers n"
    "n mod 2 = 1 if n is odd, 0 if n is even, for n > 3",
    "(n mod 2 = 1 => n mod 2 = 1) and (n mod 2 = 0 => n mod 2 = 0) for n > 3"
    "ceiling(log2(n)) >= floor(log2(n)) for n >= 1", "-log2(1/n) >= log2(n) for n >= 1"
    "ceil(log2(n)/2) > 0 for n > 1", "ceil(floor(log2(n))/2) > 0 for n > 1"
    "Z(n) ≡ n + 1 mod 2", "Z(n) mod 2 = (n + 1) mod 2 for n >= 0"
    "Sum_{0<=k<n} [k odd] = [n/2]", "sum(k=0..n - 1, if(k mod 2 = 1, 1, 0)) = floor(n/2) for n >= 0"
    "Product_{k=1}^{n} k = prod(k=1,n,k)", "product(k=1..n, k) = product(k=1..n, k) for n >= 0"
    "forall k in 1..n: exists j = 0..k: 2j = k or odd k",
    "forall k in 1..n: exists j in 0..k: 2*j = k or k mod 2 = 1 for n >= 0"
    "forall n >= 1: Z(n) > 0", "Z(n) > 0 for n >= 1"
    "∀ n ≥ 1, Z(n) > 0", "Z(n) > 0 for n >= 1"
    "∀m, n > 0: Z(m + n) > 0", "Z(m + n) > 0 for m > 0, n > 0"
    "a(0) = 1; n*a(n) = 2a(n-1); n*a(n) = 2a(n-1) for n > 0",
    "a(0) := 1; a(n) := 2*a(n - 1)/n for n > 0; n*a(n) = 2*a(n - 1) for n > 0"
    "binomial(200,100) > 2xi", "binomial(200, 100) > 2*xi for xi >= 0"
    "popcount(n) := n; popcount(n) >= A000120(n)", "popcount'(n) := n; popcount'(n) >= popcount(n) for n >= 0"
    "Z(π^(ℓ − 1)(μ − 1)) − 2Z(π^ℓ(μ)) = ⌊ρ_ℓ(μ)/2^ℓ⌋",
    "Z(pi(l - 1, mu - 1)) - 2*Z(pi(l, mu)) = floor(rho(l, mu)/2^l) for l >= 1, mu >= 1"
    "R = 3K − (h + 1)", "R(h) = 3*K(h) - (h + 1) for h >= 0"
    "d_(l + 1)(r) <= 2", "digit(l + 1, r) <= 2 for l >= 0, r >= 0"
    "For h ≥ 0, ξ ∈ ℤ: W(ξ) ≤ R", "W(h, xi) <= R(h) for h >= 0, all integers xi"
    "For u ∈ ℒ, u ∉ J: |u·‘0’^2| > 1", "length(concat(u, zeros(2))) > 1 for all words u, not inJ(u)"
]

/// Texts of version 1.0.0 that use the newer words as their own names, and how that version read them.
let released = [
    "odd(n) := 2n + 1; 2odd(n) > 4n", "odd(n) := 2*n + 1; 2*odd(n) > 4*n for n >= 0"
    "even := 3; 2 even = 6", "even := 3; 2*even = 6"
    "2 odd = odd + odd for odd >= 1", "2*odd = odd + odd for odd >= 1"
    "gcd(p, q) := p + q; gcd(4, 6) = 10", "gcd(p, q) := p + q; gcd(4, 6) = 10"
    "sign - 1 < sign*sign + xor", "sign - 1 < sign*sign + xor for sign >= 0, xor >= 0"
    "Zq(n) := n; Zq(lcm) = lcm", "Zq(n) := n; Zq(lcm) = lcm for lcm >= 0"
    "product(p, q) := p*q; product(2, 3) = 6", "product(p, q) := p*q; product(2, 3) = 6"
    "sqrt(n) := n; floor(sqrt(9)) = 9", "sqrt(n) := n; floor(sqrt(9)) = 9"
    "log_3(n) := 1/2; ceil(log_3(9)) = 1", "log_3(n) := 1/2; ceil(log_3(9)) = 1"
    "exists + forall >= 2 otherwise - otherwise*2",
    "exists + forall >= 2*otherwise - otherwise*2 for exists >= 0, forall >= 0, otherwise >= 0"
    "let(n) := n; then := 2; let(then) = then", "let(n) := n; then := 2; let(then) = then"
    "to - from >= 0 for from >= 0, to >= from", "to - from >= 0 for from >= 0, to >= from"
    "T_l(r) := r; K + h >= T_l(S_n) - S_n", "T_l(r) := r; K + h >= T_l(S_n) - S_n for K >= 0, h >= 0, S_n >= 0"
    "n <= inf for inf >= 0, n = 0..inf", "n <= inf for inf >= 0, 0 <= n <= inf"
    "2 (see) = see + see", "2*see = see + see for see >= 0"
    "d_1 ≤ d_2 + 2 (start mod 2)", "d_1 <= d_2 + 2*(start mod 2) for d_1 >= 0, d_2 >= 0, start >= 0"
    "f_(n) := n; f_(2)(3) = 6", "f_(n) := n; f_(2)*3 = 6"
    "if(n > 1, oo, 0) <= oo", "if(n > 1, oo, 0) <= oo for n >= 0, oo >= 0"
    "pi^Z(n) >= 0", "pi^Z(n) >= 0 for pi >= 0, n >= 0"
]

/// A definition, its first index, and its first terms. Those with an A-number are as in that entry of the OEIS.
let sequences = [
    "A005185",
    "Hofstadter Q-sequence: a(1) = a(2) = 1; a(n) = a(n-a(n-1)) + a(n-a(n-2)) for n > 2.",
    1,
    "1,1,2,3,3,4,5,5,6,6,6,8,8,8,10,9,10,11,11,12,12,12,12,16,14,14"
    "A004001",
    "a(n) = a(a(n-1)) + a(n-a(n-1)) with a(1) = a(2) = 1.",
    1,
    "1,1,2,2,3,4,4,4,5,6,7,7,8,8,8,8,9,10,11,12,12,13,14,14,15,15"
    "A005206",
    "a(0) = 0; a(n) = n - a(a(n-1)) for n > 0.",
    0,
    "0,1,1,2,3,3,4,4,5,6,6,7,8,8,9,9,10,11,11,12,12,13,14,14,15,16"
    "A006949",
    "a(n) = a(n - 1 - a(n-1)) + a(n - 2 - a(n-2)) for n > 2 with a(0) = a(1) = a(2) = 1.",
    0,
    "1,1,1,2,2,2,3,4,4,4,4,5,6,6,7,8,8,8,8,8,9,10,10,11,12,12"
    "A046699",
    "a(1) = a(2) = 1, a(n) = a(n - a(n-1)) + a(n-1 - a(n-2)) if n > 2.",
    1,
    "1,1,2,2,3,4,4,4,5,6,6,7,8,8,8,8,9,10,10,11,12,12,12,13,14,14"
    "A064437",
    "a(1)=1, a(n) = a(n-1) + 3 if n is already in the sequence, a(n) = a(n-1) + 2 otherwise.",
    1,
    "1,3,6,8,10,13,15,18,20,23,25,27,30,32,35,37,39,42,44,47,49,51,54,56"
    "residues", "a(0) := 0; a(2n) := a(n); a(2n+1) := a(n) + 1", 0, "0,1,1,2,1,2,2,3"
    "residues from 0", "a(0) = 0, a(2n) = a(n) for n >= 0, a(2n+1) = a(n) + 1 for n >= 0", 0, "0,1,1,2,1,2,2,3"
    "a residue with a range", "a(1) = 5; a(2n) = n; a(2n-1) = -n for n > 1", 1, "5,1,-2,2,-3"
    "no first term", "a(3n+1) = a(3n+2) = 1; a(3n) = 1 + a(n).", 1, "1,1,2,1,1,2,1,1,3"
    "a later index", "f(0) = 0 and f(1) = 1, f(n+2) = f(n+1) + f(n)", 0, "0,1,1,2,3,5,8"
    "a factor on the left", "a(0) = 1 and n*a(n) = (4n-2)*a(n-1)", 0, "1,2,6,20,70"
    "A000108", "(n+1)*a(n) + 2*(-2*n+1)*a(n-1) = 0 for n > 0, with a(0) = 1", 0, "1,1,2,5,14,42"
    "A001006", "a(0) = a(1) = 1, (n+4)*a(n+2) - (2n+5)*a(n+1) - 3(n+1)*a(n) = 0", 0, "1,1,2,4,9,21,51"
    "the latest term subtracted", "a(0) = 0; a(n-1) - a(n) = -n", 0, "0,1,3,6,10"
    "the latest term on the right", "a(0) = 1; 6a(n) = -(1 - 2a(n+1)) + 1", 0, "1,3,9,27"
    "a sum of earlier terms", "a(0) = 1; n*a(n) = Sum_{k=1..n} 2a(n-k)", 0, "1,2,3,4,5"
    "a sum by its own index", "a(0) = 1; n*a(n) = Sum_{k=0..n-1} 3a(k)", 0, "1,3,6,10,15"
    "mutual", "F(0) = 1; m(0) = 0; F(n) = n - m(F(n-1)); m(n) = n - F(m(n-1))", 0, "1,1,2,2,3,3,4,5,5,6"
    "A005132",
    "a(0) = 0; for n > 0, a(n) = a(n-1) - n if nonnegative and not already in the sequence, otherwise a(n) = a(n-1) + n.",
    0,
    "0,1,3,6,2,7,13,20,12,21,11"
    "a name whose built-in takes more arguments", "G(0) = 0; G(n) = n - G(G(n-1))", 0, "0,1,1,2,3,3,4"
    "first terms last", "a(n) = a(n-1) + a(n-2), starting with a(0) = a(1) := 1", 0, "1,1,2,3,5"
    "a root times a power", "a(n) = floor(sqrt(2)*2^n)", 0, "1,2,5,11,22"
    "a variable with a function's name", "a(0) = 0; a(2b) = b; a(2n+1) = b(n)", 0, "0,0,1,1,2,3"
    "a negative start", "a(-2) = 7; a(n) = a(n-1) + n", -2, "7,6,6,7"
    "zero below the start", "a(n) = 0 for n < 0; a(0) = 1; a(n) = a(n-1) + a(n-3)", 0, "1,1,1,2,3,4,6"
    "if and then",
    "If 1 <= n <= 3, a(n)=1. If n = 4, then a(n)=2. If n>4 then a(n)=a(n-1) + a(n-4).",
    1,
    "1,1,1,2,3,4,5,7"
    "a range first", "a(1)=1; for n > 1, a(n) = 2a(n-1) if a(n-1) is odd, otherwise a(n-1) + 1", 1, "1,2,3,6,7,14"
    "values by parity", "a(n) = n/2 if n is even and 3n+1 if n is odd", 0, "0,4,1,10,2"
    "else if", "a(n) = 4 if 4 | n, else if 2 | n then 2, else 1", 0, "4,1,2,1,4"
    "two arguments", "a(n) = c(2n, n) where c(n, 0) = c(n, n) = 1, c(n, k) = c(n-1, k-1) + c(n-1, k)", 0, "1,2,6,20,70"
    "a built-in name anew", "b(0) := 1; b(n) := 3b(n-1)", 0, "1,3,9"
    "divisors", "a(n) = Sum_{d|n, d < n} d", 1, "0,1,1,3,1,6"
    "terms that vanish", "a(n) = Sum_{k>=1} floor(n/3^k)", 0, "0,0,0,1,1,1,2,2,2,4"
    "the golden ratio", "a(n) = floor(n*phi) where phi = (1 + sqrt(5))/2", 0, "0,1,3,4,6,8,9,11"
]

/// A mistake, with § where the caret belongs, and a part of the message.
let mistakes = [
    "a(0) = 1; n*a(n) - §a(n) = a(n-1); a(n) > 0", "only once"
    "a(0) = 1; §a(n+1)/(n+1) - a(n) = 0; a(n) > 0", "in sums and products"
    "max(n, 1§,000) < 1000 for n = 0..999", "thousands"
    "max(n, 1§,500) < 1000", "thousands"
    "binomial(n, 1§,500) >= 0", "thousands"
    "n > 0 for n = 1..10§,500", "thousands"
    "sum(k=1..1§,500, k) > 0", "thousands"
    "n > 0 for n in {1§,500}", "thousands"
    "§z(z+1) <= z + 1 for z >= 0", "both a variable and a function"
    "sum(b=1..3, §b(b+1)) = 14", "both a variable and a function"
    "f(y) := §y(y+1); f(1) = 2", "both a variable and a function"
    "f(n) := n; §f(f+1) > 0", "both a variable and a function"
    "e < 1§e+6 for e = 1..9", "power of ten or a variable"
    "n < §0x10", "base 10"
    "Z(n) = 2 (§approximately)", "'approximately' is not a word"
    "Z(n) <= 2n §always", "'always' is not a word"
    "Z(n) <= 2 §eventually", "'eventually' is not a word"
    "Z(n) = §the number of words", "'the' is not a word"
    "Z(0) = 0\n§Z(1) = 1", "line break"
    "Z§[n] >= 0", "round brackets"
    "popcount >= §A000120(n)", "both a variable and a function"
    "floor(§log_for(9)) = 1", "no function"
    "C(\"0§\n\") = 0", "not ' '"
    "Z(n) = 1 for §n == 1 mod 2", "For a congruence"
    "Z(n) > 0 for n >= 1, §odd", "neither a condition nor a variable"
    "Z(n) > 0 if §n", "A condition is needed"
    "ceil(§max(log2(n), 1)) > 0", "nothing to do"
    "n^2 >= n§, n <= n^3", "'and' between claims"
    "Z(n) is §prime", "After 'is'"
    "Z(n) = n/2 + §O(log(n))", "rate of growth"
    "Z(n) = n/2 + §O(log n)", "rate of growth"
    "n §// 2 <= n", "floor(a/b)"
    "n §\\ 2 <= n", "floor(a/b)"
    "n §div 2 <= n", "floor(a/b)"
    "n §>> 1 <= n", "shift"
    "n^2 > 0 for all §nonzero integers n", "n != 0"
    "Z(n) < n §except n = 0", "in the range"
    "n >= 0 for n §between -2 and 2", "each end"
    "n >= 0 for n §in [-2, oo)", "each end"
    "n mod 2 = 0 for n = 0..10 §step 2", "steps of 1"
    "Z(n) < n §for almost all n", "State a bound"
    "Z(n) < n §for some n", "exists"
    "§a_1 = 1, a_n = 2a_{n-1}; a_n > 0", "with brackets"
    "§a(1..4) = 1; a(n) = a(n-4); a(n) = 1", "first terms"
    "n^2 = 1 for n = §±1", "both signs"
    "Z(n) §~ n/2", "rate of growth"
    "§lim_{n->oo} Z(n)/n = 1/2", "A limit"
    "§G.f.: x/(1-x)", "generating function"
    "Z(n) = n §+ ... + 1", "Dots"
    "§log_3(n) > 0", "floor(log_3(x))"
    "§sqrt(n) <= n", "floor(sqrt(x))"
    "floor(§sqrt(n) + sqrt(2)) > 0", "one root or logarithm at a time"
    "§sin(n) <= 1", "real values"
    "§fib(n) >= 0", "Define it first"
    "§mix(n, 1) >= 0", "Define it first"
    "Sum_{§k>=0} binomial(n-k, k) > 0", "both of its ends"
    "n >= 0 for n in §N", "natural numbers"
    "n > 0 for §n = 1, 3, 5, ...", "steps of 1"
    "Z(n) >= 0 where §q = 2n", "'q' is not used"
    "Z(n) = b(n) where §b(n) = Z(n)", "built in"
    "p > 0 where §p = q and q = p + 1", "defined by itself"
    "For §n > 0", "No formula follows"
    "b(1) = 1§; b(n) = b(n-1); b(n) = 1", "'b' is built in"
    "a(1) = 1; §a(n) = a(n-1) + 1 for n > 1", "only its first terms"
    "a(1) = 1; §a(n) = a(n-1) for n > 2; a(n) = 1", "a(2) is undefined"
    "a(0) = 0; a(3n) = 0; §a(3n+1) = 1; a(n) < 2", "a(2) is undefined"
    "a(n) = 1 for n >= 1; §a(n) = 2 for n >= 5; a(n) > 0", "a(5) has two values"
    "a(1) = 1; §a(1) = 2; a(1) > 0", "a(1) has two values"
    "a(1) = 5; §a(n) = n for n >= 1; a(n) > 0", "a(1) has two values"
    "a(1) = 1; a(2n) = n; §a(n) = 1; a(n) > 0", "a(4) has two values"
    "a(n) = n; §a(n) = 1 otherwise; a(n) > 0", "no case"
    "a(0) = 0; §a(n) = n for all integers n; a(n) = n", "cannot be for all integers"
    "§a(n) = 1 if n is already in the sequence, 2 otherwise; a(n) > 0", "needs a first term"
]
