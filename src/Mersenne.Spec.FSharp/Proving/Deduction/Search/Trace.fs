namespace Mersenne.Spec.Deducing

open System.Collections.Generic

/// How the solver came by a clause. Literals are numbers here, and become props only in the steps that are needed.
[<RequireQualifiedAccess; ReferenceEquality>]
type internal Trace<'Theorem> =
    | Stated of Step<'Theorem>
    | Combined of multiples: (int64 * int) list
    | Derived of literals: int list * reasons: Trace<'Theorem> list

module internal Trace =
    /// The clauses behind some, each after its reasons. It does not look behind those that `isKnown`.
    let behind (isKnown: Trace<'Theorem> -> bool) (results: Trace<'Theorem> list) : Trace<'Theorem> list =
        let seen, order = HashSet<Trace<'Theorem>>(HashIdentity.Reference), ResizeArray<Trace<'Theorem>>()
        let pending = Stack [ for result in List.rev results -> result, false ]

        while pending.Count > 0 do
            match pending.Pop() with
            | trace, true -> order.Add trace
            | trace, false when not (isKnown trace) && seen.Add trace ->
                pending.Push(trace, true)

                match trace with
                | Trace.Derived(_, reasons) -> List.iter (fun reason -> pending.Push(reason, false)) reasons
                | _ -> ()
            | _ -> ()

        List.ofSeq order

    let premises (traces: Trace<'Theorem> list) : Premise<'Theorem> list = [
        for trace in traces do
            match trace with
            | Trace.Stated(Step.Given premise) -> premise
            | _ -> ()
    ]

    /// `traces` are in an order that `behind` gives.
    let steps (propOf: int -> Prop) (traces: Trace<'Theorem> list) : Step<'Theorem> list =
        let places = Dictionary<Trace<'Theorem>, int>(HashIdentity.Reference)
        traces |> List.iteri (fun place trace -> places[trace] <- place)

        let polyOf (literal: int) : Poly =
            match propOf literal with
            | Nonnegative poly -> poly
            | _ -> invalidOp "Only a bound has a polynomial."

        [
            for trace in traces ->
                match trace with
                | Trace.Stated step -> step
                | Trace.Combined multiples ->
                    Step.Combination [ for factor, literal in multiples -> bigint factor, polyOf literal ]
                | Trace.Derived(literals, reasons) ->
                    Step.Consequence(List.map propOf literals, [ for reason in reasons -> places[reason] ])
        ]
