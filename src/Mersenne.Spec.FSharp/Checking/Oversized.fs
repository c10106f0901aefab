/// What is past the limits, and better refused than searched.
module internal Mersenne.Spec.Oversized

open System.Threading

/// Why a constant in a claim is past the limits, if one is. Every case that needs it would be skipped.
let private constant (statement: Statement) : string option =
    let interpreter = Interpreter(Engine.core, Limits.generous, [], CancellationToken.None)

    let rec inside (term: Term) : string option =
        if (Term.variables term).IsEmpty && not (Term.subterms term |> List.exists _.IsInvoke) then
            try
                interpreter.Term ([], term) [||] |> ignore
                None
            with :? ObstacleException as error ->
                if error.Obstacle = Obstacle.TooLarge then Some error.Message else None
        else
            List.tryPick inside (Term.children term)

    List.collect Formula.terms (Statement.formulas statement) @ List.map _.Body statement.Definitions
    |> List.tryPick inside

/// Why a recurrence's table cannot reach the last case of a search to this bound, if it cannot. It fills none.
let private table (limit: bigint) (statement: Statement) : string option =
    let domain = Domain.ofStatement statement
    let bounds = Bounds(domain, Limits.forRandom 64, CancellationToken.None)

    let extend (earlier: Value[]) (axis: Axis) : Value[] =
        let range = bounds.After earlier
        let last = max range.Anchor (Option.fold min limit range.High)
        Array.append earlier [| Row.valueOf axis last |]

    if domain.Statement.Definitions.IsEmpty then
        None
    else
        let corner = Array.fold extend [||] domain.Axes |> Seq.zip (Seq.map fst statement.Variables) |> List.ofSeq
        let terms = domain.Statement.Clauses |> List.collect (_.Formula >> Formula.terms)
        Interpreter.tableRefusal domain.Statement.Definitions corner terms

let find (upTo: bigint option) (statement: Statement) : string option =
    constant statement
    |> Option.orElseWith (fun () -> upTo |> Option.bind (fun limit -> table limit statement))
