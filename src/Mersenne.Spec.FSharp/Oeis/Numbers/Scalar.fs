namespace Mersenne.Spec.Published

open System.Numerics
open Mersenne.Spec
open Mersenne.Spec.Published

/// A number, which stays exact for as long as it is rational.
[<NoComparison>]
type internal Scalar =
    | Exact of Value
    | Near of Ball

module internal Scalar =
    [<Literal>]
    let MostBits = 262144

    let ofInteger (number: bigint) : Scalar = Exact(Value.Integer number)
    let ofInt (number: int) : Scalar = Exact(Value.ofInt number)
    let zero: Scalar = ofInt 0
    let one: Scalar = ofInt 1

    let isZero (scalar: Scalar) : bool =
        match scalar with
        | Exact(Value.Integer number) -> number.IsZero
        | _ -> false

    let text (scalar: Scalar) : string =
        match scalar with
        | Exact value -> value.ToString()
        | Near ball -> Ball.text ball

    let exact (scalar: Scalar) : Value =
        match scalar with
        | Exact value -> value
        | Near _ -> Obstacle.undefined "a rational number is needed"

    let integer (scalar: Scalar) : bigint = Value.integer (exact scalar)

    let ratio (value: Value) : bigint * bigint =
        match value with
        | Value.Fraction(numerator, denominator) -> numerator, denominator
        | _ -> Value.integer value, 1I

    let private ball (allowance: Allowance) (scalar: Scalar) : Ball =
        match scalar with
        | Exact value -> ratio value ||> Ball.ofRatio allowance.Precision
        | Near ball -> ball

    let private bits (scalar: Scalar) : int64 =
        match scalar with
        | Exact value -> Value.bits value
        | Near ball -> 2L * max (int64 ball.Places) (max (ball.Re.GetBitLength()) (ball.Radius.GetBitLength()))

    /// A function that sums a series of about as many terms as it has places.
    let transcendental (allowance: Allowance) (apply: Ball -> Ball) (scalar: Scalar) : Scalar =
        for _ in 1 .. allowance.Precision / 4 do
            allowance.SpendOn(int64 allowance.Precision)

        Near(apply (ball allowance scalar))

    let exp (allowance: Allowance) (scalar: Scalar) : Scalar =
        if isZero scalar then one else transcendental allowance Ball.exp scalar

    let log (allowance: Allowance) (scalar: Scalar) : Scalar =
        if scalar = one then zero else transcendental allowance Ball.log scalar

    let negate (scalar: Scalar) : Scalar =
        match scalar with
        | Exact value -> Exact(Arithmetic.negate value)
        | Near ball -> Near(Ball.negate ball)

    let floor (scalar: Scalar) : bigint =
        match scalar with
        | Exact value -> Arithmetic.floor value
        | Near ball -> Ball.floor ball

    let ceiling (scalar: Scalar) : bigint = -(floor (negate scalar))

    /// The root of a rational number, if that is rational too.
    let private exactRoot (degree: bigint) (value: Value) : Value option =
        let rootOf (number: bigint) : Value option =
            let root = Ball.root (int degree) number
            if BigInteger.Pow(root, int degree) = number then Some(Value.Integer root) else None

        match ratio value with
        | numerator, denominator when numerator.Sign >= 0 && degree <= 64I ->
            Option.map2 (Arithmetic.apply MostBits Divide) (rootOf numerator) (rootOf denominator)
        | _ -> None

    let rec apply (allowance: Allowance) (operator: Operator) (left: Scalar) (right: Scalar) : Scalar =
        let result =
            match operator, left, right with
            | Power, _, _ -> power allowance left right
            | Modulo, Exact(Value.Integer _ as a), Exact(Value.Integer _ as b)
            | (Add | Subtract | Multiply | Divide), Exact a, Exact b -> Exact(Arithmetic.apply MostBits operator a b)
            | Modulo, _, _ -> Obstacle.undefined "mod takes integers"
            | Multiply, _, _ when isZero left || isZero right -> zero
            | Divide, _, Near divisor -> apply allowance Multiply left (Near(Ball.invert divisor))
            | Divide, _, _ -> apply allowance Multiply left (apply allowance Divide one right)
            | Add, _, _ -> Near(Ball.add (ball allowance left) (ball allowance right))
            | Subtract, _, _ -> apply allowance Add left (negate right)
            | Multiply, _, _ -> Near(Ball.multiply (ball allowance left) (ball allowance right))

        let size = max (bits result) (bits left)
        Arithmetic.requireBits MostBits (float size)
        allowance.SpendOn size
        result

    and private power (allowance: Allowance) (radix: Scalar) (exponent: Scalar) : Scalar =
        let times = apply allowance Multiply

        match radix, exponent with
        | Exact value, Exact(Value.Integer _ as count) -> Exact(Arithmetic.apply MostBits Power value count)
        | _, Exact(Value.Integer count) when count.IsZero -> one
        | _, Exact(Value.Integer count) when count.Sign < 0 ->
            power allowance (apply allowance Divide one radix) (negate exponent)
        | _, Exact(Value.Integer count) ->
            Arithmetic.requireBits 64 (float (count.GetBitLength()))
            let half = power allowance radix (ofInteger (count / 2I))
            if count.IsEven then times half half else times radix (times half half)
        | _, Exact(Value.Fraction(numerator, degree)) ->
            match (if radix.IsExact then exactRoot degree (exact radix) else None) with
            | Some root -> power allowance (Exact root) (ofInteger numerator)
            | None when degree = 2I -> power allowance (Near(Ball.sqrt (ball allowance radix))) (ofInteger numerator)
            | None -> exp allowance (times exponent (log allowance radix))
        | _ -> exp allowance (times exponent (log allowance radix))

    /// Numbers that agree to 64 binary places pass for equal. That never makes a comparison false.
    let relates (allowance: Allowance) (relation: Relation) (left: Scalar) (right: Scalar) : bool =
        match left, right with
        | Exact a, Exact b -> Arithmetic.relates relation (Arithmetic.compare a b)
        | _ ->
            let gap = ball allowance (apply allowance Subtract left right)

            if Ball.mayBeZero gap then
                (Ball.isTight gap && Arithmetic.relates relation 0) || Ball.undecided ()
            elif relation = Equal || relation = NotEqual then
                relation = NotEqual
            else
                Arithmetic.relates relation (fst (Ball.ends gap)).Sign

    /// Exact where the number is a whole power of the base, so that its floor can be taken.
    let logarithm (allowance: Allowance) (radix: Scalar) (number: Scalar) : Scalar =
        let estimate (scalar: Scalar) : float =
            let numerator, denominator = ratio (exact scalar)
            BigInteger.Log numerator - BigInteger.Log denominator

        let guess = if radix.IsExact && number.IsExact then round (estimate number / estimate radix) else nan

        if abs guess < float MostBits && power allowance radix (ofInt (int guess)) = number then
            ofInt (int guess)
        else
            apply allowance Divide (log allowance number) (log allowance radix)
