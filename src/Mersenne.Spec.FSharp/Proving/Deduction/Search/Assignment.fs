namespace Mersenne.Spec.Deducing

open System.Collections.Generic

[<Sealed; AllowNullLiteral>]
type internal Clause<'Theorem>(literals: int[], trace: Trace<'Theorem>) =
    /// The first two are watched.
    member _.Literals: int[] = literals
    member _.Trace: Trace<'Theorem> = trace

[<Sealed>]
type internal Proposition<'Theorem>() =
    /// 1 for true, −1 for false, and 0 while it is open.
    member val Truth: int = 0 with get, set
    member val Level: int = 0 with get, set
    member val Activity: float = 0.0 with get, set
    member val Reason: Clause<'Theorem> voption = ValueNone with get, set
    /// Why it has its value without any decision.
    member val Unit: Trace<'Theorem> voption = ValueNone with get, set

/// Truth values with unit propagation and clause learning. The literals of variable v are 2v and, negated, 2v + 1.
type internal Assignment<'Theorem>() =
    [<Literal>]
    static let ActivityGrowth = 1.05

    let variables, watchers = ResizeArray<Proposition<'Theorem>>(), ResizeArray<ResizeArray<Clause<'Theorem>>>()
    let trail, decisions = ResizeArray<int>(), ResizeArray<int>()
    let mutable propagated, bump = 0, 1.0

    let variableOf (literal: int) : Proposition<'Theorem> = variables[literal >>> 1]

    let truth (literal: int) : int =
        if literal &&& 1 = 0 then (variableOf literal).Truth else -(variableOf literal).Truth

    let units (literals: int seq) : Trace<'Theorem> list = [
        for literal in literals -> (variableOf literal).Unit.Value
    ]

    let assign (literal: int) (reason: Clause<'Theorem> voption) : unit =
        let variable = variableOf literal
        variable.Truth <- 1 - 2 * (literal &&& 1)
        variable.Level <- decisions.Count
        variable.Reason <- reason
        trail.Add literal

        if decisions.Count = 0 then
            let others = reason.Value.Literals |> Seq.filter ((<>) literal)
            variable.Unit <- ValueSome(Trace.Derived([ literal ], units others @ [ reason.Value.Trace ]))

    let watch (clause: Clause<'Theorem>) : unit =
        watchers[clause.Literals[0]].Add clause
        watchers[clause.Literals[1]].Add clause

    /// Visits the clauses that watch a literal which has become false.
    let visit (falsified: int) : Clause<'Theorem> voption =
        let watching = watchers[falsified]
        let mutable place, conflict = 0, ValueNone

        while conflict.IsNone && place < watching.Count do
            let clause = watching[place]
            let literals = clause.Literals

            if literals[0] = falsified then
                literals[0] <- literals[1]
                literals[1] <- falsified

            let mutable spare = if truth literals[0] > 0 then literals.Length else 2

            while spare < literals.Length && truth literals[spare] < 0 do
                spare <- spare + 1

            if spare < literals.Length then
                literals[1] <- literals[spare]
                literals[spare] <- falsified
                watchers[literals[1]].Add clause
                watching[place] <- watching[watching.Count - 1]
                watching.RemoveAt(watching.Count - 1)
            else
                place <- place + 1

                if truth literals[0] < 0 then
                    conflict <- ValueSome clause
                elif truth literals[0] = 0 then
                    assign literals[0] (ValueSome clause)

        conflict

    member _.Trail: IReadOnlyList<int> = trail
    member _.Level: int = decisions.Count
    member _.Truth(literal: int) : int = truth literal
    member _.Variable(literal: int) : Proposition<'Theorem> = variableOf literal
    member _.Imply(literal: int, reason: Clause<'Theorem>) : unit = assign literal (ValueSome reason)

    member _.NewLiteral() : int =
        variables.Add(Proposition())
        watchers.AddRange [ ResizeArray(); ResizeArray() ]
        2 * (variables.Count - 1)

    member _.Decide(literal: int) : unit =
        decisions.Add trail.Count
        assign literal ValueNone

    /// Before any decision. The result is the clause itself if it is false already.
    member _.Add(literals: int list, trace: Trace<'Theorem>) : Clause<'Theorem> voption =
        let possible, refuted = List.distinct literals |> List.partition (fun literal -> truth literal >= 0)
        let clause = Clause(Array.ofList (possible @ refuted), trace)

        match possible with
        | [] -> ValueSome clause
        | [ only ] ->
            if truth only = 0 then
                assign only (ValueSome clause)

            ValueNone
        | _ ->
            watch clause
            ValueNone

    /// Draws all conclusions, or gives a clause that is false. `onTrue` is given each place of the trail once.
    member _.Propagate(onTrue: int -> Clause<'Theorem> voption) : Clause<'Theorem> voption =
        let mutable conflict = ValueNone

        while conflict.IsNone && propagated < trail.Count do
            propagated <- propagated + 1
            conflict <- onTrue (propagated - 1)

            if conflict.IsNone then
                conflict <- visit (trail[propagated - 1] ^^^ 1)

        conflict

    member _.Backtrack(level: int) : unit =
        if level < decisions.Count then
            let kept = decisions[level]

            for place in kept .. trail.Count - 1 do
                (variableOf trail[place]).Truth <- 0

            trail.RemoveRange(kept, trail.Count - kept)
            decisions.RemoveRange(level, decisions.Count - level)
            propagated <- min propagated kept

    /// Learns from a false clause and goes back to where the lesson applies. Without a decision to undo, the result
    /// is the trace of the empty clause.
    member this.Learn(conflict: Clause<'Theorem>) : Trace<'Theorem> voption =
        let top = conflict.Literals |> Array.fold (fun highest literal -> max highest (variableOf literal).Level) 0
        let seen, lower, settled = HashSet<int>(), ResizeArray<int>(), ResizeArray<int>()
        let unresolved = ref 0

        let absorb (clause: Clause<'Theorem>) : unit =
            for literal in clause.Literals do
                if seen.Add(literal >>> 1) then
                    let variable = variableOf literal
                    variable.Activity <- variable.Activity + bump

                    if variable.Level = 0 then settled.Add literal
                    elif variable.Level < top then lower.Add literal
                    else unresolved.Value <- unresolved.Value + 1

        let rec resolve (place: int) (reasons: Trace<'Theorem> list) : int * Trace<'Theorem> list =
            if not (seen.Contains(trail[place] >>> 1)) then
                resolve (place - 1) reasons
            elif unresolved.Value = 1 then
                trail[place] ^^^ 1, reasons
            else
                let reason = (variableOf trail[place]).Reason.Value
                unresolved.Value <- unresolved.Value - 1
                absorb reason
                resolve (place - 1) (reason.Trace :: reasons)

        absorb conflict

        if top = 0 then
            ValueSome(Trace.Derived([], units settled @ [ conflict.Trace ]))
        else
            let asserted, reasons = resolve (trail.Count - 1) [ conflict.Trace ]
            let rest = lower |> List.ofSeq |> List.sortBy (fun literal -> -(variableOf literal).Level)

            let learnt =
                Clause(Array.ofList (asserted :: rest), Trace.Derived(asserted :: rest, units settled @ reasons))

            this.Backtrack(if rest.IsEmpty then 0 else (variableOf rest.Head).Level)

            if not rest.IsEmpty then
                watch learnt

            assign asserted (ValueSome learnt)
            bump <- bump * ActivityGrowth

            if bump > 1e100 then
                variables.ForEach(fun variable -> variable.Activity <- variable.Activity / bump)
                bump <- 1.0

            ValueNone
