/// The 64-bit loop and the big-integer interpreter must agree, above all where values cross 2^63.
module Mersenne.Spec.Tests.Checking.CompiledLoopTests

open System
open Expecto
open FsCheck
open FsCheck.FSharp
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private nearBoundary =
    Gen.map3
        (fun exponent step sign -> sign * ((1I <<< exponent) + bigint (step: int)))
        (Gen.elements [ 0; 2; 5; 21; 31; 32; 61; 62; 63 ])
        (Gen.choose (-3, 3))
        (Gen.elements [ 1I; 1I; -1I ])

let private unary = [
    Symbol.Floor
    Symbol.Ceiling
    Symbol.Abs
    Symbol.Nu2
    Symbol.PopCount
    Symbol.Log2
    Symbol.BinaryCount
    Symbol.Parent
    Symbol.DigitSum
    Symbol.BinaryValue
    Symbol.NonbinaryValue
    Symbol.A080578
    Symbol.A004128
    Symbol.BinaryIndicator
]

let private levelled = [
    Symbol.Ancestor
    Symbol.BlockStart
    Symbol.Remainder
    Symbol.TauRow
    Symbol.Profile
    Symbol.Window
    Symbol.Tau
]

let private small most = Gen.choose (-1, most) |> Gen.map (bigint >> Number)

let rec private term depth =
    let leaf = Gen.frequency [ 3, Gen.constant (Variable "n"); 2, small 5; 1, Gen.map Number nearBoundary ]

    if depth = 0 then
        leaf
    else
        let inner = term (depth - 1)
        let relation = Gen.elements [ Equal; Less; AtLeast ]
        let condition = Gen.map3 (fun how left right -> Compare(how, left, right)) relation inner inner

        Gen.frequency [
            1, leaf
            1, Gen.map Negate inner
            6,
            Gen.map3
                (fun how left right -> Binary(how, left, right))
                (Gen.elements [ Add; Subtract; Multiply; Divide; Modulo ])
                inner
                inner
            1, Gen.map2 (fun radix exponent -> Binary(Power, radix, exponent)) inner (small 64)
            4, Gen.map2 (fun symbol operand -> Call(symbol, [ operand ])) (Gen.elements unary) inner
            2,
            Gen.map3
                (fun symbol level operand -> Call(symbol, [ level; operand ]))
                (Gen.elements levelled)
                (small 66)
                inner
            1, Gen.map3 (fun test yes no -> If(test, yes, no)) condition inner inner
            1,
            Gen.map2 (fun last summand -> Sum("k", Number 0I, last, Binary(Add, Variable "k", summand))) (small 3) inner
        ]

[<Tests>]
let tests =
    testCase "the compiled loop gives the interpreter's value, or gives up"
    <| fun () ->
        let interpreter = Interpreter(Engine.core, Limits.generous, [], none)
        let inputs = Gen.sampleWithSeed (Rnd 2UL) 0 24 nearBoundary |> Array.filter (fun n -> n.GetBitLength() < 64L)
        let mutable agreed, overflowed = 0, 0

        for term in Gen.sampleWithSeed (Rnd 1UL) 0 600 (term 3) do
            let compiled = Compiler.term Engine.core [] "n" term
            let fallback, exact = compiled.NewFallback(interpreter, none), interpreter.Term([ "n" ], term)

            for n in inputs do
                let expected =
                    try
                        Some(exact [| Value.Integer n |])
                    with :? ObstacleException ->
                        None

                let actual =
                    try
                        Some(compiled.Code.Invoke(fallback, int64 n))
                    with
                    | :? OverflowException -> None
                    | :? ArgumentException
                    | :? DivideByZeroException
                    | :? ObstacleException when expected.IsNone -> None

                match actual with
                | Some value ->
                    Expect.equal (Some(Value.Integer(bigint value))) expected $"{Print.term Plain term} at n = {n}"
                    agreed <- agreed + 1
                | None -> overflowed <- overflowed + (if expected.IsSome then 1 else 0)

        Expect.isGreaterThan agreed 2000 "cases on 64 bits"
        Expect.isGreaterThan overflowed 1000 "cases beyond them"
