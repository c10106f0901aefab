namespace Mersenne.Spec

open System
open System.Collections.Generic
open System.Runtime.InteropServices
open System.Threading
open Mersenne.Spec.Api

[<Sealed>]
type CheckProgress(finished: int, total: int, cases: int64, verdict: Verdict | null) =
    member _.Finished: int = finished
    member _.Total: int = total
    member _.Cases: int64 = cases
    member _.Verdict: Verdict | null = verdict
    override _.ToString() : string = $"{finished} of {total} finished"

[<Sealed>]
type Checker(effort: Effort) =
    let run
        (questions: Question list)
        (progress: IProgress<CheckProgress> | null)
        (cancellation: CancellationToken)
        : Verdict list =
        let gate, finished = obj (), ref 0

        let report (cases: int64) (verdict: Verdict option) : unit =
            for listener in Option.toList (Option.ofObj progress) do
                lock gate (fun () ->
                    finished.Value <- finished.Value + Option.count verdict
                    listener.Report(CheckProgress(finished.Value, questions.Length, cases, Option.toObj verdict)))

        let settings = {
            effort.Settings with
                Progress = Action<Pass, int64>(fun _ cases -> report cases None)
        }

        Verify.run settings questions (fun verdict -> report verdict.Cases (Some verdict)) cancellation

    static member Quick: Checker = Checker Effort.Quick
    static member Standard: Checker = Checker Effort.Standard
    static member Deep: Checker = Checker Effort.Deep
    member _.UpTo(bound: bigint) : Checker = Checker(effort.UpTo bound)
    member _.WithSeed(seed: uint64) : Checker = Checker(effort.WithSeed seed)

    member _.Replacing(name: string, code: Delegate) : Checker =
        ArgumentNullException.ThrowIfNull(name, nameof name)
        ArgumentNullException.ThrowIfNull(code, nameof code)
        Checker(effort.Replacing(Replacement.create name code))

    member _.Claim
        (text: string, progress: IProgress<CheckProgress> | null, [<Optional>] cancellationToken: CancellationToken)
        : Verdict =
        ArgumentNullException.ThrowIfNull(text, nameof text)
        List.exactlyOne (run [ Claim.toQuestion (Claim.parse text) ] progress cancellationToken)

    member this.Claim(text: string, [<Optional>] cancellationToken: CancellationToken) : Verdict =
        this.Claim(text, null, cancellationToken)

    member _.Catalogue
        (
            selectors: IEnumerable<string>,
            [<Optional>] progress: IProgress<CheckProgress> | null,
            [<Optional>] cancellationToken: CancellationToken
        ) : IReadOnlyList<Verdict> =
        ArgumentNullException.ThrowIfNull(selectors, nameof selectors)
        let wanted = List.ofSeq selectors

        for selector in wanted do
            ArgumentNullException.ThrowIfNull(selector, nameof selectors)

        Array.AsReadOnly(Array.ofList (run (Verify.select wanted) progress cancellationToken))

    member this.Catalogue
        (selectors: IEnumerable<string>, cancellationToken: CancellationToken)
        : IReadOnlyList<Verdict> =
        this.Catalogue(selectors, null, cancellationToken)

    member this.Catalogue([<ParamArray>] selectors: string[]) : IReadOnlyList<Verdict> =
        this.Catalogue(selectors, null, CancellationToken.None)
