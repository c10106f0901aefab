namespace Mersenne.Spec

open System
open System.Collections.Generic

[<Struct; CustomEquality; NoComparison>]
type internal Invocation = {
    Callee: int
    Arguments: Value[]
} with

    /// The work or the memory that the call stands for. Long numbers count for more than one.
    member this.Weight: int64 = 1L + Array.sumBy Value.bits this.Arguments / 512L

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

/// The values of calls. Two generations bound the memory and keep the latest, which an ascending search needs next.
type internal Memo() =
    static let generationSize = 500_000L

    let mutable recent, older = Dictionary<Invocation, Value>(), Dictionary<Invocation, Value>()
    let mutable stored = 0L

    member _.Add(call: Invocation, value: Value) : unit =
        if stored >= generationSize then
            older <- recent
            recent <- Dictionary()
            stored <- 0L

        recent[call] <- value
        stored <- stored + call.Weight + Value.bits value / 512L

    member this.TryFind(call: Invocation) : Value voption =
        match recent.TryGetValue call with
        | true, value -> ValueSome value
        | _ ->
            match older.TryGetValue call with
            | true, value ->
                this.Add(call, value)
                ValueSome value
            | _ -> ValueNone

    member _.Clear() : unit =
        recent.Clear()
        older.Clear()
        stored <- 0L
