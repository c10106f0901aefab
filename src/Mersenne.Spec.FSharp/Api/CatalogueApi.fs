namespace Mersenne.Spec.Api

open System
open System.IO
open System.Threading
open Mersenne.Spec

[<NoEquality; NoComparison>]
type internal ListReport = { Entries: StatementReport[]; WriteJson: Action<Stream> }

/// A variable's value, as the user typed it.
type internal Assignment = { Variable: string; Value: string }

/// Lists, checks and audits entries of the catalogue. No selector means all of them.
[<AbstractClass; Sealed>]
type internal CatalogueApi =
    static member private Select(selectors: string[]) : Entry list = Selector.select selectors |> Refusal.orRaise

    static member List(selectors: string[]) : ListReport =
        let entries = CatalogueApi.Select selectors

        {
            Entries = [| for entry in entries -> StatementReport.ofEntry entry |]
            WriteJson = Action<Stream>(fun stream -> Json.writeDocument (EntryJson.list entries) stream)
        }

    static member Check(request: RunRequest, selectors: string[]) : Job<RunReport> =
        Job.ofQuestions
            (Run.create RunCommand.Check request)
            (List.map Question.ofEntry (CatalogueApi.Select selectors))

    static member Page(request: RunRequest, selectors: string[]) : Job<PageReport> =
        let questions = List.map Question.ofEntry (CatalogueApi.Select selectors)
        Job.page (Run.create RunCommand.Report request) selectors questions

    /// One entry, or with assignments one case of it.
    static member Audit
        (request: RunRequest, selectors: string[], case: Assignment[], interrupt: CancellationToken)
        : AuditReport =
        let run = Run.create RunCommand.Audit request

        let audit =
            match CatalogueApi.Select selectors with
            | [ entry ] when case.Length = 0 -> Audit.run run.Settings entry interrupt
            | [ entry ] ->
                SingleCase.audit run.Settings entry [ for given in case -> given.Variable, given.Value ] interrupt
                |> Refusal.orRaise
            | entries ->
                let ids = entries |> List.map _.Id |> String.concat ", "
                Refusal.raise $"An audit takes one entry, and that selects {entries.Length}: {ids}."

        let finding = Finding.bare (Question.ofEntry audit.Result.Entry) audit.Result.Record

        let write (stream: Stream) : unit =
            Json.writeDocument
                (ResultJson.document run [ ResultJson.result run (AuditJson.members audit finding) finding ])
                stream

        AuditReport.create run audit finding (Action<Stream> write)
