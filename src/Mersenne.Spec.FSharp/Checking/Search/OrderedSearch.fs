/// The `definitions` and `exhaustive` passes: every case of a box, in shells of growing size.
module internal Mersenne.Spec.OrderedSearch

open System
open System.Collections.Concurrent
open System.Diagnostics
open System.Threading
open System.Threading.Tasks

/// Every case of this statement's finite domain was evaluated, and passed. Only `run` can say so.
[<NoEquality; NoComparison>]
type CoveredDomain = private Covered of Statement

let coveredStatement (Covered statement) : Statement = statement

/// A search, with the witness if it covered the domain.
type Found = Search * CoveredDomain option

/// The size of the first shell, when the search is not timed.
[<Literal>]
let private FirstSize = 7L

/// A stage that the clock cuts short is lost, so a timed search grows by only this fraction at a time.
[<Literal>]
let private TimedGrowth = 8L

[<Literal>]
let private PiecesPerRow = 8L

[<Literal>]
let private ShortestPiece = 64L

/// Long enough to hide the cost of starting a piece, and short enough to stop soon when asked.
[<Literal>]
let private LongestPiece = 524_288L

/// A recursive definition must bridge the gap between two pieces of one thread.
[<Literal>]
let private LongestRecursivePiece = 16_384L

/// A search has stalled when one piece has taken this share of its time. Work that only doubles from case to case
/// never does.
[<Literal>]
let private StalledShare = 0.75

/// What came of one shell.
type private Stage =
    | Whole of Tally * Frontier
    /// With the case on which it had stalled, if it had.
    | Cut of Tally * stalled: Value list option

type private Walker
    (settings: Settings, jobs: ParallelOptions, newRunner: unit -> RowRunner, domain: Domain, stop: CancellationToken) =
    let idle, clock = ConcurrentStack<RowRunner>(), Stopwatch.StartNew()
    let longest = if domain.Statement.Definitions.IsEmpty then LongestPiece else LongestRecursivePiece
    let stalls = ConcurrentBag<bigint list * Value list>()

    let run (piece: Row) : Tally =
        let started = clock.Elapsed

        let runner =
            match idle.TryPop() with
            | true, spare -> spare
            | _ -> newRunner ()

        try
            let tally = runner.Run piece
            idle.Push runner
            tally
        with :? RowStoppedException as stopped when clock.Elapsed - started > clock.Elapsed * StalledShare ->
            stalls.Add(Row.orderAt piece stopped.Index, List.ofArray (Row.caseAt domain piece stopped.Index))
            reraise ()

    /// Every shard walks every row, and evaluates its share of the pieces.
    member _.Stage(shell: Shell, thickness: int64, before: Search) : Stage =
        let total, earlier = ref (Tally.empty, Frontier.empty), before.Stages |> List.sumBy _.Cases
        let cut = Row.pieces (Math.Clamp(thickness / PiecesPerRow, ShortestPiece, longest))

        let take (serial: int64, (piece: Row, frontier: Frontier)) : unit =
            stop.ThrowIfCancellationRequested()
            let isMine = piece.Count > 0L && Settings.takes settings (int64 before.Stages.Length + serial)
            let tally = if isMine then run piece else Tally.empty

            lock total (fun () ->
                total.Value <- Tally.add (fst total.Value) tally, Frontier.add (snd total.Value) frontier)

            settings.Progress.Invoke(before.Pass, earlier + (fst total.Value).Cases)

        try
            shell.Walk
            |> Seq.collect (fun (row, frontier) -> cut row |> Seq.map (fun piece -> piece, frontier))
            |> Seq.zip (Seq.unfold (fun serial -> Some(serial, serial + 1L)) 0L)
            |> Jobs.forEach jobs take

            Whole total.Value
        with :? OperationCanceledException ->
            Cut(fst total.Value, stalls |> Seq.sortBy fst |> Seq.tryHead |> Option.map snd)

/// Stops after the first stage that fails. `stop` ends it early, and then only whole stages count, or one that failed.
let run
    (settings: Settings)
    (jobs: ParallelOptions)
    (pass: Pass)
    (newRunner: unit -> RowRunner)
    (domain: Domain)
    (box: Box)
    (stop: CancellationToken)
    : Found =
    let bounds, walker = Bounds(domain, Limits.generous, stop), Walker(settings, jobs, newRunner, domain, stop)
    let grown (size: int64) : int64 = size + 1L + (if settings.Time.IsSome then size / TimedGrowth else size)
    let covered = if settings.Shard.Count = 1 then Ending.Covered else Ending.ShareCovered

    let rec search (inner: int64) (outer: int64) (sofar: Search) : Search =
        match walker.Stage(Shell(domain, bounds, box, inner, outer), outer - inner, sofar) with
        | Cut({ Failure = Some _ } as tally, _) -> { sofar with Stages = sofar.Stages @ [ tally ]; Spans = [] }
        | Cut(_, stalled) -> { sofar with Stalled = stalled }
        | Whole(tally, frontier) ->
            let omitted = {
                Tally.empty with
                    Gap = frontier.Omitted |> Option.map (fun size -> [ bigint size ])
            }

            let further = {
                sofar with
                    Stages = sofar.Stages @ [ Tally.add tally omitted ]
                    Spans = if tally.Failure.IsNone then Frontier.spans domain frontier else []
            }

            if tally.Failure.IsNone && frontier.BoxGoesOn then
                search outer (grown outer) further
            elif tally.Failure.IsNone && (Search.total further).Gap.IsNone then
                { further with Ending = covered }
            else
                { further with Ending = Ending.Bounded }

    let found = search -1L (if settings.Time.IsSome then 1L else FirstSize) (Search.create pass [] Ending.Interrupted)
    found, (if found.Ending.IsCovered then Some(Covered domain.Statement) else None)
