/// The left side of a clause, such as a(2n+1) or T(n, 0), as conditions on the function's parameters.
module internal Mersenne.Spec.Heads

open System.Numerics

/// For each argument, the variable that it brings in and the line that gives the argument from it.
let patterns (arguments: (Syntax * Term) list) : (string * Line) option list =
    let step (known: string list) (syntax: Syntax, argument: Term) : (string * Line) option * string list =
        match List.except known (Term.variables argument) with
        | [] -> None, known
        | name :: _ ->
            match Stretch.line name argument with
            | Some line when line.Slope.Sign > 0 -> Some(name, line), name :: known
            | _ ->
                ParseError.at syntax.Start "An argument on the left must be a number, a name, or a form such as 2n+1."

    List.mapFold step [] arguments |> fst

/// Rewrites a term in v as one in slope·v + intercept, which takes over the name.
let rec private inverted (name: string) (head: Line) (term: Term) : Term =
    let again = inverted name head

    match term, Stretch.line name term with
    | _, Some line when not line.Slope.IsZero ->
        let intercept = line.Intercept * head.Slope - line.Slope * head.Intercept

        let common =
            BigInteger.GreatestCommonDivisor(BigInteger.GreatestCommonDivisor(line.Slope, intercept), head.Slope)

        let slope, divisor = line.Slope / common, head.Slope / common

        let multiple =
            if slope.IsOne then
                Variable name
            else
                Binary(Multiply, Offset.literal slope, Variable name)

        let top = Offset.attach multiple (intercept / common)
        if divisor.IsOne then top else Binary(Divide, top, Number divisor)
    | Sum(index, first, last, body), _ when index = name -> Sum(index, again first, again last, body)
    | Fold(folding, index, first, last, body), _ when index = name ->
        Fold(folding, index, again first, again last, body)
    | _ -> Term.mapChildren again term

/// A bound on v becomes a plain bound on the argument.
let private invertedCondition (name: string) (head: Line) (condition: Formula) : Formula =
    let bound (relation: Relation) (limit: bigint) : Formula =
        Compare(relation, Variable name, Offset.literal (Line.at limit head))

    match condition, Stretch.ofCondition name condition with
    | Compare(_, left, right), stretch when (Stretch.line name (Binary(Subtract, left, right))).IsSome ->
        match stretch.From, stretch.Until with
        | Some first, None -> bound AtLeast first
        | None, Some last -> bound AtMost last
        | Some first, Some last when first = last -> bound Equal first
        | _ -> Formula.mapTerms (inverted name head) condition
    | _ -> Formula.mapTerms (inverted name head) condition

/// The guard and the value of a clause, in the parameters.
let solve
    (parameters: string list)
    (arguments: (Syntax * Term) list)
    (conditions: Formula list)
    (value: Term)
    : Formula list * Term =
    let found = patterns arguments
    let moved = found |> List.choose id |> List.filter (fun (_, line) -> line <> { Slope = 1I; Intercept = 0I })

    let renamed =
        Term.substitute (
            Map [
                for parameter, pattern in List.zip parameters found do
                    for name, _ in Option.toList pattern -> name, Variable parameter
            ]
        )

    let term (given: Term) : Term =
        List.fold (fun sofar (name, line) -> inverted name line sofar) given moved |> renamed

    let condition (given: Formula) : Formula =
        List.fold (fun sofar (name, line) -> invertedCondition name line sofar) given moved
        |> Formula.mapTerms renamed

    let guard = [
        for parameter, (_, argument), pattern in List.zip3 parameters arguments found do
            match pattern with
            | None -> Compare(Equal, Variable parameter, term argument)
            | Some(_, line) when line.Slope.IsOne -> ()
            | Some(_, line) ->
                Conditions.residue
                    (Variable parameter)
                    line.Slope
                    (line.Intercept - line.Slope * Arithmetic.floorDivide line.Intercept line.Slope)
    ]

    guard @ List.map condition conditions, term value
