/// The formulas that words such as "odd" and "divides" stand for.
module internal Mersenne.Spec.Conditions

let private zero = Number 0I

let all (conditions: Formula list) : Formula = List.reduce (fun left right -> Connect(And, left, right)) conditions
let any (conditions: Formula list) : Formula = List.reduce (fun left right -> Connect(Or, left, right)) conditions

let residue (term: Term) (modulus: bigint) (rest: bigint) : Formula =
    Compare(Equal, Binary(Modulo, term, Number modulus), Number rest)

/// 0 divides 0 and nothing else.
let divides (divisor: Term) (multiple: Term) : Formula =
    let remainder = Binary(Modulo, multiple, divisor)

    match divisor with
    | Number value when not value.IsZero -> Compare(Equal, remainder, zero)
    | _ -> Compare(Equal, If(Compare(Equal, divisor, zero), multiple, remainder), zero)

let ofQuality (start: int) (term: Term) (quality: Quality) : Formula =
    match quality with
    | Quality.Odd -> residue term 2I 1I
    | Quality.Even -> residue term 2I 0I
    | Quality.Positive -> Compare(Greater, term, zero)
    | Quality.Negative -> Compare(Less, term, zero)
    | Quality.Nonnegative -> Compare(AtLeast, term, zero)
    | Quality.Integer when term.IsVariable ->
        ParseError.at start "Declare a variable in the range, as in 'for all integers n'."
    | Quality.Integer -> Compare(Equal, Call(Symbol.Floor, [ term ]), term)
    | Quality.Word -> ParseError.at start "Declare a word in the range, as in 'for all words x'."

/// Among conditions, n = 1 mod 2 is nearly always meant as a congruence, and would leave one case of all those meant.
let rec forbidLooseModulus (start: int) (condition: Formula) : Formula =
    match condition with
    | Compare(_, Binary(Modulo, _, _), _) -> ()
    | Compare((Equal | NotEqual), _, Binary(Modulo, (Number _ | Negate(Number _)), _)) ->
        ParseError.at start "Here 'mod' would take only the number before it. For a congruence, write n = 1 (mod 2)."
    | Connect(_, left, right) -> [ left; right ] |> List.iter (forbidLooseModulus start >> ignore)
    | Not inner -> forbidLooseModulus start inner |> ignore
    | _ -> ()

    condition

/// The condition that holds where this one does not, written as a person would.
let negation (condition: Formula) : Formula =
    match condition with
    | Compare(_, Fold _, _) -> Not condition
    | Compare(Equal, Binary(Modulo, term, Number modulus), Number rest) when modulus = 2I && rest < 2I ->
        residue term 2I (1I - rest)
    | Compare(relation, left, right) -> Compare(Stretch.opposite relation, left, right)
    | _ -> Not condition

/// `body` over the index, where the conditions hold.
let gathered
    (gathering: Gathering)
    (index: string)
    (first: Term)
    (last: Term)
    (filters: Formula list)
    (body: Sorted)
    : Sorted =
    let term (neutral: bigint) (value: Term) : Term =
        if filters.IsEmpty then value else If(all filters, value, Number neutral)

    match gathering, body with
    | Gathering.Sum, Sorted.Number value -> Sorted.Number(Sum(index, first, last, term 0I value))
    | Gathering.Product, Sorted.Number value -> Sorted.Number(Fold(Folding.Product, index, first, last, term 1I value))
    | Gathering.Exists, Sorted.Truth holds ->
        Sorted.Truth(Formula.quantified Folding.Exists index first last (all (filters @ [ holds ])))
    | Gathering.Forall, Sorted.Truth holds ->
        let guarded = if filters.IsEmpty then holds else Connect(Implies, all filters, holds)
        Sorted.Truth(Formula.quantified Folding.Forall index first last guarded)
    | _ -> invalidArg (nameof body) "A sum or a product takes a number, and a quantifier a condition."
