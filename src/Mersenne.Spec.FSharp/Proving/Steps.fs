/// The automata of an attempt, and its failures, described for a reader.
module internal Mersenne.Spec.Proving.Steps

open Mersenne.Core.Automata
open Mersenne.Spec

let private term (term: Term) : string = Print.term Paper term
let private formula (formula: Formula) : string = Print.formula Paper formula

[<Literal>]
let private LongestQuotedCall = 60

/// Why an attempt ended, and where.
let reason (failure: GiveUpException) : string =
    match Option.map term failure.Call with
    | Some call when call.Length <= LongestQuotedCall -> $"in {call}, {failure.Message}"
    | _ -> failure.Message

let private describe (topic: Topic) : string =
    match topic with
    | Tracked(Variable name) -> $"read {term (Variable name)}"
    | Tracked call -> $"follow {term call}"
    | Assumed hypothesis -> $"assume {formula hypothesis}"
    | Shown clause -> $"check {formula clause}"
    | Refuted clause -> $"find where this fails: {formula clause}"
    | Summed(sum, partialSums) -> $"by induction, {term sum} telescopes through {term partialSums}"
    | Solved(call, closedForm) -> $"by induction, {term call} = {term closedForm}"

let private step (description: string) (case: Case) : ProofStep =
    let tuples, labels = case.Tuples, case.Labels
    let name (track: int) : string = labels.TryFind track |> Option.map term |> Option.defaultValue "auxiliary"

    {
        Description = description
        States = tuples.Graph.States
        Graphviz = fun () -> Graphviz.Draw(tuples, Array.init tuples.Tracks name)
    }

/// One step for each topic, with its largest automaton.
let ofAttempts (attempts: Attempt list) : ProofStep list = [
    for topic, notes in attempts |> List.collect _.Notes |> List.groupBy fst ->
        step (describe topic) (notes |> List.map snd |> List.maxBy _.Tuples.Graph.States)
]

/// One step for each clause of an obligation.
let ofObligation (subject: string) (statement: Statement) (attempt: Attempt) : ProofStep list =
    let range =
        if statement.Hypotheses.IsEmpty then
            ""
        else
            " for " + String.concat ", " (List.map formula statement.Hypotheses)

    [
        for topic, case in attempt.Notes do
            match topic with
            | Shown clause -> step $"obligation for {subject}: {formula clause}{range}" case
            | _ -> ()
    ]
