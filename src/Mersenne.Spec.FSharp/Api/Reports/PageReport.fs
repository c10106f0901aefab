namespace Mersenne.Spec.Api

open Mersenne.Spec

/// A part in MathML. Only the labels of its clauses are plain text.
type internal TypesetPart = {
    IsMisprinted: bool
    IsCorrected: bool
    IsLocalForm: bool
    Domain: string[]
    Abbreviations: string[]
    Clauses: Labelled[]
}

type internal TypesetEntry = { Result: ResultReport; Parts: TypesetPart[]; Proof: ProofReport }

type internal TypesetSymbol = { MathML: string; Meaning: string }

/// All that a web page shows of a run.
[<NoEquality; NoComparison>]
type internal PageReport = {
    Run: RunReport
    Entries: TypesetEntry[]
    Symbols: TypesetSymbol[]
    IsSelection: bool
    Build: string
    /// The command that gives the page again.
    Repeat: string
}

module internal PageReport =
    let private ofPart (part: Part) : TypesetPart = {
        IsMisprinted = part.Role.IsMisprinted
        IsCorrected = part.Role.IsCorrected
        IsLocalForm = part.Role.IsLocalForm
        Domain = Array.ofList (MathML.domain part.Statement)
        Abbreviations = Array.ofList (MathML.abbreviations part.Statement)
        Clauses = [|
            for clause in part.Statement.Clauses -> { Label = clause.Name; Text = MathML.formula clause.Formula }
        |]
    }

    let create (run: Run) (selectors: string[]) (findings: Finding list) (report: RunReport) : PageReport = {
        Run = report
        Entries = [|
            for finding, result in Seq.zip findings report.Results ->
                {
                    Result = result
                    Parts = [| for part in finding.Question.Entry.Parts -> ofPart part |]
                    Proof = ProofReport.create Lettering.mathML finding
                }
        |]
        Symbols =
            Array.distinct [|
                for finding in findings do
                    for call, meaning in Audit.meanings finding.Question.Entry ->
                        { MathML = MathML.term call; Meaning = meaning }
            |]
        IsSelection = selectors.Length > 0
        Build = run.Build
        Repeat = Repeat.report run selectors
    }
