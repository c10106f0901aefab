namespace Mersenne.Spec

[<NoEquality; NoComparison>]
type internal EntryVerdict<'Warrant> = {
    Entry: Entry
    Parts: PartVerdict<'Warrant> list
    /// What makes it inconclusive whatever its parts say.
    Reservation: Reason option
} with

    /// A local form adds evidence, and is no clause of the paper: it can spoil a proof only by failing.
    static member private Weight(part: PartVerdict<'Warrant>) : Outcome =
        match part.Conclusion, part.Part.Role with
        | (None | Some(Conclusion.Holds | Conclusion.Inconclusive(Reason.NotProved _))), Role.LocalForm ->
            Outcome.Proved
        | _ -> defaultArg part.Outcome Outcome.Holds

    member private this.Worst: PartVerdict<'Warrant> = List.maxBy EntryVerdict<'Warrant>.Weight this.Parts

    member this.Outcome: Outcome =
        if this.Reservation.IsSome then
            Outcome.Inconclusive
        else
            EntryVerdict<'Warrant>.Weight this.Worst

    /// The part that decides a verdict other than `proved` or `holds`.
    member this.Decisive: PartVerdict<'Warrant> option =
        if this.Reservation.IsNone && this.Outcome > Outcome.Holds then Some this.Worst else None

    member this.Reason: Reason option = this.Reservation |> Option.orElse (this.Decisive |> Option.bind _.Reason)

    member this.Record: EntryVerdict<unit> = {
        Entry = this.Entry
        Parts = this.Parts |> List.map _.Record
        Reservation = this.Reservation
    }

    member this.Counterexample: Counterexample option = this.Decisive |> Option.bind _.Counterexample

    member private this.Tallies(pass: Pass) : Tally list = [
        for part in this.Parts do
            for search in part.Evidence.Searches do
                if search.Pass = pass then
                    Search.total search
    ]

    member this.Cases(pass: Pass) : int64 = this.Tallies pass |> List.sumBy _.Cases
    member this.TotalCases: int64 = List.sumBy this.Cases [ Pass.Definitions; Pass.Exhaustive; Pass.Random ]
    member this.Skipped(pass: Pass) : int64 = this.Tallies pass |> List.sumBy _.Skipped

    /// Whether the clock ended a search, so that another machine may get further or less far.
    member this.RanOutOfTime: bool = this.Parts |> List.exists (_.Evidence.Searches >> List.exists _.Ending.IsOutOfTime)

    /// The bit length of the largest input, or the length of the longest word.
    member this.LargestBits: int64 =
        this.Parts
        |> List.collect (fun part -> List.map (Search.largestBits part.Part.Statement) part.Evidence.Searches)
        |> List.fold max 0L

/// What this process found out about an entry. It is proved only with a warrant for each of its clauses.
type internal EntryResult = EntryVerdict<Warrant>

/// The record of a verdict: what is printed and stored, and all that stored evidence can give.
type internal RecordedResult = EntryVerdict<unit>

module internal EntryResult =
    let private ofParts
        (settings: Settings)
        (entry: Entry)
        (parts: PartVerdict<'Warrant> list)
        : EntryVerdict<'Warrant> =
        let result = { Entry = entry; Parts = parts; Reservation = None }
        let isUnchecked (part: PartVerdict<'Warrant>) : bool = part.Outcome.IsNone || part.Part.Role.IsMisprinted

        if result.Outcome < Outcome.Inconclusive && settings.Shard.Count = 1 && List.forall isUnchecked parts then
            { result with Reservation = Some Reason.NoPassApplies }
        else
            result

    /// The evidence is in the order of the entry's parts.
    let assemble
        (settings: Settings)
        (entry: Entry)
        (evidence: (Evidence * OrderedSearch.CoveredDomain option) list)
        : EntryResult =
        List.map2 (PartResult.assemble settings entry) entry.Parts evidence |> ofParts settings entry

    /// What one run would have given, from each shard's evidence for the entry.
    let merge (settings: Settings) (entry: Entry) (shards: Evidence list seq) : RecordedResult =
        let whole = { settings with Shard = Shard.whole }

        List.transpose shards
        |> List.map Search.merge
        |> List.map2 (PartResult.ofRecord whole entry) entry.Parts
        |> ofParts whole entry
