/// Mutated claims. CLAIM_FUZZ_CASES sets their number, for a long run.
module Mersenne.Spec.Tests.FuzzTests

open System
open System.Text.RegularExpressions
open Expecto
open Mersenne.Spec

let private tokensOf (text: string) = [|
    for token in Regex.Matches(text, @"\d+|[A-Za-z_]\w*|[<>!:=]=|<=>|=>|\.\.\.?|\s+|.") -> token.Value
|]

let private corpus =
    lazy
        [|
            let random = Random 1
            for range, _ in Samples.ranges -> tokensOf $"n > m for {range}"
            for text, _ in Samples.claims @ Samples.released @ Samples.mistakes -> tokensOf (text.Replace("§", ""))
            for _, text, _, _ in Samples.sequences -> tokensOf (text.TrimEnd '.' + "; a(n) > 0")

            for round in 1..150 do
                let text, _, _ = Model.claim random (round % 2)
                yield tokensOf text
        |]

let private strays = [|
    "\u0000"
    "😀"
    "\uD800"
    "\n"
    "'"
    "\""
    "_"
    "!"
    "1e9999"
    "99999999999999999999"
    "000"
    "{"
    "#"
    "₂"
    "⁻¹"
|]

let private mutated (random: Random) =
    let any () = corpus.Value[random.Next corpus.Value.Length]
    let tokens = ResizeArray(any ())

    for _ in 0 .. random.Next 2 do
        let at, donor = random.Next tokens.Count, any ()
        let from = random.Next donor.Length

        match random.Next 7 with
        | 0 when tokens.Count > 4 -> tokens.RemoveRange(at, min (random.Next(1, 4)) (tokens.Count - at))
        | 1 -> tokens.Insert(at, donor[from])
        | 2 -> tokens.InsertRange(at, donor[from .. from + random.Next 8])
        | 3 -> tokens.InsertRange(at, tokens.GetRange(at, min (random.Next(1, 8)) (tokens.Count - at)))
        | 4 -> tokens[at] <- strays[random.Next strays.Length]
        | 5 -> tokens[at] <- tokens[random.Next tokens.Count]
        | _ -> tokens[at] <- donor[from]

    String.Concat tokens

/// Tokens of the same kind with another meaning. Brackets and punctuation have none.
let private alternatives (token: string) =
    match token with
    | "+"
    | "-"
    | "*"
    | "/"
    | "^"
    | "−" -> [ "+"; "-"; "/" ]
    | "="
    | "=="
    | "!="
    | "<"
    | "<="
    | ">"
    | ">="
    | "≤"
    | "≥" -> [ "="; "<"; ">" ]
    | _ when Char.IsAsciiDigit token[0] -> [ token + "0"; token + "1"; "7" + token ]
    | _ when Char.IsAsciiLetter token[0] -> [ "w9"; "7" ]
    | _ -> []

let private meaning text = ClaimText.parseClaim text |> Result.map (fun parsed -> parsed.Statement, parsed.Assumptions)

/// Where arithmetic itself leaves a token no effect: beside a root, whose factors are multiplied out, a factor or an
/// exponent of 0; and the shift in a(n - 1) = 5, which holds at every index.
let private isAnnulled (before: string) (after: string) =
    let shiftsConstant = Regex.IsMatch(before, @"\(n *[+-] *$") && Regex.IsMatch(after, @"^\) *:?= *\d+ *;")

    // A zero annuls nothing in a later clause, on the other side of an inequality, or in the range.
    let followsZero = Regex.IsMatch(before, @"(?<![\d.])0+[*(](?:(?!\bfor\b)[^;<>≤≥])*$")

    shiftsConstant
    || (before + after).Contains "sqrt" && (followsZero || Regex.IsMatch(after, @"^\^0+(?![\d.])"))

/// Whether the text is accepted, or what is wrong with how it is treated.
let private outcome (random: Random) (text: string) =
    match ClaimText.parseClaim text with
    | Error problem when problem.Position < 0 || problem.Position > text.Length -> Error "the caret is outside the text"
    | Error problem when
        problem.Message.Contains "  "
        || not (Regex.IsMatch(ParseError.render problem, @"^\S.{8,}\n  .*\n +\^$"))
        ->
        Error $"a broken message: {problem.Message}"
    | Error _ -> Ok false
    | Ok parsed when Result.map fst (meaning parsed.Reading) <> Ok parsed.Statement ->
        Error $"reads back otherwise: {parsed.Reading}"
    | Ok parsed ->
        let tokens = tokensOf text
        let changed at other = String.Concat(Array.updateAt at other tokens)

        let hasNoEffect at =
            alternatives tokens[at]
            |> List.forall (fun other -> meaning (changed at other) = Ok(parsed.Statement, parsed.Assumptions))
            && not (isAnnulled (String.Concat tokens[.. at - 1]) (String.Concat tokens[at + 1 ..]))

        // 0e+5 is 0, whatever its exponent.
        let scalesZero at = Regex.IsMatch(String.Concat tokens[.. at - 1], @"(?<![\d.])[0.]+[eE]\+$")

        let places =
            [| 0 .. tokens.Length - 1 |]
            |> Array.filter (fun at -> not (alternatives tokens[at]).IsEmpty && not (scalesZero at))

        random.Shuffle places

        match places |> Array.truncate 4 |> Array.tryFind hasNoEffect with
        | Some at -> Error $"""no effect: {changed at $"»{tokens[at]}«"}"""
        | None -> Ok true

[<Tests>]
let tests =
    testList "Claim text: fuzzing" [
        test "a mutated claim is refused with a message, or reads back and has no token without effect" {
            let inputs =
                Environment.GetEnvironmentVariable "CLAIM_FUZZ_CASES"
                |> Option.ofObj
                |> Option.map int
                |> Option.defaultValue 5000

            let random, wrong = Random inputs, ResizeArray()
            let mutable accepted = 0

            for _ in 1..inputs do
                let text = mutated random

                match
                    (try
                        outcome random text
                     with error ->
                         Error $"{error}")
                with
                | Ok isAccepted -> accepted <- accepted + (if isAccepted then 1 else 0)
                | Error found -> wrong.Add $"{text}\n  {found}"

            Expect.isEmpty wrong ($"{wrong.Count} texts, such as\n" + String.concat "\n" (Seq.truncate 60 wrong))
            Expect.isGreaterThan accepted (inputs / 20) "accepted texts"
        }
    ]
