namespace Mersenne.Spec

open System
open System.Linq.Expressions
open System.Threading

/// Adds terms to the definition's column up to `last`. It stops early at a term that it has no room for, and returns it.
type internal Fill = delegate of fallback: Fallback * last: int64 -> int64

module internal Fill =
    let compile (engine: Engine) (recurrences: Recurrences) (callee: int) : Fill * (string list * Term)[] =
        let emitter, definition = Emitter(), recurrences.At callee
        let lowering = Lowering(engine, recurrences, emitter)
        let last, finished = Expression.Parameter typeof<int64>, Expression.Label typeof<int64>
        let index, value, column = emitter.Local typeof<int64>, emitter.Local typeof<int64>, emitter.Column callee

        let step =
            Expression.Block(
                Expression.Assign(value, lowering.Term(Map [ definition.Parameters.Head, index ], definition.Body)),
                Expression.IfThen(
                    Expression.OrElse(Expression.Not(Emit.on column "TryAdd" [ value ]), Expression.Equal(index, last)),
                    Expression.Break(finished, value)
                ),
                Expression.PreIncrementAssign index
            )

        let body =
            emitter.Body [ Expression.Assign(index, Emit.on column "get_End" []); Expression.Loop(step, finished) ]

        Expression.Lambda<Fill>(body, emitter.Fallback, last).Compile(), lowering.Escapes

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

    let callOf (evaluator: Evaluator) (callee: int) : Value[] -> Value =
        evaluator.Term([ "n" ], Invoke((recurrences.At callee).Function, [ Variable "n" ]))

    let newHelpers () : Lazy<(Value[] -> Value) * Fallback>[] =
        // A term whose calls run far outside the tables ends them, before it can hold up a reader who does not need it.
        let limits = { Limits.generous with Depth = 10_000L }
        let exact = Evaluator(engine, limits, recurrences, Column.frozen (Array.get columns), cancellation)

        Array.init recurrences.Count (fun callee ->
            lazy (callOf exact callee, Fallback(recurrences, this, exact.Term, snd code[callee].Value, cancellation)))

    let valueAt (call: Value[] -> Value) (index: bigint) : Value option =
        try
            Some(call [| Value.Integer index |])
        with :? ObstacleException ->
            None

    let start (callee: int) (course: Course) : unit =
        let probe = callOf (Evaluator(engine, Limits.forRandom 64, recurrences, Column.none, cancellation)) callee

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

    let runExactly (callee: int) (last: int64) : unit =
        let column = columns[callee]

        while column.End <= last && not column.IsFinal do
            match valueAt (fst helpers[callee].Value) (bigint column.End) with
            | Some(Value.Integer value) when value.GetBitLength() < 64L -> add column (int64 value)
            | _ -> column.IsFinal <- true

    let fits (column: Column) (index: int64) : bool = index - column.Start < int64 (recurrences.MostTerms column.Width)

    let fill (callee: int) (index: int64) (last: int64) : unit =
        let column = columns[callee]

        // An exception costs as much as many interpreted terms, so a loop that keeps giving up is tried less often.
        let mutable patience = 1L

        while column.End <= last && not column.IsFinal && fits column index do
            cancellation.ThrowIfCancellationRequested()
            let before = column.End

            if not (runCompiled callee (min last (before + Stride))) then
                patience <- if column.End - before > 100L then 1L else min Stride (8L * patience)
                runExactly callee (min last (column.End + patience - 1L))

    /// A call that a busy table's own loop makes beyond its end is left to the interpreter.
    let extend (callee: int) (index: int64) (worth: int64) (looksAhead: bool) : unit =
        let column, course = columns[callee], (recurrences.CourseOf callee).Value

        if not isStarted[callee] then
            start callee course

        let isNeeded = course.Descent |> Option.exists (fun descent -> index > descent.Above)

        if not isBusy[callee] && index >= column.End && (isNeeded || index < column.End + worth) then
            isBusy[callee] <- true

            try
                if index < column.Start + int64 Int32.MaxValue then
                    fill callee index (if looksAhead then index + min Stride ((index - column.Start) / 16L) else index)
            finally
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
