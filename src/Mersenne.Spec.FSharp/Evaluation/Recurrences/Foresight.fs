namespace Mersenne.Spec

open System

/// What an interpreter can know of a term of a recurrence before it computes it: from the course, or from a table.
/// An instance belongs to one thread at a time.
type internal Foresight(recurrences: Recurrences, tables: ITables, limits: Limits) =
    /// Fewer calls than this take less time than compiling a table does.
    [<Literal>]
    let FewCalls = 2000L

    /// For each definition, the highest index that was computed.
    let highest: int64[] = Array.create recurrences.Count Int64.MinValue

    /// How many terms an index descends through before it reaches one that is known.
    let missing (callee: int) (descent: Descent) (index: int64) : int64 =
        let known = max (max descent.Above ((tables.Column callee).End - 1L)) highest[callee]
        (index - known - 1L) / descent.Stride

    member _.Forget() : unit = Array.Fill(highest, Int64.MinValue)
    member _.NoteComputed(callee: int, index: int64) : unit = highest[callee] <- max highest[callee] index

    /// How many terms to compute in order before this one. A few are left to the recursion itself.
    member _.Missing(callee: int, course: Course, index: int64) : int64 =
        match course.Descent with
        | Some descent when missing callee descent index > FewCalls -> missing callee descent index
        | _ -> 0L

    /// Extends the table only when that is cheaper than the `calls` made so far, or than those that are sure to come.
    member this.TryTable(callee: int, course: Course, index: int64, calls: int64) : Value voption =
        let column = tables.Column callee

        if
            not (column.IsFinal || column.Has index)
            && (calls > FewCalls || this.Missing(callee, course, index) > 0L)
        then
            tables.Reach(callee, index, calls * Column.TermsPerCall)

        if column.Has index then ValueSome(Value.Integer(bigint (column.At index))) else ValueNone

    /// Raises the obstacle that the call is sure to run into, if there is one.
    member _.Check(callee: int, course: Course, index: bigint) : unit =
        let site (at: bigint) : CallSite = { Called = (recurrences.At callee).Function; Given = [ Value.Integer at ] }
        let fail (cause: Cause) : unit = Breakdowns.fail cause (site index).Called (site index).Given

        match Course.runawayFrom index course.Runaways, course.Descent with
        | Some next, _ -> fail (Cause.NoReturn(site next))
        | None, Some descent when Course.clamp index - descent.Above > FewCalls ->
            let span, most = Course.clamp index - descent.Above, recurrences.MostTerms sizeof<int>

            if span > int64 most then
                fail (Cause.TableTooLarge most)
            elif not limits.UsesTables && span / descent.Stride > limits.Depth then
                Breakdowns.tooDeep limits (site index)
        | None, _ -> ()
