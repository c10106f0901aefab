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
    /// The core's method on each limited integer type. It throws whatever the core throws.
    Limited: Symbol -> (Width * (Value[] -> Value)) list
    /// The users' delegates that `Exact` calls.
    Replacements: Replacement list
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

    let literal: Engine = {
        Exact = definedBy Numeration.literal
        Native = onMachine
        Limited = (fun _ -> [])
        Replacements = []
    }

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

        let limited (symbol: Symbol) : (Width * (Value[] -> Value)) list = [
            for binding in Option.toList (BuiltIn.binding symbol) do
                for width in Width.limited.Value -> width, CoreBinding.invoke width binding.Value
        ]

        let exact (symbol: Symbol) : Value[] -> Value =
            bound.GetOrAdd(symbol, valueFactory = System.Func<Symbol, Value[] -> Value>(fun key -> bind key))

        { Exact = exact; Native = native; Limited = limited; Replacements = [] }

    /// The engine with a delegate in place of one function, and of any earlier delegate for it.
    let replacing (replacement: Replacement) (engine: Engine) : Engine =
        let symbol = replacement.Symbol
        let own, theirs = core.Exact symbol, guard symbol replacement.Call

        let either (arguments: Value[]) : Value =
            if replacement.Takes arguments then theirs arguments else own arguments

        {
            Exact = fun wanted -> if wanted = symbol then either else engine.Exact wanted
            Native = fun wanted -> if wanted = symbol then None else engine.Native wanted
            Limited = fun wanted -> if wanted = symbol then [] else engine.Limited wanted
            Replacements =
                List.filter (fun (earlier: Replacement) -> earlier.Symbol <> symbol) engine.Replacements
                @ [ replacement ]
        }

    let replacementOf (engine: Engine) (symbol: Symbol) : Replacement option =
        engine.Replacements |> List.tryFind (fun replacement -> replacement.Symbol = symbol)

    /// The delegates that a statement calls.
    let replacementsIn (engine: Engine) (statement: Statement) : Replacement list =
        let isCalled (replacement: Replacement) : bool =
            Statement.subterms statement @ List.collect (_.Body >> Term.subterms) statement.Definitions
            |> List.exists (fun term ->
                match term with
                | Call(symbol, _) -> symbol = replacement.Symbol
                | _ -> false)

        List.filter isCalled engine.Replacements

    /// What a verdict on a statement must say about the delegates that it calls.
    let caveats (engine: Engine) (statement: Statement) : string list =
        replacementsIn engine statement |> List.map _.Caveat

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
