/// Certificates as the search hands them to the kernel.
module internal Mersenne.Spec.Tests.Proving.Drafts

open System.Threading
open Mersenne.Spec
open Mersenne.Spec.Deducing
open Mersenne.Spec.Proofs

let private found what = Result.defaultWith (fun shortfall -> failwith $"{what}: {Deducer.explain shortfall}")

let ofItem (item: Item) =
    Proofs.library.Search(item, item.Written, Hinted.Work, CancellationToken.None)
    |> found item.Source.Subject

let ofClaim text =
    let goal = Statement.expand (Oracle.parse text)
    let standing, sources = Proofs.usableFor goal

    goal,
    Unaided.search (standing, sources, []) (ProofBudget.standard.Work, CancellationToken.None) goal
    |> found text

/// True claims that the automata cannot prove.
let typedClaims = [
    "pi(l, T(l,n)) = n for l >= 0, n >= 0"
    "popcount(n*2^k) = popcount(n) for n >= 0, k >= 0"
    "0 <= D(h,xi) <= 1 for h >= 0, xi >= 0"
    "Z(Z(n)) <= Z(n) for n >= 0"
    "Z(2n) >= n for n >= 0"
    "a(n) := if(n = 0, 0, a(floor(n/2)) + n); a(n) <= 2n for n >= 0"
    "sum(k=1..n, Z(k)) <= n*Z(n) for n >= 0"
    "A004128(n) = n + A004128(floor(n/3)) for n >= 0"
    "rho(l, T(l,n)) = 0 for l >= 0, n >= 0"
    "pi(a, pi(b, n)) = pi(b, pi(a, n)) for a >= 0, b >= 0, n >= 0"
    "0 <= W(h, xi) <= 2*K(h) + 1 for h >= 0, xi >= 0"
    "y(2n) > y(n) for n >= 1"
    "2^n > n^2 for n >= 5"
    "3^n >= 2^n for n >= 0"
    "(4^n - 1) mod 3 = 0 for n >= 0"
    "sum(k=0..n, 3^k) = (3^(n+1) - 1)/2 for n >= 0"
    "product(k=1..n, k) = n! for n >= 0"
    "f(0) = 0; f(1) = 1; f(n) = f(n-1) + f(n-2); sum(k=0..n, f(k)) = f(n+2) - 1 for n >= 0"
    "g(0) = 0; g(n) = n - g(g(n-1)); 0 <= g(n) <= n for n >= 0"
    "a(0) = 0; a(2n) = a(n) + 2n; a(2n+1) = a(n) + 2n + 1; a(n) >= Z(n) for n >= 0"
    "Zq(q, Tq(q, l, n)) >= Zq(q, n) for q >= 2, l >= 0, n >= 0"
    "T(a, T(b, n)) = T(b, T(a, n)) for a >= 0, b >= 0, n >= 0"
    "pi(l, rho(l, n)) = 0 for l >= 0, n >= 0"
    "digit(i + l, T(l, n)) = digit(i, n) for l >= 0, i >= 1, n >= 0"
    "popcount(2^k*n + r) = popcount(n) + popcount(r) for n >= 0, k >= 0, 0 <= r < 2^k"
    "nu2(2^k*(2n+1)) = k for k >= 0, n >= 0"
    "log2(m*n) >= log2(m) + log2(n) for m >= 1, n >= 1"
    "sum(k=0..n, q^k) = (q^(n+1) - 1)/(q - 1) for q >= 2, n >= 0"
    "digitsum(n, 10) mod 9 = n mod 9 for n >= 0"
    "digitsum(n, 4) >= popcount(n) for n >= 0"
    "digitsum(100n + 7, 10) = digitsum(n, 10) + 7 for n >= 0"
    "valuation(25n, 5) = valuation(n, 5) + 2 for n >= 1"
    "valuation(p^k, p) = k for p >= 2, k >= 0"
    "3^valuation(n, 3) <= n for n >= 1"
    "sum(k=1..n, A051064(k)) = A004128(n) for n >= 0"
    "A120507(n) >= 3n/4 for n >= 1"
    "A096346(n+1) > A096346(n) for n >= 0"
    "bq(q, q*n) = q*n + bq(q, n) for q >= 2, n >= 0"
]
