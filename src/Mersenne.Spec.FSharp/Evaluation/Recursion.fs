namespace Mersenne.Spec

open System
open System.Collections.Generic
open System.Threading

[<Struct; CustomEquality; NoComparison>]
type internal Invocation = {
    Callee: int
    Arguments: Value[]
} with

    interface IEquatable<Invocation> with
        member this.Equals(other: Invocation) : bool =
            this.Callee = other.Callee
            && Array.forall2 (fun (a: Value) b -> a.Equals(b: Value)) this.Arguments other.Arguments

    override this.Equals(other: objnull) : bool =
        match other with
        | :? Invocation as invocation -> (this :> IEquatable<Invocation>).Equals invocation
        | _ -> false

    override this.GetHashCode() : int =
        Array.fold (fun hash (argument: Value) -> hash * 1000003 + argument.GetHashCode()) this.Callee this.Arguments

/// Runs memoised definitions to any depth on a small stack, and counts the work of one case.
///
/// When calls nest too deeply, the innermost is noted as wanted and the evaluation unwinds on dummy values, which are
/// never stored. The wanted call is then evaluated first, and the rest tried again.
type internal Recursion(definitions: Definition list, limits: Limits, cancellation: CancellationToken) =
    static let generationSize = 500_000L
    static let dummy = Value.ofInt 1

    let nestingLimit =
        let rec height (term: Term) : int =
            1 + List.fold (fun most child -> max most (height child)) 0 (Term.children term)

        max 1 (1500 / List.fold (fun most definition -> max most (height definition.Body)) 8 definitions)

    let bodies: (Value[] -> Value)[] = Array.zeroCreate definitions.Length

    // Two generations bound the memory and keep the latest values, which an ascending search needs next.
    let mutable recent, older = Dictionary<Invocation, Value>(), Dictionary<Invocation, Value>()
    let mutable stored, steps, nesting = 0L, 0L, 0
    let mutable wanted: Invocation voption = ValueNone

    let weight (values: Value[]) : int64 = 1L + Array.sumBy Value.bits values / 512L

    let describe (call: Invocation) : string =
        definitions[call.Callee].Function
        + "("
        + String.concat ", " (Array.map Value.brief call.Arguments)
        + ")"

    let size (call: Invocation) : bigint =
        call.Arguments
        |> Array.sumBy (fun value -> if value.IsInteger then abs (Value.integer value) else bigint (Value.bits value))

    // For each definition, the size of a call that descended past the depth limit. Larger ones would take as long to fail.
    let tooDeepFrom: bigint option[] = Array.create definitions.Length None

    let tooDeep (call: Invocation) : 'T =
        Obstacle.tooLarge $"{describe call} would pass the limit of {limits.Depth:N0} nested calls"

    let remember (call: Invocation) (value: Value) : unit =
        if stored >= generationSize then
            older <- recent
            recent <- Dictionary()
            stored <- 0L

        recent[call] <- value
        stored <- stored + weight call.Arguments + Value.bits value / 512L

    /// True while an evaluation is unwinding; its values mean nothing.
    member _.IsUnwinding: bool = wanted.IsSome

    member _.Define(callee: int, body: Value[] -> Value) : unit = bodies[callee] <- body

    member _.Forget() : unit =
        recent.Clear()
        older.Clear()
        Array.Clear tooDeepFrom
        stored <- 0L

    member _.Spend(work: int64) : unit =
        cancellation.ThrowIfCancellationRequested()
        steps <- steps + work

        if steps > limits.Steps then
            Obstacle.tooLarge $"the evaluation would pass the limit of {limits.Steps:N0} terms and calls"

    member this.Invoke(call: Invocation) : Value =
        let mutable known = dummy

        if wanted.IsSome || recent.TryGetValue(call, &known) then
            known
        elif older.TryGetValue(call, &known) then
            remember call known
            known
        elif nesting >= nestingLimit then
            wanted <- ValueSome call
            dummy
        else
            this.Spend(weight call.Arguments)
            nesting <- nesting + 1
            let value = bodies[call.Callee] call.Arguments
            nesting <- nesting - 1

            if wanted.IsNone then
                remember call value

            value

    member private _.Attempt(evaluate: unit -> 'T) : 'T =
        nesting <- 0
        wanted <- ValueNone

        try
            evaluate ()
        with :? ObstacleException when wanted.IsSome ->
            Unchecked.defaultof<'T>

    member private this.Resolve(first: Invocation) : unit =
        let pending, isPending = Stack [ first ], HashSet [ first ]
        let cost (call: Invocation) : int64 = int64 nestingLimit * weight call.Arguments
        let mutable depth = 0L

        if tooDeepFrom[first.Callee] |> Option.exists ((>=) (size first)) then
            tooDeep first

        while pending.Count > 0 do
            this.Attempt(fun () -> this.Invoke(pending.Peek())) |> ignore

            match wanted with
            | ValueNone ->
                depth <- depth - cost (pending.Peek())
                isPending.Remove(pending.Pop()) |> ignore
            | ValueSome call when not (isPending.Add call) ->
                Obstacle.undefined $"the recursion never ends: {describe call} needs its own value"
            | ValueSome call when depth > limits.Depth && size call < size first ->
                tooDeepFrom[first.Callee] <- Some(size first)
                tooDeep first
            | ValueSome call when depth > limits.Depth ->
                let message = $"the recursion may never end: it passed the depth limit at {describe call}"
                raise (ObstacleException(Obstacle.Endless, message))
            | ValueSome call ->
                depth <- depth + cost call
                pending.Push call

    /// Evaluates something that may call the definitions, with a fresh allowance of steps.
    member this.Run(evaluate: unit -> 'T) : 'T =
        steps <- 0L
        let mutable result = this.Attempt evaluate

        while wanted.IsSome do
            this.Resolve wanted.Value
            result <- this.Attempt evaluate

        result
