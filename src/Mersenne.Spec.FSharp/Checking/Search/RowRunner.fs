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
    /// An exception costs as much as many interpreted cases. So a sweep that ends sooner than this leaves the
    /// interpreter `backOff` times as many cases as the last did.
    static let worthwhileSweep, backOff = 100L, 8L

    let fallback = compiled |> Option.map (fun sweep -> sweep.NewFallback(judge.Interpreter, cancellation))
    let innermost = max 0 (domain.Axes.Length - 1)
    let fits (value: bigint) : bool = value.GetBitLength() < 63L

    /// The cases of the current row that passed, and then those of them in each region.
    let counts: int64[] = Array.zeroCreate (1 + domain.Statement.Regions.Length)

    let inputs: int64[] = Array.zeroCreate (innermost + 1)

    /// Counts the case if it passes, and gives its tally if it is skipped or fails.
    let interpret (row: Row) (index: int64) (case: Value[]) (isSuspect: bool) : Tally option =
        let judgement =
            try
                judge.Decide case
            with :? OperationCanceledException ->
                raise (RowStoppedException(index, cancellation))

        match judgement with
        | Judgement.Outside _ -> None
        | Judgement.Passed regions when not isSuspect ->
            counts[0] <- counts[0] + 1L

            regions
            |> List.iteri (fun at reached -> counts[at + 1] <- counts[at + 1] + (if reached then 1L else 0L))

            None
        | Judgement.Passed _ ->
            Some(Judgement.tally case (Row.orderAt row index) (Judgement.Failed Fault.WidthsDisagree))
        | Judgement.Failed _
        | Judgement.Skipped _ -> Some(Judgement.tally case (Row.orderAt row index) judgement)

    /// Counts the cases that pass. Gives the index of the first that did not, and whether that one points to a fault.
    let sweep (row: Row) (first: int64) : struct (int64 * bool) =
        Array.Clear inputs
        row.Start |> List.iteri (fun at (raw, _) -> inputs[at] <- int64 raw)
        let origin, step = inputs[innermost], int64 row.Step
        inputs[innermost] <- origin + first * step
        let stoppedAt () : int64 = (inputs[innermost] - origin) * step

        try
            if compiled.Value.Code.Invoke(fallback.Value, inputs, origin + (row.Count - 1L) * step, step, counts) then
                row.Count, false
            else
                stoppedAt (), true
        with
        | :? OverflowException
        | :? ObstacleException -> stoppedAt (), false
        | :? OperationCanceledException -> raise (RowStoppedException(stoppedAt (), cancellation))
        | _ -> stoppedAt (), true

    /// Stops at the row's first failure.
    member _.Run(row: Row) : Tally =
        let canCompile = compiled.IsSome && row.IsInsideBounds && List.forall (fst >> fits) row.Start
        let caseAt = Row.cases domain row
        let mutable others, index = Tally.empty, 0L
        let mutable patience, resumeAt = 1L, (if canCompile then 0L else row.Count)
        let mutable firstPassed, lastPassed, isSuspect = row.Count, 0L, false
        Array.Clear counts

        while index < row.Count && others.Failure.IsNone do
            let start, before = index, counts[0]

            if index >= resumeAt then
                let struct (next, suspect) = sweep row index
                patience <- if next - index > worthwhileSweep then 1L else backOff * patience
                index <- next
                resumeAt <- next + patience
                isSuspect <- suspect
            else
                match interpret row index (caseAt index) isSuspect with
                | Some tally -> others <- Tally.add others tally
                | None -> ()

                index <- index + 1L
                isSuspect <- false

            if counts[0] > before then
                firstPassed <- min firstPassed start
                lastPassed <- index - 1L

        if counts[0] = 0L then
            others
        else
            Tally.add others {
                Tally.empty with
                    Cases = counts[0]
                    Regions = List.tail (List.ofArray counts)
                    Extents = Row.extents domain row firstPassed lastPassed
            }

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
        && (let struct (_, isSuspect) = sweep { Start = start; Count = 1L; Step = 1; IsInsideBounds = true } 0L
            isSuspect)
