/// General arithmetic against what defines it, exactly and on 64 bits.
module Mersenne.Spec.Tests.Functions.ArithmeticTests

open System
open System.Numerics
open Expecto
open Mersenne.Spec

let private call symbol (arguments: Value list) =
    Engine.call Engine.core Limits.generous symbol (Array.ofList arguments)

let private on symbol arguments = Value.integer (call symbol (List.map Value.Integer arguments))
let private ratio a b = Arithmetic.apply 1_000_000 Divide (Value.Integer a) (Value.Integer b)
let private power radix exponent = Arithmetic.apply 1_000_000 Power (Value.Integer radix) (Value.Integer exponent)
let private (<=.) a b = Arithmetic.compare a b <= 0
let private (<.) a b = Arithmetic.compare a b < 0

/// Squares, powers and their neighbours, where a floating-point estimate is wrong if it ever is.
let private awkward = [
    yield! [ 1I .. 70I ]
    for radix in [ 2I; 3I; 10I; 94906267I; 3037000499I ] do
        for exponent in [ 1..70 ] @ [ 127; 500; 1001 ] do
            for step in -1I .. 1I -> BigInteger.Pow(radix, exponent) + step
]

let private fractions =
    awkward
    |> List.collect (fun n -> [ ratio n 1I; ratio 1I n; ratio (7I * n + 1I) 7I; ratio (7I * n - 1I) 7I ])

let private machineEdges = [
    yield! [ -12L .. 12L ]
    for n in awkward do
        if n.GetBitLength() > 50L && n.GetBitLength() < 64L then
            yield! [ int64 n; -(int64 n) ]
    Int64.MinValue
]

let private messageOf symbol arguments =
    try
        string (call symbol arguments)
    with :? ObstacleException as error ->
        error.Message

let private agreesOnMachine (symbol, binding: CoreBinding.Binding) =
    test $"{(Signature.ofSymbol symbol).Spelling} on 64 bits is exact, and gives up only where it must" {
        let cases =
            if binding.Order.Length = 1 then
                List.map List.singleton machineEdges
            else
                [
                    for a, b in
                        List.allPairs machineEdges (machineEdges |> List.filter (fun n -> n % 5L <> 1L && n > -20L)) ->
                        [ a; b ]
                ]

        let obstacle = Preconditions.obstacle Limits.generous symbol

        for case in cases do
            let given = [| for n in case -> Value.Integer(bigint n) |]

            let exact =
                if (obstacle given).IsSome then
                    None
                else
                    Some(Value.integer (call symbol (List.ofArray given)))

            let native =
                try
                    Some(
                        bigint (
                            unbox<int64>(
                                Reflection.MethodInvoker
                                    .Create(binding.Method)
                                    .Invoke(null, Span [| for n in case -> box n |])
                            )
                        )
                    )
                with :? OverflowException ->
                    None

            // The least long has no absolute value.
            if native.IsSome || not (List.contains Int64.MinValue case) then
                Expect.equal native (exact |> Option.filter (fun n -> n.GetBitLength() < 64L)) $"{case}"
    }

