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

    let caseAt (domain: Domain) (row: Row) (index: int64) : Value[] =
        point row index |> List.mapi (fun at (raw, _) -> valueOf domain.Axes[at] raw) |> Array.ofList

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
