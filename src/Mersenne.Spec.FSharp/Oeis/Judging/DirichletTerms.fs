/// Expands a term in s as a Dirichlet series.
module internal Mersenne.Spec.Published.DirichletTerms

open Mersenne.Spec
open Mersenne.Spec.Published

[<Literal>]
let private MostFactors = 64

let private isConstant (term: Term) : bool = not (List.contains Reading.dirichletVariable (Term.subterms term))
let private refuse () : 'T = Obstacle.undefined "it is no Dirichlet series of a kind that is read"

/// The whole slope and the shift of slope·s + shift.
let private linear (allowance: Allowance) (number: Term -> Scalar) (term: Term) : int * Scalar =
    let at (s: bigint) : Scalar = number (Reading.replace Reading.dirichletVariable (Number s) term)
    let rise (s: bigint) : Scalar = Scalar.apply allowance Subtract (at (s + 1I)) (at s)
    let slope = Scalar.integer (rise 0I)

    if rise 1I <> rise 0I || rise 2I <> rise 0I || abs slope > 1000I then
        refuse ()
    else
        int slope, at 0I

/// `number` gives the value of a term without s.
let rec expand (allowance: Allowance) (number: Term -> Scalar) (term: Term) : Dirichlet =
    let inner = expand allowance number
    let constant (value: Scalar) : Dirichlet = Dirichlet.single allowance value Scalar.one

    match term with
    | _ when isConstant term -> constant (number term)
    | Negate series -> inner (Binary(Multiply, Number -1I, series))
    | Binary(Add, left, right) -> Dirichlet.add allowance (inner left) (inner right)
    | Binary(Subtract, left, right) -> inner (Binary(Add, left, Negate right))
    | Binary(Multiply, left, right) -> Dirichlet.multiply allowance (inner left) (inner right)
    | Binary(Divide, left, right) -> Dirichlet.divide allowance (inner left) (inner right)
    | Binary(Power, radix, exponent) when isConstant radix ->
        let value, (slope, shift) = number radix, linear allowance number exponent
        let raised = Scalar.apply allowance Power value

        if Scalar.relates allowance AtMost value Scalar.zero then
            refuse ()
        else
            Dirichlet.single allowance (raised shift) (raised (Scalar.ofInt -slope))
    | Binary(Power, series, exponent) when isConstant exponent ->
        match Scalar.integer (number exponent) with
        | count when abs count > bigint MostFactors -> refuse ()
        | count ->
            List.replicate (int (abs count)) (inner series)
            |> List.fold
                ((if count.Sign < 0 then Dirichlet.divide else Dirichlet.multiply) allowance)
                (constant Scalar.one)
    | Invoke("zeta", [ argument ]) ->
        match linear allowance number argument with
        | slope, shift when slope > 0 -> Dirichlet.zeta allowance slope shift
        | _ -> refuse ()
    | If(condition, whenTrue, whenFalse) when List.forall isConstant (Formula.terms condition) ->
        inner (
            if Scalar.isZero (number (If(condition, Number 1I, Number 0I))) then
                whenFalse
            else
                whenTrue
        )
    | Sum(index, first, last, body) ->
        gather allowance number (Dirichlet.add allowance, constant Scalar.zero) (index, first, last, body)
    | Fold(Folding.Product, index, first, last, body) ->
        gather allowance number (Dirichlet.multiply allowance, constant Scalar.one) (index, first, last, body)
    | _ -> refuse ()

/// An endless sum or product ends where the series does, if a stretch of its later terms changes nothing.
and private gather
    (allowance: Allowance)
    (number: Term -> Scalar)
    (join: Dirichlet -> Dirichlet -> Dirichlet, neutral: Dirichlet)
    (index: string, first: Term, last: Term, body: Term)
    : Dirichlet =
    let over (start: Dirichlet) (indices: bigint seq) : Dirichlet =
        indices
        |> Seq.map (fun at -> expand allowance number (Term.substitute (Map [ index, Number at ]) body))
        |> Seq.fold join start

    let start = Scalar.ceiling (number first)

    if last <> Reading.infinity then
        over neutral (seq { start .. Scalar.floor (number last) })
    else
        let stop = max start 0I + bigint Dirichlet.Length
        let total = over neutral (seq { start..stop })
        let longer = over total (seq { stop + 1I .. stop + 24I })
        if (longer.Scale, longer.Terms) = (total.Scale, total.Terms) then total else refuse ()
