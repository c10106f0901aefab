namespace Mersenne.Spec

open System

/// A term as a file gives it.
[<Struct>]
type internal ListedTerm = { Line: int64; Index: bigint; Value: bigint }

/// A listed term that the sequence does not confirm: it has another value, or none for the reason given.
type internal Discrepancy = { Listed: ListedTerm; Expected: Result<bigint, string> }

/// Compares listed terms with a sequence as they arrive, in constant memory.
type internal Collation(sequence: IntegerSequence) =
    static let widestShift = 10
    /// Fewer terms could fit a shift by chance.
    static let leastEvidence = 3L

    let mutable count, wrong, undefined = 0L, 0L, 0L
    let mutable lowest, highest = 0I, 0I
    let mutable firstWrong: Discrepancy option = None
    let mutable firstUndefined: Discrepancy option = None

    /// The shifts that fit every term so far, likeliest first.
    let mutable shifts: bigint list = []

    let candidates (firstIndex: bigint) : bigint list =
        let near = [
            for size in 1..widestShift do
                yield! [ bigint size; bigint -size ]
        ]

        sequence.Offset - firstIndex :: near |> List.distinct |> List.filter (fun shift -> not shift.IsZero)

    let fits (listed: ListedTerm) (shift: bigint) : bool =
        try
            listed.Index + shift >= sequence.Offset && sequence.At(listed.Index + shift) = listed.Value
        with :? ObstacleException ->
            false

    /// Raises `ObstacleException` for a term that is past the limits.
    member _.Add(listed: ListedTerm) : unit =
        if count = 0L then
            lowest <- listed.Index
            highest <- listed.Index
            shifts <- candidates listed.Index

        count <- count + 1L
        lowest <- Numerics.BigInteger.Min(lowest, listed.Index)
        highest <- Numerics.BigInteger.Max(highest, listed.Index)
        shifts <- List.filter (fits listed) shifts

        try
            let expected = sequence.At listed.Index

            if not (expected.Equals listed.Value) then
                wrong <- wrong + 1L
                firstWrong <- firstWrong |> Option.orElse (Some { Listed = listed; Expected = Ok expected })
        with :? ObstacleException as problem when problem.Obstacle.IsUndefined || problem.Obstacle.IsEndless ->
            undefined <- undefined + 1L

            firstUndefined <-
                firstUndefined |> Option.orElse (Some { Listed = listed; Expected = Error problem.Message })

    member _.Count: int64 = count
    member _.LowestIndex: bigint = lowest
    member _.HighestIndex: bigint = highest

    /// How many listed terms have a wrong value.
    member _.Wrong: int64 = wrong

    /// How many listed terms have an index at which the sequence has no value.
    member _.Undefined: int64 = undefined

    /// The first wrong value in the order of the file, or else the first term that the sequence lacks.
    member _.First: Discrepancy option = Option.orElse firstUndefined firstWrong

    /// If the terms differ but every one is the sequence's term at index + s, that s.
    member _.Shift: Nullable<bigint> =
        if wrong + undefined > 0L && count >= leastEvidence then
            Option.toNullable (List.tryHead shifts)
        else
            Nullable()

    member this.IsRefuted: bool = wrong > 0L || this.Shift.HasValue
