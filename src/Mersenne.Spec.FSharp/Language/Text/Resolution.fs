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
    /// Why a name that is not bound cannot be a variable here. In a claim it can.
    WhyNotFree: string option
}

/// From `Syntax` to terms and formulas: looks up names, and checks sorts and numbers of arguments.
module internal Resolution =
    let private mismatch (syntax: Syntax) (needed: string) (found: Sorted) : 'T =
        let actual =
            match found with
            | Sorted.Number _ when needed = "word" -> "a number. Put its digits in quotes, or write word(r)"
            | Sorted.Number _ -> "a number. Compare it with something, using =, !=, <, <=, > or >="
            | Sorted.Word _ -> "a word. The value of a word x is C(x)"
            | Sorted.Truth _ -> "a condition. To count it as 1 or 0, write if(condition, 1, 0)"

        ParseError.at syntax.Start $"A {needed} is needed here, but this is {actual}."

    let private arityOf (scope: NameScope) (name: string) : int option =
        scope.Defined |> List.tryPick (fun (defined, arity) -> if defined = name then Some arity else None)

    let private variable (scope: NameScope) (start: int) (name: string) : Term =
        let isFunction () : bool = (arityOf scope name).IsSome || not (Names.symbolsNamed name).IsEmpty
        let needsArguments () : Term = ParseError.at start $"'{name}' is a function. Give its arguments in brackets."

        match scope.WhyNotFree with
        | _ when List.contains name scope.Bound -> Variable name
        | _ when arityOf scope name = Some 0 -> Invoke(name, [])
        | _ when Tokens.isANumber name && not (isFunction ()) -> ParseError.at start (Names.unknownFunction name [])
        | _ when Tokens.isANumber name -> needsArguments ()
        | None -> Variable name
        | Some _ when isFunction () -> needsArguments ()
        | Some reason ->
            let hint = Names.suggest name scope.Bound |> Option.defaultValue reason
            ParseError.at start $"'{name}' has no value here. {hint}"

    let rec sorted (scope: NameScope) (syntax: Syntax) : Sorted =
        match syntax.Shape with
        | Shape.Literal value -> Sorted.Number(Number value)
        | Shape.Quoted digits -> Sorted.Word(Digits digits)
        | Shape.Name name -> Sorted.Number(variable scope syntax.Start name)
        | Shape.Bracketed inner -> sorted scope inner
        | Shape.Signs(symbol, operand) -> builtIn scope syntax [ symbol ] [ operand ]
        | Shape.Apply(name, arguments) -> apply scope syntax name arguments
        | Shape.Minus operand -> Sorted.Number(Negate(number scope operand))
        | Shape.Arithmetic(operator, left, right) ->
            Sorted.Number(Binary(operator, number scope left, number scope right))
        | Shape.Comparison(relation, left, right) -> Sorted.Truth(comparison scope relation left right)
        | Shape.Negation operand -> Sorted.Truth(Not(truth scope operand))
        | Shape.Logic(connective, left, right) -> Sorted.Truth(Connect(connective, truth scope left, truth scope right))
        | Shape.Summation(index, first, last, summand) ->
            let inner = { scope with Bound = index :: scope.Bound }
            Sorted.Number(Sum(index, number scope first, number scope last, number inner summand))

    and number (scope: NameScope) (syntax: Syntax) : Term =
        match sorted scope syntax with
        | Sorted.Number term -> term
        | other -> mismatch syntax "number" other

    and truth (scope: NameScope) (syntax: Syntax) : Formula =
        match sorted scope syntax with
        | Sorted.Truth formula -> formula
        | other -> mismatch syntax "condition" other

    and private word (scope: NameScope) (syntax: Syntax) : Term =
        match sorted scope syntax with
        | Sorted.Word term -> term
        | other -> mismatch syntax "word" other

    and private comparison (scope: NameScope) (relation: Relation) (left: Syntax) (right: Syntax) : Formula =
        match sorted scope left with
        | Sorted.Number term -> Compare(relation, term, number scope right)
        | Sorted.Word term when relation = Equal || relation = NotEqual -> Compare(relation, term, word scope right)
        | Sorted.Word _ ->
            ParseError.at left.Start "Words are compared by = and != only. For their order, use precedes(x, y)."
        | Sorted.Truth _ -> ParseError.at left.Start "Conditions are compared with <=>."

    and private apply (scope: NameScope) (call: Syntax) (name: string) (arguments: Syntax list) : Sorted =
        let refuse (message: string) : Sorted = ParseError.at call.Start message

        match name, arguments, arityOf scope name with
        | _, _, Some arity when arity = arguments.Length ->
            Sorted.Number(Invoke(name, List.map (number scope) arguments))
        | _, _, Some arity -> refuse (Names.wrongCount name [ arity ] arguments.Length)
        | "if", [ condition; whenTrue; whenFalse ], _ ->
            let condition = truth scope condition

            match sorted scope whenTrue with
            | Sorted.Number term -> Sorted.Number(If(condition, term, number scope whenFalse))
            | Sorted.Word term -> Sorted.Word(If(condition, term, word scope whenFalse))
            | other -> mismatch whenTrue "number" other
        | "if", _, _ -> refuse "Write if(condition, value when true, value when false)."
        | "log_2", _, _ -> refuse "A real logarithm is not exact. Write floor(log_2(x)) or ceil(log_2(x))."
        | ("min" | "max"), first :: second :: (_ :: _ as rest), _ ->
            apply scope call name (Syntax.node call.Start (Shape.Apply(name, [ first; second ])) :: rest)
        | _ ->
            match Names.symbolsNamed name with
            | [] when List.contains name scope.Bound || name = "n" ->
                refuse $"'{name}' is not a function. For a product, write {name}*(…)."
            | [] -> refuse (Names.unknownFunction name (List.map fst scope.Defined))
            | symbols -> builtIn scope call symbols arguments

    and private builtIn (scope: NameScope) (call: Syntax) (symbols: Symbol list) (arguments: Syntax list) : Sorted =
        let log2 (operand: Term) : Term = Call(Symbol.Log2, [ operand ])

        match symbols, arguments with
        | [ Symbol.Floor ], [ { Shape = Shape.Apply("log_2", [ operand ]) } ] ->
            Sorted.Number(log2 (number scope operand))
        | [ Symbol.Ceiling ], [ { Shape = Shape.Apply("log_2", [ operand ]) } ] ->
            Sorted.Number(Negate(log2 (Binary(Divide, Number 1I, number scope operand))))
        | _ -> overload call symbols (arguments |> List.map (fun argument -> argument, sorted scope argument))

    and private overload (call: Syntax) (symbols: Symbol list) (arguments: (Syntax * Sorted) list) : Sorted =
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

            ParseError.at call.Start (Names.wrongCount name counts arguments.Length)
        | candidates ->
            let fitting = candidates |> List.filter (fun symbol -> List.forall2 fits (parameters symbol) arguments)
            let symbol = List.head (fitting @ candidates)
            let terms = List.map2 pass (parameters symbol) arguments

            match (Signature.ofSymbol symbol).Returns with
            | Returns.Number -> Sorted.Number(Call(symbol, terms))
            | Returns.Word -> Sorted.Word(Call(symbol, terms))
            | Returns.Truth -> Sorted.Truth(Test(symbol, terms))
