namespace Mersenne.Spec

open System.Threading

[<RequireQualifiedAccess>]
type VerdictKind =
    | Proved
    | Holds
    | Erratum
    | Inconclusive
    | Refuted

[<Sealed>]
type Verdict internal (settings: Settings, result: EntryResult) =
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

    member _.Counterexample: Map<string, string> option =
        result.Counterexample
        |> Option.map (fun failure -> Map [ for name, value in failure.Values -> name, value.ToString() ])

    override _.ToString() : string =
        String.concat "\n" [
            $"{result.Entry.Id}: {Outcome.name result.Outcome} ({result.TotalCases:N0} cases)"
            yield! Explanation.summary result |> Option.toList
            for worked in Audit.failingCase settings result CancellationToken.None |> Option.toList do
                for working in worked.Workings do
                    for line in WorkedCase.lines working do
                        "  " + line
        ]
