namespace Mersenne.Spec

open System.Numerics

/// How far a search goes.
type internal Box = {
    /// For each variable, the greatest distance from the anchor of its range.
    Reach: int64[]
    /// The greatest absolute value of an unbounded variable.
    UpTo: bigint option
}

module internal Box =
    /// A reach that no search gets to, and that can still be doubled.
    [<Literal>]
    let Unlimited = 0x1000_0000_0000_0000L

/// The cases of a box whose size is above `inner` and at most `outer`.
type internal Shell(domain: Domain, bounds: Bounds, box: Box, inner: int64, outer: int64) =
    /// No reach is as long as a period of this depth.
    static let deepestWindow = 64I

    /// Beyond three periods from the soliton, every function of it is constant or periodic.
    let window (q: int) (depth: Value) : bigint * bigint =
        let h = BigInteger.Clamp(Value.integer depth, 0I, deepestWindow)
        let period = BigInteger.Pow(bigint q, int h + 1)
        -3I * period - 2I, (2I * h + 4I) * period + 2I

    /// The values to which the box keeps an unbounded variable, whatever its reach.
    let cap (axis: Axis) (earlier: Value[]) (anchor: bigint) : (bigint * bigint) option =
        match box.UpTo, axis.Usage with
        | _ when Axis.isBounded axis -> None
        | Some limit, _ -> Some(-limit, limit)
        | None, Usage.Position depth ->
            Some(window (Domain.radix domain earlier) earlier[depth])
            |> Option.filter (fun (low, high) -> low <= anchor && anchor <= high)
        | None, _ -> None

    let isConstant: Term list -> bool = List.forall (Term.variables >> List.isEmpty)
    let hasConstantEnds = domain.Axes |> Array.map (fun axis -> isConstant axis.Lower, isConstant axis.Upper)

    /// How far the shell goes on one side of the anchor, given how far the range and the cap do.
    let side (at: int) (moves: bool) (own: bigint option) (capped: bigint option) : int64 * Frontier =
        let allowed =
            if capped.IsNone then
                own
            else
                Some(Option.fold (fun a b -> BigInteger.Min(a, b)) capped.Value own)

        let inBox = int64 (BigInteger.Clamp(defaultArg allowed (bigint box.Reach[at]), -1I, bigint box.Reach[at]))
        let farthest = min inBox outer

        let exceeds (distance: int64) : bigint option -> bool =
            Option.forall (fun (room: bigint) -> room.CompareTo distance > 0)

        let edge = {
            Farthest = farthest
            IsCut = exceeds farthest allowed
            Moves = moves
            IsWindowed = box.UpTo.IsNone && capped.IsSome && exceeds farthest own && not (exceeds farthest capped)
        }

        farthest,
        {
            BoxGoesOn = inBox > outer
            Omitted = if exceeds inBox own then Some(inBox + 1L) else None
            Edges = [ edge ]
        }

    /// How far the shell goes below and above the anchor; negative when it has no such case.
    let reach (earlier: Value[]) (range: Interval) : int64 * int64 * Frontier =
        let at, anchor = earlier.Length, range.Anchor

        if not (range.Contains anchor) then
            -1L, -1L, Frontier.empty
        else
            let limits = cap domain.Axes[at] earlier anchor
            let moves = not anchor.IsZero && not ((if anchor.Sign > 0 then fst else snd) hasConstantEnds[at])
            let down, up = Option.map (fun low -> anchor - low), Option.map (fun high -> high - anchor)
            let below, lower = side at moves (down range.Low) (down (Option.map fst limits))
            let above, upper = side at moves (up range.High) (up (Option.map snd limits))

            if below < 0L || above < 0L then
                -1L, -1L, Frontier.add lower upper
            else
                below, above, Frontier.add lower upper

    let rec rows
        (earlier: Value[])
        (start: (bigint * bigint) list)
        (isNew: bool)
        (isExact: bool)
        (before: Frontier)
        : (Row * Frontier) seq =
        let range = bounds.After earlier
        let below, above, own = reach earlier range
        let anchor, isExact, frontier = range.Anchor, isExact && range.IsExact, Frontier.append before own

        let row (step: int) (nearest: int64) (farthest: int64) : Row * Frontier =
            {
                Start = start @ [ anchor + bigint (int64 step * nearest), anchor ]
                Count = max 0L (farthest - nearest + 1L)
                Step = step
                IsInsideBounds = isExact
            },
            frontier

        if earlier.Length = domain.Axes.Length - 1 || above < 0L then
            let nearest = if isNew then 0L else inner + 1L
            row 1 nearest above :: (if below > 0L then [ row -1 (max 1L nearest) below ] else []) |> Seq.ofList
        else
            seq {
                for offset in -below .. above do
                    let raw = anchor + bigint offset
                    let longer = Array.append earlier [| Row.valueOf domain.Axes[earlier.Length] raw |]
                    yield! rows longer (start @ [ raw, anchor ]) (isNew || abs offset > inner) isExact frontier
            }

    /// Each row with what lies beyond it. Empty rows are listed too, since the domain may go on beyond them, and so
    /// that a caller can stop a long walk that finds nothing.
    member _.Walk: (Row * Frontier) seq =
        if domain.Axes.Length = 0 then
            [ { Start = []; Count = 1L; Step = 1; IsInsideBounds = true }, Frontier.empty ]
        else
            Seq.delay (fun () -> rows [||] [] false true Frontier.empty)

    member this.Rows: Row seq = Seq.map fst this.Walk
