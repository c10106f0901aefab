/// The functions that a text defines, from its clauses.
module internal Mersenne.Spec.OwnFunctions

/// One left side, with the saying that holds its value and its conditions.
[<NoEquality; NoComparison>]
type private Written = { Name: string; Head: Syntax; Arguments: Syntax list; Saying: Saying }

/// Stands for a sequence's least index until its clauses have fixed it. No text can spell it.
[<Literal>]
let private FirstIndex = "first index"

let private writtenIn (saying: Saying) : Written list = [
    for head in saying.Heads do
        let name, arguments =
            match head.Shape with
            | Shape.Apply("if", _) -> ParseError.at head.Start "'if' cannot be defined."
            | Shape.Apply(name, arguments) when not (name.EndsWith '^') -> name, arguments
            | Shape.Name name -> name, []
            | _ -> ParseError.at head.Start "A definition starts with a name and its parameters, as in f(n) := …"

        { Name = name; Head = head; Arguments = arguments; Saying = saying }
]

let private inClause (scope: NameScope) (clause: Written) : NameScope = {
    scope with
        Bound = List.collect Syntax.names clause.Arguments
        WhyNotFree = Some "A definition may use only its parameters."
}

let private argumentsOf (scope: NameScope) (clause: Written) : (Syntax * Term) list = [
    for argument in clause.Arguments -> argument, Resolution.number (inClause scope clause) argument
]

/// Each parameter has the name that the first clause with a variable in its place gives it.
let private parametersOf (scope: NameScope) (clauses: Written list) : string list =
    let patterns = clauses |> List.map (argumentsOf scope >> Heads.patterns)

    // One clause may call a function by the name that another gives to its variable.
    let called = if clauses.Length = 1 then [] else List.map fst scope.Defined

    let add (taken: string list) (column: (string * Line) option list) : string list =
        let names =
            List.choose (Option.map fst) column
            |> List.filter (fun name -> clauses.Length = 1 || not (Names.isBuiltIn name))

        taken @ [ List.head (names @ [ "n" ]) |> Names.fresh (taken @ called) ]

    List.transpose patterns |> List.fold add []

/// "If nonnegative and not already in the sequence" speaks of the clause's own value.
let rec private aboutValue (scope: NameScope) (value: Syntax) (item: Syntax) : Syntax =
    let isWord (word: string) (part: Syntax) : bool =
        Syntax.nameOf part = Some word && not (List.contains word scope.Bound)

    match item.Shape with
    | _ when isWord "nonnegative" item -> Syntax.node item.Start (Shape.Qualified([ Quality.Nonnegative ], value))
    | _ when isWord "positive" item -> Syntax.node item.Start (Shape.Qualified([ Quality.Positive ], value))
    | Shape.Earlier word when isWord "already" word -> Syntax.node item.Start (Shape.Earlier value)
    | Shape.Negation _ -> Syntax.mapChildren (aboutValue scope value) item
    | _ -> item

let private ruleOf (outer: NameScope) (parameters: string list) (clause: Written) : Rule * RangeItems =
    let arguments = argumentsOf outer clause

    let isEarlier (term: Term) : Formula =
        let index = Names.fresh (Term.variables term) "k"
        let isFound = Compare(Equal, Invoke(clause.Name, [ Variable index ]), term)
        Formula.quantified Folding.Exists index (Variable FirstIndex) (Offset.add -1 (snd arguments.Head)) isFound

    let scope = {
        inClause outer clause with
            Earlier = if arguments.Length = 1 then Some isEarlier else None
    }

    let items = Saying.conditions clause.Saying |> List.collect Syntax.conjuncts
    let range = items |> List.map (aboutValue scope clause.Saying.Content) |> RangeItems.read scope.Note

    for named in range.Named do
        if
            not range.Words.IsEmpty
            || not (List.exists (fun name -> List.contains name scope.Bound) (Syntax.names named))
        then
            ParseError.at named.Start "The range of a clause is about its parameters, which are numbers."

    // In "a(n) = b(n-1) for n > 1, b(1) = 2" the last item was meant as a clause.
    let conditionsIn (item: Syntax) : Formula list = [
        for condition in Formula.conjuncts (Resolution.condition scope item) do
            match condition with
            | Compare((Equal | NotEqual), (Call _ | Invoke _), _) when (Ranges.variablesOf condition).IsEmpty ->
                ParseError.at
                    item.Start
                    "This is no condition on the parameters. To define a built-in name anew, write := for =."
            | _ -> condition
    ]

    let conditions = List.collect conditionsIn range.Conditions
    let guard, value = Heads.solve parameters arguments conditions (Resolution.number scope clause.Saying.Content)

    {
        Guard = guard
        Yields = value
        IsOtherwise = clause.Saying.IsOtherwise
        Position = clause.Head.Start
    },
    range

