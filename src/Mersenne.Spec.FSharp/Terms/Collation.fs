namespace Mersenne.Spec

open System
open System.Numerics

/// A listed term that the sequence does not confirm: it has another value, or none for the reason given.
type internal Discrepancy = { Line: int64; Index: bigint; Listed: bigint; Expected: Result<bigint, string> }

/// Compares listed terms with a sequence as they arrive, in constant memory.
type internal Collation(sequence: IntegerSequence) =
    static let widestShift = 10

    let mutable count, wrong, undefined = 0L, 0L, 0L
    let mutable lowest, highest = 0I, 0I
    let mutable firstWrong: Discrepancy option = None
    let mutable firstUndefined: Discrepancy option = None
    let mutable computed: int64[] = [||]

    /// A recursion that never returns takes seconds to show it, so it is not tried again at a greater index.
    let mutable endlessFrom: bigint option = None

    /// The shifts that fit every term so far, likeliest first.
    let mutable shifts: bigint list = []

    let candidates (firstIndex: bigint) : bigint list =
        let near = [
            for size in 1..widestShift do
                yield! [ bigint size; bigint -size ]
        ]

        sequence.Offset - firstIndex :: near |> List.distinct |> List.filter (fun shift -> not shift.IsZero)

    let termAt (index: bigint) : Result<bigint, string> =
        if endlessFrom |> Option.exists (fun least -> index >= least) then
            Error "an earlier term never returns"
        else
            try
                Ok(sequence.At index)
            with :? ObstacleException as problem when not (problem.Obstacle.IsTooLarge || problem.Obstacle.IsCoreFault) ->
                if problem.Obstacle.IsEndless && index >= sequence.Offset then
                    endlessFrom <- Some index

                Error problem.Message

    let fits (index: bigint) (value: bigint) : bool =
        try
            index >= sequence.Offset && termAt index = Ok value
        with :? ObstacleException ->
            false

    /// Puts the terms from `least` on into `computed`, as far as compiled code can, and says how many there are.
    let compute (least: bigint) (length: int) : int =
        if computed.Length < length then
            computed <- Array.zeroCreate length

        if least >= sequence.Offset && least.GetBitLength() < 63L && endlessFrom.IsNone then
            sequence.Fill(int64 least, computed.AsSpan(0, length))
        else
            0

    let fitsAll (least: bigint) (values: ReadOnlyMemory<int64>) (shift: bigint) : bool =
        let known = compute (least + shift) values.Length

        values.Span.Slice(0, known).SequenceEqual(ReadOnlySpan(computed, 0, known))
        && seq { known .. values.Length - 1 }
           |> Seq.forall (fun at -> fits (least + shift + bigint at) (bigint values.Span[at]))

    let cover (least: bigint) (most: bigint) (terms: int) : unit =
        lowest <- if count = 0L then least else BigInteger.Min(lowest, least)
        highest <- if count = 0L then most else BigInteger.Max(highest, most)
        count <- count + int64 terms

    let judge (line: int64) (index: bigint) (value: bigint) (expected: Result<bigint, string>) : unit =
        let earliest (known: Discrepancy option) : Discrepancy option =
            match known with
            | Some earlier when earlier.Line <= line -> known
            | _ -> Some { Line = line; Index = index; Listed = value; Expected = expected }

        match expected with
        | Ok term when term.Equals value -> ()
        | Ok _ ->
            wrong <- wrong + 1L
            firstWrong <- earliest firstWrong
        | Error _ ->
            undefined <- undefined + 1L
            firstUndefined <- earliest firstUndefined

        cover index index 1

    /// Fewer terms could fit a shift, or a sequence that nobody named, by chance.
    static member LeastEvidence: int64 = 3L

    member _.Sequence: IntegerSequence = sequence

    /// Raises `ObstacleException` for a term that is past the limits.
    member _.Add(line: int64, index: bigint, value: bigint) : unit =
        shifts <-
            (if count = 0L then candidates index else shifts)
            |> List.filter (fun shift -> fits (index + shift) value)

        judge line index value (termAt index)

    /// Adds further terms, at the indices from `least` up, with compiled code. The line moves by `lineStep` for each.
    /// It stops at the first term that this code cannot give, and says how many it took.
    member _.AddMany(line: int64, lineStep: int, least: bigint, values: ReadOnlyMemory<int64>) : int =
        shifts <- List.filter (fitsAll least values) shifts
        let known = compute least values.Length
        let listed = values.Span.Slice(0, known)
        let expected = ReadOnlySpan(computed, 0, known)
        let mutable differences, shown = 0, 0

        for at in listed.CommonPrefixLength expected .. known - 1 do
            if listed[at] <> expected[at] then
                shown <- if differences = 0 || lineStep < 0 then at else shown
                differences <- differences + 1

        if differences > 0 then
            judge
                (line + int64 (lineStep * shown))
                (least + bigint shown)
                (bigint listed[shown])
                (Ok(bigint expected[shown]))

            wrong <- wrong + int64 (differences - 1)

        if known > 0 then
            cover least (least + bigint (known - 1)) (known - min differences 1)

        known

    member _.Count: int64 = count
    member _.LowestIndex: bigint = lowest
    member _.HighestIndex: bigint = highest

    /// How many listed terms have a wrong value.
    member _.Wrong: int64 = wrong

    /// How many listed terms have an index at which the sequence has no value.
    member _.Undefined: int64 = undefined

    /// The first wrong value in the order of the file, or else the first term that the sequence lacks.
    member _.First: Discrepancy option = Option.orElse firstUndefined firstWrong

    /// Whether the terms so far are the sequence's, as they stand or shifted.
    member _.MayMatch: bool = wrong + undefined = 0L || not shifts.IsEmpty

    /// If the terms differ but every one is the sequence's term at index + s, that s.
    member _.Shift: bigint option =
        if wrong + undefined > 0L && count >= Collation.LeastEvidence then
            List.tryHead shifts
        else
            None
