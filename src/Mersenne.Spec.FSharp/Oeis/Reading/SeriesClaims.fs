/// What a generating function, or an equation between series, says of the terms.
module internal Mersenne.Spec.Published.SeriesClaims

open Mersenne.Spec
open Mersenne.Spec.Published

let private n: Term = Variable "n"

let letterOf (choices: Choices) (source: Source) (assertion: Assertion) : string =
    let among (tokens: Token list) : string list =
        [ "x"; "z"; "q"; "t"; "y"; "u"; "s"; "w" ]
        |> List.filter (fun letter -> List.contains letter (Token.letters tokens))

    let isDefined (letter: string) : bool = assertion.Clauses |> List.exists (fun clause -> clause.Name = letter)
    let inDefinitions = assertion.Clauses |> List.collect (_.Body >> among)

    match among assertion.Relation @ inDefinitions |> List.distinct |> List.filter (isDefined >> not) with
    | [] -> "x"
    | letters -> if source.IsTable then choices.Among letters else letters.Head

let private coefficient (kind: Generating) (series: Term) (index: Term) : Term =
    let plain = Invoke("coefficient", [ series; index ])

    if kind = Generating.Exponential then
        Binary(Multiply, Call(Symbol.Factorial, [ index ]), plain)
    else
        plain

/// A row of a triangle is a polynomial in the second letter. So is an antidiagonal of an array, once that letter is
/// multiplied by x.
let private ofTable
    (choices: Choices)
    (subjects: Subjects)
    (kind: Generating)
    (letter: string)
    (series: Term)
    : Formula =
    let k, cell = Variable "k", subjects.Call("T", [ n; Variable "k" ])
    let weighted (term: Term) : Term = Binary(Multiply, term, Binary(Power, Variable letter, k))
    let layout = subjects.Layout.Value

    if layout.Direction = Direction.Rows then
        let isDouble = kind = Generating.Exponential && choices.Among [ false; true ]

        let term =
            if isDouble then
                Binary(Divide, weighted cell, Call(Symbol.Factorial, [ k ]))
            else
                weighted cell

        Compare(Equal, Sum("k", Number 0I, Binary(Add, n, Number 1I), term), coefficient kind series n)
    else
        let across = subjects.Call("T", [ Binary(Subtract, n, k); k ])

        let term =
            if kind = Generating.Exponential then
                Binary(Multiply, Call(Symbol.Binomial, [ n; k ]), across)
            else
                across

        let scaled = Term.substitute (Map [ letter, Binary(Multiply, Variable letter, Reading.seriesVariable) ]) series
        let last = Binary(Subtract, n, Number layout.FirstRow)
        Compare(Equal, Sum("k", Number layout.FirstColumn, last, weighted term), coefficient kind scaled n)

/// The claim that the terms are the coefficients of the series, and its conditions.
let private ofExpansion
    (choices: Choices)
    (source: Source)
    (subjects: Subjects)
    (kind: Generating)
    (series: Term)
    : Formula * Formula list =
    let offset, double = source.Own.FirstIndex, Binary(Multiply, Number 2I, n)

    match Term.variables series with
    | [ letter ] when source.IsTable && letter <> "k" && letter <> "n" ->
        let at (value: bigint) : Formula = Compare(Equal, Variable letter, Number value)
        ofTable choices subjects kind letter series, [ Connect(Or, at 2I, at 7I) ]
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

        Compare(Equal, subjects.Call("a", [ n ]), coefficient kind series index), []

/// The claim and the conditions that it implies. A comparison without a series stands as it is.
let claimOf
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
        not (Token.mentionsAny [ "gf"; "gf'"; "gf''"; "a" ] series)
        ->
        match read (Figure "0" :: Sign "=" :: series) with
        | Compare(Equal, Number _, term) -> ofExpansion choices source subjects kind term
        | _ -> Token.unread "the generating function is not understood"
    | Some _, tokens ->
        match read tokens with
        | Compare(Equal, left, right) as equation when
            (Reading.variablesOf equation).IsEmpty
            && List.contains Reading.seriesVariable (Term.subterms left @ Term.subterms right)
            ->
            Compare(Equal, Invoke("coefficient", [ left; n ]), Invoke("coefficient", [ right; n ])), []
        | _ -> Token.unread "it is no equation between power series"
