namespace Mersenne.Spec

open System
open System.Collections.Generic

/// "f(index) = Sought" for some index of a range, or a count of such indices.
type internal Membership = { Searched: string; Sought: Term }

module internal Membership =
    /// For the body of a sum or quantifier over `index`, which compares by `relation`.
    let ofBody (relation: Relation) (index: string) (body: Term) : Membership option =
        let between (call: Term) (sought: Term) : Membership option =
            match call with
            | Invoke(name, [ Variable at ]) when at = index && not (List.contains index (Term.variables sought)) ->
                Some { Searched = name; Sought = sought }
            | _ -> None

        match body with
        | If(Compare(how, left, right), Number one, Number zero) when how = relation && one.IsOne && zero.IsZero ->
            between left right |> Option.orElse (between right left)
        | _ -> None

    let ofTerm (term: Term) : Membership option =
        match term with
        | Sum(index, _, _, body)
        | Fold(Folding.Exists, index, _, _, body) -> ofBody Equal index body
        | Fold(Folding.Forall, index, _, _, body) -> ofBody NotEqual index body
        | _ -> None

/// A statement's definitions, by position, with what is known of those that recurse in one parameter.
type internal Recurrences(definitions: Definition list) =
    let all = Array.ofList definitions
    let parts = all |> Array.map (_.Body >> Term.subterms)
    let position (name: string) : int = all |> Array.findIndex (fun definition -> definition.Function = name)

    let callees: int list[] =
        parts
        |> Array.map (
            List.choose (fun (part: Term) ->
                match part with
                | Invoke(name, _) -> Some(position name)
                | _ -> None)
            >> List.distinct
        )

    let reachedFrom (caller: int) : HashSet<int> =
        let reached = HashSet<int>()

        let rec visit (callee: int) : unit =
            if reached.Add callee then
                List.iter visit callees[callee]

        List.iter visit callees[caller]
        reached

    let isRecursive = Array.init all.Length (fun callee -> (reachedFrom callee).Contains callee)

    let courses: Course option[] =
        all
        |> Array.mapi (fun callee definition ->
            match definition.Parameters with
            | [ parameter ] when isRecursive[callee] ->
                Some(Course.ofRecurrence definition.Function parameter definition.Body)
            | _ -> None)

    /// All tables together get a third of the memory.
    let bytesEach =
        lazy (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 3L / int64 (max 1 (Array.choose id courses).Length))

    /// An index of the values costs this much for each term.
    let indexBytes = lazy (if Array.exists (List.exists (Membership.ofTerm >> Option.isSome)) parts then 32L else 0L)

    member _.Count: int = all.Length
    member _.Definitions: Definition list = definitions
    member _.At(callee: int) : Definition = all[callee]
    member _.Position(name: string) : int = position name
    member _.IsRecursive(callee: int) : bool = isRecursive[callee]

    /// The definitions with a course are those that can have a table.
    member _.CourseOf(callee: int) : Course option = courses[callee]

    /// How many terms of `width` bytes one table may hold.
    member _.MostTerms(width: int) : int =
        int (min (bytesEach.Value / (int64 width + indexBytes.Value)) (int64 Array.MaxLength))
