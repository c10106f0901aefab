/// The table of functions in docs/claims.md is made from their records.
module Mersenne.Spec.Tests.Functions.ManualTests

open System
open System.IO
open FSharp.Reflection
open Expecto
open Mersenne.Spec

let private domain (builtIn: BuiltIn) = [
    for name, parameter in List.zip builtIn.Signature.Names builtIn.Signature.Parameters do
        match parameter, parameter.Least with
        | _, Some least -> $"{name} ≥ {least}"
        | Parameter.Word, _ -> $"word {name}"
        | Parameter.Rational, _ -> $"rational {name}"
        | _ -> ()
    for restriction in Option.toList builtIn.Restriction do
        "`" + Print.formula Plain (restriction.Stated(List.map Variable builtIn.Signature.Names)) + "`"
]

let private row symbol =
    let builtIn = BuiltIn.ofSymbol symbol
    let { Spelling = spelling; Names = names; Meaning = meaning; Returns = returns } = builtIn.Signature
    let value = if returns.IsTruth then "true if " + meaning else meaning
    $"""| `{spelling}({String.Join(", ", names)})` | {String.Join(", ", domain builtIn)} | {value} |"""

[<Tests>]
let tests =
    testList "Functions.Manual" [
        test "the manual lists every function as its record has it" {
            let listed =
                File.ReadLines(Path.Join(AppContext.BaseDirectory, "claims.md"))
                |> Seq.skipWhile ((<>) "| Function | Domain | Value |")
                |> Seq.takeWhile _.StartsWith('|')
                |> List.ofSeq

            let expected = "| Function | Domain | Value |" :: "|---|---|---|" :: List.map row Signature.all.Value

            if listed <> expected then
                failtest ("The table in docs/claims.md should be:\n" + String.Join('\n', expected) + "\n")
        }

        test "a name and the kinds of its arguments tell every function from the others" {
            let key symbol =
                let signature = Signature.ofSymbol symbol
                signature.Spelling, signature.Parameters |> List.map _.IsWord

            Expect.equal (List.distinctBy key Signature.all.Value) Signature.all.Value "symbols"

            Expect.equal Signature.all.Value.Length (FSharpType.GetUnionCases(typeof<Symbol>, true)).Length "all"
        }
    ]
