namespace Mersenne.Spec.Api

open System
open System.Text.Json
open Mersenne.Spec

/// A question, and the record of the evidence for each of its parts.
[<NoEquality; NoComparison>]
type internal StoredResult = {
    Question: Question
    /// The evidence is for an earlier reading of the text, which meant something else.
    IsMisread: bool
    Fingerprint: string
    Evidence: Evidence list
    Grounds: Grounds list
}

/// The JSON result of a run, read back.
[<NoEquality; NoComparison>]
type internal StoredRun = { Name: string; Run: Run; Results: StoredResult list }

module internal StoredRun =
    let readRequest (root: JsonElement) : RunRequest =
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

    /// The question as it was searched, and whether its text now means something else.
    let private readClaim (isThisBuild: bool) (id: string) (result: JsonElement) : (Question * bool) option =
        let text = Stored.text "title" result
        let today = ClaimText.parseClaim text |> Result.toOption |> Option.map (Question.ofClaim id text)

        let ofEarlier (statement: Statement) : Question * bool =
            let isAsToday (question: Question) : bool =
                StoredClaim.saySame statement question.Entry.Parts.Head.Statement

            {
                Entry = Runner.claim id text statement
                Reading = Some(Print.claim statement)
                Notes = Stored.texts "notes" result
            },
            not (Option.exists isAsToday today)

        match today |> Option.bind (EntryJson.recorded isThisBuild result) with
        | Some question -> Some(question, false)
        | None when isThisBuild -> None
        | None -> StoredClaim.statement text (List.exactlyOne (Stored.items "parts" result)) |> Option.map ofEarlier

    let private readResult (name: string) (isThisBuild: bool) (result: JsonElement) : StoredResult =
        let id, parts = Stored.text "id" result, Stored.items "parts" result

        let asked =
            if Stored.text "kind" result = EntryJson.kind EntryKind.Claim then
                readClaim isThisBuild id result
            else
                Catalogue.tryFind id
                |> Option.bind (Question.ofEntry >> EntryJson.recorded isThisBuild result)
                |> Option.map (fun question -> question, false)

        match asked with
        | None ->
            Refusal.raise $"{name} comes from a build in which {id} says something else. Merge it with that build."
        | Some(question, isMisread) -> {
            Question = question
            IsMisread = isMisread || (question.Entry.Kind.IsClaim && StoredClaim.roundedTooSoon result)
            Fingerprint = Stored.text "fingerprint" result
            Evidence =
                (question.Entry.Parts, parts)
                ||> List.map2 (fun part stored -> EvidenceJson.read part.Statement stored)
            Grounds = List.map EvidenceJson.readGrounds parts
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
