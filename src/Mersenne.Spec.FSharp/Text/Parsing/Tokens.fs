/// The smallest pieces of the claim language, in all their spellings.
module internal Mersenne.Spec.Tokens

open System
open System.Numerics
open System.Text.RegularExpressions
open FParsec
open Mersenne.Spec.Combinators

let minus: Reader<unit> = sign "- − – ‐ ‑"
let dots: Reader<unit> = sign "... .. …"
let colon: Reader<unit> = unless (sign ":=") (sign ":")
let modulusOpens: Reader<unit> = phrase "( mod"

let private spelledOut (letter: char) : string =
    match letter with
    | 'π' -> "pi"
    | 'ρ' -> "rho"
    | 'σ' -> "sigma"
    | 'τ' -> "tau"
    | 'δ' -> "delta"
    | 'μ'
    | '\u00B5' -> "mu"
    | 'ν' -> "nu"
    | 'ξ' -> "xi"
    | 'η' -> "eta"
    | 'χ' -> "chi"
    | 'ℓ' -> "l"
    | 'Φ' -> "Phi"
    | 'Ω' -> "Omega"
    | 'Λ' -> "Lambda"
    | 'Ŝ' -> "S"
    | 'Û' -> "U"
    | _ -> ""

let isLetter (c: char) : bool = Char.IsAsciiLetter c || spelledOut c <> ""

let isANumber (name: string) : bool =
    name.Length = 7
    && (name[0] = 'A' || name[0] = 'a')
    && String.forall Char.IsAsciiDigit (name.Substring 1)

/// A name with the paper's letters and marks, in ASCII: χ_J̄ is chi_Jbar, and C⁻¹ is Cinv.
let inAscii (typed: string) : string =
    if isANumber typed then
        typed.ToUpperInvariant()
    elif Text.Ascii.IsValid typed then
        typed
    else
        typed
            .Replace("₂", (if Char.IsAscii typed[0] then "_2" else "2"))
            .Replace("⁻¹", "inv")
            .Replace("\u0304", "bar")
            .Replace("𝒯", "successor")
        |> String.collect (fun c -> if Char.IsAscii c then string c else spelledOut c)

let private keyword: Reader<unit> =
    sign "for For and or not iff implies mod in when where with all every each any integer integers"

let name: Reader<string> =
    let latin = skipMany1Satisfy2 Char.IsAsciiLetter (fun c -> isNamePart c || c = '₂')
    let lettered = skipMany1Satisfy2 isLetter (fun c -> Char.IsAsciiDigit c || c = '\'' || c = '₂')
    let script = skipManySatisfy (fun c -> isNamePart c || isLetter c || c = '\u0304')
    let inScript = provided (fun around index -> around.Text[index - 1] = '_') <|> skipChar '_'
    let inverse = optional (skipString "⁻¹")
    let marks = inverse >>. optional (inScript >>. script) >>. inverse <?> ""

    unless keyword (skipped ((latin <|> lettered <|> skipString "𝒯") >>. marks)) .>> space |>> inAscii
    <?> "a name"

/// Whether the text has this name anywhere but straight after `before`, a pattern.
let private hasName (text: string) (name: string) (before: string) : bool =
    Regex.IsMatch(text, $@"(?<![\w']|{before}){name}(?![\w'])")

/// ∞, or a word for it that the text does not use as a variable.
let infinity: Reader<Syntax> =
    let word (spelling: string) : Reader<unit> =
        followedBy (sign spelling)
        >>. provided (fun around _ -> not (hasName around.Text spelling @"(?:\.\.|…|\^|\{|\bto) ?|, ?(?=\w+ ?[,}\]])"))
        >>. sign spelling

    node (choice (sign "∞" :: List.map word [ "oo"; "inf"; "infinity"; "Infinity" ]) >>% Shape.Endless)

