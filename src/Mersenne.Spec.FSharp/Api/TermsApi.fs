namespace Mersenne.Spec.Api

open System
open System.Diagnostics
open System.Threading
open Mersenne.Spec

type internal ValueKind =
    | Integer = 0
    | Fraction = 1
    | Word = 2
    | Truth = 3

/// A value written out in full. The empty word is the empty text.
type internal EvalReport = { Kind: ValueKind; Text: string; Notes: string[] }

/// A range ends at `To`, or else after `Count` terms. It starts at `From`, or else at the sequence's offset.
type internal TermsRequest = {
    Sequence: string
    From: Nullable<bigint>
    To: Nullable<bigint>
    Count: bigint
}

/// Why there is no term at an index.
type internal MissingTerm = { Index: bigint; Reason: string; IsPastLimit: bool }

/// Terms at consecutive indices from `First`: those of `Small`, then those of `Large`. `Small` lasts until the next batch.
[<NoEquality; NoComparison>]
type internal TermBatch = {
    First: bigint
    Small: ReadOnlyMemory<int64>
    Large: bigint[]
    /// Set when the sequence fails at the next index. No batch follows.
    Missing: MissingTerm | null
}

/// The batches are computed as they are asked for, so memory is constant and slow terms appear as they come.
[<NoEquality; NoComparison>]
type internal TermsReport = { Sequence: string; First: bigint; Last: bigint; Batches: seq<TermBatch> }

/// Decimal text of integers of any size, in less than quadratic time.
[<AbstractClass; Sealed>]
type internal IntegerText =
    static member InFull(value: bigint) : string = Numeral.ofInteger value

    /// With the middle of a long number left out.
    static member InBrief(value: bigint) : string = Print.abbreviate (Numeral.ofInteger value)

module internal TermBatch =
    let private largest = 1 <<< 13
    let private patience = TimeSpan.FromMilliseconds 50.0

    /// Fewer terms are quicker to interpret than to compile.
    let fewestWorthCompiling: int = 200

    let stream
        (sequence: IntegerSequence)
        (first: bigint)
        (last: bigint)
        (interrupt: CancellationToken)
        : seq<TermBatch> =
        let small = Array.zeroCreate<int64> largest
        let compiles = last - first >= bigint fewestWorthCompiling

        let take (start: bigint) (size: int) (clock: Stopwatch) : TermBatch =
            let filled =
                if compiles && start.GetBitLength() < 64L then
                    sequence.Fill(int64 start, small.AsSpan(0, size))
                else
                    0

            let large = ResizeArray<bigint>()
            let next () : bigint = start + bigint (filled + large.Count)

            let missing: MissingTerm | null =
                try
                    while filled + large.Count < size && (large.Count = 0 || clock.Elapsed < patience) do
                        large.Add(sequence.At(next ()))

                    null
                with :? ObstacleException as problem -> {
                    Index = next ()
                    Reason = problem.Message
                    IsPastLimit = problem.Obstacle.IsTooLarge
                }

            {
                First = start
                Small = ReadOnlyMemory(small, 0, filled)
                Large = large.ToArray()
                Missing = missing
            }

        let step (start: bigint, size: int) : (TermBatch * (bigint * int)) option =
            if start > last then
                None
            else
                interrupt.ThrowIfCancellationRequested()
                let clock = Stopwatch.StartNew()
                let batch = take start (int (min (bigint size) (last - start + 1I))) clock

                let next =
                    if isNull batch.Missing then
                        start + bigint (batch.Small.Length + batch.Large.Length)
                    else
                        last + 1I

                Some(batch, (next, (if clock.Elapsed > patience then max (size / 2) 1 else min (size * 2) largest)))

        Seq.unfold step (first, 1)

/// Computes values and terms.
[<AbstractClass; Sealed>]
type internal TermsApi =
    static member Evaluate(expression: string) : EvalReport =
        let answer, assumptions = Calculator.evaluate expression |> Refusal.orRaise

        let kind =
            match answer with
            | Answer.Value(Value.Integer _) -> ValueKind.Integer
            | Answer.Value(Value.Fraction _) -> ValueKind.Fraction
            | Answer.Value(Value.Word _) -> ValueKind.Word
            | Answer.Truth _ -> ValueKind.Truth

        {
            Kind = kind
            Text = answer.Text
            Notes = [| for each in assumptions -> Assumption.sentence each |]
        }

    static member List(request: TermsRequest, interrupt: CancellationToken) : TermsReport =
        let sequence = IntegerSequence.Parse(request.Sequence, interrupt) |> Refusal.orRaise
        let first = if request.From.HasValue then request.From.Value else sequence.Offset
        let last = request.To.GetValueOrDefault(first + request.Count - 1I)

        if last < first then
            Refusal.raise $"--to {IntegerText.InBrief last} is below the first index, {IntegerText.InBrief first}."

        try
            sequence.Reserve last
        with :? ObstacleException as problem ->
            Refusal.raise $"Cannot list the terms up to n = {IntegerText.InBrief last}: {problem.Message}."

        {
            Sequence = sequence.Name
            First = first
            Last = last
            Batches = TermBatch.stream sequence first last interrupt
        }
