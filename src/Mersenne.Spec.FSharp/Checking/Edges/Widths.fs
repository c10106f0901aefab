/// Whether each limited integer type gives a function's right value. It may throw `OverflowException` instead only
/// where the type cannot hold that value.
module internal Mersenne.Spec.Widths

open System

/// A number that a type must hold in order to hold the value.
let private size (value: Value) : bigint =
    match value with
    | Value.Word digits -> (1I <<< digits.AsSpan().TrimStart('0').Length) - 1I
    | _ -> Value.integer value

/// An exception costs as much as a hundred calls, and one is due where a result or a soliton is far too large for a
/// type. Such a call is tried on one case in this many.
[<Literal>]
let private OverflowTurn = 17

/// For a case's serial number, its arguments and their right value: what the first type to go wrong does there.
let disagreement (engine: Engine) (symbol: Symbol) : int -> Value[] -> Value -> string option =
    let signature, calls = Signature.ofSymbol symbol, engine.Limited symbol

    // The core takes a level as `int` on every type.
    let carried = [|
        for at, parameter in List.indexed signature.Parameters do
            if not (parameter.IsLevel || parameter.IsRow) then
                at
    |]

    fun serial arguments right ->
        let given, needed = carried |> Array.map (fun at -> size arguments[at]), size right
        let nearly = needed >>> 3

        let on (width: Width, call: Value[] -> Value) : string option =
            let isDue () : bool =
                serial % OverflowTurn = 0
                || (width.Holds nearly && Signature.holdsSoliton width signature arguments)

            try
                if Array.forall width.Holds given && isDue () then
                    let value = call arguments
                    if value = right then None else Some $"is {Print.value value} on {width.Name}"
                else
                    None
            with
            | :? OverflowException when not (width.Holds needed) -> None
            | error -> Some $"throws {error.GetType().Name} on {width.Name}"

        List.tryPick on calls
