namespace Mersenne.Spec

open System.Threading

/// A term's value in one case, with the Mersenne word of that value where it has one.
type internal Quantity = { Term: Term; Value: Value; Word: string option }

/// One comparison or test of a clause, reduced.
type internal Working = {
    Clause: string
    Steps: Formula list
    /// None when a term has no value.
    IsTrue: bool option
    /// What it and the comparisons before it make of the formula that joins them.
    Conclusion: string option
}

type internal WorkedCase = {
    /// The index of the part.
    Part: int
    Values: (string * Value) list
    Judgement: Judgement
    Quantities: Quantity list
    Workings: Working list
}

module internal WorkedCase =
    let private attempt (evaluate: unit -> 'T) : 'T option =
        try
            Some(evaluate ())
        with :? ObstacleException ->
            None

    /// The comparisons and tests that lazy evaluation reaches.
    let rec private reached (truth: Formula -> bool option) (formula: Formula) : Formula list =
        match formula with
        | Not inner -> reached truth inner
        | Connect(connective, left, right) ->
            let goesOn = truth left |> Option.exists (fun holds -> connective = Iff || holds <> (connective = Or))
            reached truth left @ (if goesOn then reached truth right else [])
        | atom -> [ atom ]

    /// A true formula may consist of false comparisons, so its own truth has to be said.
    let private conclusion (truth: Formula -> bool option) (formula: Formula) : string option =
        match formula, truth formula with
        | (Compare _ | Test _), _
        | _, None -> None
        | Connect(Iff, left, _), Some true ->
            Some $"""Both sides are {if truth left = Some true then "true" else "false"}, so the equivalence is true."""
        | Connect(Iff, _, _), Some false -> Some "One side is true and the other is not, so the equivalence is false."
        | Connect(Implies, premise, _), Some true when truth premise = Some false ->
            Some "The premise is false, so the implication is true."
        | _, Some holds ->
            let kind =
                match formula with
                | Connect(Implies, _, _) -> "implication"
                | Not _ -> "negation"
                | _ -> "disjunction"

            Some $"""So the {kind} is {if holds then "true" else "false"}."""

    let private workings
        (evaluate: Term -> Value)
        (truth: Formula -> bool option)
        (clause: NamedFormula)
        : Working list =
        let conjuncts = Formula.conjuncts clause.Formula
        let passed = conjuncts |> List.takeWhile (truth >> (=) (Some true))

        [
            for conjunct in List.truncate (passed.Length + 1) conjuncts do
                let atoms = reached truth conjunct

                for at, atom in List.indexed atoms ->
                    {
                        Clause = clause.Name
                        Steps = Reduction.steps evaluate atom
                        IsTrue = truth atom
                        Conclusion = if at = atoms.Length - 1 then conclusion truth conjunct else None
                    }
        ]

    /// The terms that stand for a value of the numeration, so that their words say something.
    let private withWords (statement: Statement) : Term list = [
        for term in Statement.subterms statement do
            match term with
            | Call(symbol, arguments) ->
                for parameter, argument in List.zip (Signature.ofSymbol symbol).Parameters arguments do
                    if parameter.IsFrom then
                        argument

                if
                    List.contains symbol [
                        Symbol.Parent
                        Symbol.Ancestor
                        Symbol.BlockStart
                        Symbol.Remainder
                        Symbol.NonbinaryValue
                    ]
                then
                    term
            | _ -> ()
    ]

    let explain
        (engine: Engine)
        (entry: Entry)
        (index: int)
        (case: Value list)
        (interrupt: CancellationToken)
        : WorkedCase =
        let statement = entry.Parts[index].Statement
        let judge = Judge(engine, Limits.generous, Statement.expand statement, interrupt)
        let evaluate (term: Term) : Value = judge.Interpreter.Term ([], term) [||]
        let truth (formula: Formula) : bool option = attempt (fun () -> judge.Interpreter.Formula ([], formula) [||])
        let values = List.zip (List.map fst statement.Variables) case

        let known =
            (values |> List.map (fun (name, value) -> name, Value.toTerm value) |> Map, statement.Abbreviations)
            ||> List.fold (fun known (name, term) ->
                let closed = Term.substitute known term
                known.Add(name, attempt (fun () -> Value.toTerm (evaluate closed)) |> Option.defaultValue closed))

        let close (term: Term) : Term = Term.substitute known term

        let spelled =
            withWords statement
            |> List.filter (Term.variables >> fun names -> not names.IsEmpty && List.forall known.ContainsKey names)

        let quantity (term: Term) : Quantity option =
            attempt (fun () -> evaluate (close term))
            |> Option.map (fun value ->
                let word () : string = Value.word (evaluate (Call(Symbol.WordOf, [ Value.toTerm value ])))

                {
                    Term = term
                    Value = value
                    Word = if List.contains term spelled then attempt word else None
                })

        let judgement = judge.Decide(Array.ofList case)

        let clauses =
            match judgement with
            | Judgement.Outside at -> [ { Name = "hypothesis"; Formula = statement.Hypotheses[at] } ]
            | Judgement.Failed(Fault.Broken at) -> [ statement.Clauses[at] ]
            | _ -> statement.Clauses

        {
            Part = index
            Values = values
            Judgement = judgement
            Quantities =
                List.map (fst >> Variable) values @ List.map (fst >> Variable) statement.Abbreviations @ spelled
                |> List.distinct
                |> List.choose quantity
            Workings = [
                for clause in clauses do
                    yield! workings evaluate truth { clause with Formula = Formula.mapTerms close clause.Formula }
            ]
        }

    /// A small case in which the terms take many different values, so that no step is true by accident.
    let choose (engine: Engine) (statement: Statement) (interrupt: CancellationToken) : Value list option =
        let domain = Domain.ofStatement statement
        let judge = Judge(engine, Limits.forRandom 64, domain.Statement, interrupt)
        let names = List.map fst statement.Variables

        let probes = [
            for term in Statement.subterms domain.Statement |> List.distinct do
                if not term.IsNumber && (List.except names (Term.variables term)).IsEmpty then
                    judge.Interpreter.Term(names, term)
        ]

        let variety (case: Value[]) : int =
            let values = probes |> List.choose (fun probe -> attempt (fun () -> probe case))
            (List.distinct values).Length - (values |> List.filter (fun value -> Value.bits value = 0L)).Length

        let box = Planner.forBudget domain None 1500L interrupt

        [
            for row in Shell(domain, Bounds(domain, Limits.generous, interrupt), box, -1L, Box.Unlimited).Rows do
                for at in 0L .. min 200L (row.Count - 1L) do
                    let case = Row.caseAt domain row at

                    if (judge.Decide case).IsPassed then
                        (-variety case, Row.orderAt row at), case
        ]
        |> List.sortBy fst
        |> List.tryHead
        |> Option.map (snd >> List.ofArray)

    /// The steps of a working as text, without those that print alike.
    let lines (working: Working) : string list = working.Steps |> List.map (Print.formula Paper) |> List.distinct
