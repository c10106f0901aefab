/// A fault at one level, one digit position or one integer type must fail the conformance check and the baseline.
module Mersenne.Spec.Tests.Functions.EdgeTests

open System
open System.Numerics
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Definitions
open Mersenne.Spec.Tests.Checking.Harness

let private numbers (arguments: Value[]) =
    arguments
    |> Array.map (fun value -> if value.IsWord then Words.value (Value.word value) else Value.integer value)

let private spoiled isAffected (call: Value[] -> Value) arguments =
    match call arguments with
    | right when not (isAffected (numbers arguments)) -> right
    | Value.Word digits -> Value.Word("0" + digits)
    | right -> Value.Integer(Value.integer right ^^^ 1I)

let private everywhere symbol isAffected =
    symbol,
    {
        Engine.core with
            Exact = fun wanted -> (if wanted = symbol then spoiled isAffected else id) (Engine.core.Exact wanted)
    }

let private onType symbol name change =
    let limited wanted = [
        for width, call in Engine.core.Limited wanted ->
            width, (if wanted = symbol && width.Name = name then change call else call)
    ]

    symbol, { Engine.core with Limited = limited }

let private wrapping (call: Value[] -> Value) arguments =
    try
        call arguments
    with :? OverflowException ->
        Value.ofInt 0

let private twos (n: bigint) = if n.IsZero then -1 else int (BigInteger.TrailingZeroCount n)
let private inBlock h block (a: bigint[]) = a[0] = bigint (h: int) && a[1] >>> h + 1 = bigint (block: int)

let private faults = [
    "tau(37, ", everywhere Symbol.Tau (fun a -> a[0] = 37I && a[1] >= Solitons.frontEnd 37)
    "on Int128", onType Symbol.BinaryCount "Int128" (spoiled (fun _ -> true))
    $"H({1L <<< 47})", everywhere Symbol.PlateauLength (fun a -> twos a[0] = 47)
    "sigma(101, ", everywhere Symbol.Profile (inBlock 101 101)
    "W(83, ", everywhere Symbol.Window (fun a -> a[0] = 83I && a[1] > Solitons.mirror 83)
    "U(129, -", everywhere Symbol.Wave (fun a -> a[0] = 129I && a[1] < 0I)
    "rho(117, ", everywhere Symbol.Remainder (fun a -> a[0] = 117I && (Words.greedy a[1]).Contains '2')
    "G(-93, ", everywhere Symbol.TauRow (fun a -> a[0] = -93I)
    "Lambda(111)", everywhere Symbol.SeamWidth (fun a -> a[0] = 111I)
    "y(", everywhere Symbol.NonbinaryValue (fun a -> a[0].GetBitLength() = 107L)
    "successor(", everywhere Symbol.Successor (fun a -> (Words.greedy a[0]).EndsWith("2" + String('0', 76)))
    "sigmaq(3, 37, ",
    everywhere Symbol.BaseProfile (fun a -> a[0] = 3I && a[1] = 37I && a[2] > 38I * BigInteger.Pow(3I, 38))
    "rhoq(7, 101, ", everywhere Symbol.BaseRemainder (fun a -> a[0] = 7I && a[1] = 101I)
    $"Zq({1L <<< 40}, ", everywhere Symbol.BaseCount (fun a -> a[0].GetBitLength() = 41L)
    "on Int128", onType Symbol.BaseBinaryValue "Int128" (spoiled (fun a -> a[1] > (1I <<< 100)))
    "on ulong", onType Symbol.Parent "ulong" (spoiled (fun a -> a[0] >= (1I <<< 63)))
    "on uint", onType Symbol.Ancestor "uint" (spoiled (fun a -> a[0] = 19I && a[1] > (1I <<< 19)))
    "on UInt128", onType Symbol.Jump "UInt128" (spoiled (fun a -> a[0] = 90I))
    "is 0 on short", onType Symbol.BinaryValue "short" wrapping
    "throws OverflowException on byte",
    onType Symbol.DigitSum "byte" (fun call a -> if a[0] = Value.ofInt 255 then raise (OverflowException()) else call a)
]

let private isCaught (named: string, (symbol, core)) =
    let spelling = (Signature.ofSymbol symbol).Spelling

    test $"{spelling}: {named}" {
        let settings = {
            Snapshot.settings with
                Passes = [ Pass.Random ]
                RandomCases = 0
                Core = core
        }

        let result = Runner.runOne settings (entry $"core.{spelling}") none
        Expect.equal result.Outcome Outcome.Refuted "conformance"
        Expect.stringContains (Explanation.summary result).Value named "the conformance check names the input"

        let saved = {
            Function = Snapshot.functionName symbol
            Digests = [ "edges", Snapshot.ofBlock Engine.core none symbol "edges" ]
        }

        let difference = List.exactlyOne (Comparison.ofFunction core saved none)
        Expect.isTrue difference.IsRegression "baseline"
        Expect.stringContains difference.Description named "the baseline names the input"
    }

let private reaches name (wanted: int list) (found: int seq) = Expect.isEmpty (List.except found wanted) name

/// Only inputs in the domain count.
let private reachesEveryEdge symbol =
    let signature, obstacle = Signature.ofSymbol symbol, Preconditions.obstacle Limits.generous symbol
    let cases = EdgeInputs.ofSymbol symbol |> List.filter (obstacle >> Option.isNone)

    for at, parameter in List.indexed signature.Parameters do
        let values = cases |> List.map (fun case -> case[at])
        let name = $"{signature.Spelling}, {signature.Names[at]}"

        match parameter with
        | Parameter.Level least -> reaches name [ least..130 ] (List.map (Value.integer >> int) values)
        | Parameter.Row -> reaches name [ -130 .. 130 ] (List.map (Value.integer >> int) values)
        | Parameter.Base ->
            reaches name [ 2..17 ] [
                for q in values do
                    if Value.bits q < 8L then
                        int (Value.integer q)
            ]
        | _ -> reaches name [ 1..130 ] (List.map (Value.bits >> int) values)

[<Tests>]
let tests =
    testList "Functions.Edges" [
        yield! List.map isCaught faults

        test "every function meets every level and length up to 130" {
            List.iter reachesEveryEdge (Snapshot.coreSymbols ())
        }

        test "the summed tau is the walked one, at every position of the small depths" {
            for h in 0..5 do
                for xi in -2I * Solitons.timePeriod h .. bigint (2 * h + 5) * Solitons.timePeriod h do
                    Expect.equal
                        (Solitons.tau Numeration.greedy h xi)
                        (Solitons.tau Numeration.literal h xi)
                        $"{h}, {xi}"
        }

        test "shards share the edges" {
            let cases index count =
                let settings = {
                    Snapshot.settings with
                        Passes = [ Pass.Random ]
                        Shard = { Index = index; Count = count }
                }

                (Runner.runOne settings (entry "core.b") none).TotalCases

            Expect.equal (cases 1 3 + cases 2 3 + cases 3 3) (cases 1 1) "cases"
            Expect.isGreaterThan (cases 1 1) (int64 (EdgeInputs.ofSymbol Symbol.BinaryValue).Length) "edges"
        }
    ]
