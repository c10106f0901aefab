/// A claim that an earlier build read in another way than this one does.
module internal Mersenne.Spec.Api.StoredClaim

open System.Text.Json
open Mersenne.Spec

/// The first formula of a conjunction, and the given number of others.
let rec private separate (count: int) (joined: Formula) : (Formula * Formula list) option =
    match joined with
    | _ when count = 0 -> Some(joined, [])
    | Connect(And, earlier, last) ->
        separate (count - 1) earlier |> Option.map (fun (first, rest) -> first, rest @ [ last ])
    | _ -> None

/// The statement that was searched. Its formula and range were stored in full, and its definitions only as typed.
let statement (text: string) (part: JsonElement) : Statement option =
    let definitions = text.Substring(0, text.TrimEnd([| ';'; '.'; ' ' |]).LastIndexOf ';' + 1)
    let clause, hypotheses = List.exactlyOne (Stored.items "clauses" part), Stored.texts "hypotheses" part
    let formulas = Stored.text "formula" clause :: hypotheses |> List.map (fun formula -> $"({formula})")
    let variables = Stored.texts "variables" part

    match ClaimText.parseClaim (definitions + String.concat " and " formulas) with
    | Ok { Statement = read } when (List.except variables (List.map fst read.Variables)).IsEmpty ->
        separate hypotheses.Length read.Clauses.Head.Formula
        |> Option.map (fun (formula, conditions) -> {
            read with
                Variables = [ for name in variables -> name, Sort.Integer ]
                Hypotheses = conditions
                Clauses = [ { read.Clauses.Head with Formula = formula } ]
        })
    | _ -> None

let saySame (one: Statement) (other: Statement) : bool =
    let conditions (statement: Statement) : Formula list = List.collect Formula.conjuncts statement.Hypotheses

    one.Clauses = other.Clauses
    && (List.except (conditions one) (conditions other)).IsEmpty
    && (List.except (conditions other) (conditions one)).IsEmpty

/// The first release, which stored no reading, rounded a logarithm down before it rounded what was around it.
let roundedTooSoon (result: JsonElement) : bool =
    (Stored.optional "claim" result).IsNone
    && System.Text.RegularExpressions.Regex.IsMatch(
        Stored.text "title" result,
        @"(ceil\w*\(|⌈|floor\(\s*\d|⌊\s*\d)[^;=<>]*log"
    )
