module Mersenne.Spec.Tests.RoundTripTests

open Expecto
open FsCheck
open FsCheck.FSharp
open Mersenne.Spec

let private samples count (generator: Gen<'T>) = Gen.sampleWithSeed (Rnd 2026UL) 10 count generator

let private parse text =
    match ClaimText.parseClaim text with
    | Ok parsed -> parsed.Statement
    | Error problem -> failtest $"{text}\n{ParseError.render problem}"

[<Tests>]
let tests =
    testList "Claim text: properties" [
        test "a printed formula parses to the same tree" {
            for text, definition, formula in samples 2000 ClaimGenerator.claim do
                let statement = parse text
                Expect.equal statement.Definitions [ definition ] text
                Expect.equal (List.map _.Formula statement.Clauses) [ formula ] text
        }

        test "a printed claim parses to the same variables, range and formula" {
            for text, _, _ in samples 2000 ClaimGenerator.claim do
                let statement = parse text
                Expect.equal (parse (Print.claim statement)) statement $"{text}\n{Print.claim statement}"
        }

        test "mangled text is a claim, or gets a message with a caret at a place in the text" {
            let mutable refused = 0

            for text in samples 5000 ClaimGenerator.mangled do
                match ClaimText.parseClaim text with
                | Ok parsed -> Expect.equal (parse (Print.claim parsed.Statement)) parsed.Statement text
                | Error problem ->
                    refused <- refused + 1
                    Expect.isTrue (0 <= problem.Position && problem.Position <= text.Length) text
                    Expect.isMatch (ParseError.render problem) @"^\S.{8,}\n  .*\n +\^$" text

                    Expect.isFalse
                        (problem.Message.Contains "  ")
                        $"A part of the message is missing: {problem.Message}\n{text}"

            Expect.isGreaterThan refused 3000 "most edits break a claim"
        }

        test "long integers print as the framework prints them" {
            let random = System.Random 7

            for digits in [ 1; 999; 1000; 1001; 2001; 4097; 20_000 ] do
                let noise = bigint.Parse(System.String(Array.init digits (fun _ -> char (random.Next(48, 58)))))

                for number in
                    [ 10I ** digits; 10I ** digits - 1I; 10I ** digits + 1I; noise; -noise; noise * 10I ** digits ] do
                    Expect.equal (Numeral.ofInteger number) (number.ToString()) $"{digits} digits"
        }
    ]
