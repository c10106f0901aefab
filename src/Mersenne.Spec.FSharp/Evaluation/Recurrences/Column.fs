namespace Mersenne.Spec

open System
open System.Runtime.CompilerServices

/// Consecutive terms of a recurrence: in 32 bits until one does not fit, and in 64 bits from there on.
/// Terms are only ever added, so a copy stays true while the original grows. An instance belongs to one thread at a time.
[<Sealed>]
type internal Column() =
    let mutable start = 0L
    let mutable narrow: int[] = [||]
    let mutable narrowCount = 0
    let mutable wide: int64[] = [||]
    let mutable wideCount = 0

    /// Sizes are the limit over a power of 8, so that little is copied. Memory that is not yet written costs nothing.
    static member private Grown(items: 'T[], most: int) : 'T[] =
        let mutable size = most

        while size / 8 > max items.Length 512 do
            size <- size / 8

        let larger = GC.AllocateUninitializedArray<'T> size
        items.CopyTo(larger, 0)
        larger

    member private _.Contents: int[] * int * int64[] * int = narrow, narrowCount, wide, wideCount

    member _.Start
        with get (): int64 = start
        and set (first: int64): unit = start <- first

    /// The first index after the terms.
    member _.End: int64 = start + int64 narrowCount + int64 wideCount

    /// The bytes that each further term takes.
    member _.Width: int = if wideCount = 0 then sizeof<int> else sizeof<int64>

    /// No term will be added: the next one is undefined, or no machine integer.
    member val IsFinal: bool = false with get, set

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    member _.HasNarrow(index: int64) : bool = uint64 (index - start) < uint64 (uint32 narrowCount)

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    member _.NarrowAt(index: int64) : int64 = int64 narrow[int (index - start)]

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    member _.HasWide(index: int64) : bool = uint64 (index - start - int64 narrowCount) < uint64 (uint32 wideCount)

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    member _.WideAt(index: int64) : int64 = wide[int (index - start) - narrowCount]

    member this.Has(index: int64) : bool = this.HasNarrow index || this.HasWide index
    member this.At(index: int64) : int64 = if this.HasNarrow index then this.NarrowAt index else this.WideAt index

    /// Adds a term if there is room for it.
    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    member _.TryAdd(value: int64) : bool =
        if wideCount = 0 && int64 (int value) = value then
            narrowCount < narrow.Length
            && (narrow[narrowCount] <- int value
                narrowCount <- narrowCount + 1
                true)
        else
            wideCount < wide.Length
            && (wide[wideCount] <- value
                wideCount <- wideCount + 1
                true)

    /// Makes room for a term and adds it. `mostTerms` gives the limit for a width.
    member this.TryGrowBy(value: int64, mostTerms: int -> int) : bool =
        if wideCount = 0 && int64 (int value) = value then
            if narrowCount < mostTerms sizeof<int> then
                narrow <- Column.Grown(narrow, mostTerms sizeof<int>)
        elif narrowCount + wideCount < mostTerms sizeof<int64> then
            wide <- Column.Grown(wide, mostTerms sizeof<int64> - narrowCount)

        this.TryAdd value

    member this.CopyFrom(original: Column) : unit =
        let short, shortCount, long, longCount = original.Contents
        start <- original.Start
        narrow <- short
        narrowCount <- shortCount
        wide <- long
        wideCount <- longCount
        this.IsFinal <- original.IsFinal

/// One thread's access to the tables of a statement's recurrences, which are numbered as the definitions are.
type internal ITables =
    abstract Column: callee: int -> Column

    /// Extends the column to `index`, if it can and that takes at most `worth` new terms. Any number is worth it for a
    /// recurrence that needs them all anyway, and then an obstacle is raised if they would outgrow memory.
    abstract Reach: callee: int * index: int64 * worth: int64 -> unit

module internal Column =
    /// Tables that are read but never extended.
    let frozen (column: int -> Column) : ITables = {
        new ITables with
            member _.Column(callee: int) : Column = column callee
            member _.Reach(_: int, _: int64, _: int64) : unit = ()
    }

    let none: ITables = let empty = Column(IsFinal = true) in frozen (fun _ -> empty)

    /// About how many terms a table gains in the time of one interpreted call.
    [<Literal>]
    let TermsPerCall = 64L
