namespace Mersenne.Spec

[<RequireQualifiedAccess>]
type internal EntryKind =
    | Theorem
    | Proposition
    | Lemma
    | Corollary
    | Definition
    | Remark
    | Example
    /// A claim in the paper's running text.
    | Text
    /// This project's statement for base q. The paper neither states nor proves it.
    | Analogue
    | Simulation
    | Observation
    /// A function of the core against its definition.
    | Conformance
    /// A statement from outside the catalogue.
    | Claim

module internal EntryKind =
    let name (kind: EntryKind) : string =
        match kind with
        | EntryKind.Theorem -> "Theorem"
        | EntryKind.Proposition -> "Proposition"
        | EntryKind.Lemma -> "Lemma"
        | EntryKind.Corollary -> "Corollary"
        | EntryKind.Definition -> "Definition"
        | EntryKind.Remark -> "Remark"
        | EntryKind.Example -> "Example"
        | EntryKind.Text -> "Text"
        | EntryKind.Analogue -> "Analogue"
        | EntryKind.Simulation -> "Simulation"
        | EntryKind.Observation -> "Observation"
        | EntryKind.Conformance -> "Conformance"
        | EntryKind.Claim -> "Claim"
