/// Exact arithmetic and logic for claims written as quotations. F#'s own `/` and `%` truncate, so a claim may not use them.
module Mersenne.Spec.Operators

/// Exact division. In a claim the result may be a fraction; called directly, it throws unless it is an integer.
val ratio: numerator: bigint -> denominator: bigint -> bigint

/// ⌊numerator/denominator⌋.
val floorDiv: numerator: bigint -> denominator: bigint -> bigint

/// The remainder, never negative.
val modulo: number: bigint -> modulus: bigint -> bigint

/// A power, with 0^0 = 1.
val pow: radix: bigint -> exponent: bigint -> bigint

/// A power of two.
val pow2: exponent: bigint -> bigint

/// The sum over first..last; 0 when that is empty.
val sum: first: bigint -> last: bigint -> summand: (bigint -> bigint) -> bigint

/// How many of first..last meet the condition.
val count: first: bigint -> last: bigint -> condition: (bigint -> bool) -> bigint

/// Congruence modulo 3, which is equality in F3.
val equalInF3: left: bigint -> right: bigint -> bool

/// Implication. In a claim the conclusion is evaluated only where the premise holds.
val (==>): premise: bool -> conclusion: bool -> bool

/// Equivalence.
val (<=>): left: bool -> right: bool -> bool

/// As a hypothesis: the variable ranges over all integers.
val inZ: bigint -> bool

/// As a hypothesis: the variable ranges over all Mersenne words.
val inL: Symbols.Word -> bool
