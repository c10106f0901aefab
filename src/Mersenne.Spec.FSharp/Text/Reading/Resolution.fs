/// From `Syntax` to terms and formulas: looks up names, and checks sorts and numbers of arguments.
module internal Mersenne.Spec.Resolution

/// These take any number of arguments from two on.
let private isAssociative (symbol: Symbol) : bool =
    List.contains symbol [ Symbol.Min; Symbol.Max; Symbol.Gcd; Symbol.Lcm; Symbol.Xor; Symbol.BitAnd; Symbol.BitOr ]

/// A reading prints these for ⌊x⌋, |x| and the like, so they stay calls beside a variable of the same name.
let private standsForSigns (symbol: Symbol) : bool =
    List.contains symbol [ Symbol.Floor; Symbol.Ceiling; Symbol.Abs; Symbol.Log2; Symbol.FloorSqrt; Symbol.CeilingSqrt ]

/// 1,500 is two arguments only in a call that fits as it is, and would not fit with one fewer.
let private forbidThousands (scope: NameScope) (takes: int -> bool) (arguments: Syntax list) : unit =
    if takes (arguments.Length - 1) || not (takes arguments.Length) then
        arguments |> List.iter (fun argument -> Thousands.forbid scope.Text argument.Start)

let rec sorted (scope: NameScope) (syntax: Syntax) : Sorted =
    let refuse (message: string) : Sorted = ParseError.at syntax.Start message

    match syntax.Shape with
    | Shape.Literal value -> Sorted.Number(Number value)
    | Shape.Quoted digits -> Sorted.Word(Digits digits)
    | Shape.Name name -> NameScope.value scope syntax.Start name
    | Shape.Bracketed inner -> sorted scope inner
    | Shape.Squared inner -> squared scope inner
    | Shape.Bars inner -> builtIn scope syntax [ Symbol.Abs; Symbol.Length ] [ inner ]
    | Shape.Signs(symbol, operand) -> builtIn scope syntax [ symbol ] [ operand ]
    | Shape.Apply(name, arguments) -> apply scope syntax name arguments
    | Shape.Minus operand -> Sorted.Number(Negate(number scope operand))
    | Shape.Arithmetic(operator, left, right) -> arithmetic scope operator left right
    | Shape.Comparison(relation, left, right) -> Sorted.Truth(comparison scope relation left right)
    | Shape.Divides(divisor, multiple) ->
        Sorted.Truth(Conditions.divides (number scope divisor) (number scope multiple))
    | Shape.Qualified(qualities, inner) -> Sorted.Truth(qualified scope qualities inner)
    | Shape.Interval(subject, first, { Shape = Shape.Endless }) -> Sorted.Truth(comparison scope AtLeast subject first)
    | Shape.Interval(subject, first, last) ->
        Sorted.Truth(Connect(And, comparison scope AtMost first subject, comparison scope AtMost subject last))
    | Shape.Among(subject, members) -> Sorted.Truth(Conditions.any (List.map (comparison scope Equal subject) members))
    | Shape.Earlier term ->
        match scope.Earlier with
        | Some isEarlier -> Sorted.Truth(isEarlier (number scope term))
        | None -> refuse "Only a clause of a sequence can speak of 'the sequence'. Write exists k in 1..n: a(k) = x."
    | Shape.Endless -> refuse "Dots or infinity can only end a range, as in n = 1..oo or n = 1, 2, 3, ..."
    | Shape.Negation operand -> Sorted.Truth(Not(truth scope operand))
    | Shape.Logic(connective, left, right) -> Sorted.Truth(Connect(connective, truth scope left, truth scope right))
    | Shape.Gathered(gathering, over, body) -> gathered scope [] gathering over body

and number (scope: NameScope) (syntax: Syntax) : Term =
    match sorted scope syntax with
    | Sorted.Number term -> term
    | other -> Sorted.mismatch syntax "number" other

and truth (scope: NameScope) (syntax: Syntax) : Formula =
    match sorted scope syntax with
    | Sorted.Truth formula -> formula
    | other -> Sorted.mismatch syntax "condition" other

