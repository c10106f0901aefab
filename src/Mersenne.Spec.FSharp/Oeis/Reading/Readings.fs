/// All that a published comparison may mean.
module internal Mersenne.Spec.Published.Readings

open Mersenne.Spec
open Mersenne.Spec.Published

[<Literal>]
let private MostVariables = 4

let private n: Term = Variable "n"
let private variablesOf (formula: Formula) : string list = Formula.terms formula |> List.collect Term.variables

let rec private tokensOf (condition: Condition) : Token list =
    match condition with
    | Condition.Holds tokens -> tokens
    | Condition.Fails inner -> List.collect tokensOf inner

let private indicesOf (assertion: Assertion) : Set<string> =
    let ranges = List.collect (tokensOf >> Token.letters) assertion.Given
    let isSequence (name: string, _: Token list) : bool = Assertion.isTableName name || Token.isANumber name

    set (
        ranges
        @ (Token.calls assertion.Relation |> List.filter isSequence |> List.collect (snd >> Token.letters))
    )

let private seriesLetter (choices: Choices) (source: Source) (assertion: Assertion) : string =
    let among (tokens: Token list) : string list =
        [ "x"; "z"; "q"; "t"; "y"; "u"; "s"; "w" ]
        |> List.filter (fun letter -> List.contains letter (Token.letters tokens))

    let isDefined (letter: string) : bool = assertion.Clauses |> List.exists (fun clause -> clause.Name = letter)
    let inDefinitions = assertion.Clauses |> List.collect (_.Body >> among)

    match among assertion.Relation @ inDefinitions |> List.distinct |> List.filter (isDefined >> not) with
    | [] -> "x"
    | letters -> if source.IsTable then choices.Among letters else letters.Head

/// The claim that the terms are the coefficients of the series, and its conditions.
let private ofExpansion
    (choices: Choices)
    (source: Source)
    (subjects: Subjects)
    (kind: Generating)
    (series: Term)
    : Formula * Formula list =
    let coefficient (index: Term) : Term =
        let plain = Invoke("coefficient", [ series; index ])

        if kind = Generating.Exponential then
            Binary(Multiply, Call(Symbol.Factorial, [ index ]), plain)
        else
            plain

    let offset, double = source.Own.FirstIndex, Binary(Multiply, Number 2I, n)

    match Term.variables series with
    | [ letter ] when source.IsTable && letter <> "k" && letter <> "n" ->
        let cell =
            Binary(Multiply, subjects.Call("T", [ n; Variable "k" ]), Binary(Power, Variable letter, Variable "k"))

        let at (value: bigint) : Formula = Compare(Equal, Variable letter, Number value)

        Compare(Equal, Sum("k", Number 0I, Binary(Add, n, Number 1I), cell), coefficient n),
        [ Connect(Or, at 2I, at 7I) ]
    | free :: _ -> Token.unread $"{free} has no value"
    | [] ->
        let indices = [
            n
            if not offset.IsZero then
                if offset.Sign > 0 then
                    Binary(Subtract, n, Number offset)
                else
                    Binary(Add, n, Number -offset)
            double
            if kind = Generating.Exponential then
                yield! [ Binary(Add, double, Number 1I); Binary(Subtract, double, Number 1I) ]
        ]

        let index = choices.Among indices

        if index <> n then
            choices.Note $"It holds only if a(n) goes with x^({Print.term Plain index}), and not with x^n."

        Compare(Equal, subjects.Call("a", [ n ]), coefficient index), []

let private claimOf
    (choices: Choices)
    (source: Source)
    (assertion: Assertion)
    (subjects: Subjects)
    (meaning: Meaning)
    (letter: string option)
    : Formula * Formula list =
    let read (tokens: Token list) : Formula = Indices.all (meaning.Conditions(letter, [ Condition.Holds tokens ]))

    match assertion.Series, assertion.Relation with
    | None, tokens -> read tokens, []
    | Some _, tokens when List.exists GeneratingNames.isCoefficient tokens -> read tokens, []
    | Some kind,
      (Word "gf" :: Sign("=" | ":=") :: series | Word "gf" :: Bracket(_, ([ Word _ ] | [ Word _; Sign ","; Word _ ])) :: Sign("=" | ":=") :: series) when
        not (List.exists (fun name -> Token.mentions name series) [ "gf"; "gf'"; "gf''"; "a" ])
        ->
        match read (Figure "0" :: Sign "=" :: series) with
        | Compare(Equal, Number _, term) -> ofExpansion choices source subjects kind term
        | _ -> Token.unread "the generating function is not understood"
    | Some _, tokens ->
        match read tokens with
        | Compare(Equal, left, right) as equation when
            (variablesOf equation).IsEmpty
            && List.contains Reading.seriesVariable (Term.subterms left @ Term.subterms right)
            ->
            Compare(Equal, Invoke("coefficient", [ left; n ]), Invoke("coefficient", [ right; n ])), []
        | _ -> Token.unread "it is no equation between power series"

