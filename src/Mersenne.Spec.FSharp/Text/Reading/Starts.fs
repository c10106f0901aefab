/// Where a variable starts when the text gives it no lower bound of the form n >= 1.
module internal Mersenne.Spec.Starts

/// How far from 0 a claim's first defined case is looked for.
[<Literal>]
let private LatestStart = 100

/// The terms that are evaluated in every case of a formula.
let rec private evaluated (formula: Formula) : Term list =
    let rec inside (term: Term) : Term list =
        term
        :: match term with
           | If(condition, _, _) -> evaluated condition
           | Sum(_, first, last, _)
           | Fold(_, _, first, last, _) -> inside first @ inside last
           | _ -> List.collect inside (Term.children term)

    match formula with
    | Connect((And | Or | Implies), left, _) -> evaluated left
    | Connect(Iff, left, right) -> evaluated left @ evaluated right
    | Not inner -> evaluated inner
    | _ -> List.collect inside (Formula.terms formula)

/// Formulas in the variable alone. Where one is undefined or false, the term is undefined whatever the others are.
let private needs (name: string) (term: Term) : Formula list =
    let isOwn (part: Term) : bool = Term.variables part = [ name ]

    match term with
    | Variable _ -> []
    | _ when isOwn term -> [ Compare(Equal, term, term) ]
    | Binary((Divide | Modulo), _, divisor) when isOwn divisor -> [ Compare(NotEqual, divisor, Number 0I) ]
    | Call(symbol, arguments) -> [
        for parameter, argument in List.zip (Signature.ofSymbol symbol).Parameters arguments do
            match parameter with
            | Parameter.From least
            | Parameter.Level least when isOwn argument -> Compare(AtLeast, argument, Number(bigint least))
            | Parameter.Base when isOwn argument -> Compare(AtLeast, argument, Number 2I)
            | _ -> ()
      ]
    | _ -> []

/// The least value from 0 on at which the claim can be defined. Only values where it surely is not are passed over.
let private firstDefined (probe: Probe) (hypotheses: Formula list) (claim: Formula) (name: string) : bigint =
    let isOwn (formula: Formula) : bool = Ranges.variablesOf formula = [ name ]
    let conditions = List.filter isOwn hypotheses

    let rest =
        if isOwn claim then
            [ Connect(Iff, claim, claim) ]
        else
            List.collect (needs name) (evaluated claim)

    let meets = [ for condition in conditions -> probe.Formula([ name ], condition) ]
    let checks = [ for formula in rest -> probe.Formula([ name ], formula) ]

    let isUndefined (index: int) : bool option =
        match meets |> Seq.map (fun meet -> meet [ bigint index ]) |> Seq.tryFind ((<>) (Ok true)) with
        | Some(Ok _) -> None
        | Some(Error obstacle) -> Some obstacle.IsUndefined
        | None ->
            Some(
                checks
                |> List.exists (fun check ->
                    List.contains (check [ bigint index ]) [ Ok false; Error Obstacle.Undefined ])
            )

    let cases =
        seq { 0..LatestStart }
        |> Seq.choose (fun index -> isUndefined index |> Option.map (fun found -> index, found))
        |> Seq.cache

    match cases |> Seq.takeWhile snd |> Seq.tryLast with
    | Some(last, _) when Seq.exists (snd >> not) cases -> bigint (last + 1)
    | _ -> 0I

let private insert (name: string) (bounds: Formula list) (hypotheses: Formula list) : Formula list =
    let firstUse = hypotheses |> List.tryFindIndex (Ranges.variablesOf >> List.contains name)
    List.insertManyAt (defaultArg firstUse hypotheses.Length) bounds hypotheses

/// The variables in order, and the hypotheses with the starts that they lacked. `cases` are the claim's own conditions.
let supply
    (scope: NameScope)
    (probe: Probe)
    (range: RangeItems)
    (others: string list)
    (cases: Formula list)
    (claim: Formula)
    (given: Formula list)
    : string list * Formula list =
    let rec from (settled: string list) (hypotheses: Formula list) : string list * Formula list =
        let names = List.collect Ranges.variablesOf hypotheses @ others |> List.except range.Words
        let ordered = List.distinct range.Words @ Ranges.order hypotheses names

        match Ranges.withoutStart hypotheses ordered |> List.except settled |> List.tryHead with
        | None -> ordered, hypotheses
        | Some name ->
            let bound (relation: Relation) (limit: bigint) : Formula =
                Compare(relation, Variable name, Offset.literal limit)

            let isAbout (formula: Formula) : bool =
                List.contains name (Ranges.variablesOf formula)
                && List.forall (fun word -> not (List.contains word (Ranges.variablesOf formula))) range.Words

            let own, stretch = List.filter isAbout hypotheses, Stretch.ofConditions name hypotheses

            // In |k| ≤ n the variable n comes second, and yet it is what bounds k.
            let earlier = List.takeWhile ((<>) name) ordered @ List.filter (Ranges.hasLowerBound hypotheses) ordered

            // n < 1 is a range such as n < 10, which happens to be short.
            let isNeverPositive = Option.exists ((>=) 0I) stretch.Until && not (List.contains (bound Less 1I) own)

            let added =
                if stretch.From.IsSome then
                    // What the conditions imply, as plain bounds that a search can cover.
                    bound AtLeast stretch.From.Value :: List.map (bound AtMost) (Option.toList stretch.Until)
                elif List.contains name range.Integers || Ranges.pointsDown hypotheses name then
                    []
                elif
                    isNeverPositive
                    || Downward.isBounded probe earlier name own
                    || Downward.tellsNegativesApart probe name (own @ cases)
                    || Downward.premiseReachesBelowZero probe name claim
                then
                    scope.Note(Assumption.MayBeNegative name)
                    []
                else
                    let start = firstDefined probe hypotheses claim name

                    scope.Note(
                        if start.IsZero then
                            Assumption.StartsAtZero name
                        else
                            Assumption.StartsWhereDefined(name, start)
                    )

                    [ bound AtLeast start ]

            from (name :: settled) (insert name added hypotheses)

    from range.Words given
