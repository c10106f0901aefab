namespace Mersenne.Spec

open System
open System.Security.Cryptography
open System.Text
open System.Threading

/// One function of the core, named as `pi(l, r)`, with the digest of its outputs on each block of inputs.
type internal FunctionRecord = { Function: string; Digests: (string * string) list }

/// A clause, or a region of a proof, with the hypotheses under which it is checked.
type internal ClauseRecord = {
    Clause: string
    Fingerprint: string
    Domain: string list
    /// Whether the random pass runs it.
    OnHugeInputs: bool
}

type internal StatementRecord = { Id: string; Verdict: Outcome; Cases: int64; Clauses: ClauseRecord list }

/// What a baseline holds. It is the same on every machine.
type internal Snapshot = { Functions: FunctionRecord list; Statements: StatementRecord list }

module internal Snapshot =
    /// A baseline is saved and checked in the quick profile, but with the conformance checks in full.
    let settings: Settings = { Settings.quick with Edges = Edges.All }

    let private digest (text: string) : string =
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes text), 0, 8)

    let functionName (symbol: Symbol) : string =
        Print.term Plain (Call(symbol, List.map Variable (Signature.ofSymbol symbol).Names))

    let coreSymbols () : Symbol list = Conformance.functions () |> List.collect snd

    /// The digest of a function's outputs on one block. Where integer types disagree, the output is a fault.
    let ofBlock (core: Engine) (interrupt: CancellationToken) (symbol: Symbol) (block: string) : string =
        interrupt.ThrowIfCancellationRequested()
        let evaluate = EdgeSearch.evaluator core symbol

        let disagreement =
            if InputBlocks.isOnEveryWidth block then
                Widths.disagreement core symbol
            else
                fun _ _ _ -> None

        let output (serial: int) (arguments: Value[]) : string =
            match evaluate arguments with
            | Ok value when (disagreement serial arguments value).IsSome -> "fault"
            | Ok(Value.Integer number) -> number.ToString "x"
            | Ok word -> word.ToString()
            | Error(obstacle, _) -> if obstacle = Obstacle.CoreFault then "fault" else "undefined"

        InputBlocks.inputs block symbol |> List.mapi output |> String.concat "\n" |> digest

    let ofFunction (core: Engine) (interrupt: CancellationToken) (symbol: Symbol) : FunctionRecord = {
        Function = functionName symbol
        Digests = [ for block in InputBlocks.names symbol -> block, ofBlock core interrupt symbol block ]
    }

    /// Each clause and region of an entry, with the part that it is in.
    let clauses (entry: Entry) : (ClauseRecord * Statement) list = [
        for part in entry.Parts do
            let statement = Statement.expand part.Statement
            let implied = statement.Clauses |> List.collect Regions.ofClause |> List.map _.Name
            let regions = statement.Regions |> List.filter (fun region -> not (List.contains region.Name implied))

            for named in
                statement.Clauses @ [ for region in regions -> { region with Name = $"region: {region.Name}" } ] ->
                {
                    Clause = named.Name
                    Fingerprint =
                        digest ((if part.Role.IsMisprinted then "false: " else "") + Print.formula Plain named.Formula)
                    Domain = List.map (Print.formula Plain) statement.Hypotheses
                    OnHugeInputs = part.SmallOnly.IsNone
                },
                statement
    ]

    /// Changes whenever anything that the entry says does.
    let fingerprint (entry: Entry) : string =
        [
            for part in entry.Parts do
                yield! List.map (Print.definition Plain) part.Statement.Definitions
            for record, _ in clauses entry do
                yield! record.Fingerprint :: record.Domain
        ]
        |> String.concat "\n"
        |> digest

    let ofResult (result: EntryVerdict<'Warrant>) : StatementRecord = {
        Id = result.Entry.Id
        Verdict = result.Outcome
        Cases = result.TotalCases
        Clauses = if result.Entry.AliasOf.IsSome then [] else List.map fst (clauses result.Entry)
    }

    let take (settings: Settings) (results: EntryVerdict<'Warrant> list) (interrupt: CancellationToken) : Snapshot = {
        Functions = coreSymbols () |> Trial.map settings (ofFunction settings.Core interrupt)
        Statements = List.map ofResult results
    }
