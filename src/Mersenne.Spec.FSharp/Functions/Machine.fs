/// General arithmetic on 64 bits, for compiled code. A result that does not fit, or an argument outside the domain, is
/// left to the interpreter by throwing `OverflowException`.
module internal Mersenne.Spec.Machine

open System
open System.Numerics
open System.Runtime.CompilerServices

[<MethodImpl(MethodImplOptions.NoInlining)>]
let private giveUp () : int64 = raise (OverflowException())

let abs (x: int64) : int64 = Math.Abs x
let min (x: int64) (y: int64) : int64 = Math.Min(x, y)
let max (x: int64) (y: int64) : int64 = Math.Max(x, y)
let sign (x: int64) : int64 = int64 (Math.Sign x)
let xor (a: int64) (b: int64) : int64 = a ^^^ b
let bitAnd (a: int64) (b: int64) : int64 = a &&& b
let bitOr (a: int64) (b: int64) : int64 = a ||| b
let nu2 (n: int64) : int64 = if n = 0L then giveUp () else int64 (BitOperations.TrailingZeroCount n)
let popCount (n: int64) : int64 = if n < 0L then giveUp () else int64 (BitOperations.PopCount(uint64 n))
let log2 (n: int64) : int64 = if n <= 0L then giveUp () else int64 (BitOperations.Log2(uint64 n))

/// Stein's algorithm, which needs no division.
let gcd (a: int64) (b: int64) : int64 =
    if a = 0L || b = 0L then
        abs (a ||| b)
    else
        let mutable odd, rest = abs a >>> BitOperations.TrailingZeroCount a, abs b

        while rest <> 0L do
            let other = rest >>> BitOperations.TrailingZeroCount rest
            rest <- abs (other - odd)
            odd <- min other odd

        odd <<< BitOperations.TrailingZeroCount(a ||| b)

let lcm (a: int64) (b: int64) : int64 = if a = 0L || b = 0L then 0L else abs (Checked.(*) (a / gcd a b) b)

let valuation (n: int64) (p: int64) : int64 =
    if n = 0L || p < 2L then
        giveUp ()
    elif p = 2L then
        nu2 n
    else
        let mutable rest, exponent = n, 0L

        while rest % p = 0L do
            rest <- rest / p
            exponent <- exponent + 1L

        exponent

let digitSum (n: int64) (radix: int64) : int64 =
    if n < 0L || radix < 2L then
        giveUp ()
    elif radix = 2L then
        popCount n
    else
        let mutable rest, total = n, 0L

        while rest > 0L do
            let higher = rest / radix
            total <- total + (rest - higher * radix)
            rest <- higher

        total

/// The floating-point root is never below the exact one's floor, and above it by at most 1.
let floorSqrt (n: int64) : int64 =
    if n < 0L then
        giveUp ()
    else
        let root = int64 (Math.Sqrt(float n))
        if root * root > n then root - 1L else root

let ceilingSqrt (n: int64) : int64 =
    let root = floorSqrt n
    if root * root < n then root + 1L else root

let floorLog (n: int64) (radix: int64) : int64 =
    if n <= 0L || radix < 2L then
        giveUp ()
    elif radix = 2L then
        log2 n
    else
        let largest = n / radix
        let mutable power, exponent = 1L, 0L

        while power <= largest do
            power <- power * radix
            exponent <- exponent + 1L

        exponent

let ceilingLog (n: int64) (radix: int64) : int64 =
    if n <= 0L then giveUp ()
    elif n = 1L then floorLog n radix
    else floorLog (n - 1L) radix + 1L
