namespace Mersenne.Spec

open System.Collections.Concurrent
open Mersenne.Spec.Definitions

/// What the functions of the core run on. Every other function is the same on all engines.
[<ReferenceEquality>]
type internal Engine = {
    /// On arguments in the symbol's domain.
    Exact: Symbol -> (Value[] -> Value)
    /// The method for the compiled 64-bit loop. Without one, the loop leaves the call to the interpreter.
    Native: Symbol -> CoreBinding.Binding option
}

module internal Engine =
    let private definedBy (numeration: Numeration) (symbol: Symbol) : Value[] -> Value =
        match (BuiltIn.ofSymbol symbol).Implementation with
        | Implementation.General(exact, _) -> exact Limits.generous.Bits
        | Implementation.Defined definition
        | Implementation.Core(definition, _) -> definition numeration

    let private onMachine (symbol: Symbol) : CoreBinding.Binding option =
        match (BuiltIn.ofSymbol symbol).Implementation with
        | Implementation.General(_, machine) -> machine |> Option.map _.Value
        | Implementation.Defined _
        | Implementation.Core _ -> None

    let literal: Engine = { Exact = definedBy Numeration.literal; Native = onMachine }

    /// What `ByDefinition` means: the literal definitions on small inputs, and greedy digits on the rest.
    let reference: Engine =
        let exact (symbol: Symbol) : Value[] -> Value =
            let small, large = literal.Exact symbol, definedBy Numeration.greedy symbol
            let parameters = Array.ofList (Signature.ofSymbol symbol).Parameters

            let isSmall (parameter: Parameter) (argument: Value) : bool =
                Value.bits argument <= (if parameter.IsLevel then 4L else 15L)

            fun arguments -> if Array.forall2 isSmall parameters arguments then small arguments else large arguments

        { literal with Exact = exact }

    /// Turns whatever the core throws into a fault that names the call.
    let guard (symbol: Symbol) (call: Value[] -> Value) (arguments: Value[]) : Value =
        try
            call arguments
        with error ->
            let message = $"{Preconditions.describeCall symbol arguments} threw {error.GetType().Name}: {error.Message}"
            raise (ObstacleException(Obstacle.CoreFault, message))

    let core: Engine =
        let bound = ConcurrentDictionary<Symbol, Value[] -> Value>(HashIdentity.Reference)

        let bind (symbol: Symbol) : Value[] -> Value =
            match (BuiltIn.ofSymbol symbol).Implementation with
            | Implementation.Core(_, binding) -> guard symbol (CoreBinding.invoke Width.unbounded binding.Value)
            | Implementation.General _
            | Implementation.Defined _ -> literal.Exact symbol

        let native (symbol: Symbol) : CoreBinding.Binding option =
            match BuiltIn.ofSymbol symbol with
            | { Cost = Cost.Simulated _ } -> None
            | { Implementation = Implementation.Core(_, binding) } -> Some binding.Value
            | _ -> onMachine symbol

        {
            Exact =
                (fun symbol ->
                    bound.GetOrAdd(symbol, valueFactory = System.Func<Symbol, Value[] -> Value>(fun key -> bind key)))
            Native = native
        }

    /// A call of any symbol. It raises an obstacle outside the symbol's domain and past the limits.
    let call (engine: Engine) (limits: Limits) (symbol: Symbol) : Value[] -> Value =
        let require = Preconditions.ofSymbol limits symbol

        let apply =
            match (BuiltIn.ofSymbol symbol).Implementation with
            | Implementation.General(exact, _) -> exact limits.Bits
            | Implementation.Defined _
            | Implementation.Core _ -> engine.Exact symbol

        fun arguments ->
            require arguments
            apply arguments
