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
    /// No case that was skipped, or that the search left out of its box, has a lesser order. None when there is none.
    Gap: bigint list option
}

[<RequireQualifiedAccess>]
type internal Ending =
    /// The domain is finite, and every case of it was evaluated.
    | Covered
    /// The domain is finite, and this shard evaluated every case of its share.
    | ShareCovered
    | Bounded
    /// The time that was allowed ended it. Unlike an interruption, that leaves a verdict.
    | OutOfTime
    | Interrupted

/// How an ordered search fills the extent of one variable.
type internal Span = {
    /// Only this far from an anchor that moves with the earlier variables; for a word, only up to this rank.
    Distance: int64 option
    /// Only within three periods of the soliton.
    IsWindowed: bool
}

/// One pass over one part. Stages are kept apart so that shards, which cannot see each other fail, can be merged.
type internal Search = {
    Pass: Pass
    Stages: Tally list
    Ending: Ending
    /// One for each variable; none when that is not known.
    Spans: Span list
    /// The case on which it spent most of its time without finishing.
    Stalled: Value list option
}

type internal Evidence = { Searches: Search list; Proof: Proof option }

module internal Tally =
    let empty: Tally = {
        Cases = 0L
        Skipped = 0L
        Regions = []
        Extents = []
        Failure = None
        Gap = None
    }

    /// The lesser of two values, where None is no value at all.
    let inline least (left: 'T option) (right: 'T option) : 'T option =
        match left, right with
        | Some a, Some b -> if a <= b then left else right
        | None, other
        | other, None -> other

    let private pairwise (combine: 'T -> 'T -> 'T) (left: 'T list) (right: 'T list) : 'T list =
        if left.IsEmpty || right.IsEmpty then left @ right else List.map2 combine left right

    let add (left: Tally) (right: Tally) : Tally = {
        Cases = Checked.(+) left.Cases right.Cases
        Skipped = left.Skipped + right.Skipped
        Regions = pairwise Checked.(+) left.Regions right.Regions
        Extents = pairwise (fun (a, b) (c, d) -> bigint.Min(a, c), bigint.Max(b, d)) left.Extents right.Extents
        Failure =
            match left.Failure, right.Failure with
            | Some a, Some b when b.Order < a.Order -> right.Failure
            | first, second -> Option.orElse second first
        Gap = least left.Gap right.Gap
    }

    let extentsOf (case: Value[]) : (bigint * bigint) list = [
        for value in case do
            match value with
            | Value.Word digits -> bigint digits.Length, bigint digits.Length
            | _ -> Value.integer value, Value.integer value
    ]

module internal Search =
    let create (pass: Pass) (stages: Tally list) (ending: Ending) : Search = {
        Pass = pass
        Stages = stages
        Ending = ending
        Spans = []
        Stalled = None
    }

    /// The stages up to the first that fails.
    let untilFailure (stages: Tally list) : Tally list =
        match stages |> List.tryFindIndex _.Failure.IsSome with
        | Some failing -> List.take (failing + 1) stages
        | None -> stages

    let total (search: Search) : Tally = List.fold Tally.add Tally.empty search.Stages
    let failure (search: Search) : Failure option = search.Stages |> List.tryPick _.Failure

    /// Whether it has a failure, and evaluated every case that comes before that one.
    let hasLeastFailure (search: Search) : bool =
        let { Failure = failure; Gap = gap } = total search

        not search.Pass.IsRandom
        && search.Ending.IsBounded
        && failure |> Option.exists (fun first -> gap |> Option.forall (fun unknown -> first.Order < unknown))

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
                Spans = if left.Spans = right.Spans then left.Spans else []
        }

    let private ofShards (searches: Search list) : Search =
        let joined = List.reduce join searches

        match joined.Ending with
        | Ending.Covered
        | Ending.ShareCovered -> {
            joined with
                Ending = if (total joined).Skipped = 0L then Ending.Covered else Ending.Bounded
          }
        | _ -> joined

    /// What one run would have found, from the evidence of all its shards. A pass that a shard did not start, because
    /// of an earlier failure or an interruption, is left out unless it has a failure to show.
    let merge (shards: Evidence list) : Evidence = {
        Searches = [
            for pass, searches in shards |> List.collect _.Searches |> List.groupBy _.Pass |> List.sortBy fst do
                if searches.Length = shards.Length then
                    ofShards searches
                elif searches |> List.exists (fun search -> search.Ending.IsInterrupted || (failure search).IsSome) then
                    ofShards (searches @ [ create pass [] Ending.Interrupted ])
        ]
        Proof = List.tryPick _.Proof shards
    }
