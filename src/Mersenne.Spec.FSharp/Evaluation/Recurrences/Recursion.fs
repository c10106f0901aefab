namespace Mersenne.Spec

open System
open System.Collections.Generic
open System.Threading

/// Runs memoised definitions to any depth on a small stack, and counts the work of one case.
///
/// When calls nest too deeply, the innermost is noted as wanted and the evaluation unwinds on dummy values, which are
/// never stored. The wanted call is then evaluated first, and the rest tried again.
type internal Recursion(recurrences: Recurrences, tables: ITables, limits: Limits, cancellation: CancellationToken) =
    static let dummy = Value.ofInt 1

    let nestingLimit =
        let rec height (term: Term) : int =
            1 + List.fold (fun most child -> max most (height child)) 0 (Term.children term)

        max
            1
            (1500
             / List.fold (fun most definition -> max most (height definition.Body)) 8 recurrences.Definitions)

    let bodies: (Value[] -> Value)[] = Array.zeroCreate recurrences.Count
    let memo, foresight = Memo(), Foresight(recurrences, tables, limits)
    let mutable steps, calls, nesting = 0L, 0L, 0
    let mutable wanted: Invocation voption = ValueNone

    /// The calls in progress, after the caller of the first.
    let chain: Invocation voption[] = Array.zeroCreate (if recurrences.Count = 0 then 1 else nestingLimit + 1)

    /// For each definition, the size of a call that descended past the depth limit. Larger ones would take as long to fail.
    let tooDeepFrom: bigint option[] = Array.create recurrences.Count None

    let site (call: Invocation) : CallSite = {
        Called = (recurrences.At call.Callee).Function
        Given = List.ofArray call.Arguments
    }

    let siteAt (level: int) : CallSite option = chain[level] |> ValueOption.map site |> Option.ofValueOption
    let tooDeep (call: Invocation) : 'T = Breakdowns.tooDeep limits (site call)

    /// Names the call in which an obstacle arose, or the caller of the call that has no value.
    let blamed (problem: ObstacleException) : ObstacleException =
        match problem.Breakdown with
        | Some breakdown -> Breakdowns.toException { breakdown with At = siteAt (nesting - 1) }
        | None when problem.Obstacle = Obstacle.Undefined ->
            ObstacleException(problem.Obstacle, $"{problem.Message}, in {Breakdowns.describe (siteAt nesting).Value}")
        | None -> problem

    /// The whole chain is on the cycle, which is reported from its least call.
    let cycle () : Breakdown =
        let least = [ 1..nestingLimit ] |> List.minBy (fun level -> chain[level].Value.Size)
        let next = if least < nestingLimit then chain[least + 1] else wanted
        { At = siteAt least; Needs = site next.Value; Cause = Cause.Cycle }

    /// True while an evaluation is unwinding; its values mean nothing.
    member _.IsUnwinding: bool = wanted.IsSome

    member _.Define(callee: int, body: Value[] -> Value) : unit = bodies[callee] <- body

    member _.Forget() : unit =
        memo.Clear()
        Array.Clear tooDeepFrom
        foresight.Forget()

    /// Raises an obstacle if that much more work would pass the limit.
    member _.Afford(work: int64) : unit =
        cancellation.ThrowIfCancellationRequested()

        if steps + work > limits.Steps then
            Obstacle.tooLarge $"the evaluation would pass the limit of {limits.Steps:N0} terms and calls"

    member this.Spend(work: int64) : unit =
        this.Afford work
        steps <- steps + work

    /// Computes the terms that an index descends through in order, so that only the latest are held and nothing nests.
    member private this.Ascend(callee: int, course: Course, index: int64) : unit =
        let mutable missing = foresight.Missing(callee, course, index)
        this.Afford missing

        while missing > 0L && wanted.IsNone do
            let earlier = Value.Integer(bigint (index - missing * course.Descent.Value.Stride))
            this.Invoke { Callee = callee; Arguments = [| earlier |] } |> ignore
            missing <- missing - 1L

    member private this.Compute(call: Invocation) : Value =
        this.Spend call.Weight
        calls <- calls + 1L
        let value = bodies[call.Callee] call.Arguments

        if wanted.IsNone then
            memo.Add(call, value)

        value

    member private this.ComputeTerm(call: Invocation, course: Course, index: bigint) : Value =
        foresight.Check(call.Callee, course, index)
        let place = Course.clamp index

        match foresight.TryTable(call.Callee, course, place, calls) with
        | ValueSome value -> value
        | ValueNone ->
            this.Ascend(call.Callee, course, place)
            let value = this.Compute call

            if wanted.IsNone then
                foresight.NoteComputed(call.Callee, place)

            value

    member this.Invoke(call: Invocation) : Value =
        match (if wanted.IsSome then ValueSome dummy else memo.TryFind call) with
        | ValueSome value -> value
        | ValueNone when nesting >= nestingLimit ->
            wanted <- ValueSome call
            dummy
        | ValueNone ->
            nesting <- nesting + 1
            chain[nesting] <- ValueSome call

            let value =
                match recurrences.CourseOf call.Callee, call.Arguments with
                | Some course, [| Value.Integer index |] -> this.ComputeTerm(call, course, index)
                | _ -> this.Compute call

            nesting <- nesting - 1
            value

    member private _.Attempt(caller: Invocation voption, evaluate: unit -> 'T) : 'T =
        nesting <- 0
        wanted <- ValueNone
        chain[0] <- caller

        try
            evaluate ()
        with
        | :? ObstacleException when wanted.IsSome -> Unchecked.defaultof<'T>
        | :? ObstacleException as problem when nesting > 0 -> raise (blamed problem)

    member private this.Resolve(first: Invocation) : unit =
        let root = siteAt 1
        let pending, isPending = Stack [ struct (chain[nestingLimit], first) ], HashSet [ first ]
        let cost (call: Invocation) : int64 = int64 nestingLimit * call.Weight
        let mutable depth = 0L

        if tooDeepFrom[first.Callee] |> Option.exists ((>=) first.Size) then
            tooDeep first

        while pending.Count > 0 do
            let struct (caller, current) = pending.Peek()
            let value = this.Attempt(caller, (fun () -> this.Invoke current))

            match wanted with
            | ValueNone ->
                // Its caller looks in the memo alone, even for a term that came from a table.
                memo.Add(current, value)
                depth <- depth - cost current
                pending.Pop() |> ignore
                isPending.Remove current |> ignore
            | ValueSome call when not (isPending.Add call) -> raise (Breakdowns.toException (cycle ()))
            | ValueSome call when depth > limits.Depth && call.Size < first.Size ->
                tooDeepFrom[first.Callee] <- Some first.Size
                tooDeep first
            | ValueSome call when depth > limits.Depth ->
                raise (Breakdowns.toException { At = root; Needs = site call; Cause = Cause.Unfinished })
            | ValueSome call ->
                depth <- depth + cost call
                pending.Push(struct (chain[nestingLimit], call))

    /// Evaluates something that may call the definitions, with a fresh allowance of steps.
    member this.Run(evaluate: Value[] -> 'T, frame: Value[]) : 'T =
        steps <- 0L
        calls <- 0L

        if bodies.Length = 0 then
            evaluate frame
        else
            let attempt () : 'T = this.Attempt(ValueNone, (fun () -> evaluate frame))
            let mutable result = attempt ()

            while wanted.IsSome do
                this.Resolve wanted.Value
                result <- attempt ()

            result
