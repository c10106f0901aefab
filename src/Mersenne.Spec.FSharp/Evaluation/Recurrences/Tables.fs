namespace Mersenne.Spec

open System
open System.Threading

/// The tables of a statement's recurrences, which all threads share. They hold only what the interpreter would compute:
/// it decides each term that the compiled loop gives up on, and a table ends where a term is no 64-bit integer.
type internal Tables(engine: Engine, recurrences: Recurrences) as this =
    /// Cancellation is noticed this often, and a table runs at most this far ahead of its readers.
    [<Literal>]
    let Stride = 65_536L

    let gate = obj ()
    let columns = Array.init recurrences.Count (fun _ -> Column())
    let code = Array.init recurrences.Count (fun callee -> lazy (Fill.compile engine recurrences callee))
    let isStarted, isBusy = Array.create recurrences.Count false, Array.create recurrences.Count false
    let mutable cancellation = CancellationToken.None

    /// For each definition, its exact value and the way out of its loop. They serve one cancellation token.
    let mutable helpers: Lazy<(Value[] -> Value) * Fallback>[] = [||]

    /// True while terms are added that nobody has asked for. They get little time, and a failure says nothing of them.
    let mutable isAhead = false

    let callOf (callee: int) : string list * Term = [ "n" ], Invoke((recurrences.At callee).Function, [ Variable "n" ])

    let newHelpers () : Lazy<(Value[] -> Value) * Fallback>[] =
        let within (limits: Limits) : Evaluator =
            Evaluator(
                engine,
                { limits with UsesTables = true },
                recurrences,
                Column.frozen (Array.get columns),
                cancellation
            )

        // A term whose calls run far outside the tables ends them, and is left to its readers.
        let patient, hasty = within { Limits.generous with Depth = 10_000L }, within (Limits.forRandom 64)

        let prepare (code: string list * Term) : Value[] -> Value =
            let needed, ahead = patient.Term code, hasty.Term code
            fun frame -> if isAhead then ahead frame else needed frame

        Array.init recurrences.Count (fun callee ->
            lazy (prepare (callOf callee), Fallback(recurrences, this, prepare, snd code[callee].Value, cancellation)))

    let valueAt (call: Value[] -> Value) (index: bigint) : Value option =
        try
            Some(call [| Value.Integer index |])
        with :? ObstacleException ->
            None

    let start (callee: int) (course: Course) : unit =
        let probe = Evaluator(engine, Limits.forRandom 64, recurrences, Column.none, cancellation).Term(callOf callee)

        match
            course.Starts
            |> List.tryFind (fun index -> index.GetBitLength() < 61L && (valueAt probe index).IsSome)
        with
        | Some index -> columns[callee].Start <- int64 index
        | None -> columns[callee].IsFinal <- true

        isStarted[callee] <- true

    let add (column: Column) (value: int64) : unit =
        column.IsFinal <-
            try
                not (column.TryAdd value || column.TryGrowBy(value, recurrences.MostTerms))
            with :? OutOfMemoryException ->
                true

    /// False if the loop gave up, which it may do by throwing anything.
    let runCompiled (callee: int) (last: int64) : bool =
        try
            let value = (fst code[callee].Value).Invoke(snd helpers[callee].Value, last)

            if columns[callee].End <= last then
                add columns[callee] value

            true
        with error when not (error :? OperationCanceledException) ->
            false

    /// False if it stopped at a term that may have a value when it is given more time.
    let rec runExactly (callee: int) (last: int64) : bool =
        let column = columns[callee]

        if column.End > last || column.IsFinal then
            true
        else
            match valueAt (fst helpers[callee].Value) (bigint column.End) with
            | Some(Value.Integer value) when value.GetBitLength() < 64L ->
                add column (int64 value)
                runExactly callee last
            | None when isAhead -> false
            | _ ->
                column.IsFinal <- true
                true

    let fits (column: Column) (index: int64) : bool = index - column.Start < int64 (recurrences.MostTerms column.Width)

    let fill (callee: int) (last: int64) : unit =
        let column = columns[callee]

        // An exception costs as much as many interpreted terms, so a loop that keeps giving up is tried less often.
        let mutable patience, goesOn = 1L, true

        while goesOn && column.End <= last && not column.IsFinal && fits column last do
            cancellation.ThrowIfCancellationRequested()
            let before = column.End

            if not (runCompiled callee (min last (before + Stride))) then
                patience <- if column.End - before > 100L then 1L else min Stride (8L * patience)
                goesOn <- runExactly callee (min last (column.End + patience - 1L))

    /// A call that a busy table's own loop makes beyond its end is left to the interpreter.
    let extend (callee: int) (index: int64) (worth: int64) (looksAhead: bool) : unit =
        let column, course = columns[callee], (recurrences.CourseOf callee).Value

        if not isStarted[callee] then
            start callee course

        let isNeeded = course.Descent |> Option.exists (fun descent -> index > descent.Above)

        if not isBusy[callee] && index >= column.End && (isNeeded || index < column.End + worth) then
            isBusy[callee] <- true
            let wasAhead = isAhead

            try
                if index < column.Start + int64 Int32.MaxValue then
                    fill callee index

                if looksAhead && column.Has index then
                    isAhead <- true
                    fill callee (index + min Stride ((index - column.Start) / 16L))
            finally
                isAhead <- wasAhead
                isBusy[callee] <- false

            if isNeeded && not (column.Has index || column.IsFinal) then
                let most = recurrences.MostTerms column.Width
                Breakdowns.fail (Cause.TableTooLarge most) (recurrences.At callee).Function [ Native.OfInteger index ]

    member _.Recurrences: Recurrences = recurrences

    /// Extends a table as `ITables.Reach` does, and brings the caller's copy of it up to date.
    member _.Serve(callee: int, index: int64, worth: int64, copy: Column, token: CancellationToken) : unit =
        lock gate (fun () ->
            if helpers.Length = 0 || token <> cancellation then
                cancellation <- token
                helpers <- newHelpers ()

            extend callee index worth true
            copy.CopyFrom columns[callee])

    /// For the loops themselves, which already hold the lock. A table that another one drives must not run ahead of it.
    interface ITables with
        member _.Column(callee: int) : Column = columns[callee]
        member _.Reach(callee: int, index: int64, worth: int64) : unit = extend callee index worth false

/// One thread's copies of the shared tables, which it reads without a lock and never extends beyond `highest`.
type internal TableReader(shared: Tables, highest: int64, cancellation: CancellationToken) =
    let copies = Array.init shared.Recurrences.Count (fun _ -> Column())

    interface ITables with
        member _.Column(callee: int) : Column = copies[callee]

        member _.Reach(callee: int, index: int64, worth: int64) : unit =
            let copy = copies[callee]

            if index <= highest && not copy.IsFinal && (index >= copy.End || copy.End = copy.Start) then
                shared.Serve(callee, index, worth, copy, cancellation)
