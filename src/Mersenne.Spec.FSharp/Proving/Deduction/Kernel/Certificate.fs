namespace Mersenne.Spec.Deducing

open System.Collections.Generic
open Mersenne.Spec

/// Each step gives a clause: a list of props, of which one at least is true.
[<RequireQualifiedAccess>]
type internal Step<'Theorem> =
    /// The goal is false.
    | Denial
    | Given of Premise<'Theorem>
    /// A disjunction is false, or one of its parts is true.
    | Disjunction of parts: Prop list
    /// A conjunction is false, or this part of it is true.
    | Conjunct of parts: Prop list * place: int
    /// These nonnegative multiples add up to a negative constant, so one of the polynomials is negative.
    | Combination of (bigint * Poly) list
    /// If the clause were false, each of these earlier steps would leave one prop, and the last none.
    | Consequence of clause: Prop list * reasons: int list

/// A proof by contradiction, whose last step gives the empty clause.
type internal Certificate<'Theorem> = { Measure: Term option; Steps: Step<'Theorem> list }

module internal Certificate =
    let private follows (clause: Prop list) (reasons: Prop list list) : bool =
        let refuted = HashSet<Prop>(clause, HashIdentity.Structural)

        let rec propagate (remaining: Prop list list) : bool =
            match remaining with
            | [] -> false
            | reason :: later ->
                match reason |> List.filter (refuted.Contains >> not) |> List.distinct with
                | [] -> true
                | [ forced ] ->
                    refuted.Add(Prop.negate forced) |> ignore
                    propagate later
                | _ -> false

        propagate reasons

    let private isContradictory (multiples: (bigint * Poly) list) : bool =
        let sum = multiples |> List.fold (fun sum (factor, poly) -> Poly.add sum (Poly.scale factor poly)) Poly.zero

        multiples |> List.forall (fun (factor, _) -> factor.Sign >= 0)
        && Poly.toConstant sum |> Option.exists (fun total -> total.Sign < 0)

    /// Whether the certificate shows the goal, which has no abbreviations, for all values of its variables.
    let proves (read: 'Theorem -> Statement * Extent) (goal: Statement) (certificate: Certificate<'Theorem>) : bool =
        let clauses = List<Prop list>()

        let clauseOf (step: Step<'Theorem>) : Prop list option =
            match step with
            | Step.Denial -> Some [ Prop.negate (Premise.instance Entire goal (Premise.unknowns goal)) ]
            | Step.Given premise -> Some [ Premise.prop read goal certificate.Measure premise ]
            | Step.Disjunction parts -> Some(Prop.negate (Any parts) :: parts)
            | Step.Conjunct(parts, place) ->
                List.tryItem place parts |> Option.map (fun part -> [ Prop.negate (All parts); part ])
            | Step.Combination multiples when isContradictory multiples ->
                Some [ for _, poly in multiples -> Prop.negate (Nonnegative poly) ]
            | Step.Consequence(clause, reasons) when
                reasons |> List.forall (fun place -> 0 <= place && place < clauses.Count)
                && follows clause [ for place in reasons -> clauses[place] ]
                ->
                Some clause
            | Step.Combination _
            | Step.Consequence _ -> None

        let isAccepted (step: Step<'Theorem>) : bool =
            let clause = clauseOf step
            Option.iter clauses.Add clause
            clause.IsSome

        try
            List.forall isAccepted certificate.Steps && clauses.Count > 0 && clauses[clauses.Count - 1].IsEmpty
        with
        // A premise with the wrong number of values, or one that cannot be translated.
        | :? System.ArgumentException
        | :? Proving.GiveUpException -> false
