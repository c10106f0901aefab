namespace Mersenne.Spec.Published

open System
open System.Diagnostics
open System.Threading
open Mersenne.Spec

/// The work that checking one formula may take. Steps are counted, so a result does not depend on the machine,
/// unless the user gives a time in their place.
type internal Allowance(steps: int64, time: TimeSpan option, precision: int, interrupt: CancellationToken) =
    let started = Stopwatch.GetTimestamp()
    let mutable spent, nextLook = 0L, 0L

    /// The binary places of an irrational number.
    member _.Precision: int = precision

    /// How many terms of a power series are kept, from its first.
    member val SeriesLength: int = 0 with get, set

    member _.IsUsedUp: bool =
        match time with
        | Some limit -> Stopwatch.GetElapsedTime started > limit
        | None -> spent > steps

    member this.Spend(cost: int64) : unit =
        spent <- spent + cost

        if spent > nextLook then
            interrupt.ThrowIfCancellationRequested()

            if this.IsUsedUp then
                Obstacle.tooLarge "it takes too long to evaluate"

            nextLook <- spent + 1024L

    /// One operation on numbers of so many bits.
    member this.SpendOn(bits: int64) : unit =
        let words = bits / 128L
        this.Spend(1L + words + words * words / 16L)
