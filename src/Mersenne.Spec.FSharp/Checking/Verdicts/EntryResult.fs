namespace Mersenne.Spec

type internal EntryResult = {
    Entry: Entry
    Outcome: Outcome
    Reason: string option
    Parts: PartResult list
    /// The part that decides a verdict other than `proved` or `holds`.
    Decisive: PartResult option
} with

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

    /// The bit length of the largest input, or the length of the longest word.
    member this.LargestBits: int64 =
        this.Parts
        |> List.collect (fun part -> List.map (Search.largestBits part.Part.Statement) part.Evidence.Searches)
        |> List.fold max 0L

module internal EntryResult =
    /// A local form adds evidence, and is no clause of the paper: it can spoil a proof only by failing.
    let private weight (result: PartResult) : Outcome =
        match result.Outcome, result.Part.Role with
        | (None | Some Outcome.Holds), Role.LocalForm -> Outcome.Proved
        | outcome, _ -> defaultArg outcome Outcome.Holds

    /// The evidence is in the order of the entry's parts.
    let assemble (settings: Settings) (entry: Entry) (evidence: Evidence list) : EntryResult =
        let parts = List.map2 (PartResult.assemble settings entry) entry.Parts evidence
        let worst = List.maxBy weight parts
        let isUnchecked (part: PartResult) : bool = part.Outcome.IsNone || part.Part.Role.IsMisprinted

        if weight worst < Outcome.Inconclusive && settings.Shard.Count = 1 && List.forall isUnchecked parts then
            let reason = "none of the passes that were asked for applies"

            {
                Entry = entry
                Outcome = Outcome.Inconclusive
                Reason = Some reason
                Parts = parts
                Decisive = None
            }
        else
            {
                Entry = entry
                Outcome = weight worst
                Reason = worst.Reason
                Parts = parts
                Decisive = if weight worst > Outcome.Holds then Some worst else None
            }

    /// What one run would have given, from each shard's evidence for the entry.
    let merge (settings: Settings) (entry: Entry) (shards: Evidence list seq) : EntryResult =
        shards
        |> List.transpose
        |> List.map Search.merge
        |> assemble { settings with Shard = { Index = 1; Count = 1 } } entry
