namespace Mersenne.Spec

open System
open System.Threading

/// A row was stopped while it was on this case.
type internal RowStoppedException(index: int64, cancellation: CancellationToken) =
    inherit OperationCanceledException(cancellation)
    member _.Index: int64 = index

/// Runs rows on the compiled loop where it can, and on the interpreter where it cannot.
/// An instance belongs to one thread at a time.
type internal RowRunner(domain: Domain, judge: Judge, compiled: Compiled<Sweep> option, cancellation: CancellationToken)
    =
    let fallback = compiled |> Option.map (fun sweep -> sweep.NewFallback(judge.Interpreter, cancellation))
    let innermost = max 0 (domain.Axes.Length - 1)
    let fits (value: bigint) : bool = value.GetBitLength() < 63L

    let interpret (row: Row) (index: int64) (isSuspect: bool) : Tally =
        let case = Row.caseAt domain row index

        let judgement =
            try
                judge.Decide case
            with :? OperationCanceledException ->
                raise (RowStoppedException(index, cancellation))

        match judgement with
        | Judgement.Failed _
        | Judgement.Skipped _ -> Judgement.tally case (Row.orderAt row index) judgement
        | Judgement.Passed _ when isSuspect ->
            Judgement.tally case (Row.orderAt row index) (Judgement.Failed Fault.WidthsDisagree)
        | _ -> Judgement.tally case [] judgement

    /// The tally of the cases that passed, the index of the first that did not, and whether that one points to a fault.
    let sweep (row: Row) (first: int64) : Tally * int64 * bool =
        let inputs = Array.ofList (List.map (fst >> int64) row.Start @ [ 0L ])
        let counts = Array.zeroCreate (1 + domain.Statement.Regions.Length)
        let origin, step = inputs[innermost], int64 row.Step
        inputs[innermost] <- origin + first * step
        let stoppedAt () : int64 = (inputs[innermost] - origin) * step

        let next, isSuspect =
            try
                if
                    compiled.Value.Code.Invoke(fallback.Value, inputs, origin + (row.Count - 1L) * step, step, counts)
                then
                    row.Count, false
                else
                    stoppedAt (), true
            with
            | :? OverflowException
            | :? ObstacleException -> stoppedAt (), false
            | :? OperationCanceledException -> raise (RowStoppedException(stoppedAt (), cancellation))
            | _ -> stoppedAt (), true

        let extentsAt (index: int64) : Tally = {
            Tally.empty with
                Extents = Tally.extentsOf (Row.caseAt domain row index)
        }

        let passed =
            if counts[0] = 0L then
                Tally.empty
            else
                Tally.add
                    { extentsAt first with Cases = counts[0]; Regions = List.ofArray counts[1..] }
                    (extentsAt (next - 1L))

        passed, next, isSuspect

    /// Stops at the row's first failure.
    member _.Run(row: Row) : Tally =
        let canCompile = compiled.IsSome && row.IsInsideBounds && List.forall (fst >> fits) row.Start
        let mutable total, index = Tally.empty, 0L

        // An exception costs as much as many interpreted cases, so repeated overflow keeps to the interpreter for longer.
        let mutable patience, resumeAt = 1L, (if canCompile then 0L else row.Count)

        while index < row.Count && total.Failure.IsNone do
            let mutable isSuspect = false

            if index >= resumeAt then
                let passed, next, suspect = sweep row index
                patience <- if next - index > 100L then 1L else 8L * patience
                total <- Tally.add total passed
                index <- next
                resumeAt <- next + patience
                isSuspect <- suspect

            if index < row.Count then
                total <- Tally.add total (interpret row index isSuspect)
                index <- index + 1L

        total

    /// Whether a case that holds on big integers fails on 64 bits. One that does not fit them does not.
    member _.WidthsDisagree(case: Value[]) : bool =
        let raw (value: Value) : bigint option =
            match value with
            | Value.Word digits when digits.Length <= WordRank.LongestNative -> Some(bigint (WordRank.ofDigits digits))
            | Value.Integer number when fits number -> Some number
            | _ -> None

        let start = case |> Array.choose raw |> Array.map (fun value -> value, value) |> List.ofArray

        compiled.IsSome
        && start.Length = case.Length
        && (let _, _, isSuspect = sweep { Start = start; Count = 1L; Step = 1; IsInsideBounds = true } 0L in isSuspect)
