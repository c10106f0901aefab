namespace Mersenne.Spec.Api

open System
open System.IO
open Mersenne.Spec

/// The record of a verdict, from best to worst. It may have been read from a file, so it certifies nothing.
type internal VerdictName =
    | Proved = 0
    | Holds = 1
    | Erratum = 2
    | Inconclusive = 3
    | Refuted = 4

type internal RegionReport = { Name: string; Cases: int64 }

/// The evidence for the clauses that share their variables.
type internal PartReport = {
    ClauseNames: string
    ClauseCount: int
    Cases: int64
    /// How far each pass got.
    Evidence: Labelled[]
    Regions: RegionReport[]
}

/// The nearest claim to a refuted one that the same search does not refute.
type internal SuggestionReport = {
    /// Such as "from n ≥ 1".
    Change: string
    Claim: string
    Verdict: VerdictName
    Evidence: Labelled[]
}

type internal ResultReport = {
    Entry: EntryHeading
    Verdict: VerdictName
    /// Why the verdict is not `proved` or `holds`: in one line, and in full.
    Summary: string | null
    Cause: string[]
    /// The counterexample of a claim, step by step.
    Steps: WorkingReport[]
    HasCounterexample: bool
    /// The command that gives this result again.
    Repeat: string
    /// An interruption left it without a verdict.
    IsUnfinished: bool
    RanOutOfTime: bool
    Cases: int64
    LargestBits: int64
    Parts: PartReport[]
    /// The other entries and the helper lemmas that its proof uses, directly or not.
    RestsOn: string[]
    /// A user's claim as it was read. Null for an entry of the catalogue.
    Reading: string | null
    Notes: string[]
    Suggestion: SuggestionReport | null
}

[<NoEquality; NoComparison>]
type internal RunReport = {
    Command: RunCommand
    Seed: uint64
    Shard: ShardRequest | null
    Results: ResultReport[]
    Deductions: Func<SmtLibFile[]>
    /// Writes the stored form, which `merge` reads.
    WriteJson: Action<Stream>
}

module internal ResultReport =
    let verdict (outcome: Outcome) : VerdictName =
        match outcome with
        | Outcome.Proved -> VerdictName.Proved
        | Outcome.Holds -> VerdictName.Holds
        | Outcome.Erratum -> VerdictName.Erratum
        | Outcome.Inconclusive -> VerdictName.Inconclusive
        | Outcome.Refuted -> VerdictName.Refuted

    let private evidence (shard: Shard) (result: RecordedPart) (grounds: Grounds) : Labelled[] = [|
        for search in result.Evidence.Searches do
            {
                Label = Keyword.pass search.Pass
                Text = Coverage.describe shard result.Part.Statement search
            }
        for proof in Option.toList result.Evidence.Proof do
            { Label = Keyword.pass Pass.Proof; Text = Account.proof proof grounds }
    |]

    let private ofPart (shard: Shard) (result: RecordedPart) (grounds: Grounds) : PartReport = {
        ClauseNames = StatementReport.clauseNames result.Part.Statement
        ClauseCount = result.Part.Statement.Clauses.Length
        Cases = result.Evidence.Searches |> List.sumBy (Search.total >> _.Cases)
        Evidence = evidence shard result grounds
        Regions = [| for name, cases in result.Regions -> { Name = name; Cases = cases } |]
    }

    let private ofSuggestion (suggestion: Suggestion) : SuggestionReport =
        let part = suggestion.Result.Parts.Head.Record

        {
            Change = suggestion.Change
            Claim = suggestion.Result.Entry.Title
            Verdict = verdict suggestion.Result.Outcome
            Evidence = evidence Shard.whole part (Grounds.ofEvidence part.Evidence)
        }

    let ofFinding (run: Run) (finding: Finding) : ResultReport =
        let question, result = finding.Question, finding.Result

        {
            Entry = StatementReport.heading question.Entry
            Verdict = verdict result.Outcome
            Summary = Option.toObj (Explanation.summary result)
            Cause = Array.ofList (Account.cause result)
            Steps = finding.Failing |> Option.toArray |> Array.collect WorkedReport.workings
            HasCounterexample = result.Counterexample.IsSome
            Repeat = Repeat.command Repeat.local run question
            IsUnfinished = Account.isUnfinished result
            RanOutOfTime = result.RanOutOfTime
            Cases = result.TotalCases
            LargestBits = result.LargestBits
            Parts = Array.ofList (List.map2 (ofPart run.Settings.Shard) result.Parts finding.Grounds)
            RestsOn = Array.ofList (Finding.restsOn finding)
            Reading = Option.toObj question.Reading
            Notes = Array.ofList question.Notes
            Suggestion = finding.Suggestion |> Option.map ofSuggestion |> Option.toObj
        }
