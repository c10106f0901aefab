namespace Mersenne.Spec.Api

open System
open System.Threading
open Mersenne.Spec

module internal Shards =
    [<Literal>]
    let private MostNamed = 10

    /// What the shards of one run agree on.
    let private aspects: (string * (StoredRun -> objnull)) list = [
        "build", fun shard -> box shard.Run.Build
        "number of shards", fun shard -> box shard.Run.Settings.Shard.Count
        "seed", fun shard -> box shard.Run.Settings.Seed
        "profile", fun shard -> box shard.Run.Request.Profile
        "--passes", fun shard -> box shard.Run.Settings.Passes
        "--up-to", fun shard -> box shard.Run.Settings.UpTo
        "--cases", fun shard -> box shard.Run.Settings.RandomCases
        "--bits", fun shard -> box shard.Run.Settings.Bits
        "statements",
        fun shard ->
            box [
                for saved in shard.Results -> saved.Question.Entry.Id, saved.Question.Entry.Title, saved.Fingerprint
            ]
    ]

    let requireOneRun (shards: StoredRun list) : unit =
        for aspect, read in aspects do
            for shard in shards.Tail do
                if not (Object.Equals(read shard, read shards.Head)) then
                    Refusal.raise
                        $"{shards.Head.Name} and {shard.Name} are not from one run: they differ in their {aspect}."

    let requireEachOnce (shards: StoredRun list) : unit =
        let count = shards.Head.Run.Settings.Shard.Count
        let byIndex = shards |> List.groupBy _.Run.Settings.Shard.Index

        for index, same in byIndex do
            let names = same |> List.map _.Name |> String.concat " and "

            if same.Length > 1 then
                Refusal.raise $"Shard {index} of {count} is repeated: {names}."
            elif index < 1 || index > count then
                Refusal.raise $"{names} is damaged: there is no shard {index} of {count}."

        if shards.Length < count then
            let missing = seq { 1..count } |> Seq.except (List.map fst byIndex) |> Seq.truncate MostNamed
            Refusal.raise $"""{count - shards.Length} of {count} shards missing: {String.Join(", ", missing)}."""

    /// One question's result, from what each shard stored of it.
    let private join (run: Run) (stored: StoredResult list) : RecordedResult =
        let result = EntryResult.merge run.Settings stored.Head.Question.Entry (stored |> List.map _.Evidence)

        if stored.Head.IsMisread && not result.Outcome.IsInconclusive then
            { result with Reservation = Some Reason.Misread }
        else
            result

    /// One shard has each part's proof. A merge drops a proof that one run would not have started.
    let private grounds (stored: StoredResult list) (result: RecordedResult) : Grounds list =
        (result.Parts, stored |> List.map _.Grounds |> List.transpose)
        ||> List.map2 (fun part ofShards ->
            ofShards
            |> List.tryFind (fun grounds -> grounds.IsByDeduction && part.Evidence.Proof.IsSome)
            |> Option.defaultValue Grounds.none)

    let merge (run: Run) (interrupt: CancellationToken) (stored: StoredResult list) : Finding * ResultReport =
        try
            let result = join run stored

            let finding = {
                Finding.complete run interrupt stored.Head.Question result with
                    Grounds = grounds stored result
            }

            finding, ResultReport.ofFinding run finding
        with problem when
            Stored.isDamage problem || (problem :? ObstacleException) || (problem :? IndexOutOfRangeException) ->
            Refusal.raise "One of the files is damaged: its evidence does not fit its statements."

/// Joins the shards of a run into what one run would have given.
[<AbstractClass; Sealed>]
type internal MergeApi =
    static member Merge(files: StoredFile seq, interrupt: CancellationToken) : RunReport =
        let shards = [ for file in files -> StoredRun.read file ]
        Shards.requireOneRun shards
        Shards.requireEachOnce shards
        let first = shards.Head

        if first.Results.IsEmpty then
            Refusal.raise $"{first.Name} holds no result."

        let run = {
            Run.create first.Run.Command { first.Run.Request with Shard = null } with
                Build = first.Run.Build
        }

        shards
        |> List.map _.Results
        |> List.transpose
        |> List.map (Shards.merge run interrupt)
        |> List.unzip
        ||> Job.report run
