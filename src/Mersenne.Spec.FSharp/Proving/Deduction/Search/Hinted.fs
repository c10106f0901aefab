/// Looks for a deduction from the hints of a plan.
module internal Mersenne.Spec.Deducing.Hinted

open System.Threading
open Mersenne.Spec
open Mersenne.Spec.Proofs

/// Ten times what the hardest proof of the catalogue takes.
[<Literal>]
let Work = 200_000

/// `written` has one clause, and the abbreviations that the hints may use. `resolve` gives the results of a name.
let search
    (standing: Standing list, resolve: string -> Source list)
    (work: int, cancellation: CancellationToken)
    (written: Statement)
    (plan: Plan)
    : Result<Draft, Shortfall> =
    let goal, writeOut = Statement.expand written, Statement.writeOut written

    let poly (term: Term) : Poly =
        match Term.variables (writeOut term) |> List.except (List.map fst goal.Variables) with
        | stranger :: _ -> Proving.GiveUp.finally' $"a hint has the unknown variable {stranger}"
        | [] ->
            Deducer.translate goal (fun scope ->
                match Grounding.datum scope (writeOut term) with
                | Grounding.Code word -> word
                | Grounding.Ratio _ -> Grounding.integer scope (writeOut term))

    let premises (hint: Hint) : Premise<Source> list =
        match hint with
        | Hint.Instance(result, values) ->
            match resolve result |> List.filter (fun source -> source.Statement.Variables.Length = values.Length) with
            | [] -> Proving.GiveUp.finally' $"no earlier result {result} has {values.Length} variables"
            | sources -> [ for source in sources -> Premise.Instance(source, List.map poly values) ]
        | Hint.Induction values -> [ Premise.Induction(List.map poly values) ]
        | Hint.Unfolding call -> poly call |> Atoms.ofPoly |> List.truncate 1 |> List.map Premise.Definition
        | Hint.Multiple(factor, left, right) -> [
            Premise.Multiple(poly factor, Poly.subtract (poly left) (poly right))
          ]
        | Hint.Product(factor, low, high) -> [ Premise.Product(poly factor, Poly.subtract (poly high) (poly low)) ]
        | Hint.Case _ -> []

    let cases = [
        for hint in plan.Hints do
            match hint with
            | Hint.Case named -> { named with Formula = Formula.mapTerms writeOut named.Formula }
            | _ -> ()
    ]

    Deducer.search (standing, Labour(work, cancellation)) (goal, plan.Measure, cases) (fun problem ->
        List.collect premises plan.Hints |> List.iter problem.Assume)
