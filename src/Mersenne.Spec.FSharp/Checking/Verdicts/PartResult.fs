namespace Mersenne.Spec

[<NoEquality; NoComparison>]
type internal PartVerdict<'Warrant> = {
    Part: Part
    Evidence: Evidence
    /// None when no pass that was asked for applies to the part.
    Conclusion: Conclusion<'Warrant> option
    Counterexample: Counterexample option
    /// How many cases reached each region, over all passes.
    Regions: (string * int64) list
} with

    member this.Outcome: Outcome option = Option.map Conclusion.outcome this.Conclusion
    member this.Reason: Reason option = Option.bind Conclusion.reason this.Conclusion

    member this.Record: PartVerdict<unit> = {
        Part = this.Part
        Evidence = this.Evidence
        Conclusion = Option.map Conclusion.record this.Conclusion
        Counterexample = this.Counterexample
        Regions = this.Regions
    }

/// What this process found out about one part.
type internal PartResult = PartVerdict<Warrant>

type internal RecordedPart = PartVerdict<unit>

/// The only place where evidence becomes a verdict.
module internal PartResult =
    /// An erratum stands only while its recorded counterexample fails, on the definitions and on the core.
    let private ofMisprint
        (settings: Settings)
        (recorded: (string * bigint) list)
        (result: PartVerdict<'Warrant>)
        : PartVerdict<'Warrant> =
        let statement, case = result.Part.Statement, recorded |> List.map (snd >> Value.Integer)

        match Refutation.decide Engine.literal statement case, Refutation.decide settings.Core statement case with
        | Judgement.Failed(Fault.Broken _ as fault), Judgement.Failed(Fault.Broken _) ->
            let onRecord = Counterexample.explain Engine.literal statement Pass.Definitions false case fault
            let found = result.Counterexample |> Option.filter _.IsLeast

            {
                result with
                    Conclusion = Some Conclusion.Erratum
                    Counterexample = Some(defaultArg found onRecord)
            }
        | _ -> { result with Conclusion = Some(Conclusion.Refuted(Some Reason.MisprintHolds)) }

    let private withoutFailure
        (settings: Settings)
        (entry: Entry)
        (byProof: 'Warrant option, byCoverage: 'Warrant option)
        (result: PartVerdict<'Warrant>)
        : Conclusion<'Warrant> option =
        let statement, searches = result.Part.Statement, result.Evidence.Searches
        let hasCases = searches |> List.exists (fun search -> (Search.total search).Cases > 0L)
        let unreached = result.Regions |> List.filter (snd >> (=) 0L) |> List.map fst
        let isOpen (reason: Reason) : Conclusion<'Warrant> option = Some(Conclusion.Inconclusive reason)

        // An empty domain proves nothing, and nor do the listed terms of a sequence that we cannot compute.
        let warrant =
            byProof
            |> Option.orElse (if hasCases && not (Statement.hasListing statement) then byCoverage else None)

        match result.Evidence.Proof |> Option.map _.Outcome, Shortfall.find settings entry statement searches with
        | _ when searches |> List.exists _.Ending.IsInterrupted -> isOpen Reason.Interrupted
        | Some(Disproved _), _ -> isOpen Reason.Unconfirmed
        // Another shard may have the cases that this one lacks.
        | _ when settings.Shard.Count > 1 && not searches.IsEmpty -> Some Conclusion.Holds
        | _ when hasCases && not unreached.IsEmpty -> isOpen (Reason.Unreached unreached)
        | _ when warrant.IsSome -> Option.map Conclusion.Proved warrant
        | _, Some reason -> isOpen reason
        | _ when hasCases -> Some Conclusion.Holds
        | Some(Proved | ProvedAtLevels _), _ -> Some Conclusion.Holds
        | _ when searches |> List.exists _.Ending.IsOutOfTime -> isOpen Reason.NoCaseInTime
        | _ when not searches.IsEmpty -> isOpen Reason.NoCase
        | Some(OutOfReach reason), _ -> isOpen (Reason.NotProved reason)
        | None, _ -> None

    let private conclude
        (settings: Settings)
        (entry: Entry)
        (part: Part)
        (found: Evidence)
        (warrants: 'Warrant option * 'Warrant option)
        : PartVerdict<'Warrant> =
        let evidence = Refutation.untilLeast settings found
        let counts = (evidence.Searches |> List.map Search.total |> List.fold Tally.add Tally.empty).Regions

        let result = {
            Part = part
            Evidence = evidence
            Conclusion = None
            Counterexample = Refutation.choose settings entry part.Statement evidence
            Regions =
                part.Statement.Regions
                |> List.mapi (fun at region -> region.Name, defaultArg (List.tryItem at counts) 0L)
        }

        match part.Role, result.Counterexample with
        | Role.Misprinted recorded, _ -> ofMisprint settings recorded result
        | _, Some { Fault = Fault.Blocked(obstacle, problem) } when not obstacle.IsCoreFault -> {
            result with
                Conclusion = Some(Conclusion.Inconclusive(Reason.NoValue problem))
          }
        | _, Some _ -> { result with Conclusion = Some(Conclusion.Refuted None) }
        | _, None -> { result with Conclusion = withoutFailure settings entry warrants result }

    let assemble
        (settings: Settings)
        (entry: Entry)
        (part: Part)
        (evidence: Evidence, covered: OrderedSearch.CoveredDomain option)
        : PartResult =
        let valid = Option.filter (Warrant.proves part.Statement)
        let byProof = evidence.Proof |> Option.bind _.Theorem |> Option.map Warrant.Theorem
        conclude settings entry part evidence (valid byProof, valid (Option.map Warrant.CoveredDomain covered))

    /// Takes stored evidence at its word.
    let ofRecord (settings: Settings) (entry: Entry) (part: Part) (evidence: Evidence) : RecordedPart =
        let says (isSo: bool) : unit option = if isSo then Some() else None
        let isProved = evidence.Proof |> Option.exists _.Outcome.IsProved

        conclude
            settings
            entry
            part
            evidence
            (says isProved, says (evidence.Searches |> List.exists _.Ending.IsCovered))
