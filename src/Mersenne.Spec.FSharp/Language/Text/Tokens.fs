/// The smallest pieces of the claim language, in all their spellings. Each skips the space after it.
module internal Mersenne.Spec.Tokens

open System
open System.Numerics
open FParsec

/// The state is the depth of nesting.
type Reader<'T> = Parser<'T, int>

let private isSpace (c: char) : bool = Char.IsWhiteSpace c || c = '\u200B' || c = '\uFEFF'
let private isNamePart (c: char) : bool = Char.IsAsciiLetterOrDigit c || c = '_' || c = '\''

let space: Reader<unit> = skipManySatisfy isSpace

/// Gives a reader the index at which it starts.
let located (read: int -> Reader<'T>) : Reader<'T> = fun stream -> read (int stream.Index) stream

/// Any of the spellings, which are separated by spaces. A word must not run on into a longer name.
let sign (spellings: string) : Reader<unit> =
    let choices = spellings.Split ' '

    fun stream ->
        let isNext (spelling: string) : bool =
            stream.Match spelling
            && not (Char.IsAsciiLetter spelling[spelling.Length - 1] && isNamePart (stream.Peek spelling.Length))

        match Array.tryFind isNext choices with
        | Some spelling -> (skipString spelling >>. space) stream
        | None -> Reply(ReplyStatus.Error, NoErrorMessages)

/// A sign that an error message asks for.
let required (spellings: string) : Reader<unit> = sign spellings <?> "'" + (spellings.Split ' ')[0] + "'"

/// Fails the whole text if `sight` is next, and otherwise reads nothing.
let forbid (sight: Reader<unit>) (message: string) : Reader<unit> =
    located (fun start -> sight |>> (fun () -> ParseError.at start message)) <|>% ()

let unless (sight: Reader<unit>) (read: Reader<'T>) : Reader<'T> = notFollowedBy sight >>. read

let nested (read: Reader<'T>) : Reader<'T> =
    fun stream ->
        if stream.UserState > TextLimits.Nesting then
            ParseError.at (int stream.Index) $"This is nested too deeply: the limit is {TextLimits.Nesting} levels."

        stream.UserState <- stream.UserState + 1
        let reply = read stream
        stream.UserState <- stream.UserState - 1
        reply

let minus: Reader<unit> = sign "- − – ‐ ‑"

let private greek (letter: char) : string =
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
    | 'ℓ' -> "l"
    | 'Φ' -> "Phi"
    | 'Ω' -> "Omega"
    | 'Λ' -> "Lambda"
    | _ -> ""

let isANumber (name: string) : bool =
    name.Length = 7
    && (name[0] = 'A' || name[0] = 'a')
    && String.forall Char.IsAsciiDigit (name.Substring 1)

let private keyword: Reader<unit> =
    sign "for For and or not iff implies mod in when where with all every each any integer integers"

let name: Reader<string> =
    let latin = many1Satisfy2 Char.IsAsciiLetter (fun c -> isNamePart c || c = '₂')
    let lettered = many1Satisfy2 (fun c -> greek c <> "") (fun c -> Char.IsAsciiDigit c || c = '\'' || c = '₂')

    let normalise (text: string) : string =
        if isANumber text then text.ToUpperInvariant()
        elif Char.IsAscii text[0] then text.Replace("₂", "_2")
        else greek text[0] + text.Substring(1).Replace('₂', '2')

    unless keyword (latin <|> lettered) .>> space |>> normalise <?> "a name"

/// 12, 1_000, 1e6, or 0.5, which is exactly 5/10.
let number: Reader<Syntax> =
    let digits = many1Satisfy2 Char.IsAsciiDigit (fun c -> Char.IsAsciiDigit c || c = '_') |>> _.Replace("_", "")
    let after (mark: string) : Reader<string> = attempt (skipString mark >>. digits) <|>% "" <?> ""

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

    let negativeExponent = followedBy (skipString "e-" >>. digit) <?> ""

    located (fun start -> pipe3 digits (after ".") (after "e") (build start))
    .>> forbid negativeExponent "This could be a power of ten or a variable e. Write 10^-3, or put * before the e."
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
    skipSatisfy isQuote >>. digits .>> skipSatisfyL isQuote "a digit or the closing quote" .>> space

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
