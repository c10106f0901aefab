/// The definitions of base q that a deduction may assume. The side of a value is defined by counting its words, so
/// that nothing is assumed about how many it has.
module internal Mersenne.Spec.Deducing.BaseAxioms

open Mersenne.Spec
open Mersenne.Spec.Proving.Shorthand

let private weight: Term -> Term -> Term = call2 Symbol.BaseWeight
let private count: Term -> Term -> Term = call2 Symbol.BaseCount
let private side: Term -> Term -> Term = call2 Symbol.BaseNonbinaryIndicator
let private omega: Term -> Term -> Term = call2 Symbol.BaseTimePeriod
let private period: Term -> Term -> Term = call2 Symbol.BaseSpacePeriod
let private seam: Term -> Term -> Term = call2 Symbol.BaseSeamWidth
let private call3 (symbol: Symbol) (q: Term) (l: Term) (n: Term) : Term = Call(symbol, [ q; l; n ])
let private ancestor: Term -> Term -> Term -> Term = call3 Symbol.BaseAncestor
let private profile: Term -> Term -> Term -> Term = call3 Symbol.BaseProfile

let body (symbol: Symbol) (arguments: Term list) : Term option =
    let again, k = call3 symbol, Variable "k"

    match symbol, arguments with
    | Symbol.BaseWeight, [ q; l ] -> Some((Binary(Power, q, l) - !1) / (q - !1))
    | Symbol.BaseNonbinaryWords, [ q; m; r ] ->
        // A word is q0…0, or a smaller digit before a shorter word.
        let others = Sum("a", !0, q - !1, again q (m - !1) (r - Variable "a" * weight q m))
        Some(If(m == !0, !0, If(r == q * weight q m, !1, !0) + others))
    // No word of the value r needs more than r digits, since [k] ≥ k.
    | Symbol.BaseNonbinaryIndicator, [ q; r ] -> Some(If(call3 Symbol.BaseNonbinaryWords q r r == !0, !0, !1))
    | Symbol.BaseDigit, [ q; i; r ] ->
        // Greedily from position r down: as many of its weight as fit into what the higher digits leave.
        let higher = Sum("k", !0, r - i - !1, again q (r - k) r * weight q (r - k))
        Some(call Symbol.Floor ((r - higher) / weight q i))
    | Symbol.BaseWordDigitSum, [ q; r ] -> Some(Sum("k", !1, r, call3 Symbol.BaseDigit q k r))
    | Symbol.BaseCount, [ q; r ] -> Some(If(r == !0, !0, count q (r - !1) + !1 - side q (r - !1)))
    | Symbol.BaseAncestor, [ q; l; r ] -> Some(If(l == !0, r, again q (l - !1) r - count q (again q (l - !1) r)))
    | Symbol.BaseBlockStart, [ q; l; r ] -> Some(r + q * weight q l * count q r)
    | Symbol.BaseRemainder, [ q; l; r ] -> Some(r - call3 Symbol.BaseBlockStart q l (ancestor q l r))
    | Symbol.BaseTauRow, [ q; l; r ] ->
        // The sum of π^a(r) over a > l, where π^(−a) is T_a.
        let below = Sum("k", !1, Negate l - !1, call3 Symbol.BaseBlockStart q k r) + again q (Negate !1) r
        let next = ancestor q (l + !1) r
        Some(If(l <. Negate !1, below, If(next == !0, !0, next + again q (l + !1) r)))
    | Symbol.BaseTimePeriod, [ q; h ] -> Some(Binary(Power, q, h + !1))
    | Symbol.BaseSpacePeriod, [ q; h ] -> Some(omega q h - !1)
    | Symbol.BaseSeamWidth, [ q; h ] -> Some(period q h - h)
    | Symbol.BaseHeight, [ q; h ] -> Some(!2 * weight q (h + !1) + seam q h - !1)
    | Symbol.BaseMirror, [ q; h ] -> Some(!2 * h * omega q h + seam q h - !1)
    | Symbol.BaseProfile, [ q; h; xi ] ->
        let mirror, height = call2 Symbol.BaseMirror q h, call2 Symbol.BaseHeight q h
        let front = ancestor q (h - call Symbol.Floor (xi / omega q h)) (weight q (h + !1) + xi % omega q h)
        let behind = If(xi <=. mirror, height - again q h (mirror - xi), height)
        Some(If(xi <. !0, !0, If(xi <. (h + !1) * omega q h, front, behind)))
    | Symbol.BaseJump, [ q; h; xi ] -> Some(profile q h xi - profile q h (xi - !1))
    | Symbol.BaseWindow, [ q; h; xi ] -> Some(profile q h (xi + period q h) - profile q h (xi - omega q h))
    | Symbol.BaseWave, [ q; h; xi ] -> Some((profile q h xi - profile q h (xi - period q h)) % (q + !1))
    | Symbol.BaseTau, [ q; h; xi ] ->
        let before = again q h (xi - omega q h) + profile q h (xi - omega q h)
        Some(If(xi <. !0, again q h (xi + omega q h) - profile q h xi, If(xi <. omega q h, !0, before)))
    | _ -> None

/// A side's member is determined by how many smaller members there are.
let property (symbol: Symbol) (arguments: Term list) : Formula option =
    let self = Call(symbol, arguments)

    let isMember (conditions: Formula list) : Formula option =
        Some(List.fold (fun all next -> Connect(And, all, next)) (self >=. !0) conditions)

    match symbol, arguments with
    | Symbol.BaseBinaryValue, [ q; m ] -> isMember [ side q self == !0; count q self == m ]
    | Symbol.BaseNonbinaryValue, [ q; n ] -> isMember [ side q self == !1; self - count q self == n - !1 ]
    | _ -> None
