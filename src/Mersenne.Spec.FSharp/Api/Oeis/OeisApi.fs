namespace Mersenne.Spec.Api

open System
open System.IO
open System.Text.Json
open System.Text.RegularExpressions
open System.Threading
open Mersenne.Spec
open Mersenne.Spec.Published
open Mersenne.Spec.Api

/// The results of a run of `oeis`, which are produced as they are read. Read them once.
[<NoEquality; NoComparison>]
type internal OeisResults = {
    Formulas: FormulaReport seq
    /// What was wrong with the files. It is complete once the formulas have been read.
    Problems: string seq
}

/// Checks the formulas of OEIS entries. An instance may be used from several threads.
[<Sealed>]
type internal OeisApi private (run: Run, entries: string) =
    static let namesTable =
        Regex(
            @"\bT\(n|\b(triangle|array|table|antidiagonals)\b.*\bread by|^(triangle|(square )?array|table)\b",
            RegexOptions.IgnoreCase
        )

    let listingOf (terms: OeisTerms) : Listing = {
        Sequence = terms.Number
        FirstIndex = terms.Offset
        Listed = terms.Terms
    }

    let search
        (interrupt: CancellationToken)
        (id: string)
        (reading: Published.Reading)
        (cases: Published.Case list)
        : Members option =
        Takeover.claim reading cases
        |> Option.bind (fun (text, parsed) ->
            let question = Question.ofClaim id text parsed
            let result = Runner.runOne { run.Settings with Shard = Shard.whole } question.Entry interrupt
            interrupt.ThrowIfCancellationRequested()

            let whole = {
                run with
                    Request = { run.Request with Shard = null }
                    Settings = { run.Settings with Shard = Shard.whole }
            }

            FormulaJson.ofSearch whole reading text (Finding.complete whole interrupt question result.Record))

    let judge (source: Published.Source) (interrupt: CancellationToken) (id: string) (assertion: Assertion) : Members =
        match
            Judgement.ofReadings
                { Time = run.Settings.Time; Interrupt = interrupt }
                source
                (Readings.all source assertion)
        with
        | Judgement.Holds(reading, cases, _) as judgement when source.BuiltIn.IsSome ->
            search interrupt id reading cases
            |> Option.defaultWith (fun () -> FormulaJson.ofJudgement judgement)
        | judgement -> FormulaJson.ofJudgement judgement

    /// `entries` identifies the entries of the whole run, so that only its own shards are joined.
    static member Create(request: RunRequest, entries: string) : OeisApi =
        if request.Time.HasValue && (Option.ofObj request.Shard).IsSome then
            Refusal.raise "--shard cannot go with --time, since the shards must agree on the work."

        OeisApi(Run.create RunCommand.Oeis request, entries)

    member _.Seed: uint64 = run.Settings.Seed

    /// `find` gives the terms of another entry, or null. `warn` is told when the entry contradicts a built-in.
    member _.Check
        (entry: OeisEntry, find: Func<string, OeisTerms | null>, warn: Action<string>, interrupt: CancellationToken)
        : FormulaReport[] =
        let own = listingOf entry.Listed
        let builtIn = Takeover.compare own

        for index in Option.toList (Option.bind snd builtIn) do
            warn.Invoke
                $"{own.Sequence} differs from the built-in sequence at n = {index}, so only its listed terms are used."

        let source: Published.Source = {
            Own = own
            BuiltIn = builtIn |> Option.filter (snd >> Option.isNone) |> Option.map fst
            IsTable =
                Array.exists (fun word -> word = "tabl" || word = "tabf") entry.Keywords
                || namesTable.IsMatch entry.Name
            IsArray = entry.Name.Contains("antidiagonals", StringComparison.OrdinalIgnoreCase)
            Find =
                fun name ->
                    Takeover.listing name
                    |> Option.orElseWith (fun () -> Option.ofObj (find.Invoke name) |> Option.map listingOf)
        }

        let contents =
            Published.Lines.read source.IsTable entry.Name own.FirstIndex [ for line in entry.Formulas -> line.Text ]

        [|
            for line, content in Seq.zip entry.Formulas contents do
                let id = $"{own.Sequence}:{line.Line}"

                let results =
                    List.map (judge source interrupt id) content.Assertions
                    @ List.map (FormulaJson.skipped None) (Option.toList content.Skipped)
                    |> List.distinctBy (Json.Object >> Json.line)

                for place, members in List.indexed results do
                    let origin = FormulaJson.origin (if results.Length > 1 then $"{id}.{place + 1}" else id) entry line
                    let stored = Json.line (Json.Object(FormulaJson.over origin (members @ origin)))
                    FormulaReport.read (JsonElement.Parse stored)
        |]

    /// Writes each result as it comes, so that memory does not grow with their number.
    member _.WriteJson(stream: Stream, results: OeisResults) : unit =
        let envelope = ResultJson.document run [] |> List.filter (fst >> (<>) "results")

        Json.writeDocument
            (envelope
             @ [
                 "entries", Json.Text entries
                 "results", Json.Streamed(results.Formulas |> Seq.map _.Stored)
                 "problems", Json.Streamed(results.Problems |> Seq.map (Json.Text >> Json.line))
             ])
            stream

    static member IsResult(file: StoredFile) : bool =
        Stored.read "a JSON result" (Stored.field "settings" >> Stored.text "command") file =
            Keyword.ofEnum RunCommand.Oeis

    /// Joins the shards of a run. The instance writes them as the whole run would have.
    static member Merge(files: StoredFile seq) : struct (OeisApi * OeisResults) =
        let read (file: StoredFile) : StoredRun * string * FormulaReport list * string list =
            file
            |> Stored.read "a JSON result of oeis" (fun root ->
                let command = Stored.field "settings" root |> Stored.oneOf "command" [ RunCommand.Oeis ] Keyword.ofEnum

                let run = {
                    Run.create command (StoredRun.readRequest root) with
                        Build = Stored.text "build" root
                }

                { Name = file.Name; Run = run; Results = [] },
                Stored.text "entries" root,
                List.map FormulaReport.read (Stored.items "results" root),
                Stored.texts "problems" root)

        let shards = [ for file in files -> read file ]
        let runs, (first, entries, _, _) = [ for run, _, _, _ in shards -> run ], shards.Head
        Shards.requireOneRun runs

        for other, others, _, _ in shards do
            if others <> entries then
                Refusal.raise $"{first.Name} and {other.Name} are not from one run: they differ in their entries."

        Shards.requireEachOnce runs

        let whole = {
            Run.create RunCommand.Oeis { first.Run.Request with Shard = null } with
                Build = first.Run.Build
        }

        OeisApi(whole, entries),
        {
            Formulas = shards |> List.collect (fun (_, _, reports, _) -> reports) |> List.sortBy _.Place
            Problems = shards |> List.collect (fun (_, _, _, problems) -> problems) |> List.distinct |> List.sort
        }
