/// The proof pass. The automata go first, since they also find counterexamples, and deduction takes what they leave.
/// Its functions are safe to call from several threads, and throw only on cancellation.
module internal Mersenne.Spec.Prover

open System.Threading
open Mersenne.Spec.Deducing
open Mersenne.Spec.Proofs

/// How often a search starts again without a result that turned out not to be proved.
[<Literal>]
let private MostRetries = 3

let rec private each (prove: 'T -> Result<Known, string>) (goals: 'T list) : Result<Known list, string> =
    match goals with
    | [] -> Ok []
    | goal :: later ->
        prove goal |> Result.bind (fun known -> each prove later |> Result.map (fun rest -> known :: rest))

let private assemble
    (cancellation: CancellationToken)
    (statement: Statement)
    (clauses: Known list)
    : Result<Proof, string> =
    match Theorem.gather (List.map _.Theorem clauses) statement with
    | Some theorem when Proving.Example.exists cancellation statement ->
        Ok {
            Proof.ofOutcome Proved with
                Theorem = Some theorem
                Clauses = List.map _.Established clauses
                RestsOn = [
                    for known in Known.beneath clauses do
                        if not known.Established.Subject.IsClaim then
                            known.Established
                ]
        }
    | _ -> Error "no values were found that meet the hypotheses"

/// The goal, and that its calls of nested recurrences are natural. An induction may need that to see that they end.
let private withNaturalCalls (goal: Statement) : Statement option =
    let isNested (term: Term) : bool =
        term.IsInvoke && Term.children term |> List.collect Term.subterms |> List.exists _.IsInvoke

    let clause, variables = goal.Clauses.Head, List.map fst goal.Variables

    let calls =
        Formula.terms clause.Formula
        |> List.collect Term.subterms
        |> List.filter (fun term -> term.IsInvoke && (List.except variables (Term.variables term)).IsEmpty)

    if
        not calls.IsEmpty
        && goal.Definitions |> List.collect (_.Body >> Term.subterms) |> List.exists isNested
    then
        let stronger =
            List.distinct calls
            |> List.fold (fun all call -> Connect(And, all, Compare(AtLeast, call, Number 0I))) clause.Formula

        Some { goal with Clauses = [ { clause with Formula = stronger } ] }
    else
        None

/// `decided` are the conjuncts that the automata have proved.
let private deduce
    (budget: ProofBudget)
    (cancellation: CancellationToken)
    (statement: Statement)
    (decided: Theorem list)
    : Result<Proof, string> =
    let given = [
        for theorem in decided do
            let subject = Subject.Claim (Theorem.statement theorem).Clauses.Head.Name
            Source.create subject WhereDefined (Theorem.statement theorem), Known.byAutomata subject theorem
    ]

    let standing, usable = Proofs.usableFor statement

    let rec search (retries: int) (sources: Source list) (subject: Subject) (goal: Statement) : Result<Known, string> =
        match Unaided.search (standing, sources, List.map fst given) (budget.Work, cancellation) goal with
        | Error shortfall -> Error(Deducer.explain shortfall)
        | Ok draft ->
            match Proofs.library.Complete(given, subject, goal, draft, cancellation) with
            | Error(Some unproved, _) when retries < MostRetries ->
                search (retries + 1) (List.except [ unproved ] sources) subject goal
            | outcome -> Result.mapError snd outcome

    let ofClause (clause: NamedFormula) : Result<Known, string> =
        let subject, goal = Subject.Claim clause.Name, { statement with Clauses = [ clause ] }

        match Theorem.gather decided goal with
        | Some theorem -> Ok(Known.byAutomata subject theorem)
        | None ->
            match search 0 usable subject goal, withNaturalCalls goal with
            | Error reason, Some stronger -> search 0 usable subject stronger |> Result.mapError (fun _ -> reason)
            | outcome, _ -> outcome

    if Statement.hasListing statement then
        Error "listed terms prove nothing"
    else
        each ofClause statement.Clauses |> Result.bind (assemble cancellation statement)

/// A statement without hints.
let prove (budget: ProofBudget) (cancellation: CancellationToken) (statement: Statement) : Proof =
    let expanded = Statement.expand statement
    Automatic.proveOr (deduce budget cancellation expanded >> Result.mapError Some) budget cancellation expanded

/// A part of an entry. The catalogue's own follow their scripts, so that they use only earlier results.
let provePart (budget: ProofBudget) (cancellation: CancellationToken) (entry: Entry) (statement: Statement) : Proof =
    let itemOf (clause: NamedFormula) : Item option =
        Proofs.library.Clauses entry.Id
        |> List.tryFind (fun item -> item.Written = { statement with Clauses = [ clause ]; Regions = []; Hints = [] })

    if entry.Kind.IsClaim then
        prove budget cancellation statement
    else
        match (if Proofs.library.HasScripts entry.Id then List.map itemOf statement.Clauses else []) with
        | items when List.forall Option.isSome items && items |> List.choose id |> List.exists _.Plan.IsSome ->
            List.choose id items
            |> each (fun item -> Proofs.library.Prove(item, cancellation))
            |> Result.bind (assemble cancellation (Statement.expand statement))
            |> Result.defaultWith (OutOfReach >> Proof.ofOutcome)
        | _ -> Automatic.prove budget cancellation statement
