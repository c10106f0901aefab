namespace Mersenne.Spec.Deducing

open System
open Mersenne.Spec

/// A certificate that no kernel has seen yet, and the premises of each of its cases.
[<NoEquality; NoComparison>]
type internal Draft = {
    Certificate: Certificate<Source>
    Cases: (NamedFormula option * Premise<Source> list) list
}

/// Why a search failed.
[<RequireQualifiedAccess>]
type internal Shortfall =
    | OutOfWork
    | Overflow
    /// The premises do not exclude these values of the variables.
    | Allows of point: string
    | Unreadable of reason: string

/// Runs one search for a certificate.
module internal Deducer =
    let premises (draft: Draft) : Premise<Source> list = List.collect snd draft.Cases |> List.distinct

    /// The translation of a term or a formula in the goal's variables.
    let translate (goal: Statement) (translation: Grounding.Scope -> 'T) : 'T =
        snd (Grounding.within (Premise.bind goal (Premise.unknowns goal)) translation)

    /// The point that was left, with the values there of the goal's first calls. A result about them was missing.
    let private describe (goal: Statement) (problem: Problem) : string =
        let valueOf (atom: Atom) : string option =
            match atom with
            | Apply(Head.BuiltIn symbol, _) when List.contains Parameter.Word (Signature.ofSymbol symbol).Parameters ->
                None
            | Apply(head, arguments) ->
                let numbers, value = List.map (problem.Value >> Number) arguments, problem.Value(Poly.ofAtom atom)
                let print: Term -> string = Print.term Plain

                match head with
                | Head.Returns(Head.Own name) when value <= 0I ->
                    Some $"that {print (Invoke(name, numbers))} never returns"
                | Head.Own name -> Some $"{print (Invoke(name, numbers))} = {value}"
                | Head.BuiltIn symbol -> Some $"{print (Call(symbol, numbers))} = {value}"
                | _ -> None
            | _ -> None

        let calls =
            Atoms.ofProp (Premise.instance Entire goal (Premise.unknowns goal))
            |> List.choose valueOf
            |> List.distinct
            |> List.truncate 3

        let point = [
            for name, sort in goal.Variables do
                if sort.IsInteger then
                    $"{name} = {problem.Value(Poly.ofAtom (Unknown name))}"
        ]

        String.concat ", " (point @ calls)

    /// The last case's trace is that of the empty clause.
    let private draft
        (problem: Problem)
        (measure: Term option)
        (cases: (NamedFormula option * Trace<Source>) list)
        : Draft =
        let traces = List.map snd cases

        let own (trace: Trace<Source>) : Premise<Source> list =
            Trace.behind (fun other -> other <> trace && List.contains other traces) [ trace ] |> Trace.premises

        {
            Certificate = {
                Measure = measure
                Steps = Trace.steps problem.PropOf (Trace.behind (fun _ -> false) traces)
            }
            Cases = [ for case, trace in cases -> case, own trace ]
        }

    /// `prepare` adds the premises. The cases are refuted first, in order.
    let search
        (standing: Standing list, labour: Labour)
        (goal: Statement, measure: Term option, cases: NamedFormula list)
        (prepare: Problem -> unit)
        : Result<Draft, Shortfall> =
        try
            let problem = Problem(goal, measure, standing, labour)
            prepare problem

            let propOf (case: NamedFormula) : Prop = translate goal (fun scope -> Grounding.prop scope case.Formula)

            let rec inTurn
                (settled: (NamedFormula option * Trace<Source>) list)
                (remaining: NamedFormula list)
                : Result<Draft, Shortfall> =
                let case = List.tryHead remaining

                match problem.Refute(Option.map propOf case) with
                | None -> Error(Shortfall.Allows(describe goal problem))
                | Some trace when not problem.IsContradictory -> inTurn ((case, trace) :: settled) remaining.Tail
                // This trace covers all that is left, which may be more than the case.
                | Some last -> Ok(draft problem measure (List.rev ((None, last) :: settled)))

            inTurn [] cases
        with
        | OutOfWorkException -> Error Shortfall.OutOfWork
        | :? OverflowException -> Error Shortfall.Overflow
        | :? Proving.GiveUpException as failure -> Error(Shortfall.Unreadable failure.Message)

    let explain (shortfall: Shortfall) : string =
        match shortfall with
        | Shortfall.OutOfWork -> "the search for a deduction reached its limit of work"
        | Shortfall.Overflow -> "the search for a deduction needs coefficients of more than 64 bits"
        | Shortfall.Allows "" -> "no known result decides it"
        | Shortfall.Allows point -> $"a deduction needs one more result, to rule out {point}"
        | Shortfall.Unreadable reason -> $"no deduction is possible, since {reason}"
