namespace Mersenne.Spec

/// An expression with its sort.
[<RequireQualifiedAccess>]
type internal Sorted =
    | Number of Term
    | Word of Term
    | Truth of Formula

[<NoEquality; NoComparison>]
type internal NameScope = {
    /// The text's own functions, with how many arguments each takes.
    Defined: (string * int) list
    Bound: string list
    /// The variables that are words.
    Words: string list
    /// Why a name that is not bound cannot be a variable here. In a claim it can.
    WhyNotFree: string option
    /// In a clause of a sequence: the condition that a term is among those before this one.
    Earlier: (Term -> Formula) option
    /// The text that the syntax came from.
    Text: string
    Note: Assumption -> unit
}

module internal NameScope =
    let empty: NameScope = {
        Defined = []
        Bound = []
        Words = []
        WhyNotFree = None
        Earlier = None
        Text = ""
        Note = ignore
    }

    let arityOf (scope: NameScope) (name: string) : int option =
        scope.Defined |> List.tryPick (fun (defined, arity) -> if defined = name then Some arity else None)

    let bind (index: string) (scope: NameScope) : NameScope = {
        scope with
            Bound = index :: scope.Bound
            Words = List.except [ index ] scope.Words
    }

    /// What a name without arguments stands for.
    let value (scope: NameScope) (start: int) (name: string) : Sorted =
        let isFunction () : bool = (arityOf scope name).IsSome || not (Names.symbolsNamed name).IsEmpty
        let needsArguments () : Sorted = ParseError.at start $"'{name}' is a function. Give its arguments in brackets."

        match scope.WhyNotFree with
        | _ when List.contains name scope.Words -> Sorted.Word(Variable name)
        | _ when List.contains name scope.Bound -> Sorted.Number(Variable name)
        | _ when arityOf scope name = Some 0 -> Sorted.Number(Invoke(name, []))
        | _ when Tokens.isANumber name && not (isFunction ()) -> ParseError.at start (Names.unknownFunction name [])
        | _ when Tokens.isANumber name -> needsArguments ()
        | None -> Sorted.Number(Variable name)
        | Some _ when isFunction () -> needsArguments ()
        | Some reason ->
            let hint = Names.suggest name scope.Bound |> Option.defaultValue reason
            ParseError.at start $"'{name}' has no value here. {hint}"

    /// z(z + 1) may be a call or a product.
    let forbidBoth (scope: NameScope) (start: int) (name: string) : unit =
        if List.contains name scope.Bound then
            ParseError.at
                start
                $"'{name}' is both a variable and a function. For a product, write {name}*(…); for a call, rename the variable."

module internal Sorted =
    let mismatch (syntax: Syntax) (needed: string) (found: Sorted) : 'T =
        let actual =
            match found with
            | Sorted.Number _ when needed = "word" -> "a number. Put its digits in quotes, or write word(r)"
            | Sorted.Number _ -> "a number. Compare it with something, using =, !=, <, <=, > or >="
            | Sorted.Word _ -> "a word. The value of a word x is C(x)"
            | Sorted.Truth _ -> "a condition. To count it as 1 or 0, write if(condition, 1, 0)"

        ParseError.at syntax.Start $"A {needed} is needed here, but this is {actual}."

    /// The call of the one symbol that fits the arguments.
    let call (start: int) (symbols: Symbol list) (arguments: (Syntax * Sorted) list) : Sorted =
        let parameters (symbol: Symbol) : Parameter list = (Signature.ofSymbol symbol).Parameters
        let fits (parameter: Parameter) (_: Syntax, argument: Sorted) : bool = parameter.IsWord = argument.IsWord

        let pass (parameter: Parameter) (syntax: Syntax, argument: Sorted) : Term =
            match argument with
            | Sorted.Word term when parameter.IsWord -> term
            | Sorted.Number term when not parameter.IsWord -> term
            | _ -> mismatch syntax (if parameter.IsWord then "word" else "number") argument

        match symbols |> List.filter (fun symbol -> (parameters symbol).Length = arguments.Length) with
        | [] ->
            let name, counts =
                (Signature.ofSymbol symbols.Head).Spelling, symbols |> List.map (parameters >> List.length)

            ParseError.at start (Names.wrongCount name counts arguments.Length)
        | candidates ->
            let fitting = candidates |> List.filter (fun symbol -> List.forall2 fits (parameters symbol) arguments)
            let symbol = List.head (fitting @ candidates)
            let terms = List.map2 pass (parameters symbol) arguments

            match (Signature.ofSymbol symbol).Returns with
            | Returns.Number -> Sorted.Number(Call(symbol, terms))
            | Returns.Word -> Sorted.Word(Call(symbol, terms))
            | Returns.Truth -> Sorted.Truth(Test(symbol, terms))
