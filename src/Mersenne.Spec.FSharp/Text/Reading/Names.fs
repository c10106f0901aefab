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
        | "sgn" -> "sign"
        | "bitxor"
        | "Xor"
        | "XOR" -> "xor"
        | "isqrt" -> "sqrtint"
        | "Floor" -> "floor"
        | "Ceiling" -> "ceil"
        | "GCD" -> "gcd"
        | "LCM" -> "lcm"
        | _ -> name

    Signature.all.Value |> List.filter (fun symbol -> String.Equals(spelling symbol, usual))

let isBuiltIn (name: string) : bool = name = "if" || not (symbolsNamed name).IsEmpty

/// The name, with as many primes as make it differ from those that are taken.
let rec fresh (taken: string list) (name: string) : string =
    if List.contains name taken then fresh taken (name + "'") else name

/// The sentence that offers the nearest of the names, if any is near.
let suggest (typed: string) (known: string list) : string option =
    let distance (name: string) : int =
        Fastenshtein.Levenshtein.Distance(typed.ToLowerInvariant(), name.ToLowerInvariant())

    // Unrelated A-numbers often differ in only two digits.
    let farthest = if Tokens.isANumber typed then 1 else min 2 (typed.Length / 4)
    let digits (name: string) : string = if Tokens.isANumber name then "" else String.filter Char.IsAsciiDigit name

    // A slip of the finger keeps the first letter and the digits. Another letter or digit names another function.
    let isSlip (name: string) : bool =
        Char.ToLowerInvariant name[0] = Char.ToLowerInvariant typed[0] && digits name = digits typed

    known
    |> List.filter (fun name -> isSlip name && distance name <= farthest)
    |> List.sortBy distance
    |> List.tryHead
    |> Option.map (fun name -> $"Did you mean '{name}'?")

let unknownFunction (name: string) (defined: string list) : string =
    let builtIn = List.map spelling Signature.all.Value
    let define = $"Define it first, as in '{name}(n) := …;'."

    if List.contains name [ "O"; "o"; "Theta" ] then
        Prose.growthRate
    elif List.contains name [ "exp"; "sin"; "cos"; "tan"; "arctan"; "sinh"; "cosh"; "tanh"; "zeta"; "Gamma" ] then
        $"'{name}' has real values, and the claim language is exact: it has integers and fractions."
    elif name = "round" then
        "Halves are rounded in several ways. Write floor(x + 1/2)."
    elif Tokens.isANumber name then
        let sequences = builtIn |> List.filter Tokens.isANumber
        let nearest = suggest name sequences |> Option.map (fun hint -> hint + " ") |> Option.defaultValue ""
        $"""{name} is not built in. {nearest}{define} The built-in sequences are {String.concat ", " sequences}."""
    else
        let hint = suggest name (defined @ [ "sum"; "product"; "if"; "sqrt" ] @ builtIn) |> Option.defaultValue define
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
