namespace Mersenne.Spec

open System.Threading
open System.Threading.Tasks

/// The searches of one part of an entry. Each runs until it is done or its token stops it.
type internal PartSearch(settings: Settings, jobs: ParallelOptions, entry: Entry, index: int) =
    /// The planner prices a call of the definitions against a compiled case, and a conformance check's first pass
    /// compiles none.
    static let conformanceAllowance = 10L

    /// With less, a search over the base too ends before the far side of a soliton of depth 1.
    static let leastBudgetWithBase = 2_000L

    static let openingLimits = Limits.forRandom 64

    let domain = Domain.ofStatement entry.Parts[index].Statement
    let compiled = lazy (Compiler.sweep settings.Core { domain.Statement with Hypotheses = domain.Conditions })

    let ordered
        (pass: Pass)
        (limits: Limits)
        (sweep: Compiled<Sweep> option)
        (plan: CancellationToken -> Box)
        (stop: CancellationToken)
        : OrderedSearch.Found =
        let newRunner () : RowRunner =
            RowRunner(domain, Judge(Settings.engine settings entry pass, limits, domain.Statement, stop), sweep, stop)

        try
            OrderedSearch.run settings jobs pass newRunner domain (plan stop) stop
        with :? System.OperationCanceledException ->
            Search.create pass [] Ending.Interrupted, None

    let random (cases: int) (stop: CancellationToken) : OrderedSearch.Found =
        let name = $"{entry.Id} {index}"
        RandomSearch.run { settings with RandomCases = cases } jobs name domain compiled.Value stop, None

    /// The first few cases of a pass, under limits that keep each of them cheap.
    member _.Opening (pass: Pass) (stop: CancellationToken) : OrderedSearch.Found =
        if pass.IsRandom then
            random (min settings.RandomCases RandomSearch.BatchSize) stop
        else
            ordered pass openingLimits None (fun _ -> Planner.opening domain settings.UpTo) stop

    /// A conformance check is about the core, so here it compares the core's big-integer path with the definitions.
    member _.Definitions(stop: CancellationToken) : OrderedSearch.Found =
        let budget =
            if entry.Kind.IsConformance then
                settings.DefinitionsBudget * conformanceAllowance
            elif domain.Axes |> Array.exists _.Usage.IsBase then
                max settings.DefinitionsBudget leastBudgetWithBase
            else
                settings.DefinitionsBudget

        ordered Pass.Definitions Limits.generous None (Planner.forBudget domain settings.UpTo budget) stop

    /// `isSettled`: a proof or a counterexample is known, so a timed search need not use all its time.
    member _.Exhaustive (isSettled: bool) (stop: CancellationToken) : OrderedSearch.Found =
        let plan: CancellationToken -> Box =
            match settings.UpTo, settings.Time with
            | Some limit, _ -> Planner.forBound domain limit settings.ExhaustiveBudget
            | None, Some _ when not isSettled -> fun _ -> Planner.openEnded domain
            | None, _ -> Planner.forBudget domain None settings.ExhaustiveBudget

        ordered Pass.Exhaustive Limits.generous (Some compiled.Value) plan stop

    member _.Random(stop: CancellationToken) : OrderedSearch.Found =
        fst (random settings.RandomCases stop) |> EdgeSearch.after settings entry entry.Parts[index] stop, None
