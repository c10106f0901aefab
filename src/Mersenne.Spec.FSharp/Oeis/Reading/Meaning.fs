namespace Mersenne.Spec.Published

open System.Collections.Generic
open Mersenne.Spec
open Mersenne.Spec.Published

/// The names in use at a place in a formula.
type internal Scope = {
    Bound: string list
    /// The letter that is the variable of a power series.
    Letter: string option
    /// The constants that are being written out, so that none is written out in itself.
    Open: string list
}

/// Parses published tokens with the grammar of claims, and gives their names the meanings that they have in the OEIS.
/// `indices` are the names that the formula uses as indices, which are then no constants, even e and i.
type internal Meaning(choices: Choices, source: Source, assertion: Assertion, indices: Set<string>) =
    static let mostExpansions = 200

    let definitions, listings = Dictionary<string, Definition option>(), Dictionary<string, Listing>()
    let mutable expansions, layout = 0, None

    let clausesOf (name: string) (arity: int) : Clause list =
        let found =
            assertion.Clauses
            |> List.filter (fun clause -> clause.Name = name && clause.Parameters.Length = arity)

        if found |> List.exists (_.IsSure >> not) then
            choices.Doubt $"{name} is taken from an earlier line"

        found

    let letters: Set<string> =
        let all =
            assertion.Relation
            :: (assertion.Clauses |> List.collect (fun clause -> clause.Body :: clause.Parameters))

        Set.ofList (List.collect Token.letters all)
        - set [
            for clause in assertion.Clauses do
                if not clause.Parameters.IsEmpty then
                    clause.Name
        ]

    let parse (tokens: Token list) : Syntax =
        for word in Option.toList (Parts.proseIn tokens) do
            Token.unread $"the word '{word}' is not read"

        try
            Parsing.expressionOf (Respelling(choices, letters.Contains).Of tokens)
        with :? TextException as problem ->
            Token.unread $"it does not parse: {problem.Message.Split('.')[0]}"

    let missing (name: string) : Listing =
        let isMissing (other: string) : bool =
            Token.isANumber other && other <> source.Own.Sequence && (source.Find other).IsNone

        let all =
            name :: (Assertion.calls assertion.Relation |> List.map fst |> List.filter isMissing)
            |> List.distinct

        Token.unread
            $"""it needs {String.concat ", " all}, which {if all.Length = 1 then "was" else "were"} not given"""

    let listed (name: string) : string =
        let isOwn = name = "a" || name = "T" || name = source.Own.Sequence
        let listing = if isOwn then Some source.Own else source.Find name
        listings[name] <- listing |> Option.defaultWith (fun () -> missing name)
        name

    let sequence (name: string) (index: Term) : Term =
        match source.BuiltIn, Names.symbolsNamed name with
        | Some symbol, _ when name = "a" || name = source.Own.Sequence -> Call(symbol, [ index ])
        | _, symbol :: _ when name <> "a" && name <> source.Own.Sequence -> Call(symbol, [ index ])
        | _ -> Invoke(listed (if name = source.Own.Sequence then "a" else name), [ index ])

    let table (name: string) (arguments: Term list) : Term =
        choices.Doubt "the layout of a table is a guess"

        if Token.isANumber name && name <> source.Own.Sequence then
            Invoke(listed name, arguments)
        else
            layout <- Some(choices.Always("layout", TableLayout.likely source.Own.FirstIndex))
            Invoke(listed "T", arguments)

    let named (name: string) (arguments: Term list) : Term =
        match arguments with
        | [ index ] when name = "a" || Token.isANumber name -> sequence name index
        | [ _; _ ] when Token.isANumber name || (source.IsTable && Assertion.isTableName name) -> table name arguments
        | _ ->
            Calls.standard choices name arguments
            |> Option.defaultWith (fun () -> Token.unread $"the function {name} is not known")

    let generating (argument: Term) : Term =
        let kind = if assertion.Series = Some Generating.Exponential then "egf" else "ogf"
        let whole = Invoke(kind, [ Invoke(listed "a", []); argument ])

        if source.Own.FirstIndex.IsZero then
            whole
        else
            choices.Doubt "the series may have terms before the offset"
            let shifted = Binary(Divide, whole, Binary(Power, argument, Number source.Own.FirstIndex))
            choices.Always("gf", [ whole; Binary(Add, Number 1I, whole); shifted ])

    let rec number (scope: Scope) (syntax: Syntax) : Term =
        match syntax.Shape with
        | Shape.Literal value -> Number value
        | Shape.Bracketed inner -> number scope inner
        | Shape.Minus inner -> Negate(number scope inner)
        | Shape.Arithmetic(Add, earlier, { Shape = Shape.Name "andSoOn" }) ->
            match number scope earlier with
            | Binary((Add | Subtract),
                     _,
                     (Binary(Power, x, (Number _ as order)) | Binary(Multiply,
                                                                     Number _,
                                                                     Binary(Power, x, (Number _ as order))))) as start when
                x = Reading.seriesVariable
                ->
                Some(Invoke("upto", [ start; order ]))
            | Binary(Add, Binary(Add, Binary(Add, before, a), b), c) ->
                Indices.continued "k'" (a, b, c) |> Option.map (fun rest -> Binary(Add, before, rest))
            | Binary(Add, Binary(Add, a, b), c) -> Indices.continued "k'" (a, b, c)
            | _ -> None
            |> Option.defaultWith (fun () -> Token.unread "it leaves terms to '...'")
        | Shape.Arithmetic(operator, left, right) -> Binary(operator, number scope left, number scope right)
        | Shape.Name name -> value scope name
        | Shape.Endless -> Reading.infinity
        | Shape.Apply(name, arguments) -> apply scope name arguments
        | _ -> Token.unread "a condition stands where a number should"

    and value (scope: Scope) (name: string) : Term =
        match clausesOf name 0 with
        | _ when List.contains name scope.Bound -> Variable name
        | _ when scope.Letter = Some name -> Reading.seriesVariable
        | _ when name = "gf" -> generating Reading.seriesVariable
        | _ :: _ as clauses when not (List.contains name scope.Open) ->
            expansions <- expansions + 1

            if expansions > mostExpansions then
                Token.unread "its abbreviations are nested too deeply"

            let inner = { scope with Open = name :: scope.Open }

            cases (
                clauses
                |> List.map (fun clause -> conditions inner clause.Conditions, number inner (parse clause.Body))
            )
        | _ :: _ -> Token.unread $"{name} is defined by itself"
        | [] when name = "a" || Token.isANumber name || not (Vocabulary.isValue name) ->
            Token.unread $"{name} has no argument"
        | [] when indices.Contains name -> Variable name
        | [] -> Calls.standard choices name [] |> Option.defaultValue (Variable name)

    and cases (pieces: (Formula list * Term) list) : Term =
        match pieces with
        | [] -> Invoke("undefined", [])
        | ([], body) :: _ -> body
        | (guards, body) :: later -> If(Indices.all guards, body, cases later)

    and apply (scope: Scope) (name: string) (arguments: Syntax list) : Term =
        let terms () : Term list = List.map (number scope) arguments

        match name, arguments, clausesOf name arguments.Length, clausesOf name 0 with
        | ("sumOver" | "productOver"), _, _, _ -> gathered scope (name = "productOver") arguments
        | ("iverson" | "holds"), [ condition ], _, _ -> If(truth scope condition, Number 1I, Number 0I)
        | "if", [ condition; whenTrue; whenFalse ], _, _ ->
            If(truth scope condition, number scope whenTrue, number scope whenFalse)
        | "coefficientOf", [ { Shape = Shape.Name letter }; index; series ], _, _ ->
            let inner = { scope with Letter = Some letter; Bound = List.except [ letter ] scope.Bound }
            Invoke("coefficient", [ number inner series; number scope index ])
        | ("ogf" | "among"), [ { Shape = Shape.Name whole }; argument ], _, _ ->
            Invoke(name, [ Invoke(listed whole, []); number scope argument ])
        | ("derivative" | "integral"), [ _ ], _, _ -> Invoke(name, terms ())
        | "gf", [ argument ], _, _ -> generating (number scope argument)
        | _, [ { Shape = Shape.Name letter } ], [], _ when name.EndsWith '\'' && scope.Letter = Some letter ->
            Invoke("derivative", [ apply scope name[.. name.Length - 2] arguments ])
        | _, _, (_ :: _ as clauses), _ -> Invoke(define scope name clauses, terms ())
        | _, _, _, [ { Body = [ Word other ] } as clause ] when Assertion.isAlias clause -> named other (terms ())
        | _ -> named name (terms ())

    and gathered (scope: Scope) (isProduct: bool) (arguments: Syntax list) : Term =
        let over = List.take (arguments.Length - 1) arguments
        let names = Indices.namesOf (fun name -> name = "n" || List.contains name scope.Bound) over
        let inner = { scope with Bound = names @ scope.Bound }
        let body = number inner (List.last arguments)
        let endless (bound: Term) : bool = bound = Reading.infinity

        let limits = [
            for condition in List.collect (truth inner >> Formula.conjuncts) over do
                match condition with
                | Compare((AtMost | Less), _, bound) when endless bound -> ()
                | _ -> condition
            if List.contains "p" names && choices.Always("p", [ true; false ]) then
                Compare(Equal, Invoke("isprime", [ Variable "p" ]), Number 1I)
        ]

        match names, limits with
        | [], _ -> Token.unread "the index of a sum is not understood"
        | [ index ], [ Compare(AtMost, Negate bound, _) ] when endless bound && not isProduct ->
            let mirrored = Term.substitute (Map [ index, Negate(Variable index) ]) body
            Binary(Add, Sum(index, Number 0I, bound, body), Sum(index, Number 1I, bound, mirrored))
        | _ -> Indices.gather isProduct names limits body

    and define (scope: Scope) (name: string) (clauses: Clause list) : string =
        let parameters =
            List.init clauses.Head.Parameters.Length (fun index ->
                "uvw".Substring(index % 3, 1) + String.replicate (index / 3) "'")

        let unique =
            if
                assertion.Clauses
                |> List.forall (fun other -> other.Name <> name || other.Parameters.Length = parameters.Length)
            then
                name
            else
                $"{name}_{parameters.Length}"

        let piece (clause: Clause) : Formula list * Term =
            let inner = {
                Bound = List.collect Token.letters clause.Parameters
                Letter = scope.Letter
                Open = []
            }

            let solved =
                List.map2
                    (fun pattern parameter -> Calls.solve (number inner (parse pattern)) (Variable parameter))
                    clause.Parameters
                    parameters

            let values = List.choose fst solved
            let known = Map(List.rev values)

            let repeated = [
                for variable, given in values do
                    if known[variable] <> given then
                        Compare(Equal, known[variable], given)
            ]

            let stated =
                if known.IsEmpty && clause.Parameters.Length = 1 then
                    []
                else
                    conditions inner clause.Conditions

            List.collect snd solved @ repeated @ List.map (Formula.mapTerms (Term.substitute known)) stated,
            Term.substitute known (number inner (parse clause.Body))

        if definitions.TryAdd(unique, None) then
            let body = clauses |> List.map piece |> List.sortBy (fst >> List.isEmpty) |> cases

            for free in List.except parameters (Term.variables body) do
                Token.unread $"the definition of {name} uses {free}, which is not its argument"

            definitions[unique] <- Some { Function = unique; Parameters = parameters; Body = body }

        unique

    and truth (scope: Scope) (syntax: Syntax) : Formula =
        match syntax.Shape with
        | Shape.Bracketed inner
        | Shape.Apply("holds", [ inner ]) -> truth scope inner
        | Shape.Negation inner -> Not(truth scope inner)
        | Shape.Logic(connective, left, right) -> Connect(connective, truth scope left, truth scope right)
        | Shape.Comparison(relation, left, right) -> Compare(relation, number scope left, number scope right)
        | Shape.Apply("divides", [ divisor; multiple ]) ->
            Indices.divides (number scope divisor) (number scope multiple)
        | Shape.Apply("span", [ index; first; last ]) ->
            Connect(
                And,
                Compare(AtMost, number scope first, number scope index),
                Compare(AtMost, number scope index, number scope last)
            )
        | Shape.Apply("oneof", subject :: values) ->
            values
            |> List.map (fun one -> Compare(Equal, number scope subject, number scope one))
            |> List.reduce (fun left right -> Connect(Or, left, right))
        | Shape.Apply(("isprime" | "issquare" | "issquarefree" | "ispower" | "among"), _) ->
            Compare(Equal, number scope syntax, Number 1I)
        | _ -> Token.unread "a number stands where a condition should"

    and conditions (scope: Scope) (all: Condition list) : Formula list =
        all
        |> List.collect (fun condition ->
            match condition with
            | Condition.Holds tokens -> Formula.conjuncts (truth scope (parse tokens))
            | Condition.Fails [] -> Token.unread "a condition is not understood"
            | Condition.Fails inner -> [ Not(Indices.all (conditions scope inner)) ])

    member _.Conditions(letter: string option, all: Condition list) : Formula list =
        conditions { Bound = []; Letter = letter; Open = [] } all

    member _.Number(tokens: Token list) : Term = number { Bound = []; Letter = None; Open = [] } (parse tokens)
    member _.Term(name: string, indices: Term list) : Term = named name indices
    member _.Definitions: Definition list = List.choose id (List.ofSeq definitions.Values)
    member _.Listings: Map<string, Listing> = Map [ for pair in listings -> pair.Key, pair.Value ]
    member _.Layout: TableLayout option = layout
