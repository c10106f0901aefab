/// Reads the SMT-LIB of each deduction back, and evaluates its assertions with the literal definitions.
module Mersenne.Spec.Tests.Proving.ExportedFactTests

open System
open System.Collections.Generic
open System.Text.RegularExpressions
open System.Threading
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Deducing
open Mersenne.Spec.Proofs

type private Tree =
    | Leaf of string
    | Node of Tree list

let private assertions (text: string) =
    let tokens = Queue [ for found in Regex.Matches(Regex.Replace(text, ";.*", ""), @"[()]|[^\s()]+") -> found.Value ]

    let rec read () : Tree =
        match tokens.Dequeue() with
        | "(" ->
            let items = [
                while tokens.Peek() <> ")" do
                    yield read ()
            ]

            tokens.Dequeue() |> ignore
            Node items
        | word -> Leaf word

    [
        while tokens.Count > 0 do
            match read () with
            | Node [ Leaf "assert"; fact ] -> fact
            | _ -> ()
    ]

let private wordOf (code: bigint) = (string code).Substring 1
let private codeOf (word: string) = bigint.Parse("1" + word)
let private limits = { Limits.forRandom 64 with Steps = 3_000L; UsesTables = false }

let private builtIns =
    dict [
        for symbol in Signature.all.Value do
            let signature = Signature.ofSymbol symbol

            signature.Spelling
            + "."
            + String.concat "" [ for each in signature.Parameters -> if each.IsWord then "w" else "n" ],
            symbol
    ]

/// The functions of one file. Outside its domain each has a value that no fact could expect.
let private functionsOf (goal: Statement) (series: Head list) =
    let interpreter = Interpreter(Engine.literal, limits, goal.Definitions, CancellationToken.None)
    let known = Dictionary<string * bigint list, Value option>(HashIdentity.Structural)

    let termOf (name: string) (numbers: bigint list) =
        let arguments = List.map Number numbers

        match name.Split('.') with
        | [| "power"; _ |] -> Binary(Power, arguments[0], arguments[1])
        | [| "quotient"; _ |] -> Call(Symbol.Floor, [ Binary(Divide, arguments[0], arguments[1]) ])
        | [| "digits"; digits |] -> Digits digits
        | [| "own"; own |] -> Invoke(own, arguments)
        | [| "series"; place |] ->
            match series[int place - 1] with
            | Head.Series(operator, body) ->
                let filled =
                    Term.substitute (Map [ for at in 2 .. arguments.Length - 1 -> $"#{at - 1}", arguments[at] ]) body

                if operator.IsAdd then
                    Sum("#0", arguments[0], arguments[1], filled)
                else
                    Fold(Folding.Product, "#0", arguments[0], arguments[1], filled)
            | _ -> failwith name
        | _ ->
            let parameters = (Signature.ofSymbol builtIns[name]).Parameters

            Call(
                builtIns[name],
                List.map2
                    (fun (kind: Parameter) n -> if kind.IsWord then Digits(wordOf n) else Number n)
                    parameters
                    numbers
            )

    let valueOf name numbers =
        if not (known.ContainsKey((name, numbers))) then
            known[(name, numbers)] <-
                try
                    Some(interpreter.Term ([], termOf name numbers) [||])
                with :? ObstacleException as error when error.Obstacle.IsUndefined ->
                    None

        known[(name, numbers)]

    fun (name: string) numbers ->
        if name.StartsWith "returns." then
            if valueOf (name.Substring 8) numbers |> Option.exists _.IsInteger then 1I else 0I
        else
            match valueOf name numbers with
            | Some(Value.Integer number) -> number
            | Some(Value.Word word) -> codeOf word
            | _ when builtIns.ContainsKey name && (Signature.ofSymbol builtIns[name]).Returns.IsWord -> codeOf "0120"
            | _ -> -7I

