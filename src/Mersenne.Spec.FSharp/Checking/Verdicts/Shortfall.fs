/// What keeps searches that found no failure from counting as evidence.
module internal Mersenne.Spec.Shortfall

/// The call on which a case must have been stuck, if the statement has nothing else that can take long.
let private onlyCall (statement: Statement) (values: (string * Value) list) : Term option =
    let isSlow (term: Term) : bool = term.IsInvoke || term.IsSum || term.IsFold

    match Statement.subterms (Statement.expand statement) |> List.filter isSlow |> List.distinct with
    | [ Invoke _ as call ] -> Some(Term.substitute (Map [ for name, value in values -> name, Value.toTerm value ]) call)
    | _ -> None

/// The search that is meant to go furthest decides: the literal definitions give out early, and so does a recurrence
/// on random inputs.
let find (statement: Statement) (searches: Search list) : Reason option =
    let hasTried (search: Search) : bool =
        let total = Search.total search
        total.Cases + total.Skipped > 0L || search.Stalled.IsSome

    let ofPass (pass: Pass) : Search option =
        searches |> List.tryFind (fun search -> search.Pass = pass && hasTried search)

    match List.tryPick ofPass [ Pass.Exhaustive; Pass.Definitions; Pass.Random ] with
    | Some { Stalled = Some case } ->
        let values = List.zip (List.map fst statement.Variables) case
        Some(Reason.Unfinished(values, onlyCall statement values))
    | Some search ->
        let { Cases = cases; Skipped = skipped } = Search.total search

        // A listed sequence ends, and a claim about it is only checked that far.
        if skipped > cases && (cases = 0L || not (Statement.hasListing statement)) then
            Some(Reason.MostlySkipped(skipped, skipped + cases))
        else
            None
    | None -> None
