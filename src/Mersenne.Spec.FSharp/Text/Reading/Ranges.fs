/// Puts the variables of a claim in order, by the hypotheses that bound them.
module internal Mersenne.Spec.Ranges

/// What one hypothesis says of a variable that stands alone on one side.
type private Limit = { Term: Term; IsLower: bool; IsUpper: bool }

let variablesOf (formula: Formula) : string list = Formula.terms formula |> List.collect Term.variables |> List.distinct

let private limitsOf (hypotheses: Formula list) (name: string) : Limit list =
    let limit (relation: Relation) (isLeft: bool) (other: Term) : Limit =
        let isBelow = (relation = Less || relation = AtMost) = isLeft

        {
            Term = other
            IsLower = relation = Equal || not isBelow
            IsUpper = relation = Equal || isBelow
        }

    [
        for hypothesis in hypotheses do
            match hypothesis with
            | Compare(NotEqual, _, _) -> ()
            | Compare(relation, Variable left, right) when left = name -> limit relation true right
            | Compare(relation, left, Variable right) when right = name -> limit relation false left
            | _ -> ()
    ]
    |> List.filter (fun limit -> not (List.contains name (Term.variables limit.Term)))

let private isKnown (earlier: string list) (limit: Limit) : bool =
    Term.variables limit.Term |> List.forall (fun name -> List.contains name earlier)

let private hasStart (earlier: string list) (limits: Limit list) : bool =
    limits |> List.exists (fun limit -> limit.IsLower && isKnown earlier limit)

/// As far as possible, each bound mentions only earlier variables. In j <= m, either variable may come first.
let order (hypotheses: Formula list) (names: string list) : string list =
    let limits = names |> List.map (fun name -> name, limitsOf hypotheses name) |> dict

    let rec extend (earlier: string list) (rest: string list) : string list =
        let isStarted (name: string) : bool = hasStart earlier limits[name]
        let pending (name: string) : Limit list = limits[name] |> List.filter (isKnown earlier >> not)
        let isReady (name: string) : bool = pending name |> List.forall _.Term.IsVariable

        let isBelowStarted (limit: Limit) : bool = limit.IsUpper && List.forall isStarted (Term.variables limit.Term)

        let rank (name: string) : int =
            match isReady name, isStarted name with
            | true, true -> if List.exists isBelowStarted (pending name) then 1 else 0
            | true, false -> if List.exists _.IsLower (pending name) then 3 else 2
            | false, true -> 4
            | false, false -> 5

        match rest with
        | [] -> earlier
        | _ ->
            let next = List.minBy rank rest
            extend (earlier @ [ next ]) (List.except [ next ] rest)

    extend [] names

/// The variables that no hypothesis bounds from below by earlier ones.
let withoutStart (hypotheses: Formula list) (ordered: string list) : string list =
    ordered
    |> List.indexed
    |> List.filter (fun (index, name) -> not (hasStart (List.take index ordered) (limitsOf hypotheses name)))
    |> List.map snd

/// Whether some hypothesis is an inequality with the variable alone on its greater side.
let hasLowerBound (hypotheses: Formula list) (name: string) : bool =
    limitsOf hypotheses name |> List.exists (fun limit -> limit.IsLower && not limit.IsUpper)

let rec private looksNegative (term: Term) : bool =
    match term with
    | Number value -> value.IsZero
    | Negate _ -> true
    | Binary(Subtract, Number left, Number right) -> left <= right
    | Binary((Subtract | Multiply | Divide), left, _) -> looksNegative left
    | _ -> false

/// Whether the range points down from zero, as n < 0 and n <= -m do.
let pointsDown (hypotheses: Formula list) (name: string) : bool =
    limitsOf hypotheses name |> List.exists (fun limit -> limit.IsUpper && looksNegative limit.Term)
