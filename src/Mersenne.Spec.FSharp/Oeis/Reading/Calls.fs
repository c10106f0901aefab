/// The terms for calls of standard functions. Where the claim language has a function, its own is used, so that the
/// search and the prover can take the formula.
module internal Mersenne.Spec.Published.Calls

open Mersenne.Spec
open Mersenne.Spec.Published

let private shared: Map<string, Symbol> =
    [
        Symbol.Floor
        Symbol.Ceiling
        Symbol.Abs
        Symbol.Sign
        Symbol.Min
        Symbol.Max
        Symbol.Factorial
        Symbol.Binomial
        Symbol.Gcd
        Symbol.Lcm
        Symbol.Xor
        Symbol.BitAnd
        Symbol.BitOr
        Symbol.Nu2
        Symbol.Valuation
        Symbol.PopCount
        Symbol.BaseDigitSum
        Symbol.FloorSqrt
    ]
    |> List.map (fun symbol -> (Signature.ofSymbol symbol).Spelling, symbol)
    |> Map

let isSequence (symbol: Symbol) : bool = Token.isANumber (Signature.ofSymbol symbol).Spelling

let private isRational (term: Term) : bool =
    let isForeign (inner: Term) : bool =
        match inner with
        | Invoke(name, _) -> not (Token.isSequence name)
        | _ -> false

    not (List.exists isForeign (Term.subterms term))

let ofCanonical (name: string) (arguments: Term list) : Term =
    match shared.TryFind name, arguments with
    | Some(Symbol.Floor | Symbol.Ceiling as rounding),
      [ Binary(Divide, Invoke("log", [ number ]), Invoke("log", [ Number _ as radix ])) ] when isRational number ->
        Call((if rounding = Symbol.Floor then Symbol.FloorLog else Symbol.CeilingLog), [ number; radix ])
    | Some(Symbol.Floor | Symbol.Ceiling as rounding), [ Invoke("sqrt", [ number ]) ] when isRational number ->
        Call((if rounding = Symbol.Floor then Symbol.FloorSqrt else Symbol.CeilingSqrt), [ number ])
    | Some symbol, _ :: _ :: _ -> List.reduce (fun left right -> Call(symbol, [ left; right ])) arguments
    | Some symbol, _ -> Call(symbol, arguments)
    | None, [ number; modulus ] when name = "modulo" -> Binary(Modulo, number, modulus)
    | None, _ -> Invoke(name, arguments)

let standard (choices: Choices) (name: string) (arguments: Term list) : Term option =
    match Vocabulary.sensesOf name arguments.Length with
    | [] -> None
    | senses ->
        let sense = choices.Always($"{name}/{arguments.Length}", senses)

        if not sense.IsSure then
            choices.Doubt $"{name} is taken for {sense.Canonical}"

        let mayBeNegative (term: Term) : bool =
            match term with
            | Negate _
            | Binary(Subtract, _, _) -> true
            | _ -> false

        if sense.Canonical = "binomial" && List.exists mayBeNegative (Term.subterms arguments.Head) then
            Some(
                ofCanonical
                    (choices.Always("binomial", [ "binomial"; "symmetricbinomial"; "countingbinomial" ]))
                    arguments
            )
        else
            Some(ofCanonical sense.Canonical arguments)

/// The value of a parameter's variable, from the argument, and when the argument has that form: for 2n + 1,
/// n = (argument - 1)/2, if that is odd.
let rec solve (pattern: Term) (argument: Term) : (string * Term) option * Formula list =
    match pattern with
    | Variable name -> Some(name, argument), []
    | Binary(Add, inner, (Number _ as shift)) -> solve inner (Binary(Subtract, argument, shift))
    | Binary(Subtract, inner, (Number _ as shift)) -> solve inner (Binary(Add, argument, shift))
    | Binary(Multiply, (Number _ as factor), inner) ->
        let value, conditions = solve inner (Binary(Divide, argument, factor))
        value, Indices.divides factor argument :: conditions
    | _ when (Term.variables pattern).IsEmpty -> None, [ Compare(Equal, argument, pattern) ]
    | _ -> Token.unread "the left side of a definition is not understood"

let undefined: Term = Invoke("undefined", [])

/// The value of the first piece whose guards hold.
let rec cases (otherwise: Term) (pieces: (Formula list * Term) list) : Term =
    match pieces with
    | [] -> otherwise
    | ([], body) :: _ -> body
    | (guards, body) :: later -> If(Indices.all guards, body, cases otherwise later)

/// A recurrence for b(2n) and b(2n+1) often leaves b(0) = 0 unsaid.
let started
    (choices: Choices)
    (name: string)
    (parameters: string list)
    (pieces: (Formula list * Term) list)
    : (Formula list * Term) list =
    let isOwnCall (term: Term) : bool =
        match term with
        | Invoke(callee, _) -> callee = name
        | _ -> false

    let recurs (guards: Formula list, body: Term) : bool =
        not guards.IsEmpty && List.exists isOwnCall (Term.subterms body)

    match parameters with
    | [ parameter ] when List.forall recurs pieces ->
        choices.Doubt $"{name}(0) is taken for 0"
        choices.Note $"It gives no {name}(0), which is taken for 0."
        ([ Compare(Equal, Variable parameter, Number 0I) ], Number 0I) :: pieces
    | _ -> pieces
