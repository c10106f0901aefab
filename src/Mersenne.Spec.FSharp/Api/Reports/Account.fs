/// A result's cause and evidence in words, for the tool and for a failed test alike.
module internal Mersenne.Spec.Api.Account

open System
open Mersenne.Spec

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

/// Why the verdict is not `proved` or `holds`, line by line.
let cause (result: EntryVerdict<'Warrant>) : string list =
    match result.Counterexample, Option.map Explanation.reason result.Reason with
    | Some failure, _ -> counterexample failure
    | None, Some reason -> [ $"{Char.ToUpperInvariant reason[0]}{reason.Substring 1}." ]
    | None, None -> []
