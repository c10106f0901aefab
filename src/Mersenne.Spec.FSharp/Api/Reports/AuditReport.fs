namespace Mersenne.Spec.Api

open System
open System.IO
open Mersenne.Spec

/// One automaton of a proof.
[<NoEquality; NoComparison>]
type internal AutomatonReport = { Part: int; Description: string; States: int; Graphviz: Func<string> }

/// What happens just beyond one hypothesis of the part with that index.
type internal SharpnessReport = { Part: int; Description: string; Widens: bool }

type internal SurvivorReport = { Clause: string; Formula: string; IsProved: bool }

type internal StrengthReport = { Tried: int; Refuted: int; Undefined: int; Survivors: SurvivorReport[] }

/// One case, in the printed form and in the corrected one.
type internal ErratumReport = { Printed: WorkedReport; Corrected: WorkedReport }

[<NoEquality; NoComparison>]
type internal AuditReport = {
    Statement: StatementReport
    Result: ResultReport
    Symbols: Labelled[]
    UsedBy: string[]
    Automata: AutomatonReport[]
    Proof: ProofReport
    /// The entries among what the result rests on, in the catalogue's order.
    RestsOnEntries: string[]
    Erratum: ErratumReport | null
    Examples: WorkedReport[]
    Sharpness: SharpnessReport[]
    /// Null for a single case, and after an interruption.
    Strength: StrengthReport | null
    Deductions: Func<SmtLibFile[]>
    WriteJson: Action<Stream>
}

module internal AuditReport =
    let automata (result: EntryResult) : AutomatonReport[] = [|
        for index, part in List.indexed result.Parts do
            for proof in Option.toList part.Evidence.Proof do
                if not proof.Outcome.IsOutOfReach then
                    for step in proof.Steps ->
                        {
                            Part = index
                            Description = step.Description
                            States = step.States
                            Graphviz = Func<string> step.Graphviz
                        }
    |]

    let private ofStrength (strength: Strength) : StrengthReport = {
        Tried = strength.Tried
        Refuted = strength.Refuted
        Undefined = strength.Undefined
        Survivors = [|
            for survivor in strength.Survivors ->
                {
                    Clause = survivor.Clause
                    Formula = Print.formula Paper survivor.Formula
                    IsProved = survivor.IsProved
                }
        |]
    }

    let create (run: Run) (audit: Audit) (finding: Finding) (writeJson: Action<Stream>) : AuditReport =
        let entry = audit.Result.Entry
        let worked = WorkedReport.ofCase entry

        let erratum, examples =
            match audit.Examples with
            | printed :: corrected :: others when entry.Parts[printed.Part].Role.IsMisprinted ->
                Some { Printed = worked printed; Corrected = worked corrected }, others
            | all -> None, all

        {
            Statement = StatementReport.ofEntry entry
            Result = ResultReport.ofFinding run finding
            Symbols = [| for symbol, meaning in Audit.glossary entry -> { Label = symbol; Text = meaning } |]
            UsedBy = Array.ofList (Catalogue.usedBy entry)
            Automata = automata audit.Result
            Proof = ProofReport.create (Lettering.text Paper) finding
            RestsOnEntries =
                Catalogue.all ()
                |> List.map _.Id
                |> List.filter (Set(Finding.restsOn finding)).Contains
                |> Array.ofList
            Erratum = Option.toObj erratum
            Examples = [| for example in examples -> worked example |]
            Sharpness = [|
                for finding in audit.Sharpness ->
                    {
                        Part = finding.Part
                        Description = Sharpness.describe finding
                        Widens = not finding.AlsoHolds.IsEmpty
                    }
            |]
            Strength = audit.Strength |> Option.map ofStrength |> Option.toObj
            Deductions = Func<SmtLibFile[]>(fun () -> ProofReport.files [ finding ])
            WriteJson = writeJson
        }
