namespace Mersenne.Spec

open System.Collections.Concurrent
open Mersenne.Spec.Definitions

/// What the paper's symbols run on.
[<ReferenceEquality>]
type internal Engine = {
    Exact: Symbol -> (Value[] -> Value)
    /// The method for the compiled 64-bit loop. Without one, the loop calls `Exact`.
    Native: Symbol -> CoreBinding.Binding option
}

module internal Engine =
    let private exactOnly (exact: Symbol -> (Value[] -> Value)) : Engine = { Exact = exact; Native = fun _ -> None }

    let literal: Engine = exactOnly (Meaning.ofSymbol Numeration.literal)

    /// What `ByDefinition` means: the literal definitions on small inputs, and greedy digits on the rest.
    let reference: Engine =
        exactOnly (fun symbol ->
            let small, large = literal.Exact symbol, Meaning.ofSymbol Numeration.greedy symbol
            let parameters = Array.ofList (Signature.ofSymbol symbol).Parameters

            let isSmall (parameter: Parameter) (argument: Value) : bool =
                Value.bits argument <= (if parameter.IsLevel then 4L else 15L)

            fun arguments -> if Array.forall2 isSmall parameters arguments then small arguments else large arguments)

    /// Turns whatever the core throws into a fault that names the call.
    let guard (symbol: Symbol) (call: Value[] -> Value) (arguments: Value[]) : Value =
        try
            call arguments
        with error ->
            let message = $"{Preconditions.describeCall symbol arguments} threw {error.GetType().Name}: {error.Message}"
            raise (ObstacleException(Obstacle.CoreFault, message))

    let core: Engine =
        let bound = ConcurrentDictionary<Symbol, Value[] -> Value>()

        let bind (symbol: Symbol) : Value[] -> Value =
            match CoreBinding.ofSymbol symbol typeof<bigint> with
            | Some binding -> guard symbol (CoreBinding.invoke binding)
            | None -> literal.Exact symbol

        {
            Exact =
                (fun symbol ->
                    bound.GetOrAdd(symbol, valueFactory = System.Func<Symbol, Value[] -> Value>(fun key -> bind key)))
            Native = fun symbol -> CoreBinding.ofSymbol symbol typeof<int64>
        }
