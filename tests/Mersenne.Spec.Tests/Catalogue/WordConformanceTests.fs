/// The members of the core's words that no symbol stands for, against the literal definitions.
module Mersenne.Spec.Tests.Catalogue.WordConformanceTests

open Expecto
open Mersenne.Core
open Mersenne.Spec.Definitions

let rec private strings length =
    if length = 0 then [ "" ] else [ for rest in strings (length - 1) do for digit in "0123" -> $"{rest}{digit}" ]

let private language length = strings length |> List.filter Words.isAdmissible

[<Tests>]
let tests =
    testList "conformance" [
        testCase "OfLength lists the language in order"
        <| fun () ->
            for length in 0..7 do
                let listed = MersenneWord.OfLength<int64> length |> Seq.truncate 300 |> Seq.map string |> List.ofSeq
                Expect.equal listed (language length) $"length {length}"

        testCase "TryParse accepts exactly the language"
        <| fun () ->
            for text in List.collect strings [ 0..5 ] do
                let isWord, (word: MersenneWord<int64>) = MersenneWord.TryParse text
                let expected = if Words.isAdmissible text then true, text else false, ""
                Expect.equal (isWord, string word) expected text

        testCase "the comparison operators follow the order of words"
        <| fun () ->
            let words = List.collect language [ 0..4 ]

            for left, right in List.allPairs words words do
                let a, b = MersenneWord.Parse<int64> left, MersenneWord.Parse<int64> right
                let before, after = Words.precedes left right, Words.precedes right left

                let actual = [
                    MersenneWord<int64>.op_LessThan (a, b)
                    MersenneWord<int64>.op_GreaterThan (a, b)
                    MersenneWord<int64>.op_LessThanOrEqual (a, b)
                    MersenneWord<int64>.op_GreaterThanOrEqual (a, b)
                ]

                Expect.equal actual [ before; after; not after; not before ] $"'{left}' and '{right}'"
    ]
