/// A result's cause and evidence in words, for the tool and for a failed test alike.
module internal Mersenne.Spec.Api.Account

open System
open Mersenne.Spec

let count (number: int64) (noun: string) : string = $"""{number:N0} {noun}{if number = 1L then "" else "s"}"""

let private ends (isWanted: Ending -> bool) (result: EntryResult) : bool =
    result.Parts |> List.exists (_.Evidence.Searches >> List.exists (_.Ending >> isWanted))

/// Whether an interruption left it without a verdict.
let isUnfinished (result: EntryResult) : bool =
    result.Outcome.IsInconclusive && result.Counterexample.IsNone && ends _.IsInterrupted result

let ranOutOfTime (result: EntryResult) : bool = ends _.IsOutOfTime result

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
let cause (result: EntryResult) : string list =
    match result.Counterexample, result.Reason with
    | Some failure, _ -> counterexample failure
    | None, Some reason -> [ $"{Char.ToUpperInvariant reason[0]}{reason.Substring 1}." ]
    | None, None -> []

/// How far one pass got.
let coverage (statement: Statement) (search: Search) : string =
    let total = Search.total search

    let reach =
        if total.Extents.IsEmpty then
            ""
        elif search.Pass.IsRandom then
            ": up to " + count (Search.largestBits statement search) "bit"
        else
            ": " + Explanation.reach statement search

    let ending =
        match search.Ending with
        | Ending.Covered when total.Cases > 0L && total.Skipped = 0L -> "; the whole domain"
        | Ending.Covered
        | Ending.Bounded -> ""
        | Ending.OutOfTime -> "; the time ran out"
        | Ending.Interrupted -> "; interrupted"

    count total.Cases "case"
    + reach
    + (if total.Skipped > 0L then $"; {total.Skipped:N0} skipped as too large" else "")
    + ending
