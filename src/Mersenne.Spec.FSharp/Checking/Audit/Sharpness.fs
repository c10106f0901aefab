namespace Mersenne.Spec

open System.Threading

/// What happens just beyond one hypothesis.
type internal Sharpness = {
    /// The index of the part.
    Part: int
    Hypothesis: Formula
    /// The conditions, one step further each, under which no counterexample was found.
    AlsoHolds: Formula list
    /// Whether all of those were proved.
    IsProved: bool
    /// Where it then fails, if it does: the condition and its least counterexample.
    Limit: (Formula * Counterexample) option
}

module internal Sharpness =
    [<Literal>]
    let private MostSteps = 3

    /// The conditions that pick the new cases as a hypothesis is relaxed step by step.
    let private beyond (statement: Statement) (hypothesis: Formula) : Formula list =
        let steps (name: string) (limit: Term) (first: int) (direction: int) : Formula list =
            List.init MostSteps (fun step ->
                Compare(Equal, Variable name, Offset.add (direction * (first + step)) limit))

        match Domain.asBound statement hypothesis, hypothesis with
        | Some(name, AtLeast, limit), _ -> steps name limit 1 -1
        | Some(name, Greater, limit), _ -> steps name limit 0 -1
        | Some(name, AtMost, limit), _ -> steps name limit 1 1
        | Some(name, Less, limit), _ -> steps name limit 0 1
        | _, Not inner -> [ inner ]
        | _ -> [ Not hypothesis ]

    let private relax
        (settings: Settings)
        (entry: Entry)
        (interrupt: CancellationToken)
        (index: int, at: int)
        : Sharpness =
        let part = entry.Parts[index]
        let hypothesis = part.Statement.Hypotheses[at]

        let rec advance (found: Sharpness) (conditions: Formula list) : Sharpness =
            match conditions with
            | [] -> found
            | condition :: further ->
                let relaxed = {
                    part.Statement with
                        Hypotheses = List.updateAt at condition part.Statement.Hypotheses
                        Regions = []
                }

                let result = Trial.screen settings part relaxed interrupt

                match result.Counterexample, result.Outcome with
                | Some failure, _ -> { found with Limit = Some(condition, failure) }
                | _, Some Outcome.Inconclusive -> found
                | _, outcome ->
                    let isProved = outcome = Some Outcome.Proved && (found.IsProved || found.AlsoHolds.IsEmpty)
                    advance { found with AlsoHolds = found.AlsoHolds @ [ condition ]; IsProved = isProved } further

        let start = {
            Part = index
            Hypothesis = hypothesis
            AlsoHolds = []
            IsProved = false
            Limit = None
        }

        advance start (beyond part.Statement hypothesis)

    /// A local form is left out, since its bounds are not the paper's.
    let measure (settings: Settings) (entry: Entry) (interrupt: CancellationToken) : Sharpness list =
        [
            for index, part in List.indexed entry.Parts do
                if part.Role.IsAsserted || part.Role.IsCorrected then
                    for at in 0 .. part.Statement.Hypotheses.Length - 1 -> index, at
        ]
        |> Trial.map settings (relax settings entry interrupt)

    let describe (finding: Sharpness) : string =
        let hypothesis = Print.formula Paper finding.Hypothesis
        let conditions = finding.AlsoHolds |> List.map (Print.formula Paper) |> String.concat ", "
        let evidence = if finding.IsProved then "proved" else "no counterexample found"

        let limit (failure: Counterexample) : string =
            match Counterexample.problem failure with
            | Some problem -> $"at {Explanation.assignment failure.Values}, {problem}"
            | None -> $"it is false at {Explanation.assignment failure.Values}"

        match finding.AlsoHolds, Option.map snd finding.Limit with
        | [], None -> $"{hypothesis}: relaxing it adds no case."
        | [], Some failure when not (Counterexample.refutes failure) ->
            $"{hypothesis} keeps the terms defined: {limit failure}."
        | [], Some failure -> $"{hypothesis} is needed: {limit failure}."
        | _, None -> $"{hypothesis} can be widened: it also holds for {conditions} ({evidence})."
        | _, Some failure ->
            $"{hypothesis} can be widened: it also holds for {conditions} ({evidence}). Beyond that, {limit failure}."