/// A range says nothing of a formula with which it shares no variable.
let private relevant (claim: Formula) (conditions: Formula list) : Formula list =
    let meets (names: string list) (condition: Formula) : bool =
        (variablesOf condition).IsEmpty
        || variablesOf condition |> List.exists (fun name -> List.contains name names)

    let grow (names: string list) (_: Formula) : string list =
        List.distinct (names @ List.collect variablesOf (List.filter (meets names) conditions))

    List.filter (meets (List.fold grow (variablesOf claim) conditions)) conditions

/// "for n = 2^k - 1" puts 2^k - 1 in the place of n.
let rec private solved (reading: Reading) : Reading =
    let solution (condition: Formula) : (Formula * Map<string, Term>) option =
        match condition with
        | Compare(Equal, Variable name, value) when
            not (Term.variables value).IsEmpty && not (List.contains name (Term.variables value))
            ->
            Some(condition, Map [ name, value ])
        | _ -> None

    match List.tryPick solution reading.Conditions with
    | None -> reading
    | Some(condition, values) ->
        let replace = Formula.mapTerms (Term.substitute values)
        let isStated = List.contains condition (List.truncate reading.Stated reading.Conditions)

        solved {
            reading with
                Claim = replace reading.Claim
                Conditions = List.except [ condition ] reading.Conditions |> List.map replace
                Stated = reading.Stated - (if isStated then 1 else 0)
        }

let private withDoubts (source: Source) (reading: Reading) : Reading =
    let variables, ranged = Reading.variables reading, List.collect variablesOf reading.Conditions
    let own = variablesOf reading.Claim

    if variables.Length > MostVariables then
        Token.unread $"it has more than {MostVariables} variables"

    let isNegated (name: string) : bool =
        reading.Conditions
        |> List.exists (fun condition -> condition.IsNot && List.contains name (variablesOf condition))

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
            | _ -> List.contains name (variablesOf condition) && List.exists ((<>) name) (variablesOf condition)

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

let private one (source: Source) (assertion: Assertion) (choices: Choices) : Reading =
    let further = choices.Among([] :: assertion.Perhaps)
    let subjects = Subjects(choices, source, assertion)
    let meaning = Meaning(choices, subjects, assertion, indicesOf assertion)
    let letter = assertion.Series |> Option.map (fun _ -> seriesLetter choices source assertion)
    let claim, implied = claimOf choices source assertion subjects meaning letter
    let given, more = meaning.Conditions(None, assertion.Given), meaning.Conditions(None, further)
    let isPrime = Compare(Equal, Invoke("isprime", [ Variable "p" ]), Number 1I)
    let isLoose = List.contains "p" (variablesOf claim) && not (List.contains isPrime (given @ more))
    let primes = if isLoose && choices.Among [ false; true ] then [ isPrime ] else []
    let conditions = relevant claim (List.distinct (given @ more @ implied @ primes))

    if letter.IsNone && not (variablesOf claim).IsEmpty && not (List.except conditions given).IsEmpty then
        choices.Doubt "one of its conditions has none of its variables"

    let reading = {
        Claim = claim
        Conditions = conditions
        Stated = conditions |> List.takeWhile (fun condition -> List.contains condition given) |> List.length
        Definitions = meaning.Definitions
        Listings = subjects.Listings
        Layout = subjects.Layout
        Notes = choices.Notes @ List.map TableLayout.describe (Option.toList subjects.Layout)
        Doubts = assertion.Doubts @ choices.Doubts
    }

    let isSubject (name: string, _: Token list) : bool =
        name = "a"
        || Token.isANumber name
        || assertion.Clauses |> List.exists (fun clause -> clause.Name = name)

    if
        reading.Listings.IsEmpty
        && assertion.Series.IsNone
        && not (List.exists isSubject (Token.calls assertion.Relation))
    then
        Token.unread "it says nothing of a sequence"

    withDoubts source (solved reading)

/// The likeliest first, each with the reason where it is not understood.
let all (source: Source) (assertion: Assertion) : Result<Reading, string> seq = Choices.all (one source assertion)
