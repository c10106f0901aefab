/// The `definitions` and `exhaustive` passes: every case of a box, in shells of growing size.
module internal Mersenne.Spec.OrderedSearch

open System
open System.Collections.Concurrent
open System.Threading

/// Cuts rows into pieces that threads and shards can share. The cuts depend on neither.
let private pieces (longest: int64) (row: Row) : Row seq =
    seq {
        for offset in 0L .. longest .. row.Count - 1L do
            let last = row.Start.Length - 1

            let move (at: int) (raw: bigint, anchor: bigint) : bigint * bigint =
                (if at = last then raw + bigint (offset * int64 row.Step) else raw), anchor

            {
                row with
                    Start = List.mapi move row.Start
                    Count = min longest (row.Count - offset)
            }
    }

let private nextSize (settings: Settings) (size: int64) : int64 =
    // A stage that the clock cuts short is lost, so a timed search takes smaller ones.
    if settings.Time.IsSome then size + 1L + size / 8L else 2L * size + 1L

/// Stops after the first stage that fails. `stop` ends it early, and then only whole stages count.
let run
    (settings: Settings)
    (workers: Workers)
    (pass: Pass)
    (newRunner: unit -> RowRunner)
    (domain: Domain)
    (box: Box)
    (stop: CancellationToken)
    : Search =
    let bounds = Bounds(domain, Limits.generous, stop)
    let idle = ConcurrentStack<RowRunner>()

    let runStage (rows: Row seq) : Tally * bool =
        let total = ref Tally.empty

        let runRow (row: Row) : unit =
            stop.ThrowIfCancellationRequested()

            let runner =
                match idle.TryPop() with
                | true, spare -> spare
                | _ -> newRunner ()

            let tally = runner.Run row
            idle.Push runner
            lock total (fun () -> total.Value <- Tally.add total.Value tally)

        try
            workers.ForEach(rows, runRow)
            total.Value, true
        with :? OperationCanceledException ->
            total.Value, false

    let serial = ref -1L

    let isMine (_: Row) : bool =
        serial.Value <- serial.Value + 1L
        Settings.takes settings serial.Value

    // A recursive definition must bridge the gap between two pieces of one thread, so its pieces are shorter.
    let longestPiece = if domain.Statement.Definitions.IsEmpty then 1L <<< 19 else 1L <<< 14

    let rec search (inner: int64) (outer: int64) (finished: Tally list) : Search =
        let shell = Shell(domain, bounds, box, inner, outer)

        let cut (row: Row) : Row seq =
            stop.ThrowIfCancellationRequested()
            pieces (Math.Clamp((outer - inner) / 8L, 64L, longestPiece)) row

        let tally, isWhole = runStage (shell.Rows |> Seq.collect cut |> Seq.filter isMine)
        let ending (how: Ending) (stages: Tally list) : Search = { Pass = pass; Stages = List.rev stages; Ending = how }

        if tally.Failure.IsSome then
            ending Ending.Bounded (tally :: finished)
        elif not isWhole then
            ending Ending.Interrupted finished
        elif shell.BoxGoesOn then
            search outer (nextSize settings outer) (tally :: finished)
        else
            ending (if shell.DomainGoesOn then Ending.Bounded else Ending.Covered) (tally :: finished)

    search -1L (if settings.Time.IsSome then 1L else 7L) []
