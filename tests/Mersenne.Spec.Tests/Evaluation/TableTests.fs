/// Tables, and every other shortcut for recurrences, must give exactly the interpreter's values.
module Mersenne.Spec.Tests.Evaluation.TableTests

open System
open System.Threading
open System.Threading.Tasks
open Expecto
open FsCheck
open FsCheck.FSharp
open Mersenne.Spec
open Mersenne.Spec.Tests.Evaluation.RecurrenceGenerator

let private none = CancellationToken.None
let private a = Invoke("a", [ n ])
let private withoutTables = { Limits.forRandom 4096 with Depth = 3_000L }

let private valueOf (evaluate: Value[] -> Value) index =
    try
        Some(evaluate [| Value.ofInt index |])
    with :? ObstacleException ->
        None

let private isMachineInteger (value: Value) = value.IsInteger && (Value.integer value).GetBitLength() < 64L

/// What one recurrence showed: how many terms its table had, the widest of them, and the first term it did not have.
type private Seen = { Tabled: int; Width: int; Next: Value option option }

let private compare last (definitions: Definition list) =
    let text = String.concat "; " (List.map (Print.definition Plain) definitions)
    let plain = PlainRecursion.terms definitions
    let exact = Interpreter(Engine.core, withoutTables, definitions, none).Term([ "n" ], a)
    let compiled = Compiler.term Engine.core definitions "n" a

    let fallback =
        compiled.NewFallback(
            Interpreter(Engine.core, { withoutTables with UsesTables = true }, definitions, none),
            none
        )

    let expected = Array.init (last + 1) plain

    // Each undefined term costs exceptions, so only a few are compared after the first.
    let until =
        expected
        |> Array.skip 2
        |> Array.tryFindIndex Option.isNone
        |> Option.fold (fun _ at -> min last (at + 6)) last

    for index in 0..until do
        let native =
            try
                Some(Value.Integer(bigint (compiled.Code.Invoke(fallback, int64 index))))
            with
            | :? OverflowException
            | :? ObstacleException -> None

        Expect.equal (valueOf exact index) expected[index] $"interpreted a({index}) of {text}"
        Expect.equal native (Option.filter isMachineInteger expected[index]) $"compiled a({index}) of {text}"

    let column = fallback.Column 0

    {
        Tabled = int (column.End - column.Start)
        Width = column.Width
        Next = Array.tryItem (int column.End) expected
    }

let private agree name seed last generator (wanted: (string * (Seen -> bool)) list) =
    testCase $"{name} recurrences have the same terms compiled, interpreted and by plain recursion"
    <| fun () ->
        let seen = Gen.sampleWithSeed (Rnd(uint64 seed)) 0 40 generator |> Array.map (compare last)

        for what, isOfKind in wanted do
            Expect.isGreaterThanOrEqual (Array.filter isOfKind seen).Length 4 what

let private lives last = "tables of every term", (fun seen -> seen.Tabled >= last)
let private dies = "tables that end at an undefined term", (fun seen -> seen.Tabled > 0 && seen.Next = Some None)

[<Tests>]
let tests =
    testList "tables" [
        agree "nested" 1 600 nested [ lives 600 ]
        agree "mutual" 2 600 mutual [ lives 600 ]
        agree "residue-class" 3 600 byResidue [ lives 600; dies ]
        agree "dying" 4 300 dying [ dies ]
        agree "self-referring" 5 150 selfReferring [ lives 150 ]

        agree "overflowing" 6 700 overflowing [
            "64-bit tables of every term", (fun seen -> seen.Tabled >= 700 && seen.Width = 8)
            "tables that end past 64 bits", (fun seen -> seen.Width = 8 && seen.Next |> Option.exists Option.isSome)
        ]

        testCase "a far term is the same when it is asked for first, and so is its residue"
        <| fun () ->
            let far = 4500
            let mutable defined = 0

            for definitions in Gen.sampleWithSeed (Rnd 7UL) 0 40 (Gen.oneof [ nested; mutual; byResidue; overflowing ]) do
                let expected = Array.last (Array.init (far + 1) (PlainRecursion.terms definitions))
                let text = String.concat "; " (List.map (Print.definition Plain) definitions)
                let limits = { Limits.generous with Depth = 20_000L }
                let first term = valueOf (Interpreter(Engine.core, limits, definitions, none).Term([ "n" ], term)) far

                let residue =
                    expected
                    |> Option.filter _.IsInteger
                    |> Option.map (fun term -> Arithmetic.apply 100_000 Modulo term (Value.ofInt 1009))

                Expect.equal (first a) expected text
                Expect.equal (first (Binary(Modulo, a, Number 1009I))) residue $"mod 1009: {text}"
                defined <- defined + Option.count expected

            Expect.isGreaterThan defined 15 "far terms that are defined"

        testCase "threads that share a table read the terms that one thread does"
        <| fun () ->
            let definitions =
                (Mersenne.Spec.Tests.Checking.Harness.parse
                    "a(n) := if(n <= 2, 1, a(n - a(n-1)) + a(n - a(n-2))); a(n) > 0")
                    .Definitions

            let sumOver (compiled: Compiled<Func<Fallback, int64, int64>>) piece =
                let fallback = compiled.NewFallback(Interpreter(Engine.core, Limits.generous, definitions, none), none)

                Seq.sum (
                    seq { for index in 1L .. 50_000L -> compiled.Code.Invoke(fallback, 50_000L * int64 piece + index) }
                )

            let alone, shared = Compiler.term Engine.core definitions "n" a, Compiler.term Engine.core definitions "n" a
            let sums = Array.zeroCreate 16
            Parallel.For(0, sums.Length, (fun piece -> sums[piece] <- sumOver shared piece)) |> ignore
            Expect.equal sums (Array.init sums.Length (sumOver alone)) "the sum of each piece"
    ]
