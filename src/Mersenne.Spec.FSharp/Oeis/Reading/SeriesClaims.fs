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
        not (List.exists (fun name -> Token.mentions name series) [ "gf"; "gf'"; "gf''"; "a" ])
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
