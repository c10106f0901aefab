/// Statements and their parts as text.
module internal Mersenne.Spec.Print

let term (notation: Notation) (term: Term) : string = (Layout.term notation term).Text
let formula (notation: Notation) (formula: Formula) : string = (Layout.formula notation formula).Text

/// Shortens a long number or word, and says how many digits it has.
let abbreviate (text: string) : string = Spelling.abbreviate text

/// A value as it is typed, shortened if it is long.
let value (value: Value) : string = abbreviate (term Plain (Value.toTerm value))

/// A definition, with a clause for each of its pieces.
let definition (notation: Notation) (definition: Definition) : string =
    let clause (arguments: Term list) (value: Term) : string =
        term notation (Invoke(definition.Function, arguments)) + " := " + term notation value

    let general = clause (List.map Variable definition.Parameters)

    let piece (hasRule: bool) (condition: Formula, value: Term) : string =
        match definition.Parameters, condition with
        | [ parameter ], Compare(Equal, Variable name, (Number _ | Negate(Number _) as index)) when
            name = parameter && (Term.variables value).IsEmpty && (hasRule || name = "n")
            ->
            clause [ index ] value
        | _ -> general value + " for " + formula notation condition

    match definition.Body with
    | Piecewise clauses ->
        let hasRule = clauses.Pieces |> List.exists (fun (_, value) -> not (Term.variables value).IsEmpty)
        clauses.Pieces |> List.map (piece hasRule) |> String.concat "; "
    | body -> general body

/// The quantifier line: what the variables range over. It is empty when there is nothing to say.
let domain (notation: Notation) (statement: Statement) : string =
    let mentioned = List.collect Ranges.variablesOf statement.Hypotheses
    let withoutStart = Ranges.withoutStart statement.Hypotheses (List.map fst statement.Variables)

    let declaration (name: string, sort: Sort) : string option =
        match sort, notation with
        | Sort.Word, Paper -> Some(Spelling.variable Paper name + " ∈ ℒ")
        | Sort.Word, Plain -> Some("all words " + name)
        | Sort.Integer, Paper when not (List.contains name mentioned) -> Some(Spelling.variable Paper name + " ∈ ℤ")
        | Sort.Integer, Plain when List.contains name withoutStart -> Some("all integers " + name)
        | Sort.Integer, _ -> None

    let words, integers = statement.Variables |> List.partition (snd >> (=) Sort.Word)
    let conditions = Layout.chained notation statement.Hypotheses |> List.map (Layout.within Layout.Negation)
    String.concat ", " (List.choose declaration words @ conditions @ List.choose declaration integers)

/// The statement in the claim language. A claim that was parsed reads back as itself.
let claim (statement: Statement) : string =
    let expanded = Statement.expand statement
    let whole = expanded.Clauses |> List.map _.Formula |> List.reduce (fun left right -> Connect(And, left, right))
    let range = domain Plain expanded
    let main = formula Plain whole + (if range = "" then "" else " for " + range)
    String.concat "; " (List.map (definition Plain) expanded.Definitions @ [ main ])
