/// The exact functions of general arithmetic, on arguments in their domains. `limit` is a number of bits.
module internal Mersenne.Spec.NumberTheory

open System.Numerics

/// Halving keeps the factors of each multiplication the same size.
let rec private product (first: bigint) (count: int) : bigint =
    match count with
    | 0 -> BigInteger.One
    | 1 -> first
    | _ -> product first (count / 2) * product (first + bigint (count / 2)) (count - count / 2)

let private fallingProduct (limit: int) (top: bigint) (count: bigint) : bigint =
    Arithmetic.requireBits limit (float count * BigInteger.Log(top + 1I, 2.0))
    product (top - count + 1I) (int count)

let factorial (limit: int) (n: bigint) : bigint = fallingProduct limit n n

/// Zero for k < 0; a negative n follows the usual polynomial extension.
let rec binomial (limit: int) (n: bigint) (k: bigint) : bigint =
    if k.Sign < 0 || (n.Sign >= 0 && k > n) then
        BigInteger.Zero
    elif n.Sign < 0 then
        (if k.IsEven then 1I else -1I) * binomial limit (k - n - 1I) k
    else
        let fewer = min k (n - k)
        fallingProduct limit n fewer / factorial limit fewer

/// Euclid's algorithm takes time in proportion to the product of the two lengths.
[<Literal>]
let private GcdBits = 1048576L

let gcd (a: bigint) (b: bigint) : bigint =
    if a.GetBitLength() > GcdBits && b.GetBitLength() > GcdBits then
        Obstacle.tooLarge $"both numbers of a gcd would pass the limit of {GcdBits:N0} bits"

    BigInteger.GreatestCommonDivisor(a, b)

let lcm (limit: int) (a: bigint) (b: bigint) : bigint =
    if a.IsZero || b.IsZero then
        BigInteger.Zero
    else
        let factor = a / gcd a b
        Arithmetic.requireBits limit (float (factor.GetBitLength() + b.GetBitLength() - 1L))
        abs (factor * b)

/// The exponent of a divisor in n, and what is left. Squaring the divisor finds the exponent a bit at a time.
let rec private divideOut (n: bigint) (divisor: bigint) : bigint * bigint =
    if not (n % divisor).IsZero then
        0I, n
    else
        let pairs, rest = divideOut n (divisor * divisor)
        let struct (quotient, remainder) = BigInteger.DivRem(rest, divisor)
        if remainder.IsZero then 2I * pairs + 1I, quotient else 2I * pairs, rest

let valuation (n: bigint) (p: bigint) : bigint =
    if p = 2I then BigInteger.TrailingZeroCount(abs n) else fst (divideOut n p)

let digitSum (n: bigint) (radix: bigint) : bigint =
    // Each power is the square of the next, and the number is below the square of the first.
    let rec sum (number: bigint) (powers: bigint list) : bigint =
        match powers with
        | power :: smaller when number >= radix ->
            let struct (high, low) = BigInteger.DivRem(number, power)
            sum high smaller + sum low smaller
        | _ -> number

    let rec squares (power: bigint) (smaller: bigint list) : bigint list =
        if power > n then smaller else squares (power * power) (power :: smaller)

    if radix = 2I then BigInteger.PopCount n else sum n (squares radix [])

/// The root of the upper half of the bits is so close that one step of Newton's method leaves an error of at most 1.
let rec private squareRoot (n: bigint) : bigint =
    if n.GetBitLength() < 63L then
        bigint (Machine.floorSqrt (int64 n))
    else
        let shift = int (n.GetBitLength() / 4L) - 1
        let guess = squareRoot (n >>> 2 * shift) <<< shift
        let root = (guess + n / guess) >>> 1
        if root * root > n then root - 1I else root

let floorSqrt (x: Value) : bigint = squareRoot (Arithmetic.floor x)

let ceilingSqrt (x: Value) : bigint =
    let above = Arithmetic.ceiling x
    if above.IsZero then above else squareRoot (above - 1I) + 1I

/// For n ≥ 1. The floating-point estimate is wrong by less than 1, and a power decides.
let private integerLog (n: bigint) (radix: bigint) : bigint =
    if radix = 2I then
        BigInteger.Log2 n
    else
        let nearest = int (round (BigInteger.Log n / BigInteger.Log radix))
        bigint (if BigInteger.Pow(radix, nearest) > n then nearest - 1 else nearest)

let private logOfRatio (top: bigint) (bottom: bigint) (radix: bigint) : bigint =
    if top >= bottom then
        integerLog (top / bottom) radix
    else
        -(integerLog ((bottom - 1I) / top) radix) - 1I

let floorLog (x: Value) (radix: bigint) : bigint =
    let struct (numerator, denominator) = Arithmetic.parts x
    logOfRatio numerator denominator radix

let ceilingLog (x: Value) (radix: bigint) : bigint =
    let struct (numerator, denominator) = Arithmetic.parts x
    -(logOfRatio denominator numerator radix)
