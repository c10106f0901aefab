namespace Mersenne.Spec

open System
open System.Reflection

/// A user's delegate that stands in for a function of the core.
[<ReferenceEquality>]
type internal Replacement = {
    Symbol: Symbol
    /// The widest type among the delegate's parameters and result.
    Widest: Width
    /// Whether the arguments, and the right result, fit the delegate's types.
    Takes: Value[] -> bool
    /// On arguments that it takes. One thread at a time runs the delegate, so it may keep a cache.
    Call: Value[] -> Value
    /// What a verdict must say about it.
    Caveat: string
}

module internal Replacement =
    let private replaceable () : Symbol list =
        Signature.all.Value
        |> List.filter (fun symbol ->
            let signature = Signature.ofSymbol symbol

            (BuiltIn.binding symbol).IsSome
            && signature.Returns = Returns.Number
            && not (List.contains Parameter.Word signature.Parameters))

    let private heading (symbol: Symbol) : string =
        let signature = Signature.ofSymbol symbol
        signature.Spelling + "(" + String.concat ", " signature.Names + ")"

    let private choose (name: string) (arity: int) : Symbol =
        let listed (symbols: Symbol list) : string = symbols |> List.map heading |> String.concat ", "
        let choices = replaceable ()
        let named = choices |> List.filter (fun symbol -> (Signature.ofSymbol symbol).Spelling = name)

        match named |> List.tryFind (fun symbol -> (Signature.ofSymbol symbol).Parameters.Length = arity) with
        | Some symbol -> symbol
        | None when named.IsEmpty ->
            invalidArg (nameof name) $"'{name}' is no integer function of the core. The choices are {listed choices}."
        | None ->
            let noun = if arity = 1 then "argument" else "arguments"
            invalidArg (nameof name) $"The delegate takes {arity} {noun}. The choices for '{name}' are {listed named}."

    let private widthOf (kind: Type) : Width =
        Width.unbounded :: Width.limited.Value
        |> List.tryFind (fun width -> width.Type = kind)
        |> Option.defaultWith (fun () ->
            invalidArg "code" $"The delegate uses {kind.Name}. It must use integers, such as int, long or BigInteger.")

    /// The core on the same type knows the right result.
    let private fitting (symbol: Symbol) (parameters: Width[]) (result: Width) (widest: Width) : Value[] -> bool =
        let onCore = CoreBinding.invoke widest (BuiltIn.binding symbol).Value.Value
        let signature = Signature.ofSymbol symbol
        let holds (width: Width) (value: Value) : bool = width.Holds(Value.integer value)

        fun arguments ->
            Array.forall2 holds parameters arguments
            && Signature.holdsSoliton (Array.last parameters) signature arguments
            && (try
                    result.Bits.IsNone || holds result (onCore arguments)
                with :? OverflowException ->
                    false)

    let private caveat (symbol: Symbol) (widths: Width list) : string =
        match widths |> List.filter _.Bits.IsSome |> List.distinct with
        | [] -> $"{heading symbol} is your delegate, on BigInteger."
        | limited ->
            let types =
                limited
                |> List.map (fun width -> $"{width.Name} ({width.Bits.Value} bits)")
                |> String.concat " and "

            let depth =
                if List.contains Parameter.Position (Signature.ofSymbol symbol).Parameters then
                    ", the soliton's parameters"
                else
                    ""

            $"{heading symbol} is your delegate only where the arguments{depth} and the result fit {types}, "
            + "edges included. Beyond that it is the core's own."

    /// Throws `ArgumentException`, with the choices, if the core has no such function of the delegate's arity.
    let create (name: string) (code: Delegate) : Replacement =
        let invoke = nonNull (code.GetType().GetMethod(nameof Unchecked.defaultof<Action>.Invoke))
        let parameters = invoke.GetParameters() |> Array.map (fun parameter -> widthOf parameter.ParameterType)
        let symbol, result = choose name parameters.Length, widthOf invoke.ReturnType
        let widths = List.ofArray parameters @ [ result ]
        let widest = widths |> List.maxBy (fun width -> defaultArg width.Bits Int32.MaxValue)
        let invoker = MethodInvoker.Create invoke

        let call (arguments: Value[]) : Value =
            let boxed =
                Array.map2 (fun (width: Width) value -> width.OfNumber(Value.integer value)) parameters arguments

            Value.Integer(result.ToNumber(lock code (fun () -> invoker.Invoke(code, boxed.AsSpan()))))

        {
            Symbol = symbol
            Widest = widest
            Takes = fitting symbol parameters result widest
            Call = call
            Caveat = caveat symbol widths
        }
