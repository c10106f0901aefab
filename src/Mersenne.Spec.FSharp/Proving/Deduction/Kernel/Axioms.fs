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

/// One sweep from the left. The carrier is Σ(U − U′) over the cells passed. A row has at most as many cells as its
/// number, and two empty cells empty the carrier.
let private sweep: Term =
    let cell (row: Term) (place: string) : Term = call Symbol.Floor (row / Binary(Power, !3, Variable place)) % !3
    let carrier = Sum("j", !0, Variable "k" - !1, cell n "j" - cell (call2 Symbol.Evolve !1 n) "j")
    Sum("k", !0, n + !1, Binary(Power, !3, Variable "k") * call2 Symbol.NextCell (cell n "k") carrier)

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
    | Symbol.Evolve -> Some(If(l == !0, n, If(l == !1, sweep, call2 symbol !1 (call2 symbol (l - !1) n))))
    | _ ->
        ClosedForms.definition symbol
        |> Option.orElseWith (fun () -> BaseAxioms.body symbol (argumentsOf symbol))
        |> Option.orElseWith (fun () -> SequenceAxioms.body symbol (argumentsOf symbol))

let ofSymbol (symbol: Symbol) : Formula option =
    match body symbol with
    | Some term -> Some(Call(symbol, argumentsOf symbol) == term)
    | None ->
        BaseAxioms.property symbol (argumentsOf symbol)
        |> Option.orElse (SequenceAxioms.property symbol (argumentsOf symbol))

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
