/// Where the clauses of a definition in one parameter overlap, or leave a gap.
module internal Mersenne.Spec.Clauses

open System.Numerics
open System.Threading

[<Literal>]
let private LongestPeriod = 1024

/// How many indices are tried where the text does not show how the conditions repeat.
[<Literal>]
let private FirstIndices = 200

/// Between its landmarks, a condition repeats with the period.
type private Pattern = { Landmarks: bigint list; Period: bigint }

let private joined (patterns: Pattern option list) : Pattern option =
    let join (a: Pattern) (b: Pattern) : Pattern = {
        Landmarks = a.Landmarks @ b.Landmarks
        Period = a.Period * b.Period / BigInteger.GreatestCommonDivisor(a.Period, b.Period)
    }

    List.fold (Option.map2 join) (Some { Landmarks = []; Period = 1I }) patterns
    |> Option.filter (fun pattern -> pattern.Period <= bigint LongestPeriod)

let rec private patternOf (parameter: string) (condition: Formula) : Pattern option =
    let periodic (term: Term) : Pattern option =
        match term with
        | Number _ -> Some { Landmarks = []; Period = 1I }
        | Binary(Modulo, operand, Number modulus) when modulus.Sign > 0 && (Line.ofTerm parameter operand).IsSome ->
            Some { Landmarks = []; Period = modulus }
        | _ -> None

    match condition with
    | Compare(_, left, right) ->
        match Line.ofDifference parameter left right with
        | Some line -> Some { Landmarks = Line.crossings line; Period = 1I }
        | None -> joined [ periodic left; periodic right ]
    | Test _ -> None
    | Not inner -> patternOf parameter inner
    | Connect(_, left, right) -> joined [ patternOf parameter left; patternOf parameter right ]

let private evaluator (definitions: Definition list) : Evaluator =
    Evaluator(Engine.reference, Limits.forRandom 1024, Recurrences definitions, Column.none, CancellationToken.None)

/// How many clauses apply, in order of index, at enough indices to show every way in which the conditions combine.
let private coverage (clauses: Piecewise) : (bigint * int) list option =
    match clauses.Operands with
    | [ Variable parameter ] ->
        joined [ for condition, _ in clauses.Pieces -> patternOf parameter condition ]
        |> Option.bind (fun pattern ->
            let exact = evaluator []
            let conditions = [ for condition, _ in clauses.Pieces -> exact.Formula([ parameter ], condition) ]
            let reach = 2I * pattern.Period

            try
                defaultArg clauses.LeastIndex 0I :: pattern.Landmarks
                |> List.distinct
                |> List.collect (fun landmark -> [ landmark - reach .. landmark + reach ])
                |> List.filter (fun index -> Option.forall ((>=) index) clauses.LeastIndex)
                |> List.distinct
                |> List.sort
                |> List.map (fun index ->
                    index, conditions |> List.filter (fun holds -> holds [| Value.Integer index |]) |> List.length)
                |> Some
            with :? ObstacleException ->
                None)
    | _ -> None

/// True only if no two clauses ever apply at once.
let areDisjoint (clauses: Piecewise) : bool =
    clauses.Pieces.Length < 2
    || coverage clauses |> Option.exists (List.forall (fun (_, count) -> count <= 1))

let private flawOf (exact: Evaluator) (definition: Definition) (clauses: Piecewise) : ObstacleException option =
    let call = exact.Term([ "n" ], Invoke(definition.Function, [ Variable "n" ]))

    // A rule that runs into a limit would do so again at each later index, and each time takes long.
    let isStuck = ref false

    let ownProblem (index: bigint) : (Cause * ObstacleException) option =
        try
            if not isStuck.Value then
                call [| Value.Integer index |] |> ignore

            None
        with :? ObstacleException as problem ->
            isStuck.Value <- not problem.Obstacle.IsUndefined

            problem.Breakdown
            |> Option.filter _.At.IsNone
            |> Option.map (fun breakdown -> breakdown.Cause, problem)

    let counts = coverage clauses |> Option.map Map |> Option.defaultValue Map.empty
    let least = defaultArg clauses.LeastIndex 0I

    let first =
        if areDisjoint clauses && not counts.IsEmpty then
            []
        else
            [ least .. least + bigint FirstIndices ]

    let problems =
        List.ofSeq counts.Keys @ first
        |> List.distinct
        |> List.sort
        |> List.map (fun index -> if counts.TryFind index = Some 1 then None else ownProblem index)

    // Indices without a clause before the first term or after the last only bound the domain.
    let isGap: (Cause * ObstacleException) option -> bool = Option.exists (fst >> _.IsGap)

    problems
    |> List.skipWhile isGap
    |> List.rev
    |> List.skipWhile isGap
    |> List.rev
    |> List.choose id
    |> List.tryFind (fun (cause, _) -> cause.IsGap || cause.IsDisagreement)
    |> Option.map snd

/// The first function whose clauses leave a gap or disagree, with a message that names the first such index.
/// What this misses, evaluation reports when it gets there.
let flaw (definitions: Definition list) : (string * string) option =
    let exact = lazy (evaluator definitions)

    definitions
    |> List.tryPick (fun definition ->
        match definition with
        | { Parameters = [ _ ]; Body = Piecewise clauses } ->
            flawOf exact.Value definition clauses
            |> Option.map (fun problem -> definition.Function, problem.Message)
        | _ -> None)
