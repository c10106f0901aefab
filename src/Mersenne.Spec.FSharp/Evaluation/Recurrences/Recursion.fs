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

    /// Fewer calls than this take less time than compiling a table does.
    static let fewCalls = 2000L

    let nestingLimit =
        let rec height (term: Term) : int =
            1 + List.fold (fun most child -> max most (height child)) 0 (Term.children term)

        max
            1
            (1500
             / List.fold (fun most definition -> max most (height definition.Body)) 8 recurrences.Definitions)

    let bodies: (Value[] -> Value)[] = Array.zeroCreate recurrences.Count
    let memo = Memo()
    let mutable steps, calls, nesting = 0L, 0L, 0
    let mutable wanted: Invocation voption = ValueNone

    /// The calls in progress, after the caller of the first.
    let chain: Invocation voption[] = Array.zeroCreate (if recurrences.Count = 0 then 1 else nestingLimit + 1)

    /// For each definition, the size of a call that descended past the depth limit. Larger ones would take as long to fail.
    let tooDeepFrom: bigint option[] = Array.create recurrences.Count None

    /// For each definition that descends, the highest index that was computed.
    let highest: bigint voption[] = Array.zeroCreate recurrences.Count

    let site (call: Invocation) : CallSite = {
        Called = (recurrences.At call.Callee).Function
        Given = List.ofArray call.Arguments
    }

    let siteAt (level: int) : CallSite option = chain[level] |> ValueOption.map site |> Option.ofValueOption
    let at (index: bigint) (call: Invocation) : Invocation = { call with Arguments = [| Value.Integer index |] }
    let fail (cause: Cause) (call: Invocation) : 'T = Breakdowns.fail cause (site call).Called call.Arguments

    let tooDeep (call: Invocation) : 'T =
        Obstacle.tooLarge $"{Breakdowns.describe (site call)} would pass the limit of {limits.Depth:N0} nested calls"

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

    /// An index at or below this one is computed with few calls.
    let known (callee: int) (edge: bigint) : bigint =
        max (max edge (bigint ((tables.Column callee).End - 1L))) (defaultValueArg highest[callee] edge)

    let fromTable (callee: int) (course: Course) (index: bigint) : Value voption =
        let column = tables.Column callee

        if index.GetBitLength() > 62L then
            ValueNone
        else
            let isFar (descent: Descent) : bool = index - known callee descent.Above > bigint fewCalls

            if
                not (column.IsFinal || column.Has(int64 index))
                && (calls > fewCalls || Option.exists isFar course.Descent)
            then
                tables.Reach(callee, int64 index, calls * Column.TermsPerCall)

            if column.Has(int64 index) then
                ValueSome(Value.Integer(bigint (column.At(int64 index))))
            else
                ValueNone

    /// Raises what the text of the recurrence shows that the call would run into.
    let foresee (call: Invocation) (course: Course) (index: bigint) : unit =
        match Course.runawayFrom index course, course.Descent with
        | Some next, _ -> fail (Cause.NoReturn(site (at next call))) call
        | None, Some descent when index - descent.Above > bigint fewCalls ->
            if index - descent.Above > bigint (recurrences.MostTerms sizeof<int>) then
                fail (Cause.TableTooLarge(recurrences.MostTerms sizeof<int>)) call
            elif not limits.UsesTables && index - descent.Above > descent.Stride * bigint limits.Depth then
                tooDeep call
        | None, _ -> ()

    /// True while an evaluation is unwinding; its values mean nothing.
    member _.IsUnwinding: bool = wanted.IsSome

    member _.Define(callee: int, body: Value[] -> Value) : unit = bodies[callee] <- body

    member _.Forget() : unit =
        memo.Clear()
        Array.Clear tooDeepFrom
        Array.Clear highest

    /// Raises an obstacle if that much more work would pass the limit.
    member _.Afford(work: int64) : unit =
        cancellation.ThrowIfCancellationRequested()

        if steps + work > limits.Steps then
            Obstacle.tooLarge $"the evaluation would pass the limit of {limits.Steps:N0} terms and calls"

    member this.Spend(work: int64) : unit =
        this.Afford work
        steps <- steps + work

    /// Computes the terms that an index descends through in order, so that only the latest are held and nothing nests.
    member private this.Ascend(call: Invocation, descent: Descent, index: bigint) : unit =
        let missing = (index - known call.Callee descent.Above - 1I) / descent.Stride
        let mutable next = index - missing * descent.Stride

        if missing > bigint fewCalls then
            this.Afford(int64 missing)

            while next < index && wanted.IsNone do
                this.Invoke(at next call) |> ignore
                next <- next + descent.Stride

    member private this.Compute(call: Invocation) : Value =
        this.Spend call.Weight
        calls <- calls + 1L
        let value = bodies[call.Callee] call.Arguments

        if wanted.IsNone then
            memo.Add(call, value)

        value

    member private this.ComputeTerm(call: Invocation, course: Course, index: bigint) : Value =
        match fromTable call.Callee course index with
        | ValueSome value -> value
        | ValueNone ->
            foresee call course index

            match Course.descentFrom index course with
            | Some descent ->
                this.Ascend(call, descent, index)
                let value = this.Compute call

                if wanted.IsNone then
                    highest[call.Callee] <- ValueSome(max index (defaultValueArg highest[call.Callee] index))

                value
            | None -> this.Compute call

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
    member this.Run(evaluate: unit -> 'T) : 'T =
        steps <- 0L
        calls <- 0L
        let mutable result = this.Attempt(ValueNone, evaluate)

        while wanted.IsSome do
            this.Resolve wanted.Value
            result <- this.Attempt(ValueNone, evaluate)

        result