/// 12, 1_000, 1e6, 1E+6, or 0.5, which is exactly 5/10.
let number: Reader<Syntax> =
    let digits = many1Satisfy2 Char.IsAsciiDigit (fun c -> Char.IsAsciiDigit c || c = '_') |>> _.Replace("_", "")
    let after (mark: Reader<unit>) : Reader<string> = attempt (mark >>. digits) <|>% "" <?> ""
    let letterE = skipAnyOf "eE"

    let build (start: int) (whole: string) (fraction: string) (exponent: string) : Syntax =
        if exponent.Length > 4 then
            ParseError.at start "Write a number as large as this with ^, as in 10^100000."

        let literal (value: bigint) : Syntax = Syntax.node start (Shape.Literal value)
        let shift = (if exponent = "" then 0 else Int32.Parse exponent) - fraction.Length
        let mantissa, scale = BigInteger.Parse(whole + fraction), BigInteger.Pow(BigInteger 10, abs shift)

        if shift >= 0 then
            literal (mantissa * scale)
        else
            Syntax.node start (Shape.Bracketed(Syntax.arithmetic Divide (literal mantissa) (literal scale)))

    let isVariableToo (around: Surroundings) (index: int) : bool =
        let name =
            Regex.Match(around.Text.Substring(index, min 6 (around.Text.Length - index)), @"^(E\d+|[eE](?=\+\d))")

        name.Success && hasName around.Text name.Value @"\d"

    let twoReadings = followedBy letterE >>. (ahead @".[-−]\d" <|> provided isVariableToo) <?> ""

    let exponent =
        forbid
            twoReadings
            "This could be a power of ten or a variable. Write it as in 10^-3, or put * before the letter."
        >>. after (letterE >>. optional (skipChar '+'))

    optional (followedBy (skipChar '0') >>. checking Thousands.forbid <?> "")
    >>. forbid
            (followedBy (skipString "0x" <|> skipString "0b") >>. ahead @"0[xb][\dA-F]" <?> "")
            "Write numbers in base 10."
    >>. located (fun start -> pipe3 digits (after (skipChar '.')) exponent (build start))
    .>> space

let word: Reader<string> =
    let isQuote (c: char) : bool = "\"'“”‘’".Contains c

    let validate (start: int) (digits: string) : string =
        let two = digits.IndexOf '2'

        for index in 0 .. digits.Length - 1 do
            if digits[index] > '2' then
                ParseError.at (start + index) "A word has only the digits 0, 1 and 2."
            elif two >= 0 && index > two && digits[index] <> '0' then
                ParseError.at (start + index) "In a word, only zeros may follow a 2."

        digits

    let digits = located (fun start -> manySatisfy Char.IsAsciiDigit |>> validate start)

    (skipSatisfy isQuote >>. digits .>> skipSatisfyL isQuote "a digit or the closing quote" .>> space)
    <|> (sign "ε" >>% "")

let relation: Reader<Relation> =
    forbid (sign "!==") "This could be 'n! == …' or 'n != …'. Write one of those."
    >>. forbid (sign "=<") "Write <= for 'at most'."
    >>. unless
            (sign "<=> => ==> <->")
            (choice [
                sign "<= ≤ ⩽ ≦" >>% AtMost
                sign ">= ≥ ⩾ ≧" >>% AtLeast
                sign "!= <> ≠" >>% NotEqual
                sign "== =" >>% Equal
                sign "<" >>% Less
                sign ">" >>% Greater
            ])

let quality: Reader<Quality> =
    choice [
        sign "odd" >>% Quality.Odd
        sign "even" >>% Quality.Even
        sign "positive" >>% Quality.Positive
        sign "negative" >>% Quality.Negative
        sign "nonnegative non-negative" >>% Quality.Nonnegative
        sign "integers integer" >>% Quality.Integer
        sign "words" >>% Quality.Word
    ]

/// The "a" of "n a positive integer".
let article: Reader<unit> = attempt (prose "a an" .>> followedBy quality) <?> ""

/// Whether brackets open here that hold a comma of their own, as the arguments of if(c, a, b) do.
let private opensArguments (around: Surroundings) (index: int) : bool =
    let rec scan (at: int) (depth: int) : bool =
        match (if at < around.Text.Length then around.Text[at] else ')') with
        | ',' when depth = 1 -> true
        | '(' -> scan (at + 1) (depth + 1)
        | ')' -> depth > 1 && at < around.Text.Length && scan (at + 1) (depth - 1)
        | _ -> depth > 0 && scan (at + 1) depth

    scan index 0

/// "if" before a condition, and not as the function.
let ifWord: Reader<unit> =
    attempt (prose "if If" >>. notFollowedBy (provided opensArguments <|> sign "and")) <?> ""

/// A range in brackets after a formula, as in a(n) = 2n (n >= 1).
let rangeOpens: Reader<unit> =
    followedBy (sign "(")
    >>. provided (fun around index -> index > 0 && Char.IsWhiteSpace around.Text[index - 1])
    >>. ahead @"\((?=[^()]{0,200}(?:[<>≤≥≠=∈]|\s(?:odd|even|in)\b))[^()\[\]{}]{1,200}\)\s*(?:$|[.,;])"

/// A word that ends a term, where a name would be taken for a factor.
let endsTerm: Reader<unit> =
    ifWord
    <|> phrase "if and"
    <|> phrase "starting with"
    <|> article
    <|> prose "then else otherwise thereafter whenever such is divides does from to"
    <|> attempt (inProse >>. quality >>. notFollowedBy (sign "("))
