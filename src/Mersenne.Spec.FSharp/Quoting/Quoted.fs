/// Builds a statement from quotations. Each is a function of the variables that it uses, matched by name.
module internal Mersenne.Spec.Quoted

open FSharp.Quotations

let forAll (hypotheses: Expr) : Statement =
    let variables, body = Quotation.lambda hypotheses

    {
        Statement.empty with
            Variables = variables
            Hypotheses = Quotation.hypotheses body
    }

let private body (statement: Statement) (quotation: Expr) : Expr =
    let variables, body = Quotation.lambda quotation

    for name, sort in variables do
        if
            not (
                List.contains (name, sort) statement.Variables
                || List.exists (fst >> (=) name) statement.Abbreviations
            )
        then
            invalidArg (nameof quotation) $"The variable {name} is not declared by forAll, or has another type there."

    body

let private named (name: string) (quotation: Expr) (statement: Statement) : NamedFormula = {
    Name = name
    Formula = Quotation.formula (body statement quotation)
}

let states (name: string) (clause: Expr) (statement: Statement) : Statement = {
    statement with
        Clauses = statement.Clauses @ [ named name clause statement ]
}

let region (name: string) (condition: Expr) (statement: Statement) : Statement = {
    statement with
        Regions = statement.Regions @ [ named name condition statement ]
}

let where (name: string) (term: Expr) (statement: Statement) : Statement = {
    statement with
        Abbreviations = statement.Abbreviations @ [ name, Quotation.term (body statement term) ]
}

let near (variable: string) (term: Expr) (statement: Statement) : Statement = {
    statement with
        Hints = statement.Hints @ [ variable, Quotation.term (body statement term) ]
}
