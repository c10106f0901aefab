/// Finds the root or logarithm inside a floor or a ceiling.
module internal Mersenne.Spec.Reals

open Mersenne.Spec.Rounding

/// The operand and the base of a logarithm whose name shows its base. `log2` counts only if `isLog2Real`.
let private logarithm (isLog2Real: bool) (call: Syntax) : (Syntax * Syntax) option =
    let radix (value: bigint) : Syntax = Syntax.node call.Start (Shape.Literal value)

    match call.Shape with
    | Shape.Apply("log2", [ operand ]) when isLog2Real -> Some(operand, radix 2I)
    | Shape.Apply("log10", [ operand ]) -> Some(operand, radix 10I)
    | Shape.Apply("log_", [ script; operand ]) -> Some(operand, script)
    | Shape.Apply(name, [ operand ]) ->
        match PaperNotation.split call.Start name with
        | Some("log_", script) -> Some(operand, script)
        | _ -> None
    | _ -> None

let private isOwn (scope: NameScope) (call: Syntax) : bool =
    match call.Shape with
    | Shape.Apply(name, _) -> (NameScope.arityOf scope name).IsSome || List.contains name scope.Bound
    | _ -> false

/// Why a call that is not inside a floor or a ceiling has no exact value, if it is of a real function.
let objection (call: Syntax) : string option =
    match call.Shape with
    | Shape.Apply("sqrt", _) ->
        Some "A real root is not exact. Write floor(sqrt(x)) or ceil(sqrt(x)), or square both sides."
    | Shape.Apply(("log" | "ln"), _) ->
        Some
            "A real logarithm is not exact. Give it a base and round it, as in floor(log_2(x)) or floor(log(x)/log(3))."
    | Shape.Apply(name, _) when (logarithm false call).IsSome ->
        let shown = if name = "log_" then "log_b" else name
        Some $"A real logarithm is not exact. Write floor({shown}(x)) or ceil({shown}(x))."
    | _ -> None

/// The operand as rational terms around one real. It is `None` if there is no real in it.
let rec private mixed (scope: NameScope) (isLog2Real: bool) (number: Syntax -> Term) (syntax: Syntax) : Mixed option =
    let inner = mixed scope isLog2Real number

    let exactly (found: Mixed option) : Mixed option =
        if found.IsNone then
            ParseError.at
                syntax.Start
                "This cannot be rounded exactly. Round one root or logarithm at a time, as in floor((a + b*sqrt(x))/2)."
        else
            found

    match syntax.Shape with
    | _ when isOwn scope syntax -> None
    | Shape.Apply("sqrt", [ operand ]) -> Some(ofReal (Real.Root(number operand)))
    | Shape.Apply _ ->
        logarithm isLog2Real syntax
        |> Option.map (fun (operand, radix) -> ofReal (Real.Logarithm(number operand, number radix)))
    | Shape.Arithmetic(Divide,
                       ({ Shape = Shape.Apply("log" | "ln" as name, [ operand ]) } as top),
                       { Shape = Shape.Apply(other, [ radix ]) }) when name = other && not (isOwn scope top) ->
        Some(ofReal (Real.Logarithm(number operand, number radix)))
    | Shape.Bracketed operand -> inner operand
    | Shape.Minus operand -> inner operand |> Option.map negate
    | Shape.Arithmetic(Add | Subtract | Multiply | Divide as operator, left, right) ->
        match operator, inner left, inner right with
        | _, None, None -> None
        | _, Some _, Some _ -> exactly None
        | Add, Some real, _ -> exactly (add (number right) real)
        | Add, _, Some real -> exactly (add (number left) real)
        | Subtract, Some real, _ -> exactly (add (Negate(number right)) real)
        | Subtract, _, Some real -> exactly (add (number left) (negate real))
        | Multiply, Some real, _ -> exactly (multiply (number right) real)
        | Multiply, _, Some real -> exactly (multiply (number left) real)
        | _, Some real, _ -> exactly (divide (number right) real)
        | _, _, Some real -> exactly (over (number left) real)
    | _ -> None

/// The calls of log2 that only arithmetic parts from the top, and whether that arithmetic has a quotient.
let rec private roundedLogarithms (scope: NameScope) (syntax: Syntax) : bool * bool =
    match syntax.Shape with
    | Shape.Apply("log2", [ _ ]) -> not (isOwn scope syntax), false
    | Shape.Bracketed inner
    | Shape.Bars inner
    | Shape.Minus inner
    | Shape.Arithmetic(Power, inner, { Shape = Shape.Literal _ }) -> roundedLogarithms scope inner
    | Shape.Apply(("abs" | "min" | "max"), arguments) ->
        let each = List.map (roundedLogarithms scope) arguments
        List.exists fst each, List.exists snd each
    | Shape.Arithmetic(Power, _, _) -> false, false
    | Shape.Arithmetic(operator, left, right) ->
        let (one, divides), (other, dividesToo) = roundedLogarithms scope left, roundedLogarithms scope right
        one || other, divides || dividesToo || operator = Divide
    | _ -> false, false

/// floor(operand) or ceil(operand), if a real stands in the operand.
let tryRound (scope: NameScope) (number: Syntax -> Term) (symbol: Symbol) (operand: Syntax) : Term option =
    let hasLog2, hasQuotient = roundedLogarithms scope operand

    let holdsLog2 (call: Syntax) : bool =
        match call.Shape with
        | Shape.Apply(("log2" | "log_2" | "sqrt"), [ inner ]) -> fst (roundedLogarithms scope inner)
        | _ -> false

    // log2 rounds down, so without a quotient there would be nothing left to round: the real logarithm is meant.
    match mixed scope (not hasQuotient) number operand with
    | Some _ when symbol.IsCeiling && List.exists holdsLog2 (Syntax.parts operand) ->
        ParseError.at
            operand.Start
            "The inner log2 has two readings here. Write floor(log2(x)) or ceil(log2(x)) for it."
    | None when hasLog2 && not hasQuotient && symbol.IsCeiling ->
        ParseError.at
            operand.Start
            "log2 rounds down, which leaves ceil nothing to do. Put the ceil straight around it."
    | found ->
        if hasLog2 && (hasQuotient || found.IsNone) then
            scope.Note Assumption.RoundedLogarithm

        found |> Option.map (rounded symbol.IsFloor >> TextLimits.forbidLarge operand.Start)
