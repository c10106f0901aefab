/// The standard functions that need code.
module internal Mersenne.Spec.Published.Primitives

open System.Numerics
open Mersenne.Spec
open Mersenne.Spec.Published

let private seriesOf (quantity: Quantity) : Series =
    match quantity with
    | Expansion series -> series
    | _ -> Obstacle.undefined "a power series is needed"

let hypergeometric (allowance: Allowance) (upper: Scalar list, lower: Scalar list) (argument: Quantity) : Quantity =
    let apply = Scalar.apply allowance
    let terms = ResizeArray [ Scalar.one ]

    let termAt (index: int) : Scalar =
        while terms.Count <= index do
            let raised (parameters: Scalar list) : Scalar list =
                List.map (apply Add (Scalar.ofInt (terms.Count - 1))) parameters

            let above = List.fold (apply Multiply) terms[terms.Count - 1] (raised upper)

            terms.Add(
                if Scalar.isZero above then
                    above
                else
                    List.fold (apply Divide) above (raised (Scalar.one :: lower))
            )

        terms[index]

    let ends (parameter: Scalar) : bool =
        match parameter with
        | Exact(Value.Integer number) -> number.Sign <= 0
        | _ -> false

    match argument with
    | Expansion z -> Expansion(Series.compose allowance (termAt >> Some) z)
    | z when List.exists ends upper ->
        Seq.initInfinite termAt
        |> Seq.takeWhile (Scalar.isZero >> not)
        |> Seq.mapi (fun index term -> apply Multiply term (apply Power (Quantity.scalar z) (Scalar.ofInt index)))
        |> Seq.reduce (apply Add)
        |> Constant
    | _ -> Obstacle.undefined "a hypergeometric sum does not end"

let private ofFactors (name: string) : ((bigint * int) list -> bigint) option =
    let product (factor: bigint * int -> bigint) : ((bigint * int) list -> bigint) option =
        Some(List.map factor >> List.fold (*) 1I)

    match name with
    | "eulerphi" -> product (fun (prime, count) -> BigInteger.Pow(prime, count - 1) * (prime - 1I))
    | "moebius" -> product (fun (_, count) -> if count > 1 then 0I else -1I)
    | "rad" -> product fst
    | "omega" -> Some(List.length >> bigint)
    | "bigomega" -> Some(List.sumBy snd >> bigint)
    | "gpf" -> Some(List.map fst >> List.fold max 1I)
    | "lpf" -> Some(List.tryHead >> Option.fold (fun _ -> fst) 1I)
    | _ -> None

/// None of the arguments is `Unlisted`.
let apply (allowance: Allowance) (name: string) (arguments: Quantity list) : Quantity =
    match name, arguments, ofFactors name with
    | "x", [], _ -> Expansion(Series.variable allowance.SeriesLength)
    | "Pi", [], _ -> Constant(Scalar.transcendental allowance (_.Places >> Ball.pi) Scalar.one)
    | "I", [], _ -> Constant(Near(Ball.imaginaryUnit allowance.Precision))
    | "exp", [ z ], _ -> Quantity.exp allowance z
    | "log", [ z ], _ -> Quantity.log allowance z
    | "derivative", [ z ], _ -> Quantity.either (fun _ -> Scalar.zero) (Series.derivative allowance) z
    | "integral", [ z ], _ -> Expansion(Series.integral allowance (seriesOf z))
    | "reversion", [ z ], _ -> Expansion(Series.revert allowance (seriesOf z))
    | "lacksconstant", [ z ], _ -> Quantity.ofTruth (z.IsExpansion && (seriesOf z).Start > 0)
    | "upto", [ z; order ], _ ->
        Expansion(Series.truncate (int (min (Quantity.integer order) 1_000_000I) + 1) (seriesOf z))
    | ("numerator" | "denominator"), [ z ], _ ->
        Quantity.ofInteger ((if name = "numerator" then fst else snd) (Scalar.ratio (Scalar.exact (Quantity.scalar z))))
    | "Fibonacci", [ n ], _ -> Quantity.ofInteger (Classical.fibonacci allowance (Quantity.integer n))
    | "prime", [ n ], _ -> Quantity.ofInteger (Classical.prime (Quantity.integer n))
    | "primepi", [ n ], _ -> Quantity.ofInteger (Classical.primeCount (Scalar.floor (Quantity.scalar n)))
    | "isprime", [ n ], _ -> Quantity.ofTruth (Classical.isPrime allowance (Quantity.integer n))
    | _, [ n ], Some ofFactors -> Quantity.ofInteger (ofFactors (Classical.factors allowance (Quantity.integer n)))
    | "infinity", _, _ -> Obstacle.undefined "infinity is no number"
    | "undefined", _, _ -> Obstacle.undefined "no case of a definition applies"
    | _ -> Obstacle.undefined $"{name} is not used as it is known"

/// The sum of a(k)·z^k, or of a(k)·z^k/k!, as far as the terms are listed.
let generating (allowance: Allowance) (isExponential: bool) (listing: Listing) (z: Quantity) : Quantity =
    if listing.FirstIndex.Sign < 0 || listing.FirstIndex > 1000I then
        Obstacle.undefined "the offset is too far from 0 for a power series"

    // The terms are asked for in order.
    let factorial = ref Scalar.one

    let termAt (index: int) : Scalar option =
        if isExponential && index > 0 then
            factorial.Value <- Scalar.apply allowance Multiply factorial.Value (Scalar.ofInt index)

        match index - int listing.FirstIndex with
        | place when place < 0 -> Some Scalar.zero
        | place ->
            Array.tryItem place listing.Listed
            |> Option.map (fun term -> Scalar.apply allowance Divide (Scalar.ofInteger term) factorial.Value)

    Expansion(Series.compose allowance termAt (seriesOf z))

/// Whether the number is a term of an increasing sequence. Past its last listed term, that is not known.
let among (allowance: Allowance) (listing: Listing) (number: bigint) : Quantity =
    allowance.Spend(int64 listing.Listed.Length / 8L)

    if Seq.exists2 (>) listing.Listed (Seq.tail listing.Listed) then
        Obstacle.undefined $"{listing.Sequence} is not increasing"

    if number > Array.last listing.Listed then
        Unlisted
    else
        Quantity.ofTruth (System.Array.BinarySearch(listing.Listed, number) >= 0)
