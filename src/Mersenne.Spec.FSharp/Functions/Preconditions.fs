/// Where each symbol is defined. It is decided here, so that an exception from the core is always a fault of the core.
module internal Mersenne.Spec.Preconditions

let describeCall (symbol: Symbol) (arguments: Value[]) : string =
    (Signature.ofSymbol symbol).Spelling
    + "("
    + String.concat ", " (Array.map Value.brief arguments)
    + ")"

/// What a parameter asks for, if the argument is something else.
let private lack (parameter: Parameter) (least: bigint option) (argument: Value) : string option =
    match parameter, argument, least with
    | Parameter.Word, Value.Word _, _ -> None
    | Parameter.Word, _, _ -> Some "takes a word"
    | _, Value.Word _, _ -> Some "takes a number"
    | Parameter.Rational, _, _ -> None
    | _, Value.Fraction _, _ -> Some "takes an integer"
    | _, Value.Integer number, Some least when number.CompareTo least < 0 -> Some $"starts at {least}"
    | _ -> None

let private nameArgument (signature: Signature) (position: int) : string =
    if signature.Parameters.Length = 1 then
        "it"
    else
        $"""its {[ "first"; "second"; "third" ][position]} argument, {signature.Names[position]},"""

/// Why a call has no value: it is outside the symbol's domain, or past a limit.
let obstacle (limits: Limits) (symbol: Symbol) : Value[] -> (Obstacle * string) option =
    let builtIn = BuiltIn.ofSymbol symbol
    let parameters = Array.ofList builtIn.Signature.Parameters
    let leasts = parameters |> Array.map (fun parameter -> Option.map (fun (n: int) -> bigint n) parameter.Least)

    let mostBits, radix =
        bigint limits.Bits, Array.tryFindIndex (fun (parameter: Parameter) -> parameter.IsBase) parameters

    /// The bits of a number with that many digits. A base comes before the levels, so it has been checked.
    let bitsOf (level: Value) (arguments: Value[]) : bigint =
        match radix with
        | Some at -> abs (Value.integer level) * bigint ((Value.integer arguments[at] - 1I).GetBitLength())
        | None -> abs (Value.integer level)

    let undefined (arguments: Value[]) (reason: string) : (Obstacle * string) option =
        Some(Obstacle.Undefined, $"{describeCall symbol arguments} is undefined: {reason}")

    let tooLarge (arguments: Value[]) (reason: string) : (Obstacle * string) option =
        Some(Obstacle.TooLarge, $"{describeCall symbol arguments} would {reason}")

    let ofAll (arguments: Value[]) : (Obstacle * string) option =
        match builtIn.Cost, builtIn.Restriction with
        | Cost.Simulated(work, instead), _ when work arguments > bigint limits.Steps ->
            tooLarge arguments $"take too long; use `{instead}`"
        | _, Some restriction when not (restriction.Admits arguments) -> undefined arguments restriction.Objection
        | _ -> None

    let rec from (position: int) (arguments: Value[]) : (Obstacle * string) option =
        if position = parameters.Length then
            ofAll arguments
        else
            match lack parameters[position] leasts[position] arguments[position], parameters[position] with
            | Some wanted, _ -> undefined arguments $"{nameArgument builtIn.Signature position} {wanted}"
            | None, (Parameter.Level _ | Parameter.Row) when
                mostBits.CompareTo(bitsOf arguments[position] arguments) < 0
                ->
                tooLarge arguments $"pass the limit of {limits.Bits:N0} bits"
            | None, _ -> from (position + 1) arguments

    from 0

/// A test that raises the obstacle of a call, if it has one.
let ofSymbol (limits: Limits) (symbol: Symbol) : Value[] -> unit =
    let find = obstacle limits symbol

    fun arguments ->
        match find arguments with
        | Some(kind, message) -> raise (ObstacleException(kind, message))
        | None -> ()
