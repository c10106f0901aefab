namespace Mersenne.Spec.Api

open System
open System.Threading
open Mersenne.Spec

/// A term as a file gives it.
[<Struct>]
type internal ListedTerm = { Line: int64; Index: bigint; Value: bigint }

/// A term, and those on the lines straight after it, whose indices move by `Step`, 1 or −1. `Rest` lasts until the next run.
[<Struct; NoEquality; NoComparison>]
type internal TermRun = { Head: ListedTerm; Step: int; Rest: ReadOnlyMemory<int64> }

[<NoEquality; NoComparison>]
type internal TermListing = {
    /// What to call the file in a message.
    File: string
    /// Without indices of its own, a file counts from 0, and starts at each sequence's offset.
    HasIndices: bool
    Runs: seq<TermRun>
}

/// A listed term that the sequence does not confirm. It has the other value `Expected`, or none for the `Reason`.
type internal TermDifference = { Listed: ListedTerm; Expected: Nullable<bigint>; Reason: string | null }

/// Every listed term is the sequence's term at its index plus `By`, and so that of `Formula`.
type internal OffsetShift = { By: bigint; Formula: string }

type internal CompareReport = {
    Sequence: string
    Count: int64
    LowestIndex: bigint
    HighestIndex: bigint
    /// How many listed terms have a wrong value.
    Wrong: int64
    /// How many have an index at which the sequence has no value.
    Undefined: int64
    /// The first wrong value in the file, or else the first term that the sequence lacks.
    Difference: TermDifference | null
    Shift: OffsetShift | null
    /// False after an interrupt.
    IsComplete: bool
}

/// The built-in sequences that a file matches, those without a shift first.
type internal IdentifyReport = { Count: int64; Tried: string[]; Matches: CompareReport[] }

module internal TermRun =
    /// Gives a run to a collation. A term past the limits is refused with its line.
    let collate (listing: TermListing) (run: TermRun) (collation: Collation) : unit =
        let first = if listing.HasIndices then run.Head.Index else run.Head.Index + collation.Sequence.Offset

        let add (place: int) (value: bigint) : unit =
            let line, index = run.Head.Line + int64 place, first + bigint (run.Step * place)

            try
                collation.Add(line, index, value)
            with :? ObstacleException as problem ->
                Refusal.raise
                    $"{listing.File}, line {line}: Cannot compute the term at n = {IntegerText.InBrief index}: {problem.Message}."

        add 0 run.Head.Value
        let length = run.Rest.Length

        let taken =
            if length = 0 || collation.Count + int64 length < int64 TermBatch.fewestWorthCompiling then
                0
            elif run.Step > 0 then
                collation.AddMany(run.Head.Line + 1L, 1, first + 1I, run.Rest)
            else
                collation.AddMany(
                    run.Head.Line + int64 length,
                    -1,
                    first - bigint length,
                    ReadOnlyMemory(Array.rev (run.Rest.ToArray()))
                )

        let untaken = if run.Step > 0 then taken else 0

        for at in untaken .. untaken + length - taken - 1 do
            add (at + 1) (bigint run.Rest.Span[at])

/// Compares a file's terms with a sequence.
[<AbstractClass; Sealed>]
type internal CompareApi =
    static member private Report(collation: Collation, isComplete: bool) : CompareReport =
        let difference (found: Discrepancy) : TermDifference =
            let listed: ListedTerm = { Line = found.Line; Index = found.Index; Value = found.Listed }

            match found.Expected with
            | Ok term -> { Listed = listed; Expected = Nullable term; Reason = null }
            | Error reason -> { Listed = listed; Expected = Nullable(); Reason = reason }

        let shifted (by: bigint) : OffsetShift = { By = by; Formula = collation.Sequence.Shifted by }

        {
            Sequence = collation.Sequence.Name
            Count = collation.Count
            LowestIndex = collation.LowestIndex
            HighestIndex = collation.HighestIndex
            Wrong = collation.Wrong
            Undefined = collation.Undefined
            Difference = collation.First |> Option.map difference |> Option.toObj
            Shift = collation.Shift |> Option.map shifted |> Option.toObj
            IsComplete = isComplete
        }

    /// The A-numbers of the built-in sequences.
    static member BuiltIn: string[] = [|
        for symbol in Signature.all.Value do
            let spelling = (Signature.ofSymbol symbol).Spelling

            if Tokens.isANumber spelling then
                spelling
    |]

    /// After an interrupt, the report is on the terms before it.
    static member Compare(listing: TermListing, sequence: string, interrupt: CancellationToken) : CompareReport =
        let collation = Collation(IntegerSequence.Parse(sequence, interrupt) |> Refusal.orRaise)

        try
            for run in listing.Runs do
                TermRun.collate listing run collation
                interrupt.ThrowIfCancellationRequested()
        with :? OperationCanceledException when collation.Count > 0L ->
            ()

        CompareApi.Report(collation, not interrupt.IsCancellationRequested)

    static member Identify(listing: TermListing, interrupt: CancellationToken) : IdentifyReport =
        let tried = Array.sort CompareApi.BuiltIn
        let mutable left = [ for name in tried -> Collation(IntegerSequence.Parse(name, interrupt) |> Refusal.orRaise) ]
        let mutable count = 0L

        for run in listing.Runs do
            List.iter (TermRun.collate listing run) left
            left <- List.filter (fun (collation: Collation) -> collation.MayMatch) left
            count <- count + 1L + int64 run.Rest.Length
            interrupt.ThrowIfCancellationRequested()

        if count < Collation.LeastEvidence then
            Refusal.raise
                $"{listing.File} names no sequence, and has too few terms to tell. Give the sequence with --against."

        let nearestFirst = left |> List.sortBy (fun collation -> Option.map abs collation.Shift)

        {
            Count = count
            Tried = tried
            Matches = [| for collation in nearestFirst -> CompareApi.Report(collation, true) |]
        }
