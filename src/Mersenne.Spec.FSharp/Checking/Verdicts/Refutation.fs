/// Picks the failure to report from all that the passes found, and says whether it is the least.
module internal Mersenne.Spec.Refutation

open System.Threading

let decide (engine: Engine) (statement: Statement) (case: Value list) : Judgement =
    Judge(engine, Limits.generous, Statement.expand statement, CancellationToken.None).Decide(Array.ofList case)

/// A shard has not evaluated the cases of the others.
let isLeast (settings: Settings) (search: Search) : bool = settings.Shard.Count = 1 && Search.hasLeastFailure search

/// Drops what a single run would not have started once it knew the least counterexample.
let untilLeast (settings: Settings) (evidence: Evidence) : Evidence =
    match evidence.Searches |> List.tryFindIndex (isLeast settings) with
    | Some failing -> { Searches = List.take (failing + 1) evidence.Searches; Proof = None }
    | None -> evidence

/// The prover's counterexample counts only once evaluation confirms it.
let private ofProof (settings: Settings) (statement: Statement) (proof: Proof) : Counterexample option =
    // Otherwise the prover may have left out a level or a conjunct with a smaller counterexample.
    let isDecidedWhole =
        statement.Variables.Length = 1
        && (List.collect (_.Formula >> Formula.conjuncts) statement.Clauses).Length = 1

    match proof.Outcome with
    | Disproved assignment ->
        let read (name: string, sort: Sort) : Value =
            let text = (Map assignment)[name]
            if sort = Sort.Word then Value.Word text else Value.Integer(bigint.Parse text)

        let case = List.map read statement.Variables

        match decide settings.Core statement case with
        | Judgement.Failed fault ->
            Some(Counterexample.explain settings.Core statement Pass.Proof isDecidedWhole case fault)
        | _ -> None
    | _ -> None

let private magnitude (found: Counterexample) : bigint =
    Tally.extentsOf [| for _, value in found.Values -> value |]
    |> List.fold (fun most (value, _) -> max most (abs value)) 0I

/// The least that a search knows of; or else the smallest, where a false clause comes before a term without a value.
let choose (settings: Settings) (entry: Entry) (statement: Statement) (evidence: Evidence) : Counterexample option =
    let ofSearch (search: Search) : Counterexample option =
        let explain = Counterexample.explain (Settings.engine settings entry search.Pass) statement search.Pass

        Search.failure search
        |> Option.map (fun failure -> explain (isLeast settings search) failure.Case failure.Fault)

    let searched = List.choose ofSearch evidence.Searches

    searched
    |> List.tryFind _.IsLeast
    |> Option.orElseWith (fun () ->
        Option.toList (Option.bind (ofProof settings statement) evidence.Proof) @ searched
        |> List.sortBy (fun found -> not (Counterexample.refutes found), magnitude found)
        |> List.tryHead)
