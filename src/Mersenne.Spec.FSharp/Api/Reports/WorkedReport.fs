namespace Mersenne.Spec.Api

open System
open Mersenne.Spec

/// A term's value, with the Mersenne word of that value where it says something.
type internal QuantityReport = { Term: string; Value: string; Word: string | null }

/// One comparison or test, reduced line by line.
type internal WorkingReport = {
    Clause: string
    Lines: string[]
    /// Null when a term has no value.
    IsTrue: Nullable<bool>
    /// What it and the comparisons before it make of the formula that joins them.
    Conclusion: string | null
}

/// One case of one part.
type internal WorkedReport = {
    /// Such as "ℓ = 3, μ = 20".
    At: string
    Fails: bool
    /// The part's first clause.
    Formula: string
    Quantities: QuantityReport[]
    Workings: WorkingReport[]
}

module internal WorkedReport =
    let workings (worked: WorkedCase) : WorkingReport[] = [|
        for working in worked.Workings ->
            {
                Clause = working.Clause
                Lines = Array.ofList (WorkedCase.lines working)
                IsTrue = Option.toNullable working.IsTrue
                Conclusion = Option.toObj working.Conclusion
            }
    |]

    let private ofQuantity (quantity: Quantity) : QuantityReport = {
        Term = Print.term Paper quantity.Term
        Value = Explanation.value quantity.Value
        Word = quantity.Word |> Option.map (Value.Word >> Explanation.value) |> Option.toObj
    }

    let ofCase (entry: Entry) (worked: WorkedCase) : WorkedReport = {
        At = Explanation.assignment worked.Values
        Fails = worked.Judgement.IsFailed
        Formula = Print.formula Paper entry.Parts[worked.Part].Statement.Clauses.Head.Formula
        Quantities = [| for quantity in worked.Quantities -> ofQuantity quantity |]
        Workings = workings worked
    }
