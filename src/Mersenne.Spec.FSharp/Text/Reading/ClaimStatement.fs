/// The statement that a text makes.
module internal Mersenne.Spec.ClaimStatement

/// The range of a claim, and for each of its cases the conditions and the formula.
let private parts (main: Saying list) : Syntax list * (Saying * Syntax list) list =
    match main with
    | { IsOtherwise = true } as first :: _ ->
        ParseError.at first.Content.Start "'otherwise' needs another case before it."
    | [ only ] -> Saying.conditions only, [ only, [] ]
    | _ ->
        let isCommon (item: Syntax) : bool = main |> List.forall (_.Shared >> List.exists (_.Start >> (=) item.Start))

        List.filter isCommon main.Head.Shared,
        [ for case in main -> case, List.filter (isCommon >> not) (Saying.conditions case) ]

/// The claim, and the premise of each of its cases.
let private formulaOf (scope: NameScope) (cases: (Saying * Syntax list) list) : Formula * Formula list =
    let add (earlier: Formula list) (case: Saying, items: Syntax list) : (Formula * Formula list) * Formula list =
        let range = RangeItems.read scope.Note items
        let own = List.map (Resolution.condition scope) range.Conditions
        let premises = (if case.IsOtherwise then List.map Conditions.negation earlier else []) @ own
        let formula = Resolution.truth scope case.Content

        if not (range.Named.IsEmpty && range.Integers.IsEmpty && range.Words.IsEmpty) then
            ParseError.at items.Head.Start "A case takes conditions only. Declare its variables before all the cases."

        ((if premises.IsEmpty then formula else Connect(Implies, Conditions.all premises, formula)), premises),
        (if own.IsEmpty then earlier else earlier @ [ Conditions.all own ])

    let formulas, premises = List.mapFold add [] cases |> fst |> List.unzip
    Conditions.all formulas, List.concat premises

/// A last clause is no claim about the first terms before it.
let private forbidLastClause (document: Document) : unit =
    let hasOnlyFirstTerms (name: string) : bool =
        document.Functions
        |> List.exists (fun definition ->
            match definition.Body with
            | Piecewise clauses when definition.Function = name ->
                clauses.Pieces
                |> List.forall (fun (guard, _) -> (Pieces.pointOf definition.Parameters [ guard ]).IsSome)
            | _ -> false)

    let isOpen (name: string) : bool =
        hasOnlyFirstTerms name
        || not (Names.isBuiltIn name) && (NameScope.arityOf document.Scope name).IsNone

    match
        document.Main
        |> List.tryHead
        |> Option.map (fun saying -> saying, Saying.equation isOpen saying.Content)
    with
    | None ->
        ParseError.at
            document.Scope.Text.Length
            "The text ends where ';' and then a formula that uses the definitions should follow."
    | Some(saying, Some { Sides = { Shape = Shape.Apply(name, _) } as head :: _ }) when
        hasOnlyFirstTerms name
        && not (Syntax.names head).IsEmpty
        && not (Saying.conditions saying |> List.collect Syntax.parts |> List.exists _.Shape.IsInterval)
        ->
        ParseError.at
            saying.Content.Start
            $"The last formula is the claim, so '{name}' has only its first terms. Add ';' and a claim, or use `terms`."
    | _ -> ()

let read (document: Document) : Statement =
    forbidLastClause document
    let items, cases = parts document.Main
    let range = RangeItems.read document.Scope.Note items

    let resolve (variables: string list) : Formula * Formula list * Formula list =
        let scope = { document.Scope with Bound = variables; Words = range.Words }
        let claim, premises = formulaOf scope cases
        claim, premises, range.Conditions |> List.collect (Resolution.condition scope >> Formula.conjuncts)

    let claim, premises, given = resolve []

    let used = List.collect Ranges.variablesOf (claim :: given) @ range.Integers @ range.Words

    let named = [
        for item in range.Named do
            match Resolution.sorted { document.Scope with Words = range.Words } item with
            | Sorted.Number(Variable name) when Prose.isWord name && not (List.contains name used) ->
                ParseError.at item.Start $"'{name}' is neither a condition nor a variable of the claim."
            | Sorted.Number(Variable name)
            | Sorted.Word(Variable name) -> name
            | _ -> ParseError.at item.Start "This is defined, so it cannot be a variable."
    ]

    let others = Ranges.variablesOf claim @ named
    let all = List.distinct (others @ List.collect Ranges.variablesOf given)

    if given.Length > TextLimits.Items then
        ParseError.at items.Head.Start $"Too many conditions: the limit is {TextLimits.Items}."

    if all.Length > TextLimits.Variables then
        ParseError.at document.Main.Head.Content.Start $"Too many variables: the limit is {TextLimits.Variables}."

    // Only now is it known which names are variables, and so which calls could be products.
    if
        all
        |> List.exists (fun name -> Names.isBuiltIn name || (NameScope.arityOf document.Scope name).IsSome)
    then
        resolve all |> ignore

    let variables, hypotheses =
        Starts.supply document.Scope (Probe document.Functions) range others premises claim given

    {
        Statement.empty with
            Definitions = document.Functions
            Variables = [
                for name in variables -> name, (if List.contains name range.Words then Sort.Word else Sort.Integer)
            ]
            Hypotheses = hypotheses
            Clauses = [ { Name = "claim"; Formula = claim } ]
    }
    |> Shadows.lift document.Scope.Note