let rec private number apply (point: Map<string, bigint>) tree : bigint =
    let each = List.map (number apply point)

    match tree with
    | Leaf word when Char.IsDigit word[0] -> bigint.Parse word
    | Leaf word when word[0] = '$' -> point[word]
    | Leaf name -> apply name []
    | Node(Leaf "+" :: terms) -> List.sum (each terms)
    | Node(Leaf "*" :: terms) -> List.reduce (*) (each terms)
    | Node(Leaf "-" :: terms) -> List.reduce (-) (each terms)
    | Node [ Leaf "ite"; condition; yes; no ] -> number apply point (if truth apply point condition then yes else no)
    | Node(Leaf name :: arguments) -> apply name (each arguments)
    | _ -> failwith $"%A{tree}"

and private truth apply point tree : bool =
    match tree with
    | Leaf "true" -> true
    | Leaf "false" -> false
    | Node(Leaf "and" :: parts) -> List.forall (truth apply point) parts
    | Node(Leaf "or" :: parts) -> List.exists (truth apply point) parts
    | Node [ Leaf "not"; inner ] -> not (truth apply point inner)
    | Node [ Leaf ">="; left; right ] -> number apply point left >= number apply point right
    | Node [ Leaf "="; left; right ] -> number apply point left = number apply point right
    | Node [ Leaf "distinct"; left; right ] -> number apply point left <> number apply point right
    | _ -> failwith $"%A{tree}"

let private draw (random: Random) (name, sort: Sort) =
    let pick (choices: 'T list) = choices[random.Next choices.Length]

    match name with
    | _ when sort.IsWord -> codeOf (pick [ ""; "0"; "1"; "2"; "10"; "11"; "12"; "01"; "020"; "101" ])
    | "q" -> pick [ 1I; 2I; 2I; 3I; 3I; 4I ]
    | "h"
    | "l"
    | "m"
    | "i"
    | "a"
    | "b"
    | "c"
    | "k" -> pick [ -1I; 0I; 0I; 1I; 1I; 1I; 2I; 2I; 3I ]
    | _ -> bigint (random.Next(-2, pick [ 3; 8; 30 ]))

/// The assertions that are false somewhere, but for the last, which must be false everywhere.
let private faultsOf (goal: Statement) (draft: Draft) (change: string -> string) =
    let premises, measure = Deducer.premises draft, draft.Certificate.Measure
    let facts = assertions (change (SmtLib.write (Subject.Claim "") goal measure premises))
    let apply, random = functionsOf goal (SmtLib.series goal measure premises), Random 1

    let outcomes = [
        for _ in 1 .. (if goal.Variables.IsEmpty then 1 else Oracle.sampleSize / 10) do
            let point = Map [ for variable in goal.Variables -> "$" + fst variable, draw random variable ]

            for place, fact in List.indexed facts do
                try
                    yield place, point, truth apply point fact = (place < facts.Length - 1)
                with :? ObstacleException ->
                    ()
    ]

    Expect.equal (List.distinctBy (fun (place, _, _) -> place) outcomes).Length facts.Length "every fact is evaluated"

    [
        for place, point, isRight in outcomes do
            if not isRight then
                $"assertion {place + 1} at %A{point}"
    ]

[<Tests>]
let tests =
    testList "Proving.ExportedFacts" [
        for item in Proofs.library.Scripted |> List.filter _.Plan.IsSome do
            testCase (Subject.name item.Source.Subject) (fun () ->
                Expect.isEmpty (faultsOf item.Source.Statement (Drafts.ofItem item) id) "false facts")

        for text in Drafts.typedClaims do
            testCase text (fun () ->
                let goal, draft = Drafts.ofClaim text
                Expect.isEmpty (faultsOf goal draft id) "false facts")

        testCase "a false fact is noticed" (fun () ->
            let goal, draft = Drafts.ofClaim "Z(2n) >= n for n >= 0"
            Expect.isNonEmpty (faultsOf goal draft _.Replace("(>= (Z.n (* 2 $n)) $n)", "(>= (Z.n $n) $n)")) "Z(n) ≥ n")
    ]