/// An item of a range, or the condition of a case.
and condition (scope: NameScope) (syntax: Syntax) : Formula =
    truth scope syntax |> Conditions.forbidLooseModulus syntax.Start

and private word (scope: NameScope) (syntax: Syntax) : Term =
    match sorted scope syntax with
    | Sorted.Word term -> term
    | other -> Sorted.mismatch syntax "word" other

and private squared (scope: NameScope) (inner: Syntax) : Sorted =
    let floor (term: Term) : Sorted =
        scope.Note Assumption.FloorBrackets
        Sorted.Number term

    match Reals.tryRound scope (number scope) Symbol.Floor inner with
    | Some rounded -> floor rounded
    | None ->
        match sorted scope inner with
        | Sorted.Truth condition -> Sorted.Number(If(condition, Number 1I, Number 0I))
        | Sorted.Number term when not (Rounding.isInteger term) -> floor (Call(Symbol.Floor, [ term ]))
        | plain -> plain

and private arithmetic (scope: NameScope) (operator: Operator) (left: Syntax) (right: Syntax) : Sorted =
    match operator, sorted scope left with
    | _, Sorted.Number term -> Sorted.Number(Binary(operator, term, number scope right))
    | Multiply, Sorted.Word term -> Sorted.Word(Call(Symbol.Concat, [ term; word scope right ]))
    | Power, Sorted.Word(Digits "0") -> Sorted.Word(Call(Symbol.Zeros, [ number scope right ]))
    | Power, Sorted.Word(Digits "1") -> Sorted.Word(Call(Symbol.Ones, [ number scope right ]))
    | _, other -> Sorted.mismatch left "number" other

and private comparison (scope: NameScope) (relation: Relation) (left: Syntax) (right: Syntax) : Formula =
    match sorted scope left with
    | Sorted.Number term -> Compare(relation, term, number scope right)
    | Sorted.Word term when relation = Equal || relation = NotEqual -> Compare(relation, term, word scope right)
    | Sorted.Word _ ->
        ParseError.at left.Start "Words are compared by = and != only. For their order, use precedes(x, y)."
    | Sorted.Truth _ -> ParseError.at left.Start "Conditions are compared with <=>."

and private qualified (scope: NameScope) (qualities: Quality list) (inner: Syntax) : Formula =
    let about (subject: Syntax) : Formula list =
        List.map (Conditions.ofQuality subject.Start (number scope subject)) qualities

    match Syntax.isCondition inner, Syntax.subject inner with
    | false, _ -> Conditions.all (about inner)
    | true, Some subject -> Conditions.all (truth scope inner :: about subject)
    | true, None ->
        ParseError.at inner.Start "It is unclear which number is meant. Say it apart, as in 'n > 1 and n is odd'."

and private gathered
    (scope: NameScope)
    (outer: string list)
    (gathering: Gathering)
    (over: Syntax list)
    (body: Syntax)
    : Sorted =
    let binder = Binders.split over
    let inner, bound = NameScope.bind binder.Index scope, binder.Index :: outer
    let conditions = binder.Others |> List.takeWhile (Binders.bindsAnother bound >> not)

    let value =
        match List.skip conditions.Length binder.Others with
        | _ :: _ as further -> gathered inner bound gathering further body
        | [] when gathering.IsSum || gathering.IsProduct -> Sorted.Number(number inner body)
        | [] -> Sorted.Truth(truth inner body)

    let filters = List.map (truth inner) conditions
    let index, start = binder.Index, over.Head.Start

    match binder.Range, value with
    | IndexRange.Between(first, last), _ ->
        Conditions.gathered gathering index (number scope first) (number scope last) filters value
    | IndexRange.DivisorsOf multiple, _ ->
        let term = number scope multiple

        if List.contains index (Term.variables term) then
            ParseError.at multiple.Start $"'{index}' is the divisor here. Give the number another name."

        // 0 has divisors without end, and there this is undefined.
        let size = Binary(Divide, Binary(Power, term, Number 2I), Call(Symbol.Abs, [ term ]))
        let divides = Compare(Equal, Binary(Modulo, term, Variable index), Number 0I)
        Conditions.gathered gathering index (Number 1I) (TextLimits.forbidLarge start size) (divides :: filters) value
    | IndexRange.Onward first, Sorted.Number summand when gathering.IsSum ->
        let from = number scope first

        match Vanishing.lastIndex index from summand with
        | Some last -> Conditions.gathered gathering index from (TextLimits.forbidLarge start last) filters value
        | None ->
            ParseError.at
                start
                "This sum needs both of its ends, as in Sum_{k=0..n}. Take an end beyond which every term is 0."
    | IndexRange.Onward _, _ ->
        ParseError.at start "The index needs both of its ends here, as in k=1..n. A claim's own range follows 'for'."