let private withFirstIndex (start: int) (least: bigint option) (term: Term) : Term =
    match least with
    | _ when not (List.contains FirstIndex (Term.variables term)) -> term
    | Some index -> Term.substitute (Map [ FirstIndex, Offset.literal index ]) term
    | None -> ParseError.at start "'In the sequence' needs a first term, such as a(1) = 1."

/// A definition, and the calls of it that a rule gives a second value: the place, the call, the rule's guard and value.
let private definitionOf
    (scope: NameScope)
    (name: string, clauses: Written list)
    : Definition * (int * Term * Formula * Term) list =
    let parameters, start = parametersOf scope clauses, clauses.Head.Head.Start
    let rules, ranges = clauses |> List.map (ruleOf scope parameters) |> List.unzip
    let definition (body: Term) : Definition = { Function = name; Parameters = parameters; Body = body }

    match rules |> List.filter (fun rule -> rule.Guard.IsEmpty && not rule.IsOtherwise) with
    | _ :: again :: _ -> ParseError.at again.Position $"'{name}' is defined twice."
    | [ only ] when rules.Length = 1 -> definition (withFirstIndex start None only.Yields), []
    | _ when parameters.IsEmpty -> ParseError.at start $"'{name}' has no parameter for a condition to be about."
    | _ when List.forall _.IsOtherwise rules -> ParseError.at start "'otherwise' needs another case beside it."
    | _ ->
        let pieces, stated = Pieces.arrange name parameters rules
        let finished = withFirstIndex start pieces.LeastIndex

        for rule, range in List.zip rules ranges do
            if
                pieces.LeastIndex.IsSome
                && not range.Integers.IsEmpty
                && (Stretch.ofConditions parameters.Head rule.Guard).From.IsNone
            then
                ParseError.at
                    rule.Position
                    $"The first terms start '{name}' at {pieces.LeastIndex.Value}, so this clause cannot be for all integers."

        let second (point: bigint list, rule: Rule) : int * Term * Formula * Term =
            let arguments = List.map Offset.literal point
            let there = finished >> Term.substitute (Map(List.zip parameters arguments))

            rule.Position,
            Invoke(name, arguments),
            Formula.mapTerms there (Conditions.all rule.Guard),
            there rule.Yields

        definition (finished (Piecewise pieces)), List.map second stated

/// The definitions, and the scope that they make. Each may call any other.
let read (outer: NameScope) (sayings: Saying list) : Definition list * NameScope =
    let clauses = List.collect writtenIn sayings
    let functions = List.groupBy _.Name clauses

    if clauses.Length > TextLimits.Items then
        ParseError.at clauses[TextLimits.Items].Head.Start $"Too many definitions: the limit is {TextLimits.Items}."

    for name, own in functions do
        for clause in own do
            if clause.Arguments.Length <> own.Head.Arguments.Length then
                ParseError.at clause.Head.Start $"'{name}' is defined twice, with different numbers of arguments."

    let scope = {
        outer with
            Defined = [ for name, own in functions -> name, own.Head.Arguments.Length ]
    }

    let definitions, seconds = functions |> List.map (definitionOf scope) |> List.unzip
    let probe = Probe definitions

    for position, call, guard, value in List.concat seconds do
        match probe.Formula ([], guard) [], probe.Term ([], call) [], probe.Term ([], value) [] with
        | Ok true, Ok first, Ok second when first <> second ->
            ParseError.at
                position
                $"{Print.term Plain call} has two values: one clause gives {Value.brief first}, and another {Value.brief second}."
        | _ -> ()

    match Clauses.flaw definitions with
    | Some(name, message) -> ParseError.at (clauses |> List.findBack (_.Name >> (=) name)).Head.Start (message + ".")
    | None -> definitions, scope
