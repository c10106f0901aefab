namespace Mersenne.Spec.Api

open System
open System.IO
open System.Threading
open Mersenne.Spec

/// How much a baseline records.
type internal BaselineSize = { Functions: int; Statements: int }

[<NoEquality; NoComparison>]
type internal BaselineContents = { Size: BaselineSize; WriteJson: Action<Stream> }

/// There are no contents while an entry is refuted or inconclusive.
[<NoEquality; NoComparison>]
type internal BaselineReport = { Run: RunReport; Contents: BaselineContents | null }

type internal DifferenceReport = { Subject: string; Description: string; IsRegression: bool }

[<NoEquality; NoComparison>]
type internal ComparisonReport = { Saved: BaselineSize; Differences: DifferenceReport[] }

module internal BaselineJob =
    let size (snapshot: Snapshot) : BaselineSize = {
        Functions = snapshot.Functions.Length
        Statements = snapshot.Statements.Length
    }

    /// Checks the whole catalogue first, conformance included. An interruption gives no report.
    let create (finish: Settings -> RecordedResult list -> RunReport -> CancellationToken -> 'Report) : Job<'Report> =
        let quick = Run.create RunCommand.Check (RunRequest.ofProfile Profile.Quick)
        let run = { quick with Settings = Snapshot.settings }

        Job.create run (List.map Question.ofEntry (Catalogue.all ())) (fun findings report interrupt ->
            interrupt.ThrowIfCancellationRequested()
            finish run.Settings (findings |> List.map _.Result) report interrupt)

/// Records the core's outputs and the catalogue, and says what has changed since.
[<AbstractClass; Sealed>]
type internal BaselineApi =
    static member Take() : Job<BaselineReport> =
        BaselineJob.create (fun settings results report interrupt ->
            if results |> List.exists (fun result -> result.Outcome > Outcome.Erratum) then
                { Run = report; Contents = null }
            else
                let snapshot = Snapshot.take settings results interrupt
                let write = Action<Stream>(Json.writeDocument (BaselineJson.write snapshot))
                let contents: BaselineContents = { Size = BaselineJob.size snapshot; WriteJson = write }
                { Run = report; Contents = contents })

    static member Compare(file: StoredFile) : Job<ComparisonReport> =
        let saved = BaselineJson.read file

        BaselineJob.create (fun settings results _ interrupt -> {
            Saved = BaselineJob.size saved
            Differences = [|
                for difference in Comparison.against saved settings results interrupt ->
                    {
                        Subject = difference.Subject
                        Description = difference.Description
                        IsRegression = difference.IsRegression
                    }
            |]
        })
