namespace Mersenne.Spec

open System
open System.Collections.Generic

[<Struct; CustomEquality; NoComparison>]
type internal Invocation = {
    Callee: int
    Arguments: Value[]
} with

    /// The work or the memory that the call stands for. Long numbers count for more than one.
    member this.Weight: int64 =
        let mutable bits = 0L

        for argument in this.Arguments do
            bits <- bits + Value.bits argument

        1L + bits / 512L

    /// How far the arguments are from zero.
    member this.Size: bigint =
        this.Arguments
        |> Array.sumBy (fun value -> if value.IsInteger then abs (Value.integer value) else bigint (Value.bits value))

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

/// Values by call. Most calls have one small index, which is kept as a number and so costs the collector nothing.
type private Generation() =
    let byIndex, byCall = Dictionary<int64, Value>(), Dictionary<Invocation, Value>()

    let keyOf (call: Invocation) : int64 voption =
        match call.Arguments with
        | [| Value.Integer index |] when index.GetBitLength() < 48L && call.Callee < 0x8000 ->
            ValueSome((int64 call.Callee <<< 48) + (int64 index &&& 0xFFFF_FFFF_FFFFL))
        | _ -> ValueNone

    member _.Add(call: Invocation, value: Value) : unit =
        match keyOf call with
        | ValueSome key -> byIndex[key] <- value
        | ValueNone -> byCall[call] <- value

    member _.TryFind(call: Invocation) : Value voption =
        let mutable value = Unchecked.defaultof<Value>

        let isKnown =
            match keyOf call with
            | ValueSome key -> byIndex.TryGetValue(key, &value)
            | ValueNone -> byCall.TryGetValue(call, &value)

        if isKnown then ValueSome value else ValueNone

    member _.Clear() : unit =
        byIndex.Clear()
        byCall.Clear()

/// The values of calls. Two generations bound the memory and keep the latest, which an ascending search needs next.
type internal Memo() =
    [<Literal>]
    let GenerationSize = 500_000L

    let mutable recent, older = Generation(), Generation()
    let mutable stored = 0L

    member _.Add(call: Invocation, value: Value) : unit =
        if stored >= GenerationSize then
            let emptied = older
            emptied.Clear()
            older <- recent
            recent <- emptied
            stored <- 0L

        recent.Add(call, value)
        stored <- stored + call.Weight + Value.bits value / 512L

    member this.TryFind(call: Invocation) : Value voption =
        match recent.TryFind call with
        | ValueSome _ as found -> found
        | ValueNone ->
            let found = older.TryFind call

            if found.IsSome then
                this.Add(call, found.Value)

            found

    member _.Clear() : unit =
        recent.Clear()
        older.Clear()
        stored <- 0L
