module Mersenne.Spec.Tests.ModelTests

open System.Threading
open Expecto
open Mersenne.Spec

/// What is wrong with the reading of a model's claim, if anything is.
let private objection (text, isInside, isTrue) =
    match ClaimText.parseClaim text with
    | Error problem -> Some(ParseError.render problem)
    | Ok parsed ->
        let statement = parsed.Statement
        let interpreter = Interpreter(Engine.core, Limits.generous, [], CancellationToken.None)
        let hypotheses = [ for hypothesis in statement.Hypotheses -> interpreter.Formula([ "m"; "n" ], hypothesis) ]
        let formula = interpreter.Formula([ "m"; "n" ], statement.Clauses.Head.Formula)

        let differs (m: int64, n: int64) =
            let values = [| Value.Integer(bigint m); Value.Integer(bigint n) |]
            List.forall (fun holds -> holds values) hypotheses <> isInside m n || formula values <> isTrue m n

        match List.allPairs [ -7L .. 7L ] [ -7L .. 7L ] |> List.tryFind differs with
        | Some values -> Some $"differs at {values}: {parsed.Reading}"
        | None when Set(List.map fst statement.Variables) <> Set [ "m"; "n" ] ->
            Some $"other variables: {parsed.Reading}"
        | None when Result.map _.Statement (ClaimText.parseClaim parsed.Reading) <> Ok statement ->
            Some $"reads back otherwise: {parsed.Reading}"
        | None -> None

[<Tests>]
let tests =
    testList "Claim text: model" [
        test "a claim has the model's domain and values around 0, and its reading reads back" {
            let random = System.Random 2026

            let wrong = [
                for round in 1..1500 do
                    let (text, _, _) as claim = Model.claim random (round % 3)
                    yield! objection claim |> Option.map (fun found -> $"{text}\n{found}") |> Option.toList
            ]

            Expect.isEmpty wrong ($"{wrong.Length} claims, such as\n" + String.concat "\n" (List.truncate 12 wrong))
        }
    ]
