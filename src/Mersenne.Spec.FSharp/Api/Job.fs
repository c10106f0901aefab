namespace Mersenne.Spec.Api

open System
open System.IO
open System.Threading
open Mersenne.Spec

/// A request that has been accepted. Nothing is checked until it is run.
[<NoEquality; NoComparison>]
type internal Job<'Report> = {
    /// Of the results to come.
    Ids: string[]
    /// Subscribes to the name of the pass at work and its cases so far. They come often, and from any thread.
    Watch: Action<Action<string, int64>>
    /// The action is called with each result, in order, as soon as it is ready.
    Run: Func<Action<ResultReport>, CancellationToken, 'Report>
}

[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal Job =
    let report (run: Run) (findings: Finding list) (results: ResultReport seq) : RunReport = {
        Command = run.Command
        Seed = run.Settings.Seed
        Shard = run.Request.Shard
        Results = Array.ofSeq results
        Deductions = Func<SmtLibFile[]>(fun () -> ProofReport.files findings)
        WriteJson =
            Action<Stream>(fun stream ->
                Json.writeDocument (ResultJson.document run (List.map (ResultJson.result run []) findings)) stream)
    }

    /// Checks the questions. `finish` makes the job's report.
    let create
        (run: Run)
        (questions: Question list)
        (finish: Finding list -> RunReport -> CancellationToken -> 'Report)
        : Job<'Report> =
        let watchers = ResizeArray<Action<string, int64>>()

        let progress (pass: Pass) (cases: int64) : unit =
            for watcher in watchers do
                watcher.Invoke(Keyword.pass pass, cases)

        let check (onResult: Action<ResultReport>) (interrupt: CancellationToken) : 'Report =
            let waiting, findings, results = Collections.Generic.Queue questions, ResizeArray(), ResizeArray()

            let record (result: EntryResult) : unit =
                let finding = Finding.complete run interrupt (waiting.Dequeue()) result.Record
                let reported = ResultReport.ofFinding run finding
                findings.Add finding
                results.Add reported
                onResult.Invoke reported

            Runner.run
                { run.Settings with Progress = Action<Pass, int64> progress }
                (questions |> List.map _.Entry)
                (Action<EntryResult> record)
                interrupt
            |> ignore

            finish (List.ofSeq findings) (report run (List.ofSeq findings) results) interrupt

        {
            Ids = [| for question in questions -> question.Entry.Id |]
            Watch = Action<Action<string, int64>> watchers.Add
            Run = Func<_, _, _> check
        }

    let ofQuestions (run: Run) (questions: Question list) : Job<RunReport> =
        create run questions (fun _ report _ -> report)

    /// An interruption gives no page, since half a report must not replace a whole one.
    let page (run: Run) (selectors: string[]) (questions: Question list) : Job<PageReport> =
        create run questions (fun findings report interrupt ->
            interrupt.ThrowIfCancellationRequested()
            PageReport.create run selectors findings report)
