namespace Mersenne.Spec.Api

open Mersenne.Spec

/// What is stored of a proof besides its outcome.
type internal Grounds = {
    IsByDeduction: bool
    /// The ids of the entries and the names of the helper lemmas that it uses, directly or not.
    RestsOn: string list
}

module internal Grounds =
    let none: Grounds = { IsByDeduction = false; RestsOn = [] }

    let private ofProof (proof: Proof) : Grounds = {
        IsByDeduction = Proof.isByDeduction proof
        RestsOn =
            List.distinct [
                for used in proof.RestsOn do
                    match used.Subject with
                    | Subject.Clause(entry, _) -> entry
                    | Subject.Lemma name -> name
                    | Subject.Claim _ -> ()
            ]
    }

    let ofEvidence (evidence: Evidence) : Grounds = evidence.Proof |> Option.map ofProof |> Option.defaultValue none
