namespace Mersenne.Spec

open System.Reflection
open FSharp.Quotations

/// One operator of a closed term, as something that Unquote can apply and that can be read back.
type internal Operation(shape: Term, evaluate: Term -> Value) =
    member _.Rebuild(operands: Term list) : Term =
        match shape, operands with
        | Negate _, [ operand ] -> Negate operand
        | Binary(operator, _, _), [ left; right ] -> Binary(operator, left, right)
        | Call(symbol, _), _ -> Call(symbol, operands)
        | Invoke(name, _), _ -> Invoke(name, operands)
        | _ -> shape

    member this.Apply(operands: Term[]) : Term = Value.toTerm (evaluate (this.Rebuild(List.ofArray operands)))

/// Shows how a closed formula evaluates. Unquote chooses the steps; it never decides the case.
module internal Reduction =
    let private apply: MethodInfo =
        nonNull (
            typeof<Operation>
                .GetMethod("Apply", BindingFlags.Instance ||| BindingFlags.Public ||| BindingFlags.NonPublic)
        )

    let rec private quote (evaluate: Term -> Value) (term: Term) : Expr =
        let applied (operands: Term list) : Expr =
            Expr.Call(Expr.Value(Operation(term, evaluate)), apply, [ quoteAll evaluate operands ])

        match term with
        | Number _
        | Digits _ -> Expr.Value<Term> term
        // A lazy term takes one step, since some of its operands may have no value.
        | If _
        | Sum _
        | Fold _
        | Piecewise _
        | Lookup _
        | ByDefinition _ -> applied []
        | _ -> applied (Term.children term)

    and private quoteAll (evaluate: Term -> Value) (terms: Term list) : Expr =
        Expr.NewArray(typeof<Term>, List.map (quote evaluate) terms)

    let rec private read (expression: Expr) : Term list =
        match expression with
        | Patterns.Value(:? Term as term, _) -> [ term ]
        | Patterns.NewArray(_, items) -> List.collect read items
        | Patterns.Call(Some(Patterns.Value(:? Operation as operation, _)), _, [ operands ]) -> [
            operation.Rebuild(read operands)
          ]
        | _ -> []

    /// The forms that a comparison or a test takes on its way to plain values. They stop early at an undefined term.
    let steps (evaluate: Term -> Value) (atom: Formula) : Formula list = [
        for expression in Swensen.Unquote.Operators.reduceFully (quoteAll evaluate (Formula.terms atom)) do
            match atom, read expression with
            | Compare(relation, _, _), [ left; right ] -> Compare(relation, left, right)
            | Test(symbol, _), (_ :: _ as arguments) -> Test(symbol, arguments)
            | _ -> ()
    ]
