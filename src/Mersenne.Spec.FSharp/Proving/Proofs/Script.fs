namespace Mersenne.Spec.Proofs

open FSharp.Quotations
open FSharp.Quotations.Patterns
open Mersenne.Spec

/// A wrong hint can lose a proof, but never make one.
[<RequireQualifiedAccess>]
type internal Hint =
    /// A lemma by its name, a clause as "8.4/block", or all the clauses of an entry that have so many variables.
    | Instance of result: string * values: Term list
    | Induction of values: Term list
    | Unfolding of call: Term
    /// An equation times a factor.
    | Multiple of factor: Term * left: Term * right: Term
    /// An inequality times a natural number.
    | Product of factor: Term * low: Term * high: Term
    | Case of NamedFormula

[<RequireQualifiedAccess>]
type internal Target =
    | Lemma of name: string * Statement
    | Clauses of entry: string * names: string list

type internal Plan = { Measure: Term option; Hints: Hint list }

/// How a lemma or some clauses are proved. Without a plan, the automata prove them.
type internal Script = { Target: Target; Plan: Plan option; IsStanding: bool }

/// The words in which proofs are written. Values of variables are a tuple in the order of the result's `fun`, or a
/// list of such tuples.
module internal Script =
    let private create (target: Target) : Script = {
        Target = target
        Plan = Some { Measure = None; Hints = [] }
        IsStanding = false
    }

    let lemma (name: string) (hypotheses: Expr) (clause: Expr) : Script =
        create (Target.Lemma(name, Quoted.forAll hypotheses |> Quoted.states name clause))

    let prove (entry: string) (clauses: string list) : Script = create (Target.Clauses(entry, clauses))
    let byAutomata (script: Script) : Script = { script with Plan = None }

    /// Later proofs use it without naming it.
    let standing (script: Script) : Script = { script with IsStanding = true }

    let rec private items (expression: Expr) : Expr list =
        match expression with
        | NewUnionCase(_, [ first; rest ]) -> first :: items rest
        | NewUnionCase(_, []) -> []
        | single -> [ single ]

    let private tuples (expression: Expr) : Term list list = [
        for item in items expression ->
            match item with
            | NewTuple parts -> List.map Quotation.term parts
            | single -> [ Quotation.term single ]
    ]

    let private withHints (hints: Hint list) (script: Script) : Script = {
        script with
            Plan = script.Plan |> Option.map (fun plan -> { plan with Hints = plan.Hints @ hints })
    }

    let using (result: string) (values: Expr) : Script -> Script =
        withHints [ for tuple in tuples values -> Hint.Instance(result, tuple) ]

    /// One step of the definition of each call.
    let unfolding (calls: Expr) : Script -> Script =
        withHints [ for call in items calls -> Hint.Unfolding(Quotation.term call) ]

    /// Equations, or inequalities with ≤, that the search would be slow to multiply by itself.
    let multiplying (factor: Expr) (comparisons: Expr) : Script -> Script =
        withHints [
            for comparison in items comparisons ->
                match Quotation.formula comparison with
                | Compare(Equal, left, right) -> Hint.Multiple(Quotation.term factor, left, right)
                | Compare(AtMost, low, high) -> Hint.Product(Quotation.term factor, low, high)
                | _ -> invalidArg (nameof comparisons) "Only = and <= can be multiplied."
        ]

    let case (name: string) (condition: Expr) : Script -> Script =
        withHints [ Hint.Case { Name = name; Formula = Quotation.formula condition } ]

    /// The goal may be assumed at these values, where they make the measure a smaller natural number.
    let byInductionOn (measure: Expr) (values: Expr) (script: Script) : Script =
        {
            script with
                Plan = script.Plan |> Option.map (fun plan -> { plan with Measure = Some(Quotation.term measure) })
        }
        |> withHints (List.map Hint.Induction (tuples values))
