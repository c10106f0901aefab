namespace Mersenne.Spec

[<RequireQualifiedAccess>]
type internal Fault =
    | Broken of clause: int
    | Blocked of Obstacle * message: string
    /// The case holds on big integers, and fails or throws on 64 bits.
    | WidthsDisagree

type internal Failure = {
    Case: Value list
    Fault: Fault
    /// Of two failures in one stage, the lesser has the lesser order.
    Order: bigint list
}

/// What one stage of a search found. Adding tallies is commutative, so threads and shards cannot change the total.
type internal Tally = {
    Cases: int64
    /// Cases that passed a limit and were not evaluated.
    Skipped: int64
    Regions: int64 list
    /// The least and greatest value of each variable, or length of each word; empty before the first case.
    Extents: (bigint * bigint) list
    Failure: Failure option
}

[<RequireQualifiedAccess>]
type internal Ending =
    /// The domain is finite, and no case lies beyond the search.
    | Covered
    | Bounded
    /// The time that was allowed ended it. Unlike an interruption, that leaves a verdict.
    | OutOfTime
    | Interrupted

/// One pass over one part. Stages are kept apart so that shards, which cannot see each other fail, can be merged.
type internal Search = { Pass: Pass; Stages: Tally list; Ending: Ending }

type internal Evidence = { Searches: Search list; Proof: Proof option }

module internal Tally =
    let empty: Tally = { Cases = 0L; Skipped = 0L; Regions = []; Extents = []; Failure = None }

    let private pairwise (combine: 'T -> 'T -> 'T) (left: 'T list) (right: 'T list) : 'T list =
        if left.IsEmpty || right.IsEmpty then left @ right else List.map2 combine left right

    let add (left: Tally) (right: Tally) : Tally = {
        Cases = Checked.(+) left.Cases right.Cases
        Skipped = left.Skipped + right.Skipped
        Regions = pairwise Checked.(+) left.Regions right.Regions
        Extents = pairwise (fun (a, b) (c, d) -> min a c, max b d) left.Extents right.Extents
        Failure = Option.toList left.Failure @ Option.toList right.Failure |> List.sortBy _.Order |> List.tryHead
    }

    let extentsOf (case: Value[]) : (bigint * bigint) list = [
        for value in case do
            match value with
            | Value.Word digits -> bigint digits.Length, bigint digits.Length
            | _ -> Value.integer value, Value.integer value
    ]

module internal Search =
    /// The stages up to the first that fails.
    let untilFailure (stages: Tally list) : Tally list =
        match stages |> List.tryFindIndex _.Failure.IsSome with
        | Some failing -> List.take (failing + 1) stages
        | None -> stages

    let total (search: Search) : Tally = List.fold Tally.add Tally.empty search.Stages
    let failure (search: Search) : Failure option = search.Stages |> List.tryPick _.Failure

    /// The bit length of the largest input, or the length of the longest word.
    let largestBits (statement: Statement) (search: Search) : int64 =
        let size (_: string, sort: Sort) (least: bigint, most: bigint) : int64 =
            if sort = Sort.Word then int64 most else (max (abs least) (abs most)).GetBitLength()

        Seq.map2 size statement.Variables (total search).Extents |> Seq.fold max 0L

    let private join (left: Search) (right: Search) : Search =
        let stage (index: int) (search: Search) : Tally =
            List.tryItem index search.Stages |> Option.defaultValue Tally.empty

        let count = max left.Stages.Length right.Stages.Length

        {
            left with
                Stages = List.init count (fun index -> Tally.add (stage index left) (stage index right)) |> untilFailure
                Ending = max left.Ending right.Ending
        }

    /// What one run would have found, from the evidence of all its shards.
    let merge (shards: Evidence list) : Evidence = {
        Searches =
            shards
            |> List.collect _.Searches
            |> List.groupBy _.Pass
            |> List.sortBy fst
            |> List.map (snd >> List.reduce join)
        Proof = List.tryPick _.Proof shards
    }
