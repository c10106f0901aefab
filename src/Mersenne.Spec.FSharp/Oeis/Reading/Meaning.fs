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
type internal Meaning(choices: Choices, subjects: Subjects, assertion: Assertion, indices: Set<string>) =
    static let mostExpansions = 200

    let definitions = Dictionary<string, Definition option>()
    let mutable expansions = 0

    /// The variables of the formula that a definition uses. They are passed to it after its own arguments.
    let outer = Dictionary<string, string list>()

    let borrowed (name: string) : Term list = List.map Variable (outer.GetValueOrDefault(name, []))

    let rec passingOn (name: string) (term: Term) : Term =
        match Term.mapChildren (passingOn name) term with
        | Invoke(callee, arguments) when callee = name -> Invoke(name, arguments @ borrowed name)
        | other -> other

    let clausesOf (name: string) (arity: int) : Clause list =
        let found =
            assertion.Clauses
            |> List.filter (fun clause -> clause.Name = name && clause.Parameters.Length = arity)
            |> List.filter (fun clause -> clause.IsSure || not (indices.Contains name))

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

    let rec number (scope: Scope) (syntax: Syntax) : Term =
        match syntax.Shape with
        | Shape.Literal value -> Number value
        | Shape.Bracketed inner -> number scope inner
        | Shape.Minus inner -> Negate(number scope inner)
        | Shape.Arithmetic(Add, earlier, { Shape = Shape.Name "andSoOn" }) ->
            Dots.continued choices scope.Letter.IsSome (number scope earlier)
        | Shape.Arithmetic(Add, { Shape = Shape.Arithmetic(Add, earlier, { Shape = Shape.Name "andSoOn" }) }, last) ->
            Dots.bridged choices (number scope earlier) (number scope last)
        | Shape.Arithmetic(operator, left, right) -> Binary(operator, number scope left, number scope right)
        | Shape.Name name -> value scope name
        | Shape.Endless -> Reading.infinity
        | Shape.Apply(name, arguments) -> apply scope name arguments
        | _ -> Token.unread "a condition stands where a number should"

    and value (scope: Scope) (name: string) : Term =
        match clausesOf name 0 with
        | _ when List.contains name scope.Bound -> Variable name
        | _ when scope.Letter = Some name -> Reading.seriesVariable
        | _ when name = "gf" ->
            if Token.calls assertion.Relation |> List.exists (fst >> (=) "gf") then
                choices.Doubt "the generating function may be a factor where it is taken for a function"

            subjects.Generating Reading.seriesVariable
        | _ :: _ as clauses when not (List.contains name scope.Open) ->
            expansions <- expansions + 1

            if expansions > mostExpansions then
                Token.unread "its abbreviations are nested too deeply"

            let inner = { scope with Open = name :: scope.Open }

            Calls.cases
                Calls.undefined
                (clauses
                 |> List.map (fun clause -> conditions inner clause.Conditions, number inner (parse clause.Body)))
        | _ :: _ -> Token.unread $"{name} is defined by itself"
        | [] when Token.isSequence name || not (Vocabulary.isValue name) -> Token.unread $"{name} has no argument"
        | [] when indices.Contains name -> Variable name
        | [] -> Calls.standard choices name [] |> Option.defaultValue (Variable name)

    and apply (scope: Scope) (name: string) (arguments: Syntax list) : Term =
        let terms () : Term list = List.map (number scope) arguments

        match name, arguments, clausesOf name arguments.Length, clausesOf name 0 with
        | ("sumOver" | "productOver"), _, _, _ -> gathered scope (name = "productOver") arguments
        | ("minimum" | "maximum"), _ :: _ :: _, _, _ -> Indices.extreme name (gathered scope false arguments)
        | "dirichlet", [ series; index ], _, _ ->
            let inside = number { scope with Letter = Some "s" } series

            Invoke(
                name,
                [ Reading.replace Reading.seriesVariable Reading.dirichletVariable inside; number scope index ]
            )
        | ("iverson" | "holds"), [ condition ], _, _ -> If(truth scope condition, Number 1I, Number 0I)
        | "if", [ condition; whenTrue; whenFalse ], _, _ ->
            If(truth scope condition, number scope whenTrue, number scope whenFalse)
        | "coefficientOf", [ { Shape = Shape.Name letter }; index; series ], _, _ ->
            let inner = { scope with Letter = Some letter; Bound = List.except [ letter ] scope.Bound }
            Invoke("coefficient", [ number inner series; number scope index ])
        | ("ogf" | "among"), [ { Shape = Shape.Name whole }; argument ], _, _ ->
            Invoke(name, [ subjects.Whole whole; number scope argument ])
        | ("derivative" | "integral"), [ _ ], _, _
        | "parameters", _, _, _ -> Invoke(name, terms ())
        | "noParameters", _, _, _ -> Invoke("parameters", [])
        | "gf", [ argument ], _, _ -> subjects.Generating(number scope argument)
        | _, [ { Shape = Shape.Name letter } ], [], _ when name.EndsWith '\'' && scope.Letter = Some letter ->
            Invoke("derivative", [ apply scope name[.. name.Length - 2] arguments ])
        | _, _, (_ :: _ as clauses), _ ->
            let unique = define scope name clauses
            Invoke(unique, terms () @ borrowed unique)
        | _, _, _, [ { Body = [ Word other ] } as clause ] when Assertion.isAlias clause ->
            subjects.Call(other, terms ())
        | _ -> subjects.Call(name, terms ())

    and gathered (scope: Scope) (isProduct: bool) (arguments: Syntax list) : Term =
        let over = List.take (arguments.Length - 1) arguments
        let names = Indices.namesOf (fun name -> name = "n" || List.contains name scope.Bound) over
        let inner = { scope with Bound = names @ scope.Bound }
        let body = number inner (List.last arguments)
        let endless (bound: Term) : bool = bound = Reading.infinity

        let conditions = List.collect (truth inner >> Formula.conjuncts) over

        let limits = [
            for condition in conditions do
                match condition with
                | Compare((AtMost | Less), _, bound) when endless bound -> ()
                | _ -> condition
            yield! Indices.partsOf choices names conditions
            if
                List.contains "p" names
                && not (List.exists Indices.isSpan over)
                && choices.Always("p", [ true; false ])
            then
                Reading.isPrime "p"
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

        // A definition must not hide the library's function of the same name, which it may call.
        let isShared (other: Clause) : bool = other.Name = name && other.Parameters.Length <> parameters.Length
        let isTaken = Vocabulary.isFunction name || List.exists isShared assertion.Clauses
        let unique = if isTaken then $"{name}_{parameters.Length}" else name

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
            let pieces =
                clauses
                |> List.map piece
                |> List.sortBy (fst >> List.isEmpty)
                |> Calls.started choices unique parameters

            // "where F(0) = 0" only reminds the reader of a standard function.
            let standard () : Term option = Calls.standard choices name (List.map Variable parameters)

            let isPartial =
                pieces |> List.forall (fun (guards, body) -> not guards.IsEmpty && (Term.variables body).IsEmpty)

            let body = Calls.cases (defaultArg (if isPartial then standard () else None) Calls.undefined) pieces

            outer[unique] <- List.except parameters (Term.variables body)

            for free in outer[unique] do
                choices.Doubt $"the definition of {name} uses {free}, which is not its argument"

            definitions[unique] <-
                Some {
                    Function = unique
                    Parameters = parameters @ outer[unique]
                    Body = passingOn unique body
                }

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
    member _.Definitions: Definition list = List.choose id (List.ofSeq definitions.Values)
