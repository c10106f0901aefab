/// Exact arithmetic and logic for claims written as quotations. F#'s own `/` and `%` truncate, so a claim may not use them.
module Mersenne.Spec.Operators

let private exactly (operator: Operator) (left: bigint) (right: bigint) : bigint =
    Value.integer (Arithmetic.apply Limits.generous.Bits operator (Value.Integer left) (Value.Integer right))

/// Exact division. In a claim the result may be a fraction; called directly, it throws unless it is an integer.
let ratio (numerator: bigint) (denominator: bigint) : bigint = exactly Divide numerator denominator

/// ⌊numerator/denominator⌋.
let floorDiv (numerator: bigint) (denominator: bigint) : bigint = Arithmetic.floorDivide numerator denominator

/// The remainder, never negative.
let modulo (number: bigint) (modulus: bigint) : bigint = exactly Modulo number modulus

/// A power, with 0^0 = 1.
let pow (radix: bigint) (exponent: bigint) : bigint = exactly Power radix exponent

/// A power of two.
let pow2 (exponent: bigint) : bigint = pow 2I exponent

/// The sum over first..last; 0 when that is empty.
let sum (first: bigint) (last: bigint) (summand: bigint -> bigint) : bigint = Seq.sumBy summand (seq { first..last })

/// How many of first..last meet the condition.
let count (first: bigint) (last: bigint) (condition: bigint -> bool) : bigint =
    sum first last (fun index -> if condition index then 1I else 0I)

/// Congruence modulo 3, which is equality in F3.
let equalInF3 (left: bigint) (right: bigint) : bool = modulo left 3I = modulo right 3I

/// Implication. In a claim the conclusion is evaluated only where the premise holds.
let (==>) (premise: bool) (conclusion: bool) : bool = not premise || conclusion

/// Equivalence.
let (<=>) (left: bool) (right: bool) : bool = left = right

/// As a hypothesis: the variable ranges over all integers.
let inZ (_: bigint) : bool = true

/// As a hypothesis: the variable ranges over all Mersenne words.
let inL (_: Symbols.Word) : bool = true
