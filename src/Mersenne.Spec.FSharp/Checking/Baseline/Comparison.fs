namespace Mersenne.Spec

open System.Threading

/// A difference from a baseline. Something new, wider or better proved is one too, but no regression.
type internal Difference = {
    /// A function of the core, or the id of an entry.
    Subject: string
    Description: string
    IsRegression: bool
}

module internal Comparison =
    let private worse (subject: string) (text: string) : Difference = {
        Subject = subject
        Description = text
        IsRegression = true
    }

    let private better (subject: string) (text: string) : Difference = {
        Subject = subject
        Description = text
        IsRegression = false
    }

    let private leastWrongInput (core: Engine) (symbol: Symbol) (block: string) : string =
        let judge = EdgeSearch.judge core symbol

        let wrong (serial: int, arguments: Value[]) : string option =
            match judge serial arguments with
            | Some(Error how) -> Some $"least wrong input there: {how}"
            | _ -> None

        InputBlocks.inputs block symbol
        |> List.indexed
        |> List.sortBy (snd >> EdgeSearch.order)
        |> List.tryPick wrong
        |> Option.defaultValue "the definitions find no wrong value there"

    let private symbolsByName: Lazy<Map<string, Symbol>> =
        lazy (Map [ for symbol in Snapshot.coreSymbols () -> Snapshot.functionName symbol, symbol ])

    let private symbolOf (saved: FunctionRecord) : Symbol option = symbolsByName.Value.TryFind saved.Function

    let ofFunction (core: Engine) (saved: FunctionRecord) (interrupt: CancellationToken) : Difference list =
        match symbolOf saved with
        | None -> [ worse saved.Function "the function was removed" ]
        | Some symbol -> [
            for block, digest in saved.Digests do
                if not (List.contains block (InputBlocks.names symbol)) then
                    worse saved.Function $"the {block} block is no longer computed"
                elif Snapshot.ofBlock core interrupt symbol block <> digest then
                    worse saved.Function $"the {block} block changed; {leastWrongInput core symbol block}"
          ]

    /// Whether a hypothesis is one that was saved, or a saved bound moved outwards by a constant.
    let private isNoStricter (saved: string list) (statement: Statement) (hypothesis: Formula) : bool =
        let tightened (steps: int) : Formula =
            match Domain.asBound statement hypothesis, hypothesis with
            | Some(name, relation, _), Compare(written, left, right) when relation <> Equal ->
                let move = Offset.add (if relation = AtLeast || relation = Greater then steps else -steps)

                if left = Variable name then
                    Compare(written, left, move right)
                else
                    Compare(written, move left, right)
            | _ -> hypothesis

        hypothesis :: List.map tightened [ 1..64 ]
        |> List.exists (fun earlier -> List.contains (Print.formula Plain earlier) saved)

    let private ofClause (entry: Entry) (saved: ClauseRecord) : Difference list =
        let now = Snapshot.clauses entry

        let domain (record: ClauseRecord) : string =
            if record.Domain.IsEmpty then "everything" else String.concat ", " record.Domain

        let isAsWide (_: ClauseRecord, statement: Statement) : bool =
            List.forall (isNoStricter saved.Domain statement) statement.Hypotheses

        match now |> List.filter (fun (record, _) -> record.Fingerprint = saved.Fingerprint) with
        | [] when now |> List.exists (fun (record, _) -> record.Clause = saved.Clause) -> [
            worse entry.Id $"'{saved.Clause}' was reworded"
          ]
        | [] -> [ worse entry.Id $"'{saved.Clause}' was removed" ]
        | same ->
            match same |> List.filter isAsWide |> List.map fst with
            // The clauses that share a region's domain report it.
            | [] when saved.Clause.StartsWith "region: " -> []
            | [] -> [
                worse
                    entry.Id
                    $"'{saved.Clause}' has a smaller or different domain: {domain (fst same.Head)}, not {domain saved}"
              ]
            | wide when saved.OnHugeInputs && not (wide |> List.exists _.OnHugeInputs) -> [
                worse entry.Id $"'{saved.Clause}' is no longer checked on huge inputs"
              ]
            | wide when wide |> List.exists (fun record -> record.Domain = saved.Domain) -> []
            | wide -> [ better entry.Id $"'{saved.Clause}' has a wider domain: {domain wide.Head}" ]

    let private detail (result: EntryVerdict<'Warrant>) : string =
        Explanation.summary result |> Option.fold (fun _ why -> $": {why}") ""

    let private ofStatement (results: EntryVerdict<'Warrant> list) (saved: StatementRecord) : Difference list =
        match results |> List.tryFind (fun result -> result.Entry.Id = saved.Id) with
        | None -> [ worse saved.Id "the statement was removed" ]
        | Some result -> [
            let now = Snapshot.ofResult result
            yield! List.collect (ofClause result.Entry) saved.Clauses

            if now.Verdict <> saved.Verdict then
                let change = $"the verdict went from {Outcome.name saved.Verdict} to {Outcome.name now.Verdict}"

                (if now.Verdict = Outcome.Proved && saved.Verdict = Outcome.Holds then better else worse)
                    saved.Id
                    (change + detail result)
            elif now.Cases < saved.Cases / 2L then
                worse saved.Id $"the search shrank from {saved.Cases:N0} cases to {now.Cases:N0}"
          ]

    let private ofNew (result: EntryVerdict<'Warrant>) : Difference =
        let text = $"a new statement, with the verdict {Outcome.name result.Outcome}"

        if result.Outcome <= Outcome.Erratum then
            better result.Entry.Id text
        else
            worse result.Entry.Id (text + detail result)

    /// `results` are those of `Snapshot.settings`, in which a baseline is saved.
    let against
        (saved: Snapshot)
        (settings: Settings)
        (results: EntryVerdict<'Warrant> list)
        (interrupt: CancellationToken)
        : Difference list =
        let savedIds = saved.Statements |> List.map _.Id |> Set

        // Symbols follow the paper, so a faulty function tends to come before those that are built on it.
        let functions = List.sortBy symbolOf saved.Functions

        List.concat (functions |> Trial.map settings (fun record -> ofFunction settings.Core record interrupt))
        @ List.collect (ofStatement results) saved.Statements
        @ [
            for result in results do
                if not (savedIds.Contains result.Entry.Id) then
                    ofNew result
        ]
