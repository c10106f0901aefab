/// A result's cause and evidence in words, for the tool and for a failed test alike.
module internal Mersenne.Spec.Api.Account

open System
open Mersenne.Spec

/// Said wherever an entry of section q is shown.
[<Literal>]
let Ours = "This base-q statement is ours, not the paper's."

/// Whether an interruption left it without a verdict.
let isUnfinished (result: EntryVerdict<'Warrant>) : bool = result.Reason |> Option.exists _.IsInterrupted

let private counterexample (failure: Counterexample) : string list = [
    let which =
        if not (Counterexample.refutes failure) then "Input"
        elif failure.IsLeast then "Least counterexample"
        else "Least counterexample found"

    if not failure.Values.IsEmpty then
        $"{which} ({Keyword.pass failure.Pass} pass): {Explanation.assignment failure.Values}"

    for clause in Option.toList failure.Clause do
        $"False there, {clause.Name}: {Print.formula Paper clause.Formula}"

    for term, value in failure.Sides do
        if term <> value then
            $"""  {term} is {if value = "" then "ε" else Print.abbreviate value}"""

    for problem in Option.toList (Counterexample.problem failure) do
        $"Problem: {problem}"
]

/// The verdict on the corrected form of an erratum, if a pass reached it.
let corrected (result: EntryVerdict<'Warrant>) : Outcome option =
    match result.Parts |> List.filter _.Part.Role.IsCorrected |> List.map _.Outcome with
    | _ :: _ as outcomes when result.Outcome.IsErratum && List.forall Option.isSome outcomes -> List.max outcomes
    | _ -> None

let correction (result: EntryVerdict<'Warrant>) : string option =
    corrected result
    |> Option.map (fun outcome ->
        if outcome.IsProved then
            "The correction is proved."
        else
            "The correction holds in what was searched.")

/// Why the verdict is not `proved` or `holds`, line by line.
let cause (result: EntryVerdict<'Warrant>) : string list =
    match result.Counterexample, Option.map Explanation.reason result.Reason with
    | Some failure, _ -> counterexample failure @ Option.toList (correction result)
    | None, Some reason -> [ $"{Char.ToUpperInvariant reason[0]}{reason.Substring 1}." ]
    | None, None -> []

let proof (found: Proof) (grounds: Grounds) : string =
    match found.Outcome with
    | Proved -> Explanation.proof found + (if grounds.IsByDeduction then ", by deduction" else ", by automata")
    | _ -> Explanation.proof found