and private apply (scope: NameScope) (call: Syntax) (name: string) (arguments: Syntax list) : Sorted =
    let refuse (message: string) : Sorted = ParseError.at call.Start message

    match NameScope.arityOf scope name, Names.symbolsNamed name, name, arguments with
    | Some arity, _, _, _ ->
        forbidThousands scope ((=) arity) arguments

        if arity <> arguments.Length then
            refuse (Names.wrongCount name [ arity ] arguments.Length)
        else
            if arity = 1 then
                NameScope.forbidBoth scope call.Start name

            Sorted.Number(Invoke(name, List.map (number scope) arguments))
    | _, _, "if", [ condition; whenTrue; whenFalse ] ->
        let condition = truth scope condition

        match sorted scope whenTrue with
        | Sorted.Number term -> Sorted.Number(If(condition, term, number scope whenFalse))
        | Sorted.Word term -> Sorted.Word(If(condition, term, word scope whenFalse))
        | other -> Sorted.mismatch whenTrue "number" other
    | _, _, "if", _ ->
        forbidThousands scope ((=) 3) arguments
        refuse "Write if(condition, value when true, value when false)."
    | _, [], _, _ when List.contains name scope.Bound || name = "n" ->
        refuse $"'{name}' is not a function. For a product, write {name}*(…)."
    | _, [], "odd", [ operand ] -> Sorted.Truth(qualified scope [ Quality.Odd ] operand)
    | _, [], "even", [ operand ] -> Sorted.Truth(qualified scope [ Quality.Even ] operand)
    | _, [], ("sum" | "Sum" | "product" | "Product" | "prod"), _ -> refuse $"Write {name}(k=a..b, term)."
    | _, [], _, _ ->
        Reals.objection call
        |> Option.defaultWith (fun () -> Names.unknownFunction name (List.map fst scope.Defined))
        |> refuse
    | _, symbols, _, _ ->
        if arguments.Length = 1 && not (standsForSigns symbols.Head) then
            [ name; (Signature.ofSymbol symbols.Head).Spelling ]
            |> List.iter (NameScope.forbidBoth scope call.Start)

        builtIn scope call symbols arguments

and private builtIn (scope: NameScope) (call: Syntax) (symbols: Symbol list) (arguments: Syntax list) : Sorted =
    let takes (count: int) : bool =
        symbols
        |> List.exists (fun symbol ->
            (Signature.ofSymbol symbol).Parameters.Length = (if isAssociative symbol then min count 2 else count))

    let plainly () : Sorted =
        Sorted.call call.Start symbols [ for argument in arguments -> argument, sorted scope argument ]

    forbidThousands scope takes arguments

    match symbols, arguments with
    | [ Symbol.Floor | Symbol.Ceiling as symbol ], [ operand ] ->
        Reals.tryRound scope (number scope) symbol operand
        |> Option.map Sorted.Number
        |> Option.defaultWith plainly
    | [ symbol ], _ :: _ :: _ when isAssociative symbol ->
        arguments
        |> List.map (number scope)
        |> List.reduce (fun left right -> Call(symbol, [ left; right ]))
        |> Sorted.Number
    | [ Symbol.Log2 ], _ ->
        scope.Note Assumption.RoundedLogarithm
        plainly ()
    | _ -> plainly ()
