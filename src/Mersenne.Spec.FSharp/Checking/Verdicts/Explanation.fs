/// A result in plain words, for every front end.
module internal Mersenne.Spec.Explanation

let value (value: Value) : string = Print.term Paper (Value.toTerm value)

let assignment (values: (string * Value) list) : string =
    values
    |> List.map (fun (name, given) -> $"{Print.term Paper (Variable name)} = {value given}")
    |> String.concat ", "

let private place (failure: Counterexample) : string =
    if failure.Values.IsEmpty then "" else $" at {assignment failure.Values}"

/// Why an entry has a verdict other than `proved` or `holds`, in one line.
let summary (result: EntryResult) : string option =
    match result.Counterexample with
    | Some({ Clause = Some clause } as failure) when result.Reason.IsNone ->
        Some((if result.Entry.Kind.IsClaim then "false" else $"'{clause.Name}' is false") + place failure)
    | Some failure when failure.Clause.IsNone ->
        Counterexample.problem failure |> Option.map (fun problem -> problem + place failure)
    | _ -> result.Reason

/// How far a search went, such as "ℓ = 1..18, μ = 1..150,000".
let reach (statement: Statement) (search: Search) : string =
    let number (bound: bigint) : string =
        if bound.GetBitLength() < 60L then (int64 bound).ToString "N0"
        elif bound.Sign < 0 then $"−(a number of {(abs bound).GetBitLength():N0} bits)"
        else $"(a number of {bound.GetBitLength():N0} bits)"

    let range (name: string, sort: Sort) (least: bigint, most: bigint) : string =
        let variable = Print.term Paper (Variable name)
        let span = if least = most then number least else $"{number least}..{number most}"
        if sort = Sort.Word then $"|{variable}| = {span}" else $"{variable} = {span}"

    Seq.map2 range statement.Variables (Search.total search).Extents |> String.concat ", "

/// The outcome of the proof pass for one part.
let proof (found: Proof) : string =
    match found.Outcome with
    | Proved -> "proved for all values"
    | ProvedAtLevels levels -> $"proved for all values of the other variables at each {levels}"
    | Disproved _ -> "found the least counterexample"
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
