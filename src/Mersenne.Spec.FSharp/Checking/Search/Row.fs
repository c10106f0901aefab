namespace Mersenne.Spec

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

    /// The case at each index. The earlier variables are worked out once, and only if a case is asked for.
    let cases (domain: Domain) (row: Row) : int64 -> Value[] =
        let first = lazy (row.Start |> List.mapi (fun at (raw, _) -> valueOf domain.Axes[at] raw) |> Array.ofList)

        fun index ->
            let case, last = Array.zeroCreate domain.Axes.Length, domain.Axes.Length - 1
            System.Array.Copy(first.Value, case, case.Length)

            if index > 0L then
                case[last] <- valueOf domain.Axes[last] (fst (List.last row.Start) + bigint (index * int64 row.Step))

            case

    let caseAt (domain: Domain) (row: Row) (index: int64) : Value[] = cases domain row index

    /// The least and greatest value of each variable, or length of each word, between two of the row's cases.
    let extents (domain: Domain) (row: Row) (first: int64) (last: int64) : (bigint * bigint) list =
        let least, most = if row.Step > 0 then first, last else -last, -first

        let extent (at: int) (raw: bigint, _: bigint) : bigint * bigint =
            let measure (offset: int64) : bigint =
                let moved = if at = domain.Axes.Length - 1 then raw + bigint offset else raw
                if domain.Axes[at].Usage.IsWord then bigint (WordRank.lengthAt (int64 moved)) else moved

            measure least, measure most

        List.mapi extent row.Start

    /// Cases are ordered by their greatest distance from an anchor, then variable by variable, positive first.
    let orderAt (row: Row) (index: int64) : bigint list =
        let offsets = point row index |> List.map (fun (raw, anchor) -> raw - anchor)

        List.fold (fun size offset -> max size (abs offset)) 0I offsets
        :: List.map (fun (offset: bigint) -> if offset.Sign < 0 then 1I - 2I * offset else 2I * offset) offsets

    /// Cuts a row into pieces that threads and shards can share. The cuts depend on neither.
    let pieces (longest: int64) (row: Row) : Row seq =
        if row.Count <= longest then
            [ row ]
        else
            seq {
                for offset in 0L .. longest .. row.Count - 1L ->
                    { row with Start = point row offset; Count = min longest (row.Count - offset) }
            }
