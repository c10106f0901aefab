/// A result in plain words, for every front end.
module internal Mersenne.Spec.Explanation

let value (value: Value) : string = Print.term Paper (Value.toTerm value)

let assignment (values: (string * Value) list) : string =
    values
    |> List.map (fun (name, given) -> $"{Print.term Paper (Variable name)} = {value given}")
    |> String.concat ", "

let private place (failure: Counterexample) : string =
    if failure.Values.IsEmpty then "" else $" at {assignment failure.Values}"

let reason (why: Reason) : string =
    match why with
    | Reason.Interrupted -> "interrupted"
    | Reason.NoValue problem -> problem
    | Reason.Unfinished(case, Some call) when not case.IsEmpty ->
        $"at {assignment case}, {Print.term Paper call} did not finish in the time allowed"
    | Reason.Unfinished([], _) -> "the evaluation did not finish in the time allowed"
    | Reason.Unfinished(case, _) -> $"the case {assignment case} did not finish in the time allowed"
    | Reason.MostlySkipped(skipped, tried) when skipped = tried -> "every case was too large or too slow to evaluate"
    | Reason.MostlySkipped(skipped, tried) ->
        $"most cases were skipped as too large or too slow to evaluate: {skipped:N0} of {tried:N0}"
    | Reason.Unreached regions -> "no case reached: " + String.concat "; " regions
    | Reason.NoCase -> "no case met the hypotheses"
    | Reason.NoCaseInTime -> "no case met the hypotheses and was decided before the time ran out"
    | Reason.Outside hypothesis -> $"the case breaks the hypothesis {Print.formula Paper hypothesis}"
    | Reason.NotProved obstacle -> $"not proved: {obstacle}"
    | Reason.Unconfirmed -> "the prover found a counterexample that evaluation does not confirm"
    | Reason.MisprintHolds -> "the printed form does not fail at its recorded counterexample"
    | Reason.Misread -> "the evidence is for an earlier build's reading, which this one corrects: check the claim again"
    | Reason.NoPassApplies -> "none of the passes that were asked for applies"

/// Why an entry has a verdict other than `proved` or `holds`, in one line.
let summary (result: EntryVerdict<'Warrant>) : string option =
    match result.Counterexample with
    | Some({ Clause = Some clause } as failure) when result.Reason.IsNone ->
        Some((if result.Entry.Kind.IsClaim then "false" else $"'{clause.Name}' is false") + place failure)
    | Some failure when failure.Clause.IsNone ->
        Counterexample.problem failure |> Option.map (fun problem -> problem + place failure)
    | _ -> Option.map reason result.Reason

/// The outcome of the proof pass for one part.
let proof (found: Proof) : string =
    match found.Outcome with
    | Proved -> "proved for all values"
    | ProvedAtLevels levels -> $"proved for all values of the other variables at {levels}"
    | Disproved _ -> "found a counterexample"
    | OutOfReach reason -> $"not proved: {reason}"

/// A part's quantifier line, with its abbreviations.
let heading (part: Part) : string =
    let statement = part.Statement

    let abbreviations = [
        for name, term in statement.Abbreviations -> $"{Print.term Paper (Variable name)} = {Print.term Paper term}"
    ]

    let role =
        match part.Role with
        | Role.Asserted -> ""
        | Role.LocalForm -> "Local form, for huge inputs. "
        | Role.Misprinted _ -> "As printed, and false. "
        | Role.Corrected -> "Corrected. "

    role
    + (if statement.Variables.IsEmpty then "Outright" else $"For {Print.domain Paper statement}")
    + (if abbreviations.IsEmpty then "" else ", where " + String.concat " and " abbreviations)
    + ":"
