namespace Mersenne.Spec.Api

open System
open System.Text.Json
open Mersenne.Spec

/// A question, and the record of the evidence for each of its parts.
[<NoEquality; NoComparison>]
type internal StoredResult = {
    Question: Question
    Fingerprint: string
    Evidence: Evidence list
    Grounds: Grounds list
}

/// The JSON result of a run, read back.
[<NoEquality; NoComparison>]
type internal StoredRun = { Name: string; Run: Run; Results: StoredResult list }

module internal StoredRun =
    let private readRequest (root: JsonElement) : RunRequest =
        let settings = Stored.field "settings" root

        let given (name: string) (parse: string -> 'T) : Nullable<'T> =
            Stored.maybeText name settings |> Option.map parse |> Option.toNullable

        let passes (text: string) : PassName[] =
            text.Split ',' |> Array.map (Stored.choice "passes" (Enum.GetValues<PassName>()) Keyword.ofEnum)

        let shard (stored: JsonElement) : ShardRequest = {
            Index = Stored.number "index" stored
            Count = Stored.number "count" stored
        }

        {
            Profile = Stored.oneOf "profile" (Enum.GetValues<Profile>()) Keyword.ofEnum settings
            Passes = Stored.maybeText "passes" settings |> Option.map passes |> Option.toObj
            UpTo = given "upTo" bigint.Parse
            Time = given "time" (fun text -> TimeSpan.FromSeconds(Double.Parse text))
            Cases = given "cases" Int32.Parse
            Bits = given "bits" Int32.Parse
            Seed = Nullable(UInt64.Parse(Stored.text "seed" root))
            Jobs = Nullable()
            Shard = Stored.optional "shard" root |> Option.map shard |> Option.toObj
        }

    let private readQuestion (result: JsonElement) : Question option =
        let id = Stored.text "id" result

        if Stored.text "kind" result = EntryJson.kind EntryKind.Claim then
            let text = Stored.text "title" result
            ClaimText.parseClaim text |> Result.toOption |> Option.map (Question.ofClaim id text)
        else
            Catalogue.all () |> List.tryFind (fun entry -> entry.Id = id) |> Option.map Question.ofEntry

    let private readResult (name: string) (isThisBuild: bool) (result: JsonElement) : StoredResult =
        let recorded (question: Question) : Question option =
            EntryJson.recorded isThisBuild result question.Entry
            |> Option.map (fun entry -> { question with Entry = entry })

        match readQuestion result |> Option.bind recorded with
        | None ->
            let id = Stored.text "id" result
            Refusal.raise $"{name} comes from a build in which {id} says something else. Merge it with that build."
        | Some question -> {
            Question = question
            Fingerprint = Stored.text "fingerprint" result
            Grounds = Stored.items "parts" result |> List.map EvidenceJson.readGrounds
            Evidence =
                (question.Entry.Parts, Stored.items "parts" result)
                ||> List.map2 (fun part stored -> EvidenceJson.read part.Statement stored)
          }

    let read (file: StoredFile) : StoredRun =
        let readRoot (root: JsonElement) : StoredRun =
            let commands = [ RunCommand.Check; RunCommand.Claim ]
            let command = Stored.field "settings" root |> Stored.oneOf "command" commands Keyword.ofEnum
            let run, build = Run.create command (readRequest root), Stored.text "build" root

            {
                Name = file.Name
                Run = { run with Build = build }
                Results = Stored.items "results" root |> List.map (readResult file.Name (build = run.Build))
            }

        Stored.read "a JSON result of check or claim" readRoot file
