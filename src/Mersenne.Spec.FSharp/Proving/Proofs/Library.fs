namespace Mersenne.Spec.Proofs

open System.Collections.Concurrent
open System.Threading
open Mersenne.Spec
open Mersenne.Spec.Deducing

/// A lemma or a clause of the catalogue, and how to prove it.
[<ReferenceEquality>]
type internal Item = {
    Source: Source
    /// The statement with its abbreviations, which the plan may use.
    Written: Statement
    Plan: Plan option
    IsStanding: bool
    /// The section and the place in it. A plan may use only earlier items, so there is no cycle.
    Place: int * int
    mutable Outcome: Result<Known, string> option
}

/// The results that deductions may use. Each is proved when it is first needed, and at most once. A section's key is
/// what its names have before the first dot, and the first section has the names without one.
type internal Library(sections: (string * (unit -> Script list)) list, entryOf: string -> Entry option) =
    let itemOf (subject: Subject) (written: Statement) (script: Script option) (place: int * int) : Item =
        let plan = script |> Option.bind _.Plan

        {
            Source = Source.create subject (if plan.IsSome then Entire else WhereDefined) (Statement.expand written)
            Written = written
            Plan = plan
            IsStanding = script |> Option.exists _.IsStanding
            Place = place
            Outcome = None
        }

    /// A misprinted part is false, so it is no result.
    let clausesOf (id: string) : (string * Statement) list = [
        for entry in Option.toList (entryOf id) do
            for part in entry.Parts do
                for clause in (if part.Role.IsMisprinted then [] else part.Statement.Clauses) do
                    clause.Name, { part.Statement with Clauses = [ clause ]; Regions = []; Hints = [] }
    ]

    let scripted: (string * Lazy<Item list>) list =
        sections
        |> List.mapi (fun section (key, scripts) ->
            let targets (script: Script) : (Subject * Statement * Script) list =
                match script.Target with
                | Target.Lemma(name, statement) -> [ (Subject.Lemma name, statement, script) ]
                | Target.Clauses(id, names) -> [
                    // A clause that has been renamed loses its proof, and nothing else happens.
                    for name, (other, written) in List.allPairs names (clausesOf id) do
                        if name = other then
                            Subject.Clause(id, name), written, script
                  ]

            key,
            lazy
                (scripts ()
                 |> List.collect targets
                 |> List.mapi (fun place (subject, written, script) ->
                     itemOf subject written (Some script) (section, place))))

    let sectionOf (name: string) : Item list =
        let key = if name.Contains '.' then Catalogue.sectionOf name else fst scripted.Head
        scripted |> List.tryFind (fst >> (=) key) |> Option.map (snd >> _.Value) |> Option.defaultValue []

    let entries = ConcurrentDictionary<string, Lazy<Item list>>()

    /// A clause without a script is the automata's, which use no other result.
    let itemsOf (id: string) : Item list =
        let item (name: string, written: Statement) : Item =
            sectionOf id
            |> List.tryFind (fun item -> item.Source.Subject = Subject.Clause(id, name))
            |> Option.defaultWith (fun () -> itemOf (Subject.Clause(id, name)) written None (-1, -1))

        entries.GetOrAdd(id, lazy (List.map item (clausesOf id))).Value

    let named (reference: string) : Item list =
        match reference.Split('/', 2) with
        | [| id; clause |] -> itemsOf id |> List.filter (fun item -> item.Source.Subject = Subject.Clause(id, clause))
        | _ when reference.Contains '-' ->
            sectionOf reference |> List.filter (fun item -> item.Source.Subject = Subject.Lemma reference)
        | _ -> itemsOf reference

    let find (source: Source) : Item =
        match source.Subject with
        | Subject.Clause(id, _) -> itemsOf id
        | Subject.Lemma name -> sectionOf name
        | Subject.Claim _ -> []
        |> List.find (fun item -> item.Source = source)

    let standing = ConcurrentDictionary<Item, Standing>(HashIdentity.Reference)

    let standingAmong (items: Item list) : Standing list = [
        for item in items do
            if item.IsStanding then
                standing.GetOrAdd(item, Source.standing item.Source)
    ]

    let searchFor
        (work: int, cancellation: CancellationToken)
        (item: Item)
        (written: Statement)
        (plan: Plan)
        : Result<Draft, Shortfall> =
        let earlier: Item list -> Item list = List.filter (fun other -> other.Place < item.Place)
        let atHand = List.distinct [ 0; fst item.Place ] |> List.collect (fun section -> (snd scripted[section]).Value)

        Hinted.search
            (standingAmong (earlier atHand), named >> earlier >> List.map _.Source)
            (work, cancellation)
            written
            plan

    let rec prove (cancellation: CancellationToken) (item: Item) : Result<Known, string> =
        lock item (fun () ->
            if item.Outcome.IsNone then
                item.Outcome <- Some(attempt cancellation item)

            item.Outcome.Value)

    and attempt (cancellation: CancellationToken) (item: Item) : Result<Known, string> =
        let subject, goal = item.Source.Subject, item.Source.Statement

        match item.Plan with
        | None -> Automatic.theorem cancellation goal |> Result.map (Known.byAutomata subject)
        | Some plan ->
            searchFor (Hinted.Work, cancellation) item item.Written plan
            |> Result.mapError Deducer.explain
            |> Result.bind (fun draft -> complete cancellation [] subject goal draft |> Result.mapError snd)

    /// Proves the results that a draft uses, and then has the kernel check it. An error names the result that failed.
    and complete
        (cancellation: CancellationToken)
        (given: (Source * Known) list)
        (subject: Subject)
        (goal: Statement)
        (draft: Draft)
        : Result<Known, Source option * string> =
        let rec gather (proved: (Source * Known) list) (wanted: Source list) : Result<Known, Source option * string> =
            match wanted with
            | [] -> Known.ofDraft subject goal (List.rev proved) draft |> Result.mapError (fun reason -> None, reason)
            | source :: later ->
                match
                    List.tryFind (fst >> (=) source) given
                    |> Option.map (snd >> Ok)
                    |> Option.defaultWith (fun () -> prove cancellation (find source))
                with
                | Ok known -> gather ((source, known) :: proved) later
                | Error _ -> Error(Some source, $"it rests on {Subject.name source.Subject}, which is not proved")

        gather [] (Known.sourcesOf draft)

    /// The lemmas and clauses that have a script, in order.
    member _.Scripted: Item list = scripted |> List.collect (snd >> _.Value)
    member _.Section(key: string) : Item list = (scripted |> List.find (fst >> (=) key) |> snd).Value
    member _.Standing(items: Item list) : Standing list = standingAmong items
    member _.HasScripts(id: string) : bool = sectionOf id |> List.isEmpty |> not
    member _.Clauses(id: string) : Item list = itemsOf id
    member _.Prove(item: Item, cancellation: CancellationToken) : Result<Known, string> = prove cancellation item

    /// Follows an item's plan for a statement that may be another one.
    member _.Search
        (item: Item, written: Statement, work: int, cancellation: CancellationToken)
        : Result<Draft, Shortfall> =
        searchFor (work, cancellation) item written item.Plan.Value

    member _.Complete
        (given: (Source * Known) list, subject: Subject, goal: Statement, draft: Draft, cancellation: CancellationToken)
        : Result<Known, Source option * string> =
        complete cancellation given subject goal draft
