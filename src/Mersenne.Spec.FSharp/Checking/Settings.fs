namespace Mersenne.Spec

open System

[<RequireQualifiedAccess>]
type internal Pass =
    | Definitions
    | Exhaustive
    | Random
    | Proof

/// One part of an entry, with its number among all the parts of a run.
type internal PartTask = { Entry: Entry; Index: int; Serial: int64 }

/// The part of the work that one of several runs takes. `Index` starts at 1.
type internal Shard = { Index: int; Count: int }

/// How many of the fixed edges end the random pass of a conformance check.
[<RequireQualifiedAccess>]
type internal Edges =
    | Omitted
    /// All in base 2. A function that takes a base costs ten times as much, and gets a sample.
    | Most
    | All

type internal Settings = {
    Passes: Pass list
    /// About how many cheap cases each part of an entry gets.
    DefinitionsBudget: int64
    ExhaustiveBudget: int64
    /// The bound of each unbounded variable, in place of the exhaustive budget.
    UpTo: bigint option
    /// How long to search, in place of the exhaustive budget. The reach of such a run depends on the machine.
    Time: TimeSpan option
    RandomCases: int
    Bits: int
    Edges: Edges
    Seed: uint64
    Jobs: int
    Shard: Shard
    Proof: ProofBudget
    Core: Engine
    /// Told, from any thread, how many cases an ordered search has evaluated so far.
    Progress: Action<Pass, int64>
}

module internal Shard =
    let whole: Shard = { Index = 1; Count = 1 }

module internal Settings =
    let standard: Settings = {
        Passes = [ Pass.Definitions; Pass.Exhaustive; Pass.Random; Pass.Proof ]
        DefinitionsBudget = 12_000L
        ExhaustiveBudget = 3_300_000L
        UpTo = None
        Time = None
        RandomCases = 500
        Bits = 4096
        Edges = Edges.Most
        Seed = 42UL
        Jobs = Environment.ProcessorCount
        Shard = Shard.whole
        Proof = ProofBudget.standard
        Core = Engine.core
        Progress = Action<Pass, int64>(fun _ _ -> ())
    }

    let quick: Settings = {
        standard with
            DefinitionsBudget = 1_000L
            ExhaustiveBudget = 30_000L
            RandomCases = 150
            Bits = 256
            Edges = Edges.Omitted
            Proof = ProofBudget.quick
    }

    let deep: Settings = {
        standard with
            DefinitionsBudget = 500_000L
            ExhaustiveBudget = 120_000_000L
            RandomCases = 10_000
            Bits = 8192
            Edges = Edges.All
            Proof = ProofBudget.deep
    }

    /// What a pass runs on. A conformance check is about the core, so every one of its passes does.
    let engine (settings: Settings) (entry: Entry) (pass: Pass) : Engine =
        if pass.IsDefinitions && not entry.Kind.IsConformance then
            Engine.literal
        else
            settings.Core

    /// A proof is about the paper's functions, so it says nothing of a statement that calls a user's delegate. And
    /// random inputs that no such delegate can take would be wasted.
    let forStatement (statement: Statement) (settings: Settings) : Settings =
        match Engine.replacementsIn settings.Core statement with
        | [] -> settings
        | called -> {
            settings with
                Passes = List.except [ Pass.Proof ] settings.Passes
                Bits =
                    called
                    |> List.map (fun own -> defaultArg own.Widest.Bits settings.Bits)
                    |> List.max
                    |> min settings.Bits
                Edges = Edges.All
          }

    /// Whether this run takes the unit of work with that serial number. The turn rotates, so that work that comes in
    /// a repeating pattern is still shared evenly.
    let takes (settings: Settings) (serial: int64) : bool =
        let count = int64 settings.Shard.Count
        (serial + serial / count) % count = int64 (settings.Shard.Index - 1)
