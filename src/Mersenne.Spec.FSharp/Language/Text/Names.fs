/// The names of the built-in functions, and what to say about a name that is not one.
module internal Mersenne.Spec.Names

open System

let private spelling (symbol: Symbol) : string = (Signature.ofSymbol symbol).Spelling

/// The built-ins with this name, or with the name that it stands for in the OEIS or in PARI/GP.
let symbolsNamed (name: string) : Symbol list =
    let usual =
        match name with
        | "ceiling" -> "ceil"
        | "hammingweight"
        | "A000120" -> "popcount"
        | "nu_2"
        | "A007814" -> "nu2"
        | _ -> name

    Signature.all.Value |> List.filter (fun symbol -> String.Equals(spelling symbol, usual))

/// The sentence that offers the nearest of the names, if any is near.
let suggest (typed: string) (known: string list) : string option =
    let distance (name: string) : int =
        Fastenshtein.Levenshtein.Distance(typed.ToLowerInvariant(), name.ToLowerInvariant())

    // Unrelated A-numbers often differ in only two digits.
    let farthest = if Tokens.isANumber typed then 1 else min 2 (typed.Length / 2)

    known
    |> List.filter (fun name -> distance name <= farthest)
    |> List.sortBy distance
    |> List.tryHead
    |> Option.map (fun name -> $"Did you mean '{name}'?")

let unknownFunction (name: string) (defined: string list) : string =
    let builtIn = List.map spelling Signature.all.Value
    let define = $"Define it first, as in '{name}(n) := …;'."

    if Tokens.isANumber name then
        let sequences = builtIn |> List.filter Tokens.isANumber
        let nearest = suggest name sequences |> Option.map (fun hint -> hint + " ") |> Option.defaultValue ""
        $"""{name} is not built in. {nearest}{define} The built-in sequences are {String.concat ", " sequences}."""
    else
        let hint = suggest name (defined @ "sum" :: "if" :: builtIn) |> Option.defaultValue define
        $"There is no function '{name}'. {hint}"

let wrongCount (name: string) (counts: int list) (given: int) : string =
    let allowed = counts |> List.distinct |> List.sort |> List.map string |> String.concat " or "
    let noun = if allowed = "1" then "argument" else "arguments"

    let hint =
        if name = "C" && given = 2 then
            " For a binomial coefficient, write binomial(n, k)."
        else
            ""

    $"'{name}' takes {allowed} {noun}, not {given}.{hint}"
