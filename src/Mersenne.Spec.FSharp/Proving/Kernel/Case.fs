namespace Mersenne.Spec.Proving

open System.Collections.Generic
open Mersenne.Core.Automata
open Mersenne.Spec

/// What a track holds, so that it is made only once.
type internal Origin =
    | Holding of TrackKind * Form
    | Derived of rule: string * source: int
    | Logarithm of Form
    | Quotient of Form
    /// The word on a track without a variable number of its lowest digits.
    | Deleted of count: Form * source: int

/// What an automaton was built for.
type internal Topic =
    | Tracked of Term
    | Assumed of Formula
    | Shown of Formula
    | Refuted of Formula
    | Summed of sum: Term * partialSums: Term
    | Solved of call: Term * closedForm: Term

/// One branch of a proof: the tuples of tracks on which all the conditions so far came out the same way.
[<NoEquality; NoComparison>]
type internal Case = {
    Tuples: TupleSet
    /// False if the case may also hold tuples that do not belong to it. Those can only count against a claim.
    IsExact: bool
    Known: Map<Origin, int>
    /// The term that each track was made for.
    Labels: Map<int, Term>
    Attempt: Attempt
}

/// What all the cases of one attempt share.
and internal Attempt(meter: Meter) =
    let topics = List<Topic>()
    let largest = Dictionary<Topic, Case>()

    member _.Meter: Meter = meter
    /// Every symbol that was translated. The obligations of each must be discharged.
    member val Used: HashSet<Symbol> = HashSet()
    member _.Notes: (Topic * Case) list = [ for topic in topics -> topic, largest[topic] ]

    member _.Note(topic: Topic, case: Case) : unit =
        if largest.TryAdd(topic, case) then
            topics.Add topic
        elif largest[topic].Tuples.Graph.States < case.Tuples.Graph.States then
            largest[topic] <- case

/// Splits a case and gives each piece a result. The one invariant of the kernel: every tuple of the case extends to a
/// tuple of some piece, and there the result is the true one.
type internal Cases<'T> = Case -> (Case * 'T) list

[<AutoOpen>]
module internal CasesBuilder =
    type Builder() =
        member _.Return(result: 'T) : Cases<'T> = fun case -> [ case, result ]
        member _.ReturnFrom(inner: Cases<'T>) : Cases<'T> = inner
        member _.Delay(make: unit -> Cases<'T>) : Cases<'T> = fun case -> make () case

        member _.Bind(first: Cases<'T>, next: 'T -> Cases<'U>) : Cases<'U> =
            fun case -> first case |> List.collect (fun (piece, result) -> next result piece)

    let cases: Builder = Builder()

module internal Cases =
    let start (attempt: Attempt) : Case = {
        Tuples = TupleSet.Unit
        IsExact = true
        Known = Map.empty
        Labels = Map.empty
        Attempt = attempt
    }

    let result (value: 'T) : Cases<'T> = cases.Return value
    let bind (next: 'T -> Cases<'U>) (first: Cases<'T>) : Cases<'U> = cases.Bind(first, next)
    let map (change: 'T -> 'U) : Cases<'T> -> Cases<'U> = bind (change >> result)

    let fold (step: 'S -> 'T -> Cases<'S>) (state: 'S) (items: 'T list) : Cases<'S> =
        fun case ->
            ([ case, state ], items)
            ||> List.fold (fun pieces item -> pieces |> List.collect (fun (piece, state) -> step state item piece))

    let traverse (each: 'T -> Cases<'U>) (items: 'T list) : Cases<'U list> =
        fold (fun results item -> each item |> map (fun last -> results @ [ last ])) [] items

    let choose (test: Cases<bool>) (whenTrue: Cases<'T>) (whenFalse: Cases<'T>) : Cases<'T> =
        test |> bind (fun truth -> if truth then whenTrue else whenFalse)

    /// Drops the tuples where the test fails. Only a hypothesis may do that.
    let assume (test: Cases<bool>) : Cases<unit> = choose test (result ()) (fun _ -> [])

    /// Whether the test is shown to hold on the whole case, which is left as it is.
    let throughout (test: Cases<bool>) : Cases<bool> =
        fun case ->
            try
                [ case, List.forall snd (test case) ]
            with :? GiveUpException -> [ case, false ]

    /// Ends the attempt unless the test holds on the whole case. `what` is undefined where it fails.
    let require (what: string) (test: Cases<bool>) : Cases<unit> =
        fun case ->
            match test case |> List.filter (snd >> not) with
            | [] -> [ case, () ]
            | failed when List.exists (fun (piece, _) -> piece.IsExact) failed ->
                GiveUp.finally' $"{what} is undefined somewhere in the range"
            | _ -> GiveUp.attempt $"the automata cannot tell whether {what} is always defined"

    let note (topic: Topic) : Cases<unit> =
        fun case ->
            case.Attempt.Note(topic, case)
            [ case, () ]
