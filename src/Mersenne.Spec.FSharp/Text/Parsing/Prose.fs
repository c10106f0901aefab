/// What to say of English, and of mathematics that is not exact, in a text.
module internal Mersenne.Spec.Prose

open System
open System.Text.RegularExpressions

/// Unlike n, x1, n' or a Greek letter, such a name may be English.
let isWord (name: string) : bool =
    name.Length > 1
    && String.forall Char.IsAsciiLetter name
    && not (List.contains name [ "mu"; "nu"; "xi"; "eta"; "pi"; "rho"; "sigma"; "tau"; "delta"; "Omega"; "Lambda" ])

let notKnown (word: string) : string =
    $"'{word}' is not a word of the claim language. Say it with a formula; for a variable, put * before it."

let growthRate: string =
    "A rate of growth is not exact, so no case can test it. State a bound with its constant, as in abs(f(n)) <= 3n."

let private outOfReach: (string * string) list = [
    @"\b[Ll]im(?:it|inf|sup)?(?:\b|_)|(?:->|→)\s*(?:oo|inf|∞)",
    "A limit is not a claim about each n, so no case can test it. State a bound that holds from some n on."
    @"[~≈]|\b[Aa]symptotic", growthRate
    @"\b(?:[EeOo]\.)?[Gg]\.f\.", "A generating function is not a claim. `mersenne oeis` checks those of an entry."
    @"[-+*]\s*(?:\.\.\.|…)", "Dots leave the terms to be guessed. Write sum(k=a..b, term) or product(k=a..b, factor)."
]

/// For a text that could not be read: fails it with the cause, if it holds something that no claim can.
let forbidInexact (text: string) : unit =
    for pattern, message in outOfReach do
        let found = Regex.Match(text, pattern)

        if found.Success then
            ParseError.at found.Index message

let private foreignSpellings: (string * string) list = [
    @"\b(?:[Oo]|Theta)\([^)]*", growthRate
    @"//|\\(?![A-Za-z]{2})|\bdiv\b", "For a quotient that is rounded down, write floor(a/b)."
    @">>|<<", "For a shift, write floor(a/2^k) or a*2^k."
    @"\bnon-?zero\b[\w ]*", "Write n != 0. For the negative values too, write 'for all integers n != 0'."
    @"\b(?:except|unless)\b", "Put the exception in the range, as in 'for n >= 0, n != 3'."
    @"\bbetween\b|\bin\s*(?:\([^()]*,|\[[^\]]*\))", "Give each end with its sign, as in 'for 0 <= n < 10'."
    @"(?<=\d\s)(?:step|by)\s+\d+", "A range has steps of 1. Add a condition, as in 'for n = 0..10, n mod 2 = 0'."
    @"\bfor\s+(?:almost all|(?:all\s+)?(?:sufficiently\s+)?large|infinitely many)\b",
    "No case can test that. State a bound, as in 'for n >= 100'."
    @"\bfor\s+some\b", "Write 'exists n in a..b: …', with both ends."
    @"(?:, *)?(?<!\w)[A-Za-z]_(?:\{|\w+\s*=)", "Write the terms of your own sequence with brackets, as a(n) and a(n-1)."
    @"\b[A-Za-z]\(\d+\.\.\d+\)", "Write first terms as 'a(1) = a(2) = 1' or 'a(n) = 1 for 1 <= n <= 4'."
    "±", "Write out both signs, as in 'x = 1 or x = -1'."
]

/// Fails the text with a spelling that works, if it could not be read at one that other languages have.
let forbidForeign (text: string) (position: int) : unit =
    for pattern, message in foreignSpellings do
        for found in Regex.Matches(text, pattern) do
            if found.Index <= position && position < found.Index + found.Length then
                ParseError.at found.Index message

/// Refuses a word that stands as a factor without a sign, unless the text also has it where only a variable can be.
let forbidSilentFactors (text: string) (formulas: Syntax list) : unit =
    let hasSign (factor: Syntax) : bool =
        let before = text.AsSpan(0, factor.Start).TrimEnd()
        before.IsEmpty || "*×·⋅∗".Contains before[before.Length - 1]

    let rec leading (factor: Syntax) : Syntax list =
        match factor.Shape with
        | Shape.Name _ -> [ factor ]
        | Shape.Arithmetic(Power, inner, _)
        | Shape.Signs(Symbol.Factorial, inner) -> leading inner
        | Shape.Bracketed inner
        | Shape.Squared inner ->
            let leaves = Syntax.parts inner |> List.filter (fun part -> part.Height = 0)
            let standsApart = inner.Shape.IsName || Char.IsWhiteSpace text[max 0 (factor.Start - 1)]

            if standsApart && leaves |> List.forall (Syntax.nameOf >> Option.exists isWord) then
                leaves
            else
                []
        | _ -> []

    let parts = List.collect Syntax.parts formulas

    let factors = [
        for part in parts do
            match part.Shape with
            | Shape.Arithmetic(Multiply, _, factor) when not (hasSign factor) -> yield! leading factor
            | _ -> ()
    ]

    if not factors.IsEmpty then
        let places = Set(List.map _.Start factors)
        let declared = parts |> List.filter (_.Start >> places.Contains >> not) |> List.choose Syntax.nameOf |> Set

        for factor in factors do
            match factor.Shape with
            | Shape.Name name when isWord name && not (declared.Contains name) ->
                ParseError.at factor.Start (notKnown name)
            | _ -> ()
