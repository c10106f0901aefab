namespace Mersenne.Spec

open System

/// `Notes` are sentences for the user on how the text was read.
type internal ParsedClaim = { Statement: Statement; Notes: string list }

/// Reads the claim language.
module internal ClaimText =
    let private signatureOf (head: Syntax) : string * string list =
        let parameter (earlier: string list) (argument: Syntax) : string list =
            match argument.Shape with
            | Shape.Name name when List.contains name earlier ->
                ParseError.at argument.Start $"'{name}' is a parameter twice."
            | Shape.Name name -> earlier @ [ name ]
            | _ -> ParseError.at argument.Start "A parameter must be a name. Give first values with if(n = 0, …, …)."

        match head.Shape with
        | Shape.Apply("if", _) -> ParseError.at head.Start "'if' cannot be defined."
        | Shape.Apply(name, arguments) -> name, List.fold parameter [] arguments
        | Shape.Name name -> name, []
        | _ -> ParseError.at head.Start "A definition starts with a name and its parameters, as in f(n) := …"

    /// The definitions, and the scope that they make. Each may call any other.
    let private define (heads: (Syntax * Syntax) list) : Definition list * NameScope =
        let declare (earlier: (string * int) list) (head: Syntax, _: Syntax) : (string * int) list =
            let name, parameters = signatureOf head

            if List.exists (fst >> (=) name) earlier then
                ParseError.at head.Start $"'{name}' is defined twice."

            (name, parameters.Length) :: earlier

        let scope = { Defined = List.fold declare [] heads; Bound = []; WhyNotFree = None }

        let definition (head: Syntax, body: Syntax) : Definition =
            let name, parameters = signatureOf head

            let inner = {
                scope with
                    Bound = parameters
                    WhyNotFree = Some "A definition may use only its parameters."
            }

            {
                Function = name
                Parameters = parameters
                Body = Resolution.number inner body
            }

        List.map definition heads, scope

    let private read
        (text: string)
        (interpret: TextSyntax -> Definition list -> NameScope -> 'T)
        : Result<'T, ParseError> =
        try
            let syntax = Parsing.syntaxOf text
            let definitions, scope = define syntax.Heads
            Ok(interpret syntax definitions scope)
        with :? TextException as problem ->
            Error { Message = problem.Message; Text = text; Position = problem.Position }

    let private syntaxOfItem (item: RangeItem) : Syntax =
        match item with
        | RangeItem.Plain syntax
        | RangeItem.AllIntegers syntax -> syntax

    /// The conditions of a range. In "m, n >= 1" the bare name shares the bound that follows it.
    let private conditionsOf (items: RangeItem list) : Syntax list =
        let add (item: RangeItem) (later: Syntax list) : Syntax list =
            match item, later with
            | RangeItem.Plain({ Shape = Shape.Name _ } as name),
              { Shape = Shape.Comparison(relation, left, bound) } :: _ when left.Shape.IsName && bound.Shape.IsLiteral ->
                Syntax.comparison relation name bound :: later
            | _ -> syntaxOfItem item :: later

        List.foldBack add items [] |> List.filter (fun condition -> not condition.Shape.IsName)

    /// The bare names of a range, each with whether it follows "integers".
    let private namesOf (items: RangeItem list) : (string * bool) list =
        let mutable isInteger = false
        let names = ResizeArray()

        for item in items do
            match (syntaxOfItem item).Shape with
            | Shape.Name name ->
                isInteger <- isInteger || item.IsAllIntegers
                names.Add(name, isInteger)
            | _ -> isInteger <- false

        List.ofSeq names

    let private readings (text: string) (statement: Statement) : string list = [
        let isTight (before: char, rest: string) : bool = rest = "!=" && not (Char.IsWhiteSpace before)

        if
            Seq.init (max 0 (text.Length - 2)) (fun index -> text[index], text.Substring(index + 1, 2))
            |> Seq.exists isTight
        then
            "'!=' is read as ≠. For a factorial, write 'n! = …'."

        let isCeilingOfFloor (term: Term) : bool =
            match term with
            | Call(Symbol.Ceiling, [ Call(Symbol.Log2, _) ]) -> true
            | _ -> false

        let bodies = statement.Definitions |> List.collect (_.Body >> Term.subterms)

        if List.exists isCeilingOfFloor (Statement.subterms statement @ bodies) then
            "log2 already rounds down, so ceil does nothing to it. To round up, write ceil(log_2(x))."
    ]

    let parseClaim (text: string) : Result<ParsedClaim, ParseError> =
        read text (fun syntax definitions scope ->
            let claim = Resolution.truth scope syntax.Main
            let given = conditionsOf syntax.Range |> List.collect (Resolution.truth scope >> Formula.conjuncts)
            let named = namesOf syntax.Range
            let others = Ranges.variablesOf claim @ List.map fst named

            if given.Length > TextLimits.Items then
                ParseError.at
                    (syntaxOfItem syntax.Range.Head).Start
                    $"Too many conditions: the limit is {TextLimits.Items}."

            if (List.distinct (others @ List.collect Ranges.variablesOf given)).Length > TextLimits.Variables then
                ParseError.at syntax.Main.Start $"Too many variables: the limit is {TextLimits.Variables}."

            let variables, hypotheses, started = Ranges.arrange others (named |> List.filter snd |> List.map fst) given

            let statement = {
                Statement.empty with
                    Definitions = definitions
                    Variables = [ for name in variables -> name, Sort.Integer ]
                    Hypotheses = hypotheses
                    Clauses = [ { Name = "claim"; Formula = claim } ]
            }

            let starts = [ for name in started -> $"{name} has no lower bound, so it starts at 0." ]
            { Statement = statement; Notes = starts @ readings text statement })

    let private withoutRange (syntax: TextSyntax) : Syntax =
        match syntax.Range with
        | [] -> syntax.Main
        | item :: _ -> ParseError.at (syntaxOfItem item).Start "Only a claim takes a range."

    let private closed (scope: NameScope) : NameScope = { scope with WhyNotFree = Some "Put a number in its place." }

    /// A number, a word or a condition, without variables.
    let parseClosed (text: string) : Result<Definition list * Sorted, ParseError> =
        read text (fun syntax definitions scope -> definitions, Resolution.sorted (closed scope) (withoutRange syntax))

    /// A number or a word, without variables.
    let parseExpression (text: string) : Result<Definition list * Term, ParseError> =
        read text (fun syntax definitions scope ->
            match Resolution.sorted (closed scope) (withoutRange syntax) with
            | Sorted.Word term -> definitions, term
            | _ -> definitions, Resolution.number (closed scope) syntax.Main)

    /// A term in the variable n. The bare name of a function, such as A005187, stands for its value at n.
    let parseSequence (text: string) : Result<Definition list * Term, ParseError> =
        read text (fun syntax definitions scope ->
            let main = withoutRange syntax

            let inner = {
                scope with
                    Bound = [ "n" ]
                    WhyNotFree = Some "The index of a sequence is n."
            }

            let isFunction (name: string) : bool =
                List.contains (name, 1) scope.Defined || not (Names.symbolsNamed name).IsEmpty

            match main.Shape with
            | Shape.Name name when name <> "n" && isFunction name ->
                let call = Shape.Apply(name, [ Syntax.node main.Start (Shape.Name "n") ])
                definitions, Resolution.number inner (Syntax.node main.Start call)
            | Shape.Comparison(Equal, { Shape = Shape.Apply _ }, right) ->
                ParseError.at right.Start "Give the sequence as an expression in n, without 'a(n) =' before it."
            | _ -> definitions, Resolution.number inner main)
