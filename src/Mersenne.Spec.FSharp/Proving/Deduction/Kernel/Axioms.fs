/// The definitions that a deduction may assume. Each holds wherever both of its sides are defined.
module internal Mersenne.Spec.Deducing.Axioms

open Mersenne.Spec
open Mersenne.Spec.Proving
open Mersenne.Spec.Proving.Shorthand

/// The names of the arguments in order, counted from the last.
let parameters (count: int) : string list = List.rev (List.take count [ "n"; "l"; "q" ])

let private l: Term = Variable "l"
let private n: Term = Variable "n"

let power: Formula = Binary(Power, l, n) == If(n == !0, !1, l * Binary(Power, l, n - !1))

let argumentsOf (symbol: Symbol) : Term list =
    List.map Variable (parameters (Signature.ofSymbol symbol).Parameters.Length)

let body (symbol: Symbol) : Term option =
    let omega, again = call Symbol.TimePeriod l, call2 symbol l

    match symbol with
    | Symbol.Max -> Some(If(l <. n, n, l))
    | Symbol.Factorial -> Some(If(n == !0, !1, n * call symbol (n - !1)))
    | Symbol.Ancestor -> Some(If(l == !0, n, parent (call2 symbol (l - !1) n)))
    | Symbol.TauRow ->
        // The sum of the ancestors above row l, which ends at the first that is 0. Below row −1 this says nothing.
        let next = call2 Symbol.Ancestor (l + !1) n
        Some(If(next == !0, !0, next + call2 symbol (l + !1) n))
    | Symbol.Tau ->
        let before = again (n - omega) + call2 Symbol.Profile l (n - omega)
        Some(If(n <. !0, again (n + omega) - call2 Symbol.Profile l n, If(n <. omega, !0, before)))
    // The terms after k = n are 0, since 3^k > n.
    | Symbol.A004128 -> Some(Sum("k", !0, n, call Symbol.Floor (n / Binary(Power, !3, Variable "k"))))
    | _ ->
        ClosedForms.definition symbol
        |> Option.orElseWith (fun () -> BaseAxioms.body symbol (argumentsOf symbol))

let ofSymbol (symbol: Symbol) : Formula option =
    match body symbol with
    | Some term -> Some(Call(symbol, argumentsOf symbol) == term)
    | None -> BaseAxioms.property symbol (argumentsOf symbol)

/// These are replaced by their definitions at once, so that their polynomials can cancel.
let isAbbreviation (symbol: Symbol) : bool =
    match symbol with
    | Symbol.Abs
    | Symbol.Min
    | Symbol.Max
    | Symbol.Parent
    | Symbol.SpacePeriod
    | Symbol.TimePeriod
    | Symbol.SeamWidth
    | Symbol.Height
    | Symbol.Mirror
    | Symbol.JumpMirror
    | Symbol.BaseSpacePeriod
    | Symbol.BaseTimePeriod
    | Symbol.BaseSeamWidth
    | Symbol.BaseHeight
    | Symbol.BaseMirror -> true
    | _ -> false
