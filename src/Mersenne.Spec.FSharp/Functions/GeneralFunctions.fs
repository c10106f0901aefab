namespace Mersenne.Spec

open System.Numerics
open Mersenne.Spec.Declare

/// General arithmetic, which the paper does not define.
type internal GeneralFunctions() =
    let x, y = rational "x", rational "y"
    let a, b = integer<int64> "a" Parameter.Integer, integer<int64> "b" Parameter.Integer
    let n, k = integer<int64> "n" Parameter.Integer, integer<int64> "k" Parameter.Integer
    let natural, radix = { n with Kind = Parameter.From 0 }, { b with Kind = Parameter.From 2 }
    let signOf (value: Value) : int = Arithmetic.compare value (Value.ofInt 0)

    let firstIs (relation: Relation) (objection: string) : Restriction = {
        Admits = fun given -> Arithmetic.relates relation (signOf given[0])
        Stated = fun arguments -> Compare(relation, arguments.Head, Number 0I)
        Objection = objection
    }

    let isPositive = firstIs Greater "only a positive number has a logarithm"
    let isNotNegative = firstIs AtLeast "a negative number has no square root"

    member _.Floor: BuiltIn =
        number ("floor", "⌊{0}⌋", "the greatest integer that is not larger")
        |> unary x (plainly Arithmetic.floor)
        |> withoutMachine Cost.Light

    member _.Ceiling: BuiltIn =
        number ("ceil", "⌈{0}⌉", "the least integer that is not smaller")
        |> unary x (plainly Arithmetic.ceiling)
        |> withoutMachine Cost.Light

    member _.Abs: BuiltIn =
        fraction ("abs", "|{0}|", "the absolute value")
        |> unary x (fun _ x -> if signOf x < 0 then Arithmetic.negate x else x)
        |> onMachine Cost.Light (lazy <@ Machine.abs @>)

    member _.Sign: BuiltIn =
        number ("sign", "sign({0})", "−1, 0 or 1")
        |> unary x (plainly (signOf >> bigint))
        |> onMachine Cost.Light (lazy <@ Machine.sign @>)

    member _.Min: BuiltIn =
        fraction ("min", "min({0}, {1})", "the smaller of the two")
        |> binary (x, y) (fun _ x y -> if Arithmetic.compare x y <= 0 then x else y)
        |> onMachine Cost.Light (lazy <@ Machine.min @>)

    member _.Max: BuiltIn =
        fraction ("max", "max({0}, {1})", "the larger of the two")
        |> binary (x, y) (fun _ x y -> if Arithmetic.compare x y >= 0 then x else y)
        |> onMachine Cost.Light (lazy <@ Machine.max @>)

    member _.Factorial: BuiltIn =
        number ("factorial", "[0]!", "the factorial")
        |> unary { n with Kind = Parameter.Level 0 } NumberTheory.factorial
        |> withoutMachine Cost.Linear

    member _.Binomial: BuiltIn =
        number ("binomial", "binomial({0}, {1})", "the binomial coefficient: 0 for k < 0, and n may be negative")
        |> binary (n, k) NumberTheory.binomial
        |> withoutMachine Cost.Light

    member _.Gcd: BuiltIn =
        number ("gcd", "gcd({0}, {1})", "the greatest common divisor, never negative")
        |> binary (a, b) (plainly NumberTheory.gcd)
        |> onMachine Cost.Heavy (lazy <@ Machine.gcd @>)

    member _.Lcm: BuiltIn =
        number ("lcm", "lcm({0}, {1})", "the least common multiple, never negative")
        |> binary (a, b) NumberTheory.lcm
        |> onMachine Cost.Heavy (lazy <@ Machine.lcm @>)

    member _.Xor: BuiltIn =
        number ("xor", "xor({0}, {1})", "the bitwise exclusive or, in two's complement")
        |> binary (a, b) (plainly (^^^))
        |> onMachine Cost.Light (lazy <@ Machine.xor @>)

    member _.BitAnd: BuiltIn =
        number ("bitand", "bitand({0}, {1})", "the bitwise and, in two's complement")
        |> binary (a, b) (plainly (&&&))
        |> onMachine Cost.Light (lazy <@ Machine.bitAnd @>)

    member _.BitOr: BuiltIn =
        number ("bitor", "bitor({0}, {1})", "the bitwise or, in two's complement")
        |> binary (a, b) (plainly (|||))
        |> onMachine Cost.Light (lazy <@ Machine.bitOr @>)

    member _.Nu2: BuiltIn =
        number ("nu2", "ν₂({0})", "the exponent of 2 in a nonzero integer")
        |> unary n (fun _ n -> NumberTheory.valuation n 2I)
        |> onMachine Cost.Light (lazy <@ Machine.nu2 @>)
        |> onlyWhere (firstIs NotEqual "every power of 2 divides 0")

    member _.Valuation: BuiltIn =
        number ("valuation", "ν_[1]({0})", "the exponent of p in a nonzero integer")
        |> binary (n, { radix with Name = "p" }) (plainly NumberTheory.valuation)
        |> onMachine Cost.Heavy (lazy <@ Machine.valuation @>)
        |> onlyWhere (firstIs NotEqual "every power divides 0")

    member _.PopCount: BuiltIn =
        number ("popcount", "popcount({0})", "the number of ones in base 2")
        |> unary natural (plainly BigInteger.PopCount)
        |> onMachine Cost.Light (lazy <@ Machine.popCount @>)

    member _.BaseDigitSum: BuiltIn =
        number ("digitsum", "digitsum({0}, {1})", "the sum of the digits in base b")
        |> binary (natural, radix) (plainly NumberTheory.digitSum)
        |> onMachine Cost.Heavy (lazy <@ Machine.digitSum @>)

    member _.FloorSqrt: BuiltIn =
        number ("sqrtint", "⌊√({0})⌋", "the square root, rounded down")
        |> unary x (plainly NumberTheory.floorSqrt)
        |> onMachine Cost.Light (lazy <@ Machine.floorSqrt @>)
        |> onlyWhere isNotNegative

    member _.CeilingSqrt: BuiltIn =
        number ("ceilsqrt", "⌈√({0})⌉", "the square root, rounded up")
        |> unary x (plainly NumberTheory.ceilingSqrt)
        |> onMachine Cost.Light (lazy <@ Machine.ceilingSqrt @>)
        |> onlyWhere isNotNegative

    member _.Log2: BuiltIn =
        number ("log2", "⌊log₂({0})⌋", "the floored logarithm to base 2")
        |> unary x (fun _ x -> NumberTheory.floorLog x 2I)
        |> onMachine Cost.Light (lazy <@ Machine.log2 @>)
        |> onlyWhere (firstIs Greater "it takes a positive number")

    member _.FloorLog: BuiltIn =
        number ("logint", "⌊log_[1]({0})⌋", "the logarithm to base b, rounded down")
        |> binary (x, radix) (plainly NumberTheory.floorLog)
        |> onMachine Cost.Heavy (lazy <@ Machine.floorLog @>)
        |> onlyWhere isPositive

    member _.CeilingLog: BuiltIn =
        number ("ceillog", "⌈log_[1]({0})⌉", "the logarithm to base b, rounded up")
        |> binary (x, radix) (plainly NumberTheory.ceilingLog)
        |> onMachine Cost.Heavy (lazy <@ Machine.ceilingLog @>)
        |> onlyWhere isPositive
