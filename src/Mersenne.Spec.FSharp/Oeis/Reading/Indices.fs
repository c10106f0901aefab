/// Builds a sum or a product from the conditions under its sign.
module internal Mersenne.Spec.Published.Indices

open Mersenne.Spec
open Mersenne.Spec.Published

let divides (divisor: Term) (number: Term) : Formula = Compare(Equal, Binary(Modulo, number, divisor), Number 0I)
let all (conditions: Formula list) : Formula = List.reduce (fun left right -> Connect(And, left, right)) conditions

let rec private links (condition: Syntax) : Syntax list =
    match condition.Shape with
    | Shape.Logic(And, left, right) -> links left @ links right
    | _ -> [ condition ]

/// The indices, outermost first. After the first condition, a name that is already in use is no new index.
let namesOf (isInUse: string -> bool) (conditions: Syntax list) : string list =
    let subjects (condition: Syntax) : string list =
        match condition.Shape, links condition with
        | (Shape.Apply(("span" | "divides"), { Shape = Shape.Name name } :: _)), _
        | Shape.Apply("holds", [ { Shape = Shape.Apply("isprime", [ { Shape = Shape.Name name } ]) } ]), _ -> [ name ]
        | _,
          [ {
                Shape = Shape.Comparison((Less | AtMost | Greater | AtLeast), { Shape = Shape.Name name }, _)
            } ] -> [ name ]
        | Shape.Comparison(Equal, ({ Shape = Shape.Arithmetic(Add, _, _) } as parts), _), _ -> [
            for part in Syntax.parts parts do
                match part.Shape with
                | Shape.Name name -> name
                | _ -> ()
          ]
        | _, chain -> [
            for link in chain.Tail do
                match link.Shape with
                | Shape.Comparison(_, { Shape = Shape.Name name }, _) -> name
                | _ -> ()
          ]

    match List.map subjects conditions with
    | first :: later -> List.distinct (first @ List.filter (isInUse >> not) (List.concat later))
    | [] -> []

/// The bounds that a condition puts on the index: whether each is a lower one, and the bound itself.
let private boundsOf (index: string) (condition: Formula) : (bool * Term) list =
    let bound (isLower: bool) (relation: Relation) (other: Term) : (bool * Term) list =
        match relation, isLower with
        | (AtMost | AtLeast), _ -> [ isLower, other ]
        | _, true -> [ true, Binary(Add, Call(Symbol.Floor, [ other ]), Number 1I) ]
        | _, false -> [ false, Binary(Subtract, Call(Symbol.Ceiling, [ other ]), Number 1I) ]

    match condition with
    | Compare(Greater, Variable name, Number least)
    | Compare(Less, Number least, Variable name) when name = index -> [ true, Number(least + 1I) ]
    | Compare((Equal | NotEqual), _, _) -> []
    | Compare(relation, Variable name, other) when name = index ->
        bound (relation = Greater || relation = AtLeast) relation other
    | Compare(relation, other, Variable name) when name = index ->
        bound (relation = Less || relation = AtMost) relation other
    | _ -> []

/// `conditions` are single comparisons. Those that give no end of a range pick among its values.
let rec gather (isProduct: bool) (indices: string list) (conditions: Formula list) (body: Term) : Term =
    match indices with
    | [] when conditions.IsEmpty -> body
    | [] -> If(all conditions, body, Number(if isProduct then 1I else 0I))
    | index :: inner ->
        let isKnown (term: Term) : bool =
            Term.variables term |> List.forall (fun name -> not (List.contains name indices))

        let endOf (name: string) (isLower: bool) : (Formula * Term) option =
            conditions
            |> List.collect (fun condition -> [
                for lower, bound in boundsOf name condition do
                    if lower = isLower && isKnown bound then
                        condition, bound
            ])
            |> List.tryHead

        let multiple =
            conditions
            |> List.tryPick (fun condition ->
                match condition with
                | Compare(Equal, Binary(Modulo, number, Variable name), Number zero) when
                    name = index && zero.IsZero && isKnown number
                    ->
                    Some(condition, number)
                | _ -> None)

        // In 0 <= i <= j <= n, the end of j is also that of i.
        let throughInner =
            conditions
            |> List.collect (boundsOf index)
            |> List.tryPick (fun bound ->
                match bound with
                | false, Variable name -> endOf name false |> Option.map snd
                | _ -> None)

        let over (first: Term) (last: Term) (rest: Formula list) : Term =
            let inside = gather isProduct inner rest body

            if isProduct then
                Fold(Folding.Product, index, first, last, inside)
            else
                Sum(index, first, last, inside)

        match multiple, endOf index true, endOf index false with
        | Some(condition, number), _, _ -> over (Number 1I) number (condition :: List.except [ condition ] conditions)
        | None, Some(lower, first), Some(upper, last) -> over first last (List.except [ lower; upper ] conditions)
        | None, Some(lower, first), None when
            throughInner.IsSome || (conditions |> List.collect (boundsOf index) |> List.forall fst)
            ->
            over first (defaultArg throughInner Reading.infinity) (List.except [ lower ] conditions)
        | None, None, _ when List.contains (Reading.isPrime index) conditions ->
            gather isProduct indices (Compare(AtLeast, Variable index, Number 2I) :: conditions) body
        | _ -> Token.unread $"the range of the index {index} is not understood"

let isSpan (condition: Syntax) : bool =
    match condition.Shape with
    | Shape.Apply("span", _) -> true
    | _ -> false

/// The ranges that "i + j = n" leaves unsaid.
let partsOf (choices: Choices) (indices: string list) (conditions: Formula list) : Formula list = [
    for condition in conditions do
        match condition with
        | Compare(Equal, (Binary(Add, _, _) as parts), total) when set (Term.variables parts) = set indices ->
            choices.Doubt "the least value of the parts of a sum is a guess"
            let least = Number(choices.Always("parts", [ 0I; 1I ]))

            for index in indices do
                yield! [ Compare(AtLeast, Variable index, least); Compare(AtMost, Variable index, total) ]
        | _ -> ()
]

/// The least or greatest of the terms of a sum. No term binds an index for that, so the index becomes a constant.
let extreme (name: string) (sum: Term) : Term =
    match sum with
    | Sum(_, _, _, (If _ | Sum _)) -> Token.unread $"the range of a {name} is not understood"
    | Sum(index, first, last, body) when last <> Reading.infinity ->
        let constant = Invoke(index, [])
        Invoke(name, [ constant; first; last; Term.substitute (Map [ index, constant ]) body ])
    | _ -> Token.unread $"the range of a {name} is not understood"
