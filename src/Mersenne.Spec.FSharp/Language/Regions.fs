/// The regions that a clause needs in order not to pass vacuously.
module internal Mersenne.Spec.Regions

let private within (guard: Formula option) (formula: Formula) : Formula =
    Option.fold (fun inner outer -> Connect(And, outer, inner)) formula guard

let rec private cases (guard: Formula option) (formula: Formula) : (string * Formula) list =
    let both (whenTrue: string) (whenFalse: string) (condition: Formula) : (string * Formula) list = [
        whenTrue, within guard condition
        whenFalse, within guard (Not condition)
    ]

    match formula with
    | Connect(Implies, premise, conclusion) ->
        let reached = within guard premise
        ("premise met", reached) :: cases (Some reached) conclusion
    | Connect(Iff, left, _) -> both "both sides true" "both sides false" left
    | Connect(And, left, right) -> cases guard left @ cases guard right
    | Compare(_, _, If(condition, _, _)) -> both "first case" "second case" condition
    | _ -> []

/// Each premise, both sides of each equivalence, and both cases of a formula by cases.
let ofClause (clause: NamedFormula) : NamedFormula list =
    cases None clause.Formula
    |> List.map (fun (name, region) -> { Name = $"{clause.Name}: {name}"; Formula = region })

/// For a user's claim, where only a premise that is never met makes the search worthless.
let withPremises (statement: Statement) : Statement =
    let premises =
        statement.Clauses
        |> List.collect (fun clause -> cases None clause.Formula)
        |> List.choose (fun (name, region) -> if name = "premise met" then Some region else None)
        |> List.mapi (fun index region -> { Name = $"premise {index + 1}"; Formula = region })

    { statement with Regions = statement.Regions @ premises }
