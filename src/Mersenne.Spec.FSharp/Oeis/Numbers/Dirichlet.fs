namespace Mersenne.Spec.Published

open System.Numerics
open Mersenne.Spec
open Mersenne.Spec.Published

/// The sum of Terms[m]/(Scale·m)^s, from m = 1. The rational scale makes room for a factor such as 2^s.
[<NoEquality; NoComparison>]
type internal Dirichlet = { Scale: Scalar; Terms: Scalar[] }

/// Dirichlet series, each known as far as `Length` times its scale.
module internal Dirichlet =
    [<Literal>]
    let Length = 128

    let private zeros (allowance: Allowance) : Scalar[] =
        allowance.Spend 8L
        Array.create (Length + 1) Scalar.zero

    let private present (series: Dirichlet) : int list =
        [ 1..Length ] |> List.filter (fun index -> not (Scalar.isZero series.Terms[index]))

    /// factor/scale^s.
    let single (allowance: Allowance) (factor: Scalar) (scale: Scalar) : Dirichlet =
        let terms = zeros allowance
        terms[1] <- factor
        { Scale = scale; Terms = terms }

    /// zeta(slope·s + shift), for a positive slope.
    let zeta (allowance: Allowance) (slope: int) (shift: Scalar) : Dirichlet =
        let terms = zeros allowance

        for number in 1..Length do
            let index = BigInteger.Pow(bigint number, slope)

            if index <= bigint Length then
                terms[int index] <- Scalar.apply allowance Power (Scalar.ofInt number) (Scalar.negate shift)

        { Scale = Scalar.one; Terms = terms }

    let add (allowance: Allowance) (a: Dirichlet) (b: Dirichlet) : Dirichlet =
        let aSteps, bSteps = Scalar.ratio (Scalar.exact (Scalar.apply allowance Divide a.Scale b.Scale))
        let terms = zeros allowance

        for series, steps in [ a, aSteps; b, bSteps ] do
            for index in present series |> List.takeWhile (fun index -> steps * bigint index <= bigint Length) do
                terms[int steps * index] <- Scalar.apply allowance Add terms[int steps * index] series.Terms[index]

        {
            Scale = Scalar.apply allowance Divide a.Scale (Scalar.ofInteger aSteps)
            Terms = terms
        }

    let multiply (allowance: Allowance) (a: Dirichlet) (b: Dirichlet) : Dirichlet =
        let apply, terms, right = Scalar.apply allowance, zeros allowance, present b

        for i in present a do
            for j in right |> List.takeWhile (fun j -> i * j <= Length) do
                terms[i * j] <- apply Add terms[i * j] (apply Multiply a.Terms[i] b.Terms[j])

        { Scale = apply Multiply a.Scale b.Scale; Terms = terms }

    let divide (allowance: Allowance) (a: Dirichlet) (b: Dirichlet) : Dirichlet =
        if Scalar.isZero b.Terms[1] then
            Obstacle.undefined "division by a Dirichlet series without a first term"

        let apply, terms, later = Scalar.apply allowance, Array.copy a.Terms, List.tail (present b)

        for i in 1..Length do
            if not (Scalar.isZero terms[i]) then
                terms[i] <- apply Divide terms[i] b.Terms[1]

                for j in later |> List.takeWhile (fun j -> i * j <= Length) do
                    terms[i * j] <- apply Subtract terms[i * j] (apply Multiply terms[i] b.Terms[j])

        { Scale = apply Divide a.Scale b.Scale; Terms = terms }

    /// The factor of 1/index^s. A series with a term at a fraction is that of no sequence.
    let coefficient (series: Dirichlet) (index: bigint) : Quantity =
        let above, below = Scalar.ratio (Scalar.exact series.Scale)

        if present series |> List.exists (fun place -> not (bigint place % below).IsZero) then
            Obstacle.undefined "the Dirichlet series has a term between the integers"

        match index * below / above, index * below % above with
        | place, _ when index.Sign <= 0 || place > bigint Length -> Unlisted
        | place, rest -> if rest.IsZero then Constant series.Terms[int place] else Quantity.zero
