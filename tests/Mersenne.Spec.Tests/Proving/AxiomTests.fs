/// Evaluates each axiom of deduction with the literal definitions, whether or not a proof reaches all its branches.
module Mersenne.Spec.Tests.Proving.AxiomTests

open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Deducing

let private limits: Limits = { Limits.forRandom 256 with Steps = 20_000L }

let private grid (arity: int) : int list list =
    let wide = [ -3 .. 14 ] @ [ 26; 27; 39; 40 ]

    match arity with
    | 1 -> [ for n in -3 .. 90 -> [ n ] ]
    | 2 -> [ for l, n in List.allPairs wide wide -> [ l; n ] ]
    | _ -> [ for (q, l), n in List.allPairs (List.allPairs [ 2..4 ] [ -4 .. 4 ]) wide -> [ q; l; n ] ]

/// The points where the axiom is defined, each with its truth.
let private outcomes (arity: int) (axiom: Formula) : (int list * bool) list =
    let isTrue =
        Interpreter(Engine.literal, limits, [], CancellationToken.None).Formula(Axioms.parameters arity, axiom)

    [
        for point in grid arity do
            try
                yield point, isTrue [| for value in point -> Value.ofInt value |]
            with :? ObstacleException ->
                ()
    ]

[<Tests>]
let tests: Test =
    testList "Proving.Axioms" [
        for symbol in Signature.all.Value do
            let signature = Signature.ofSymbol symbol

            if not (List.contains Parameter.Word signature.Parameters) then
                for axiom in Option.toList (Axioms.ofSymbol symbol) do
                    testCase (string symbol) (fun () ->
                        let found = outcomes signature.Parameters.Length axiom
                        Expect.isGreaterThan found.Length 10 "it is defined at enough points"
                        Expect.isEmpty (found |> List.filter (snd >> not)) "false at these")
    ]
