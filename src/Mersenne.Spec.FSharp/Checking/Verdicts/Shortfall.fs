/// What keeps searches that found no failure from counting as evidence.
module internal Mersenne.Spec.Shortfall

/// The call on which a case must have been stuck, if the statement has nothing else that can take long.
let private onlyCall (statement: Statement) (values: (string * Value) list) : Term option =
    let isSlow (term: Term) : bool = term.IsInvoke || term.IsSum || term.IsFold

    match Statement.subterms (Statement.expand statement) |> List.filter isSlow |> List.distinct with
    | [ Invoke _ as call ] -> Some(Term.substitute (Map [ for name, value in values -> name, Value.toTerm value ]) call)
    | _ -> None

/// Whether a search of a catalogue entry did what it is there for, whatever it skipped. The literal definitions are
/// for the smallest cases, and the random pass draws again until it has its number.
let private hasDoneItsPart (settings: Settings) (search: Search) : bool =
    match search.Pass, search.Stages with
    | Pass.Definitions, smallest :: _ -> smallest.Cases > 0L && smallest.Skipped = 0L
    | Pass.Random, _ -> (Search.total search).Cases >= int64 settings.RandomCases
    | _ -> false

/// The search that is meant to go furthest decides: the literal definitions give out early, and so does a recurrence
/// on random inputs.
let find (settings: Settings) (entry: Entry) (statement: Statement) (searches: Search list) : Reason option =
    let hasTried (search: Search) : bool =
        let total = Search.total search
        total.Cases + total.Skipped > 0L || search.Stalled.IsSome

    let ofPass (pass: Pass) : Search option =
        searches |> List.tryFind (fun search -> search.Pass = pass && hasTried search)

    match List.tryPick ofPass [ Pass.Exhaustive; Pass.Definitions; Pass.Random ] with
    | Some { Stalled = Some case } ->
        let values = List.zip (List.map fst statement.Variables) case
        Some(Reason.Unfinished(values, onlyCall statement values))
    | Some search when not entry.Kind.IsClaim && hasDoneItsPart settings search -> None
    | Some search ->
        let { Cases = cases; Skipped = skipped } = Search.total search

        // A listed sequence ends, and a claim about it is only checked that far.
        if skipped > cases && (cases = 0L || not (Statement.hasListing statement)) then
            Some(Reason.MostlySkipped(skipped, skipped + cases))
        else
            None
    | None -> None
