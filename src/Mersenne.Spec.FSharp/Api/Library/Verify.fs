namespace Mersenne.Spec

open System
open System.Threading

[<Sealed>]
type Effort(settings: Settings) =
    static member Quick: Effort = Effort Settings.quick
    static member Standard: Effort = Effort Settings.standard
    static member Deep: Effort = Effort Settings.deep
    member _.Settings: Settings = settings

    member _.UpTo(bound: bigint) : Effort =
        ArgumentOutOfRangeException.ThrowIfNegative(bound, nameof bound)
        Effort { settings with UpTo = Some bound }

    member _.WithSeed(seed: uint64) : Effort = Effort { settings with Seed = seed }

[<RequireQualifiedAccess>]
module Verify =
    let claim (effort: Effort) (claim: Claim) : Verdict =
        Verdict(effort.Settings, Runner.runOne effort.Settings (Claim.toEntry claim) CancellationToken.None)

    let catalogue (effort: Effort) (selectors: string list) : Verdict list =
        let entries = Selector.select (Catalogue.all ()) selectors |> Result.defaultWith (invalidArg (nameof selectors))

        Runner.run effort.Settings entries (Action<EntryResult> ignore) CancellationToken.None
        |> List.map (fun result -> Verdict(effort.Settings, result))
