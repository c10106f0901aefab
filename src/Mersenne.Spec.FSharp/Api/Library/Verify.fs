namespace Mersenne.Spec

open System
open System.Threading
open Mersenne.Spec.Api

[<Sealed>]
type Effort(settings: Settings) =
    static member Quick: Effort = Effort Settings.quick
    static member Standard: Effort = Effort Settings.standard
    static member Deep: Effort = Effort Settings.deep
    member internal _.Settings: Settings = settings

    member _.UpTo(bound: bigint) : Effort =
        ArgumentOutOfRangeException.ThrowIfNegative(bound, nameof bound)
        Effort { settings with UpTo = Some bound }

    member _.WithSeed(seed: uint64) : Effort = Effort { settings with Seed = seed }

    member internal _.Replacing(replacement: Replacement) : Effort =
        Effort { settings with Core = Engine.replacing replacement settings.Core }

[<RequireQualifiedAccess>]
module Verify =
    let select (selectors: string seq) : Question list =
        Selector.select selectors
        |> Result.defaultWith (invalidArg (nameof selectors))
        |> List.map Question.ofEntry

    let run
        (settings: Settings)
        (questions: Question list)
        (onVerdict: Verdict -> unit)
        (cancellation: CancellationToken)
        : Verdict list =
        let waiting, verdicts = Collections.Generic.Queue questions, ResizeArray<Verdict>()

        let record (result: EntryResult) : unit =
            if not cancellation.IsCancellationRequested then
                let verdict = Verdict(settings, waiting.Dequeue(), result)
                verdicts.Add verdict
                onVerdict verdict

        Runner.run settings (questions |> List.map _.Entry) (Action<EntryResult> record) cancellation
        |> ignore

        cancellation.ThrowIfCancellationRequested()
        List.ofSeq verdicts

    let claim (effort: Effort) (claim: Claim) : Verdict =
        List.exactlyOne (run effort.Settings [ Claim.toQuestion claim ] ignore CancellationToken.None)

    let catalogue (effort: Effort) (selectors: string list) : Verdict list =
        run effort.Settings (select selectors) ignore CancellationToken.None
