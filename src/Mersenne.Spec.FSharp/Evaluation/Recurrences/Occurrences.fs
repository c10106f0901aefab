namespace Mersenne.Spec

open System.Collections.Generic

/// Finds where a column has a value: by bisection while its terms never decrease, and by an index after that.
type internal Occurrences(column: Column) =
    let mutable sortedCount = 1L

    /// Places count from the column's start. Each leads to the one before it with the same value, or to −1.
    let latest, previous = Dictionary<int64, int>(), List<int>()

    let isSortedTo (last: int64) : bool =
        while column.Start + sortedCount <= last
              && column.At(column.Start + sortedCount - 1L) <= column.At(column.Start + sortedCount) do
            sortedCount <- sortedCount + 1L

        last < column.Start + sortedCount

    let mutable hint = 0L

    /// The first index from `low` on whose term is at least the value, or else `high`.
    let rec bisect (value: int64) (low: int64) (high: int64) : int64 =
        let middle = low + (high - low) / 2L

        if low = high then low
        elif column.At middle < value then bisect value (middle + 1L) high
        else bisect value low middle

    /// A recurrence seeks values in nearly ascending order, so the last answer is tried first.
    let seek (value: int64) (low: int64) (high: int64) : int64 =
        let isNear = low < hint && hint + 4L < high && column.At(hint - 1L) < value && value <= column.At(hint + 4L)
        hint <- if isNear then bisect value hint (hint + 4L) else bisect value low high
        hint

    let countIndexed (first: int64) (last: int64) (value: int64) (most: int64) : int64 =
        while column.Start + int64 previous.Count <= last do
            let term = column.At(column.Start + int64 previous.Count)
            previous.Add(latest.GetValueOrDefault(term, -1))
            latest[term] <- previous.Count - 1

        let mutable place, count = latest.GetValueOrDefault(value, -1), 0L

        while count < most && column.Start + int64 place >= first do
            if column.Start + int64 place <= last then
                count <- count + 1L

            place <- previous[place]

        count

    /// How often the value stands at `first..last`, counting no further than `most`. The column must have that range.
    member _.Count(first: int64, last: int64, value: int64, most: int64) : int64 =
        if isSortedTo last then
            let from = seek value first (last + 1L)

            if from > last || column.At from <> value then 0L
            elif most = 1L then 1L
            elif column.At last = value then last + 1L - from
            else bisect (value + 1L) from last - from
        else
            countIndexed first last value most
