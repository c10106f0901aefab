/// Sets a proof's outcome against evaluation, which shares no code with the automata or with the core.
module internal Mersenne.Spec.Tests.Proving.Oracle

open System
open System.Text.RegularExpressions
open System.Threading
open Mersenne.Spec

let parse text =
    match ClaimText.parseClaim text with
    | Ok claim -> claim.Statement
    | Error error -> failwith $"{text}: {error.Message}"

/// By the automata alone.
let outcomeWithin budget statement = (Automatic.prove budget CancellationToken.None statement).Outcome
let outcomeOf text = outcomeWithin ProofBudget.standard (parse text)

/// How many generated claims must be refuted. The near-misses are sampled in proportion, and all run at 10,000.
let sampleSize =
    match Environment.GetEnvironmentVariable "MERSENNE_PROOF_SAMPLE" with
    | null -> 300
    | text -> int text

let private words longest =
    let longer words =
        [
            for word in words do
                for digit in "012" -> word + string digit
        ]
        |> List.filter Definitions.Words.isAdmissible

    [ 1..longest ]
    |> List.scan (fun words _ -> longer words) [ "" ]
    |> List.concat
    |> List.map Value.Word

/// Long runs of ones and of zeros, where the counters saturate.
let private farOut = [
    for k in [ 19; 41 ] do
        for j in [ -k - 1; -k; 1 - k; -2; -1; 0; 1 ] -> (1I <<< k) + bigint j
]

let private cases (statement: Statement) =
    let largest, longest = [ 0, 0; 140, 5; 17, 3; 6, 2; 2, 1 ].[min 4 statement.Variables.Length]

    let values isLast sort =
        if sort = Sort.Word then
            words longest
        else
            [ 0I .. bigint largest ] @ [ -1I; -2I; -3I ] @ (if isLast then farOut else [])
            |> List.map Value.Integer

    let extend prefixes (at, (_, sort)) =
        Seq.allPairs prefixes (values (at = statement.Variables.Length - 1) sort)
        |> Seq.map (fun (prefix, value) -> prefix @ [ value ])

    statement.Variables |> List.indexed |> List.fold extend (Seq.singleton [])

let private judge (statement: Statement) =
    let limits = { Bits = 600; Steps = 3_000L; Depth = 3_000L; UsesTables = false }

    let judge =
        Judge(Engine.reference, limits, Statement.expand { statement with Regions = [] }, CancellationToken.None)

    fun case -> judge.Decide(Array.ofList case)

/// The cases at which the statement is false or undefined.
let failures statement =
    let decide = judge statement

    cases statement
    |> Seq.choose (fun case ->
        match decide case with
        | Judgement.Failed(Fault.Blocked(Obstacle.Endless, _)) -> None
        | Judgement.Failed fault -> Some(case, fault)
        | _ -> None)

let isRefuted statement = failures statement |> Seq.exists (snd >> _.IsBroken)

/// Why the outcome is wrong, if evaluation shows that it is.
let objection (statement: Statement) outcome =
    let names = List.map fst statement.Variables

    let failureAmong covers =
        failures statement
        |> Seq.tryFind covers
        |> Option.map (fun failure -> $"%A{outcome}, yet %A{failure}")

    match outcome with
    | OutOfReach _ -> None
    | Proved -> failureAmong (fun _ -> true)
    | ProvedAtLevels levels ->
        let within (case: Value list) (range: Match) =
            let level = Value.integer case[List.findIndex ((=) range.Groups[2].Value) names]
            bigint.Parse range.Groups[1].Value <= level && level <= bigint.Parse range.Groups[3].Value

        failureAmong (fun (case, _) ->
            let ranges = Regex.Replace(levels.Replace('−', '-'), @"(\S+) = (-?\d+)", "$2 ≤ $1 ≤ $2")
            Regex.Matches(ranges, @"(-?\d+) ≤ (\S+) ≤ (-?\d+)") |> Seq.forall (within case))
    | Disproved assignment ->
        let read (_, sort) (_, text: string) =
            if sort = Sort.Word then Value.Word text else Value.Integer(bigint.Parse text)

        let witness = List.map2 read statement.Variables assignment

        match judge statement witness, witness, statement.Clauses |> List.collect (_.Formula >> Formula.conjuncts) with
        | (Judgement.Passed _ | Judgement.Outside _), _, _ -> Some $"%A{outcome}, which is no counterexample"
        | _, [ Value.Integer least ], [ _ ] -> failureAmong (fun (case, _) -> abs (Value.integer case.Head) < abs least)
        | _ -> None
