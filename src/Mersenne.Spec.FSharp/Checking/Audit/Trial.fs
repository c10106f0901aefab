/// Quick checks of statements that are derived from another: near-misses, wider bounds and suggestions.
module internal Mersenne.Spec.Trial

open System.Threading

let run (settings: Settings) (original: Part) (statement: Statement) (interrupt: CancellationToken) : PartResult =
    let part = { original with Statement = statement; Role = Role.Asserted }
    let entry = { Entry.create EntryKind.Claim "trial" "trial" "" with Parts = [ part ] }
    let result = (Runner.runOne settings entry interrupt).Parts.Head
    interrupt.ThrowIfCancellationRequested()
    result

let private brief (settings: Settings) : Settings = {
    Settings.quick with
        Seed = settings.Seed
        Core = settings.Core
        Jobs = 1
        DefinitionsBudget = 600L
        ExhaustiveBudget = 20_000L
        RandomCases = 100
}

/// Most false statements fail among their first cases, before anything need be compiled or proved.
let screen (settings: Settings) (original: Part) (statement: Statement) (interrupt: CancellationToken) : PartResult =
    let first = run { brief settings with Passes = [ Pass.Definitions ] } original statement interrupt

    if first.Counterexample.IsSome || first.Outcome = Some Outcome.Proved then
        first
    else
        run { brief settings with Passes = [ Pass.Exhaustive; Pass.Random; Pass.Proof ] } original statement interrupt

/// In parallel, with the results in order.
let map (settings: Settings) (attempt: 'T -> 'R) (items: 'T list) : 'R list =
    let results = Array.zeroCreate items.Length

    List.indexed items
    |> Jobs.forEach (Jobs.flat settings.Jobs) (fun (at, item) -> results[at] <- attempt item)

    List.ofArray results
