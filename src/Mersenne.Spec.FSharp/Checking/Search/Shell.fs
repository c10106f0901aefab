namespace Mersenne.Spec

open System

/// How far a search goes.
type internal Box = {
    /// For each variable, the greatest distance from the anchor of its range.
    Reach: int64[]
    /// The greatest absolute value of an unbounded variable.
    UpTo: bigint option
}

/// Cases that differ only in the last variable, which moves away from its anchor.
type internal Row = {
    /// Each variable's value or rank in the first case, with its anchor.
    Start: (bigint * bigint) list
    Count: int64
    Step: int
    /// False when a bound was left out, so that every hypothesis must be tested.
    IsInsideBounds: bool
}

module internal Row =
    let valueOf (axis: Axis) (raw: bigint) : Value =
        if axis.Usage.IsWord then Value.Word(WordRank.digitsAt (int64 raw)) else Value.Integer raw

    let private point (row: Row) (index: int64) : (bigint * bigint) list =
        let last = row.Start.Length - 1

        row.Start
        |> List.mapi (fun at (raw, anchor) ->
            (if at = last then raw + bigint (index * int64 row.Step) else raw), anchor)

    let caseAt (domain: Domain) (row: Row) (index: int64) : Value[] =
        point row index |> List.mapi (fun at (raw, _) -> valueOf domain.Axes[at] raw) |> Array.ofList

    /// Cases are ordered by their greatest distance from an anchor, then variable by variable, positive first.
    let orderAt (row: Row) (index: int64) : bigint list =
        let offsets = point row index |> List.map (fun (raw, anchor) -> raw - anchor)

        List.fold (fun size offset -> max size (abs offset)) 0I offsets
        :: List.map (fun (offset: bigint) -> if offset.Sign < 0 then 1I - 2I * offset else 2I * offset) offsets

/// The cases of a box whose size is above `inner` and at most `outer`.
type internal Shell(domain: Domain, bounds: Bounds, box: Box, inner: int64, outer: int64) =
    let mutable boxGoesOn, domainGoesOn = false, false

    /// Beyond three periods from the soliton, every function of it is constant or periodic.
    let window (depth: Value) : bigint * bigint =
        let h = Numerics.BigInteger.Clamp(Value.integer depth, 0I, 64I)
        let period = 2I <<< int h
        -3I * period - 2I, (2I * h + 4I) * period + 2I

    /// How far this shell reaches below and above the anchor; negative when it has no such case.
    let reach (earlier: Value[]) (range: Interval) : int64 * int64 =
        let axis, anchor = domain.Axes[earlier.Length], range.Anchor

        let cap =
            match box.UpTo, axis.Usage with
            | _ when Axis.isBounded axis -> None
            | Some limit, _ -> Some(-limit, limit)
            | None, Usage.Position depth when
                anchor >= fst (window earlier[depth]) && anchor <= snd (window earlier[depth])
                ->
                Some(window earlier[depth])
            | None, _ -> None

        let side (own: bigint option) (capped: bigint option) : int64 =
            let inBox = Option.toList own @ Option.toList capped |> List.fold min (bigint box.Reach[earlier.Length])
            domainGoesOn <- domainGoesOn || own <> Some inBox
            boxGoesOn <- boxGoesOn || inBox > bigint outer
            int64 (Numerics.BigInteger.Clamp(inBox, -1I, bigint outer))

        if not (range.Contains anchor) then
            -1L, -1L
        else
            let below = side (Option.map ((-) anchor) range.Low) (Option.map (fun (low, _) -> anchor - low) cap)

            let above =
                side
                    (Option.map (fun high -> high - anchor) range.High)
                    (Option.map (fun (_, high) -> high - anchor) cap)

            if below < 0L || above < 0L then -1L, -1L else below, above

    let rec rows (earlier: Value[]) (start: (bigint * bigint) list) (isNew: bool) (isExact: bool) : Row seq =
        seq {
            let range = bounds.After earlier
            let below, above = reach earlier range
            let anchor, isExact = range.Anchor, isExact && range.IsExact

            let row (step: int) (nearest: int64) (farthest: int64) : Row = {
                Start = start @ [ anchor + bigint (int64 step * nearest), anchor ]
                Count = max 0L (farthest - nearest + 1L)
                Step = step
                IsInsideBounds = isExact
            }

            if earlier.Length = domain.Axes.Length - 1 || above < 0L then
                let nearest = if isNew then 0L else inner + 1L
                row 1 nearest above

                if below > 0L then
                    row -1 (max 1L nearest) below
            else
                for offset in -below .. above do
                    let raw = anchor + bigint offset
                    let longer = Array.append earlier [| Row.valueOf domain.Axes[earlier.Length] raw |]
                    yield! rows longer (start @ [ raw, anchor ]) (isNew || abs offset > inner) isExact
        }

    /// Empty rows are listed too, so that a caller can stop a long walk that finds nothing.
    member _.Rows: Row seq =
        if domain.Axes.Length = 0 then
            [ { Start = []; Count = 1L; Step = 1; IsInsideBounds = true } ]
        else
            rows [||] [] false true

    /// Once the rows have been read: whether the box has larger cases.
    member _.BoxGoesOn: bool = boxGoesOn

    /// Once the rows have been read: whether the domain may have cases outside the box.
    member _.DomainGoesOn: bool = domainGoesOn
