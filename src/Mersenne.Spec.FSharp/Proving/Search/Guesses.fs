/// Closed forms for sums and recursions, read off the statement. The kernel checks each before it is used.
module internal Mersenne.Spec.Proving.Guesses

open Mersenne.Spec
open Mersenne.Spec.Proving.Shorthand

let rec private equations (formula: Formula) : (Term * Term) list =
    match formula with
    | Compare(Equal, left, right) -> [ left, right; right, left ]
    | Connect(_, left, right) -> equations left @ equations right
    | _ -> []

/// Every operand of `side`, with what it must be for the side to equal `other`.
let rec private isolate (side: Term, other: Term) : (Term * Term) list =
    let inner =
        match side with
        | Negate operand -> [ operand, Negate other ]
        | Binary(Add, left, right) -> [ left, other - right; right, other - left ]
        | Binary(Subtract, left, right) -> [ left, other + right; right, left - other ]
        | Binary(Multiply, left, right) -> [ left, other / right; right, other / left ]
        | Binary(Divide, left, right) -> [ left, other * right ]
        | _ -> []

    (side, other) :: List.collect isolate inner

/// For a term that is linear in one variable: that variable, and its value when the term is `target`.
let private inverted (term: Term) (target: Term) : (string * Term) list = [
    for operand, value in isolate (term, target) do
        match operand with
        | Variable name -> name, value
        | _ -> ()
]

let private isSum (term: Term) : bool = term.IsSum

/// A count of consecutive indices grows by one a step from where they start until it reaches its total.
let private counts (k: Term) (first: Term) (summand: Term) (total: Term) : Term list =
    match summand with
    | If(Compare(relation, left, right), _, _) ->
        let target = if List.contains k (Term.subterms left) then right else left
        let starts = if relation = Equal then [ count target; b (target - !1) + !1 ] else [ first ]
        [ for start in starts -> call2 Symbol.Max !0 (call2 Symbol.Min total (k - start + !1)) ]
    | _ -> []

let private partialSums (solved: (Term * Term) list) (sum: Term) : Term list =
    match sum with
    | Sum(index, first, last, summand) ->
        let k = Variable index

        let totals = [
            for operand, value in solved do
                if operand = sum && not (List.exists isSum (Term.subterms value)) then
                    value
        ]

        [
            for total in totals do
                yield! counts k first summand total
                yield! [ for name, value in inverted last k -> Term.substitute (Map [ name, value ]) total ]
            // With these a sum is also decided in an inequality, or in an equation that is false.
            yield! [ count (k + !1); parent (k + !1); b k; call Symbol.A011371 k; summand * k ]
        ]
    | _ -> []

/// The least value that the hypotheses allow the argument, if they plainly say.
let private leastArgument (statement: Statement) (name: string) (argument: Term) : bigint =
    let rec constant (least: bigint) (term: Term) : bigint =
        match term with
        | Number value -> value
        | Negate operand -> bigint.Negate(constant least operand)
        | Binary(Add, left, right) -> bigint.Add(constant least left, constant least right)
        | Binary(Subtract, left, right) -> bigint.Subtract(constant least left, constant least right)
        | _ -> least

    let bound (hypothesis: Formula) : Term option =
        match hypothesis with
        | Compare(AtLeast, Variable other, limit)
        | Compare(AtMost, limit, Variable other) when other = name -> Some limit
        | Compare(Greater, Variable other, limit)
        | Compare(Less, limit, Variable other) when other = name -> Some(limit + !1)
        | _ -> None

    let least = List.collect Formula.conjuncts statement.Hypotheses |> List.tryPick bound |> Option.defaultValue !0
    constant (constant 0I least) argument

let private solutions (statement: Statement) (operand: Term, value: Term) : Solution list =
    let calls (callee: string) (term: Term) : bool =
        Term.subterms term
        |> List.exists (function
            | Invoke(name, _) -> name = callee
            | _ -> false)

    let isRecursive (callee: string) : bool =
        statement.Definitions
        |> List.exists (fun definition -> definition.Function = callee && calls callee definition.Body)

    match operand, Term.variables operand with
    | Invoke(callee, [ argument ]), [ name ] when isRecursive callee && not (calls callee value) -> [
        for _, inverse in inverted argument (Variable name) ->
            {
                Function = callee
                From = leastArgument statement name argument
                Variable = name
                ClosedForm = Term.substitute (Map [ name, inverse ]) value
            }
      ]
    | _ -> []

let hints (statement: Statement) : Hints =
    let solved = statement.Clauses |> List.collect (_.Formula >> equations) |> List.collect isolate

    {
        PartialSums = partialSums solved
        Kinds = Usage.kinds (Usage.ofDefinitions statement.Definitions)
        Solutions = List.collect (solutions statement) solved |> List.distinct
    }
