namespace Mersenne.Spec

open System
open System.Runtime.CompilerServices
open System.Threading

/// One thread's way out of compiled code: to the tables of the recurrences, and to the interpreter for the terms that
/// have no 64-bit form. `prepare` makes a function of the named variables.
[<Sealed>]
type internal Fallback
    (
        recurrences: Recurrences,
        tables: ITables,
        prepare: string list * Term -> Value[] -> Value,
        escapes: (string list * Term)[],
        cancellation: CancellationToken
    ) =
    [<Literal>]
    let LongestLoop = 10_000_000L

    let evaluators = escapes |> Array.map prepare
    let columns = Array.init recurrences.Count tables.Column
    let occurrences = columns |> Array.map Occurrences

    let calls =
        Array.init recurrences.Count (fun callee ->
            lazy (prepare ([ "n" ], Invoke((recurrences.At callee).Function, [ Variable "n" ]))))

    /// The terms that a table could have gained in the time spent on calls outside it. So a search that jumps about
    /// fills no table, and one that moves steadily soon does.
    let credit: int64[] = Array.zeroCreate recurrences.Count

    member _.Escape(index: int, frame: Value[]) : Value =
        cancellation.ThrowIfCancellationRequested()
        evaluators[index] frame

    /// Called as each loop starts, so that a long one neither ignores cancellation nor escapes the limits.
    member _.BeginLoop(terms: int64) : unit =
        cancellation.ThrowIfCancellationRequested()

        if terms > LongestLoop then
            Native.GiveUp() |> ignore

    member _.Column(callee: int) : Column = columns[callee]

    [<MethodImpl(MethodImplOptions.NoInlining)>]
    member _.Missed(callee: int, index: int64) : int64 =
        let column = columns[callee]
        let before = column.End
        tables.Reach(callee, index, credit[callee] + Column.TermsPerCall)

        if column.Has index then
            credit[callee] <- Math.Clamp(credit[callee] - (index - before), 0L, credit[callee])
            column.At index
        else
            // A term outside the table takes several interpreted calls.
            credit[callee] <- credit[callee] + 4L * Column.TermsPerCall
            Native.ToInteger(calls[callee].Value [| Native.OfInteger index |])

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    member this.Read(column: Column, callee: int, index: int64) : int64 =
        if column.HasNarrow index then column.NarrowAt index
        elif column.HasWide index then column.WideAt index
        else this.Missed(callee, index)

    /// Whether the table has a range that is not empty, or can soon.
    member _.Covers(callee: int, first: int64, last: int64) : bool =
        let column = columns[callee]

        if first <= last && last >= column.End && last - column.End < LongestLoop then
            tables.Reach(callee, last, LongestLoop)

        first <= last && column.Has first && column.Has last

    member _.Count(callee: int, first: int64, last: int64, value: int64, most: int64) : int64 =
        occurrences[callee].Count(first, last, value, most)
