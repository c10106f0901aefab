/// What an audit adds to an entry's result in JSON. Numbers are never abbreviated here.
module internal Mersenne.Spec.Api.AuditJson

open Mersenne.Spec

let private plain: Formula -> string = Print.formula Plain

let private ofQuantity (quantity: Quantity) : Members = [
    "term", Json.Text(Print.term Plain quantity.Term)
    "value", Json.Text(quantity.Value.ToString())
    "word", Json.maybeText quantity.Word
]

let private ofWorking (working: Working) : Members = [
    "clause", Json.Text working.Clause
    "steps", Json.texts (working.Steps |> List.map plain |> List.distinct)
    "result",
    Json.Text(
        match working.IsTrue with
        | Some true -> "true"
        | Some false -> "false"
        | None -> "undefined"
    )
    "conclusion", Json.maybeText working.Conclusion
]

let private ofExample (worked: WorkedCase) : Members = [
    "part", Json.Count worked.Part
    "at", ResultJson.values worked.Values
    "values", Json.objects ofQuantity worked.Quantities
    "reductions", Json.objects ofWorking worked.Workings
]

let private ofSharpness (finding: Sharpness) : Members =
    let name =
        match finding.AlsoHolds, finding.Limit with
        | _ :: _, _ -> "widens"
        | [], None -> "noNewCase"
        | [], Some(_, failure) -> if Counterexample.refutes failure then "needed" else "undefined"

    [
        "part", Json.Count finding.Part
        "hypothesis", Json.Text(plain finding.Hypothesis)
        "finding", Json.Text name
        "alsoHolds", Json.texts (List.map plain finding.AlsoHolds)
        "counterexample", finding.Limit |> Json.optional (snd >> _.Values >> ResultJson.values)
        "description", Json.Text(Sharpness.describe finding)
    ]

let private ofSurvivor (survivor: Survivor) : Members = [
    "clause", Json.Text survivor.Clause
    "formula", Json.Text(plain survivor.Formula)
    "proved", Json.Flag survivor.IsProved
]

let private ofStrength (strength: Strength) : Members = [
    "tried", Json.Count strength.Tried
    "refuted", Json.Count strength.Refuted
    "undefined", Json.Count strength.Undefined
    "survivors", Json.objects ofSurvivor strength.Survivors
]

let private ofSymbol (symbol: string, meaning: string) : Members = [
    "symbol", Json.Text symbol
    "meaning", Json.Text meaning
]

let private ofAutomaton (automaton: AutomatonReport) : Members = [
    "description", Json.Text automaton.Description
    "states", Json.Count automaton.States
]

let private ofArgument (argument: ArgumentReport) : Members = [
    "name", Json.maybeText (Option.ofObj argument.Name)
    "condition", Json.maybeText (Option.ofObj argument.Condition)
    "uses", Json.texts (argument.Cites |> Array.map _.Text)
]

let private ofProof (proof: ClauseProof) : Members = [
    "name", Json.Text proof.Name
    "method", Json.Text(Keyword.method (proof.Arguments.Length > 0))
    "induction", Json.maybeText (Option.ofObj proof.Induction)
    "cases", Json.objects ofArgument proof.Arguments
]

let private ofLemma (lemma: LemmaReport) : Members =
    ofProof lemma.Proof
    @ [ "domain", Json.Text(String.concat ", " lemma.Domain); "formula", Json.Text lemma.Formula ]

let members (audit: Audit) (finding: Finding) : Members = [
    "symbols", Json.objects ofSymbol (Audit.glossary audit.Result.Entry)
    "usedBy", Json.texts (Catalogue.usedBy audit.Result.Entry)
    "proofSteps", Json.objects ofAutomaton (AuditReport.automata audit.Result)
    let proof = ProofReport.create (Lettering.text Plain) finding
    "proofs", Json.objects ofProof proof.Clauses
    "lemmas", Json.objects ofLemma proof.Lemmas
    "examples", Json.objects ofExample audit.Examples
    "sharpness", Json.objects ofSharpness audit.Sharpness

    for strength in Option.toList audit.Strength do
        "strength", Json.Object(ofStrength strength)
]
