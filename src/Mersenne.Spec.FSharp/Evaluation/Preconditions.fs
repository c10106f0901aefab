/// Where each symbol is defined. It is decided here, so that an exception from the core is always a fault of the core.
module internal Mersenne.Spec.Preconditions

open Mersenne.Spec.Definitions

let describeCall (symbol: Symbol) (arguments: Value[]) : string =
    (Signature.ofSymbol symbol).Spelling
    + "("
    + String.concat ", " (Array.map Value.brief arguments)
    + ")"

let private objection (parameter: Parameter) (argument: Value) : string option =
    match parameter, argument with
    | Parameter.Word, Value.Word _ -> None
    | Parameter.Word, _ -> Some "it takes a word"
    | _, Value.Word _ -> Some "it takes a number"
    | Parameter.Rational, _ -> None
    | _, Value.Fraction _ -> Some "it takes an integer"
    | (Parameter.From least | Parameter.Level least), Value.Integer number when number < bigint least ->
        Some $"it starts at {least}"
    | _ -> None

let private jointObjection (symbol: Symbol) (arguments: Value[]) : string option =
    match symbol with
    | Symbol.Nu2 when (Value.integer arguments[0]).IsZero -> Some "every power of 2 divides 0"
    | Symbol.Log2 when Arithmetic.compare arguments[0] (Value.ofInt 0) <= 0 -> Some "it takes a positive number"
    | Symbol.FixedWordOf when Value.integer arguments[1] >= Words.mersenne (int (Value.integer arguments[0]) + 1) ->
        Some "no word of that length has that value"
    | Symbol.Concat when not (Words.isAdmissible (Value.word arguments[0] + Value.word arguments[1])) ->
        Some "only zeros may follow a 2"
    | Symbol.Successor
    | Symbol.Coordinate when not (Words.isNonbinary (Value.word arguments[0])) -> Some "the word has no 2"
    | _ -> None

/// Roughly the cells that `evolve` visits, and the work of turning its row into digits and back.
let private simulationWork (arguments: Value[]) : bigint =
    let steps = Value.integer arguments[0]
    let cells = bigint (Value.bits arguments[1]) + 2I * steps
    cells * (steps + cells / 1024I)

/// A test that raises an obstacle for arguments outside the symbol's domain, or a level past the size limit.
let ofSymbol (limits: Limits) (symbol: Symbol) : Value[] -> unit =
    let parameters = Array.ofList (Signature.ofSymbol symbol).Parameters
    let largestLevel = bigint limits.Bits

    let refuse (arguments: Value[]) (reason: string option) : unit =
        match reason with
        | Some text -> Obstacle.undefined $"{describeCall symbol arguments} is undefined: {text}"
        | None -> ()

    fun arguments ->
        for position in 0 .. parameters.Length - 1 do
            refuse arguments (objection parameters[position] arguments[position])

            match parameters[position] with
            | Parameter.Level _
            | Parameter.Row when abs (Value.integer arguments[position]) > largestLevel ->
                Obstacle.tooLarge $"{describeCall symbol arguments} would pass the limit of {limits.Bits:N0} bits"
            | _ -> ()

        if symbol.IsEvolve && simulationWork arguments > bigint limits.Steps then
            Obstacle.tooLarge $"{describeCall symbol arguments} would take too long; use `mersenne evolve`"

        refuse arguments (jointObjection symbol arguments)
