/// The last stage of a conformance check: the core against the definition on fixed edges, on every integer type.
module internal Mersenne.Spec.EdgeSearch

open System.Threading

/// A function's value, or the obstacle to it, with no exception for a call outside its domain.
let evaluator (engine: Engine) (symbol: Symbol) : Value[] -> Result<Value, Obstacle * string> =
    let obstacle, apply = Preconditions.obstacle Limits.generous symbol, engine.Exact symbol

    fun arguments ->
        try
            match obstacle arguments with
            | Some found -> Error found
            | None -> Ok(apply arguments)
        with :? ObstacleException as error ->
            Error(error.Obstacle, error.Message)

/// Smaller inputs come first.
let order (arguments: Value[]) : bigint list = [
    for value in arguments do
        bigint (Value.bits value)
        if value.IsWord then 0I else abs (Value.integer value)
]

/// For a case's serial number and its arguments: whether the core is right there, or a sentence on how it is wrong.
/// None where the definition has no value.
let judge (core: Engine) (symbol: Symbol) : int -> Value[] -> Result<unit, string> option =
    let actual, expected = evaluator core symbol, evaluator Engine.reference symbol
    let onLimited = Widths.disagreement core symbol

    let against (serial: int) (arguments: Value[]) (right: Value) : Result<unit, string> =
        let call () : string =
            (Signature.ofSymbol symbol).Spelling
            + "("
            + String.concat ", " (Array.map Print.value arguments)
            + ")"

        let wrong (how: string) : Result<unit, string> =
            Error $"{call ()} {how}, and by the definition is {Print.value right}"

        match actual arguments with
        | Error(_, thrown) -> Error thrown
        | Ok value when value <> right -> wrong $"is {Print.value value}"
        | Ok _ -> onLimited serial arguments right |> Option.fold (fun _ how -> wrong how) (Ok())

    fun serial arguments -> expected arguments |> Result.toOption |> Option.map (against serial arguments)

/// This shard's cases, and the least of them that fails.
let private stage (settings: Settings) (symbol: Symbol) (stop: CancellationToken) : Tally =
    let decide = judge settings.Core symbol
    let replacement = Engine.replacementOf settings.Core symbol

    let add (total: Tally) (serial: int, case: Value[]) : Tally =
        let isTaken = Settings.takes settings (int64 serial) && not stop.IsCancellationRequested

        match (if isTaken then decide serial case else None) with
        | Some(Ok()) when replacement |> Option.forall (fun own -> own.Takes case) ->
            Tally.add total (Judgement.tally case [] (Judgement.Passed []))
        | Some(Error how) ->
            let failed = Judgement.Failed(Fault.Blocked(Obstacle.CoreFault, how))
            Tally.add total (Judgement.tally case (order case) failed)
        | _ -> total

    let isSampled = settings.Edges.IsMost && List.contains Parameter.Base (Signature.ofSymbol symbol).Parameters
    let cases = EdgeInputs.ofSymbol symbol
    (if isSampled then EdgeInputs.share 0 cases else cases) |> List.indexed |> List.fold add Tally.empty

/// The random pass of a part, followed by the edges if the part compares the core with a definition.
let after (settings: Settings) (entry: Entry) (part: Part) (stop: CancellationToken) (random: Search) : Search =
    let isWanted = not settings.Edges.IsOmitted && entry.Kind.IsConformance && (Search.failure random).IsNone

    match (if isWanted then Conformance.subject part.Statement else None) with
    | None -> random
    | Some symbol ->
        let stages = random.Stages @ [ stage settings symbol stop ]

        {
            random with
                Stages = stages
                Ending = if stop.IsCancellationRequested then Ending.Interrupted else random.Ending
        }
