/// The definitions of digit sums, valuations and the sequences of bases 3 and 4 that a deduction may assume. Each
/// follows the sequence's own rule in `Definitions/Sequences.fs`, and none speaks of words.
module internal Mersenne.Spec.Deducing.SequenceAxioms

open Mersenne.Spec
open Mersenne.Spec.Proving.Shorthand

let private k: Term = Variable "k"
let private floor: Term -> Term = call Symbol.Floor

let private occurrences (sequence: Symbol) (first: Term, last: Term) (value: Term) : Term =
    Sum("k", first, last, If(call sequence k == value, !1, !0))

let private nested (symbol: Symbol) (terms: int) (n: Term) : Term =
    let summand (i: int) : Term = call symbol (n - !i - call symbol (n - !i - !1))
    If(n <=. !terms, n, List.reduce (+) (List.init terms summand))

let body (symbol: Symbol) (arguments: Term list) : Term option =
    match symbol, arguments with
    | Symbol.BaseDigitSum, [ n; q ] -> Some(If(n == !0, !0, n % q + call2 symbol (floor (n / q)) q))
    | Symbol.Valuation, [ n; p ] -> Some(If(n % p == !0, !1 + call2 symbol (floor (n / p)) p, !0))
    // The terms after k = n are 0, since 3^k > n.
    | Symbol.A004128, [ n ] -> Some(Sum("k", !0, n, floor (n / Binary(Power, !3, k))))
    | Symbol.A051064, [ n ] -> Some(call2 Symbol.Valuation (!3 * n) !3)
    | Symbol.A054861, [ n ] -> Some(If(n == !0, !0, call symbol (n - !1) + call2 Symbol.Valuation n !3))
    | Symbol.A120503, [ n ] -> Some(nested symbol 3 n)
    | Symbol.A120507, [ n ] -> Some(nested symbol 4 n)
    | Symbol.A080579, [ n ] ->
        Some(If(n == !1, !1, call symbol (n - !1) + If(occurrences symbol (!1, n - !1) n == !0, !4, !1)))
    | _ -> None

/// A004128 misses n numbers below A096346(n), and one more with it. No index past j gives j, since A004128(k) ≥ k.
let property (symbol: Symbol) (arguments: Term list) : Formula option =
    let self, j = Call(symbol, arguments), Variable "j"
    let missing (last: Term) : Term = Sum("j", !0, last, If(occurrences Symbol.A004128 (!0, j) j == !0, !1, !0))

    match symbol, arguments with
    | Symbol.A096346, [ n ] ->
        Some(Connect(And, self >=. !0, Connect(And, missing (self - !1) == n, missing self == n + !1)))
    | _ -> None
