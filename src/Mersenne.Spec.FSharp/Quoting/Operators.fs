module Mersenne.Spec.Operators

let private exactly (operator: Operator) (left: bigint) (right: bigint) : bigint =
    Value.integer (Arithmetic.apply Limits.generous.Bits operator (Value.Integer left) (Value.Integer right))

let ratio (numerator: bigint) (denominator: bigint) : bigint = exactly Divide numerator denominator

let floorDiv (numerator: bigint) (denominator: bigint) : bigint = Arithmetic.floorDivide numerator denominator

let modulo (number: bigint) (modulus: bigint) : bigint = exactly Modulo number modulus

let pow (radix: bigint) (exponent: bigint) : bigint = exactly Power radix exponent

let pow2 (exponent: bigint) : bigint = pow 2I exponent

let sum (first: bigint) (last: bigint) (summand: bigint -> bigint) : bigint = Seq.sumBy summand (seq { first..last })

let count (first: bigint) (last: bigint) (condition: bigint -> bool) : bigint =
    sum first last (fun index -> if condition index then 1I else 0I)

let equalInF3 (left: bigint) (right: bigint) : bool = modulo left 3I = modulo right 3I

let (==>) (premise: bool) (conclusion: bool) : bool = not premise || conclusion

let (<=>) (left: bool) (right: bool) : bool = left = right

let inZ (_: bigint) : bool = true

let inL (_: Symbols.Word) : bool = true
