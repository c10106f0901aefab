namespace Mersenne.Spec

open System.Collections.Generic
open System.Threading
open Mersenne.Spec.Api

[<RequireQualifiedAccess>]
type VerdictKind =
    | Proved
    | Holds
    | Erratum
    | Inconclusive
    | Refuted

[<Sealed>]
type Verdict internal (settings: Settings, question: Question, result: EntryResult) =
    let values: (string * string) list = [
        for failure in Option.toList result.Counterexample do
            for name, value in failure.Values -> name, value.ToString()
    ]

    let notes: string list =
        match result.Entry.Parts |> List.collect (_.Statement >> Engine.caveats settings.Core) |> List.distinct with
        | [] when not settings.Core.Replacements.IsEmpty -> question.Notes @ [ "It calls none of your delegates." ]
        | caveats -> question.Notes @ caveats

    // Worked out at once, so that printing a verdict never runs the user's code.
    let steps: string list = [
        for worked in Audit.failingCase settings result CancellationToken.None |> Option.toList do
            for working in worked.Workings do
                yield! WorkedCase.lines working
                yield! Option.toList working.Conclusion
    ]

    member _.Id: string = result.Entry.Id

    member _.Kind: VerdictKind =
        match result.Outcome with
        | Outcome.Proved -> VerdictKind.Proved
        | Outcome.Holds -> VerdictKind.Holds
        | Outcome.Erratum -> VerdictKind.Erratum
        | Outcome.Inconclusive -> VerdictKind.Inconclusive
        | Outcome.Refuted -> VerdictKind.Refuted

    member _.Passed: bool = result.Outcome <= Outcome.Erratum
    member _.Cases: int64 = result.TotalCases
    member _.Counterexample: Map<string, string> option = result.Counterexample |> Option.map (fun _ -> Map values)

    member _.FailingInput: IReadOnlyDictionary<string, string> =
        System.Collections.ObjectModel.ReadOnlyDictionary(Dictionary(dict values))

    member _.Notes: IReadOnlyList<string> = System.Array.AsReadOnly(Array.ofList notes)

    override _.ToString() : string =
        String.concat "\n" [
            $"""{result.Entry.Id}: {Outcome.name result.Outcome} ({result.TotalCases:N0} {if result.TotalCases = 1L then "case" else "cases"})"""
            yield! Explanation.summary result |> Option.toList
            for line in steps do
                "  " + line
            yield! Account.correction result |> Option.toList
            match question.Reading with
            | Some reading -> $"Read as: {reading}"
            | None -> $"{(StatementReport.heading result.Entry).Name}: {result.Entry.Title}"
            if result.Entry.Kind.IsAnalogue then
                Account.Ours
            for note in notes do
                $"Note: {note}"
        ]
