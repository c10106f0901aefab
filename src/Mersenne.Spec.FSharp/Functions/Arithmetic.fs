/// Exact arithmetic on values. A result that would pass the size limit is refused before it is computed.
module internal Mersenne.Spec.Arithmetic

open System.Numerics

let parts (value: Value) : struct (bigint * bigint) =
    match value with
    | Value.Integer number -> number, BigInteger.One
    | Value.Fraction(numerator, denominator) -> numerator, denominator
    | Value.Word _ -> Obstacle.undefined "a number is needed, not a word"

/// Reducing a fraction takes time in proportion to the product of its two lengths.
[<Literal>]
let private FractionBits = 1048576L

let private requireReducible (numerator: bigint) (denominator: bigint) : unit =
    if numerator.GetBitLength() > FractionBits && denominator.GetBitLength() > FractionBits then
        Obstacle.tooLarge $"both sides of a fraction would pass the limit of {FractionBits:N0} bits"

let private fraction (numerator: bigint) (denominator: bigint) : Value =
    if denominator.IsZero then
        Obstacle.undefined "division by zero"

    requireReducible numerator denominator
    let divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * bigint denominator.Sign

    if divisor = denominator then
        Value.Integer(numerator / divisor)
    else
        Value.Fraction(numerator / divisor, denominator / divisor)

/// a/b + c/d, both in lowest terms. Only a common factor of b and d can cancel, which keeps the divisions short.
let private sumOfFractions (a: bigint, b: bigint) (c: bigint, d: bigint) : Value =
    requireReducible b d
    let common = BigInteger.GreatestCommonDivisor(b, d)
    let ownOfB = b / common
    let top = a * (d / common) + c * ownOfB
    let cancelled = BigInteger.GreatestCommonDivisor(top, common)
    let numerator, denominator = top / cancelled, ownOfB * (d / cancelled)
    requireReducible numerator denominator

    if denominator.IsOne then
        Value.Integer numerator
    else
        Value.Fraction(numerator, denominator)

let requireBits (limit: int) (bits: float) : unit =
    if bits > float limit then
        Obstacle.tooLarge $"a number would pass the limit of {limit:N0} bits"

let floorDivide (numerator: bigint) (denominator: bigint) : bigint =
    if denominator.IsZero then
        Obstacle.undefined "division by zero"
    elif denominator.IsPowerOfTwo then
        numerator >>> int (BigInteger.Log2 denominator)
    else
        let struct (quotient, remainder) = BigInteger.DivRem(numerator, denominator)
        if remainder.Sign * denominator.Sign < 0 then quotient - BigInteger.One else quotient

let floor (value: Value) : bigint =
    let struct (numerator, denominator) = parts value
    floorDivide numerator denominator

let negate (value: Value) : Value =
    match value with
    | Value.Fraction(numerator, denominator) -> Value.Fraction(-numerator, denominator)
    | _ -> Value.Integer(-Value.integer value)

let ceiling (value: Value) : bigint = -floor(negate value)

let compare (left: Value) (right: Value) : int =
    match left, right with
    | Value.Integer a, Value.Integer b -> a.CompareTo b
    | Value.Fraction(a, b), Value.Fraction(c, d) when b.Equals d -> a.CompareTo c
    | Value.Word a, Value.Word b -> System.String.CompareOrdinal(a, b)
    | _ ->
        let struct (a, b), struct (c, d) = parts left, parts right
        (a * d).CompareTo(c * b)

let relates (relation: Relation) (order: int) : bool =
    match relation with
    | Equal -> order = 0
    | NotEqual -> order <> 0
    | Less -> order < 0
    | AtMost -> order <= 0
    | Greater -> order > 0
    | AtLeast -> order >= 0

let rec private power (limit: int) (radix: Value) (exponent: bigint) : Value =
    let struct (numerator, denominator) = parts radix

    let raiseTo (number: bigint) : bigint =
        if exponent.IsZero then
            BigInteger.One
        elif abs number <= BigInteger.One then
            (if exponent.IsEven then abs number else number)
        else
            requireBits limit (float exponent * BigInteger.Log(abs number, 2.0))

            if number = 2I then
                BigInteger.One <<< int exponent
            else
                BigInteger.Pow(number, int exponent)

    if exponent.Sign < 0 then power limit (fraction denominator numerator) -exponent
    elif denominator.IsOne || exponent.IsZero then Value.Integer(raiseTo numerator)
    else Value.Fraction(raiseTo numerator, raiseTo denominator)

let private modulo (number: bigint) (modulus: bigint) : bigint = number - abs modulus * floorDivide number (abs modulus)

let apply (limit: int) (operator: Operator) (left: Value) (right: Value) : Value =
    match operator, left, right with
    | Add, Value.Integer a, Value.Integer b -> Value.Integer(a + b)
    | Subtract, Value.Integer a, Value.Integer b -> Value.Integer(a - b)
    | Modulo, Value.Integer a, Value.Integer b -> Value.Integer(modulo a b)
    | Modulo, _, _ -> Obstacle.undefined $"{Value.brief left} mod {Value.brief right} is undefined: mod takes integers"
    | Power, Value.Integer radix, Value.Integer exponent when
        radix.Equals 2L && exponent.Sign >= 0 && exponent.CompareTo(int64 limit) <= 0
        ->
        Value.Integer(BigInteger.One <<< int exponent)
    | Power, _, Value.Integer exponent -> power limit left exponent
    | Power, _, _ -> Obstacle.undefined $"the exponent {Value.brief right} is not an integer"
    | Multiply, Value.Integer a, Value.Integer b ->
        requireBits limit (float (a.GetBitLength() + b.GetBitLength() - 1L))
        Value.Integer(a * b)
    | _ ->
        requireBits limit (float (Value.bits left + Value.bits right))
        let struct (a, b), struct (c, d) = parts left, parts right

        match operator with
        | Add -> sumOfFractions (a, b) (c, d)
        | Subtract -> sumOfFractions (a, b) (-c, d)
        | Multiply -> fraction (a * c) (b * d)
        | _ -> fraction (a * d) (b * c)
