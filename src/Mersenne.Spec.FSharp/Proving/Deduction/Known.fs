namespace Mersenne.Spec.Deducing

open Mersenne.Spec

/// A theorem, how to show its proof, and the theorems that this uses.
[<ReferenceEquality>]
type internal Known = { Theorem: Theorem; Established: Established; Uses: Known list }

module internal Known =
    let byAutomata (subject: Subject) (theorem: Theorem) : Known = {
        Theorem = theorem
        Established = { Subject = subject; Statement = Theorem.statement theorem; Deduction = None }
        Uses = []
    }

    let private citation (premise: Premise<Source>) : Citation option =
        match premise with
        | Premise.Instance({ Subject = Subject.Clause(entry, clause) }, _) -> Some(Citation.Clause(entry, clause))
        | Premise.Instance({ Subject = Subject.Lemma name }, _) -> Some(Citation.Lemma name)
        | Premise.Induction _ -> Some Citation.InductionHypothesis
        | Premise.Value(symbol, _)
        | Premise.Definition(Apply(Head.BuiltIn symbol, _)) ->
            Some(Citation.Definition (Signature.ofSymbol symbol).Spelling)
        | Premise.Definition(Apply(Head.Power, _)) -> Some(Citation.Definition "powers")
        | Premise.Definition(Apply(Head.Own name, _)) -> Some(Citation.Definition name)
        | Premise.Definition(Apply(Head.Series(operator, _), _)) ->
            Some(Citation.Definition(if operator.IsAdd then "sum" else "product"))
        | _ -> None

    let sourcesOf (draft: Draft) : Source list =
        List.distinct [
            for premise in Deducer.premises draft do
                match premise with
                | Premise.Instance(source, _) -> source
                | _ -> ()
        ]

    /// The same certificate, with each hoped-for result replaced.
    let replaceSources (theoremOf: Source -> 'T) (certificate: Certificate<Source>) : Certificate<'T> =
        let inPremise (premise: Premise<Source>) : Premise<'T> =
            match premise with
            | Premise.Instance(source, values) -> Premise.Instance(theoremOf source, values)
            | Premise.Induction values -> Premise.Induction values
            | Premise.Definition atom -> Premise.Definition atom
            | Premise.Value(symbol, arguments) -> Premise.Value(symbol, arguments)
            | Premise.Congruence(head, left, right) -> Premise.Congruence(head, left, right)
            | Premise.Product(x, e) -> Premise.Product(x, e)
            | Premise.Multiple(x, e) -> Premise.Multiple(x, e)

        let inStep (step: Step<Source>) : Step<'T> =
            match step with
            | Step.Given premise -> Step.Given(inPremise premise)
            | Step.Denial -> Step.Denial
            | Step.Disjunction parts -> Step.Disjunction parts
            | Step.Conjunct(parts, place) -> Step.Conjunct(parts, place)
            | Step.Combination multiples -> Step.Combination multiples
            | Step.Consequence(clause, reasons) -> Step.Consequence(clause, reasons)

        { Measure = certificate.Measure; Steps = List.map inStep certificate.Steps }

    /// Hands a draft to the kernel. `proved` has a theorem for each of its sources.
    let ofDraft
        (subject: Subject)
        (goal: Statement)
        (proved: (Source * Known) list)
        (draft: Draft)
        : Result<Known, string> =
        let theorems, premises, measure = dict proved, Deducer.premises draft, draft.Certificate.Measure

        let deduction = {
            Induction =
                measure
                |> Option.filter (fun _ -> List.exists (fun (premise: Premise<Source>) -> premise.IsInduction) premises)
            Arguments = [
                for case, used in draft.Cases |> List.filter (snd >> List.isEmpty >> not) ->
                    { Case = case; Cites = List.choose citation used |> List.distinct |> List.sort }
            ]
            SmtLib = fun () -> SmtLib.write subject goal measure premises
        }

        match Theorem.deduce (replaceSources (fun source -> theorems[source].Theorem) draft.Certificate) goal with
        | Some theorem ->
            Ok {
                Theorem = theorem
                Established = { Subject = subject; Statement = goal; Deduction = Some deduction }
                Uses = List.map snd proved
            }
        | None -> Error "the kernel rejected the certificate of a deduction"

    /// All that these use, directly or not, each after what it uses.
    let beneath (results: Known list) : Known list =
        let rec visit (found: Known list) (known: Known) : Known list =
            if List.contains known found then found else known :: List.fold visit found known.Uses

        List.collect _.Uses results |> List.fold visit [] |> List.rev
