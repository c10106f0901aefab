/// All that a published comparison may mean.
module internal Mersenne.Spec.Published.Readings

open Mersenne.Spec
open Mersenne.Spec.Published

let rec private tokensOf (condition: Condition) : Token list =
    match condition with
    | Condition.Holds tokens -> tokens
    | Condition.Fails inner -> List.collect tokensOf inner

let private indicesOf (assertion: Assertion) : Set<string> =
    let ranges = List.collect (tokensOf >> Token.letters) assertion.Given
    let isSequence (name: string, _: Token list) : bool = Chains.isTableName name || Token.isANumber name

    set (
        ranges
        @ (Token.calls assertion.Relation |> List.filter isSequence |> List.collect (snd >> Token.letters))
    )

/// A range says nothing of a formula with which it shares no variable.
let private relevant (claim: Formula) (conditions: Formula list) : Formula list =
    let meets (names: string list) (condition: Formula) : bool =
        (Reading.variablesOf condition).IsEmpty
        || Reading.variablesOf condition |> List.exists (fun name -> List.contains name names)

    let grow (names: string list) (_: Formula) : string list =
        List.distinct (names @ List.collect Reading.variablesOf (List.filter (meets names) conditions))

    List.filter (meets (List.fold grow (Reading.variablesOf claim) conditions)) conditions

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

/// The other cases of "if n = 2^k" are those in which no k fits.
let private forNone (choices: Choices) (claim: Formula) (conditions: Formula list) : Formula list =
    let used =
        claim :: List.filter (fun (one: Formula) -> not one.IsNot) conditions
        |> List.collect Reading.variablesOf

    conditions
    |> List.map (fun condition ->
        match
            condition,
            Reading.variablesOf condition
            |> List.distinct
            |> List.partition (fun name -> List.contains name used)
        with
        | Not inner, ([ known ], [ other ]) ->
            choices.Doubt $"{other} is taken for any number from 0 to {known} + 2"
            let fits = If(inner, Number 1I, Number 0I)
            Compare(Equal, Sum(other, Number 0I, Binary(Add, Variable known, Number 2I), fits), Number 0I)
        | _ -> condition)

let private one (source: Source) (published: Assertion) (choices: Choices) : Reading =
    let relation = choices.Among(published.Relation :: Option.toList published.Variant)
    let assertion = { published with Relation = relation }
    let further = choices.Among([] :: assertion.Perhaps)
    let subjects = Subjects(choices, source, assertion)
    let meaning = Meaning(choices, subjects, assertion, indicesOf assertion)
    let letter = assertion.Series |> Option.map (fun _ -> SeriesClaims.letterOf choices source assertion)
    let claim, implied = SeriesClaims.claimOf choices source assertion subjects meaning letter
    let read (all: Condition list) : Formula list = meaning.Conditions(None, all) |> forNone choices claim
    let given, more = read assertion.Given, read further
    let isPrime = Reading.isPrime "p"
    let isLoose = List.contains "p" (Reading.variablesOf claim) && not (List.contains isPrime (given @ more))
    let primes = if isLoose && choices.Among [ false; true ] then [ isPrime ] else []
    let conditions = relevant claim (List.distinct (given @ more @ implied @ primes))

    if
        letter.IsNone
        && not (Reading.variablesOf claim).IsEmpty
        && not (List.except conditions given).IsEmpty
    then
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
        Token.isSequence name || assertion.Clauses |> List.exists (fun clause -> clause.Name = name)

    if
        reading.Listings.IsEmpty
        && assertion.Series.IsNone
        && not (List.exists isSubject (Token.calls assertion.Relation))
    then
        Token.unread "it says nothing of a sequence"

    Guesses.noted source (solved reading)

/// The likeliest first, each with the reason where it is not understood.
let all (source: Source) (assertion: Assertion) : Result<Reading, string> seq = Choices.all (one source assertion)