[<Tests>]
let tests =
    testList "Functions.Arithmetic" [
        test "a root lies between two squares" {
            for x in Value.ofInt 0 :: fractions do
                let low, high =
                    Value.integer (call Symbol.FloorSqrt [ x ]), Value.integer (call Symbol.CeilingSqrt [ x ])

                Expect.isTrue (power low 2I <=. x && x <. power (low + 1I) 2I) $"floor at {x}"
                Expect.equal high (if power low 2I = x then low else low + 1I) $"ceiling at {x}"
        }

        test "a logarithm lies between two powers" {
            for radix, x in List.allPairs [ 2I; 3I; 10I; 3037000499I ] fractions do
                let log symbol = Value.integer (call symbol [ x; Value.Integer radix ])
                let low = log Symbol.FloorLog
                Expect.isTrue (power radix low <=. x && x <. power radix (low + 1I)) $"floor at {x}"
                Expect.equal (log Symbol.CeilingLog) (if power radix low = x then low else low + 1I) $"ceiling at {x}"
        }

        test "compiled roots and logarithms of fractions are exact, and give up only below 1" {
            let none, x = Threading.CancellationToken.None, Binary(Divide, Variable "n", Number 7I)
            let interpreter = Interpreter(Engine.core, Limits.generous, [], none)

            for symbol, rest in
                [ Symbol.FloorSqrt, []; Symbol.CeilingSqrt, []; Symbol.FloorLog, [ 3I ]; Symbol.CeilingLog, [ 3I ] ] do
                let compiled = Compiler.term Engine.core [] "n" (Call(symbol, x :: List.map Number rest))
                let fallback = compiled.NewFallback(interpreter, none)

                for n in -10L .. 600L do
                    try
                        let native = string (compiled.Code.Invoke(fallback, n))

                        Expect.equal
                            native
                            (messageOf symbol (ratio (bigint n) 7I :: List.map Value.Integer rest))
                            $"{symbol} at {n}/7"
                    with :? OverflowException ->
                        Expect.isLessThan n 7L $"{symbol} gave up"
        }

        test "a valuation is the exponent that was put in" {
            for p, exponent in List.allPairs [ 2I; 3I; 6I; 1I <<< 70 ] [ 0..130 ] do
                let n = -BigInteger.Pow(p, exponent) * (5I * p + p / 2I)
                Expect.equal (on Symbol.Valuation [ n; p ]) (bigint exponent) $"{p}^{exponent}"
        }

        test "a digit sum adds the digits" {
            let rec byDigits n radix = if n = 0I then n else n % radix + byDigits (n / radix) radix

            for n, radix in
                List.allPairs (0I :: List.filter (fun (n: bigint) -> n.GetBitLength() < 2000L) awkward) [
                    2I
                    3I
                    10I
                    1I <<< 70
                ] do
                Expect.equal (on Symbol.BaseDigitSum [ n; radix ]) (byDigits n radix) $"{n} in base {radix}"
        }

        test "zeros and negative numbers follow the usual conventions" {
            let pairs = [ [ 0I; 0I ]; [ -12I; 18I ]; [ 0I; -5I ]; [ -4I; -6I ] ]
            let values symbol = List.map (on symbol >> int) pairs
            Expect.equal (values Symbol.Gcd) [ 0; 6; 5; 2 ] "gcd"
            Expect.equal (values Symbol.Lcm) [ 0; 36; 0; 12 ] "lcm"
            Expect.equal (values Symbol.Xor) [ 0; -26; -5; 6 ] "xor"
            Expect.equal (values Symbol.BitAnd) [ 0; 16; 0; -8 ] "bitand"
            Expect.equal (values Symbol.BitOr) [ 0; -10; -5; -2 ] "bitor"
            Expect.equal [ for a in -1I .. 1I -> string (call Symbol.Sign [ ratio a 9I ]) ] [ "-1"; "0"; "1" ] "sign"
        }

        for symbol in Signature.all.Value do
            for binding in Option.toList (Engine.literal.Native symbol) do
                agreesOnMachine (symbol, binding)

        for symbol, arguments, expected in
            [
                Symbol.Ancestor, [ -1, 1; 0, 1 ], "pi(-1, 0) is undefined: its first argument, l, starts at 0"
                Symbol.Ancestor, [ 0, 1; -1, 1 ], "pi(0, -1) is undefined: its second argument, r, starts at 0"
                Symbol.Gcd, [ 1, 1; 1, 2 ], "gcd(1, 1/2) is undefined: its second argument, b, takes an integer"
                Symbol.Valuation, [ 8, 1; 1, 1 ], "valuation(8, 1) is undefined: its second argument, p, starts at 2"
                Symbol.Valuation, [ 0, 1; 3, 1 ], "valuation(0, 3) is undefined: every power divides 0"
                Symbol.CeilingSqrt, [ -1, 2 ], "ceilsqrt(-1/2) is undefined: a negative number has no square root"
                Symbol.FloorLog, [ 0, 1; 3, 1 ], "logint(0, 3) is undefined: only a positive number has a logarithm"
            ] do
            test expected {
                Expect.equal
                    (messageOf symbol [ for a: int, b: int in arguments -> ratio (bigint a) (bigint b) ])
                    expected
                    "message"
            }
    ]
