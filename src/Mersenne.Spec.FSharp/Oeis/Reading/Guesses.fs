/// The guesses that show only in a whole reading, chiefly on what its variables range over.
module internal Mersenne.Spec.Published.Guesses

open Mersenne.Spec
open Mersenne.Spec.Published

[<Literal>]
let private MostVariables = 4

let noted (source: Source) (reading: Reading) : Reading =
    let variables, ranged = Reading.variables reading, List.collect Reading.variablesOf reading.Conditions
    let own = Reading.variablesOf reading.Claim

    if variables.Length > MostVariables then
        Token.unread $"it has more than {MostVariables} variables"

    let isNegated (name: string) : bool =
        reading.Conditions
        |> List.exists (fun condition -> condition.IsNot && List.contains name (Reading.variablesOf condition))

    for name in variables do
        if isNegated name && not (List.contains name own) then
            Token.unread $"it is unclear for which {name} the other cases are meant"

    // As k in "a(n) = 3k + 1 for k > 0". A variable is tied down by standing in an index, or between bounds in others.
    let isLoose (name: string) : bool =
        let isIndex (term: Term) : bool =
            match term with
            | Invoke(callee, _) -> reading.Listings.ContainsKey callee && List.contains name (Term.variables term)
            | Call(symbol, _) -> Calls.isSequence symbol && List.contains name (Term.variables term)
            | _ -> false

        let ties (condition: Formula) : bool =
            match condition with
            | Compare((Equal | NotEqual), _, _) -> false
            | _ ->
                List.contains name (Reading.variablesOf condition)
                && List.exists ((<>) name) (Reading.variablesOf condition)

        not (List.exists isIndex (Reading.terms reading) || List.exists ties reading.Conditions)

    let logarithms =
        Reading.terms reading
        |> List.sumBy (fun term ->
            match term with
            | Invoke("log", _) -> 1
            | _ -> 0)

    let doubts = [
        for name in variables do
            if
                name <> "n"
                && not (List.contains name ranged)
                && (variables.Length > 1 || not ("ijkm".Contains name))
            then
                $"{name} has no stated range or value"
        for name in variables do
            if name <> "n" && variables.Length > 1 && isLoose name then
                $"it may be meant for some {name}, and not for all"
        if logarithms = 1 && not (List.contains Reading.seriesVariable (Reading.terms reading)) then
            "the base of log is a guess"
        if source.IsTable && reading.Listings.ContainsKey "a" then
            "a(n) may be a row or a column of the table"
    ]

    { reading with Doubts = reading.Doubts @ doubts }
