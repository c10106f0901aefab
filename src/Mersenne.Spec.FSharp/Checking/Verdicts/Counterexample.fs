namespace Mersenne.Spec

open System.Threading

/// A failing case, explained.
type internal Counterexample = {
    Pass: Pass
    Values: (string * Value) list
    Fault: Fault
    /// The clause that is false there.
    Clause: NamedFormula option
    /// The comparison at fault in that clause, with the value of each side.
    Sides: (string * string) list
    /// Whether every smaller case is known to pass.
    IsLeast: bool
}

module internal Counterexample =
    /// Follows a false formula to the comparison that makes it false.
    let rec private sides (truth: Formula -> bool) (value: Term -> Value) (formula: Formula) : (string * string) list =
        let ofTerm (term: Term) : string * string = Print.term Notation.Paper term, (value term).ToString()

        let ofFormula (side: Formula) : string * string =
            Print.formula Notation.Paper side, (if truth side then "true" else "false")

        match formula with
        | Compare(_, left, right) -> List.map ofTerm [ left; right ]
        | Test(_, arguments) -> List.map ofTerm arguments
        | Connect(And, left, right) -> sides truth value (if truth left then right else left)
        | Connect(Implies, _, conclusion) -> sides truth value conclusion
        | Connect(_, left, right) -> [ ofFormula left; ofFormula right ]
        | Not inner -> [ ofFormula inner ]

    let explain
        (engine: Engine)
        (statement: Statement)
        (pass: Pass)
        (isLeast: bool)
        (case: Value list)
        (fault: Fault)
        : Counterexample =
        let interpreter = Interpreter(engine, Limits.generous, statement.Definitions, CancellationToken.None)
        let names, frame = List.map fst statement.Variables, Array.ofList case
        let expand = Statement.writeOut statement

        let clause =
            match fault with
            | Fault.Broken index -> Some statement.Clauses[index]
            | _ -> None

        let truth (formula: Formula) : bool = interpreter.Formula (names, Formula.mapTerms expand formula) frame
        let value (term: Term) : Value = interpreter.Term (names, expand term) frame

        {
            Pass = pass
            Values = List.zip names case
            Fault = fault
            Clause = clause
            Sides = clause |> Option.fold (fun _ broken -> sides truth value broken.Formula) []
            IsLeast = isLeast
        }

    /// What went wrong, when it is not a false clause.
    let problem (counterexample: Counterexample) : string option =
        match counterexample.Fault with
        | Fault.Broken _ -> None
        | Fault.Blocked(_, message) -> Some message
        | Fault.WidthsDisagree -> Some "the core's 64-bit path fails here, and its big-integer path does not"

    /// A term without a value leaves the claim open. Anything else refutes it.
    let refutes (counterexample: Counterexample) : bool =
        match counterexample.Fault with
        | Fault.Blocked(obstacle, _) -> obstacle = Obstacle.CoreFault
        | _ -> true
