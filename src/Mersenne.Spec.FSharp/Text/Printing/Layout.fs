/// Lays out terms and formulas with no more brackets than a reader needs.
module internal Mersenne.Spec.Layout

open System

/// How tightly a piece of text holds together, loosest first.
type Binding =
    | Equivalence
    | Implication
    | Disjunction
    | Conjunction
    | Negation
    | Comparison
    /// The paper's Σ, which runs on to the right, and its mod.
    | OpenEnded
    | Addition
    | Product
    | Sign
    | Exponentiation
    | Factorial
    | Atom

type Piece = { Text: string; Binding: Binding }

let private piece (binding: Binding) (text: string) : Piece = { Text = text; Binding = binding }

let within (least: Binding) (inner: Piece) : string =
    if inner.Binding >= least then inner.Text else "(" + inner.Text + ")"

/// A right operand never starts with a bare minus sign.
let private following (least: Binding) (inner: Piece) : string =
    within (if inner.Text.StartsWith '-' || inner.Text.StartsWith '−' then Atom else least) inner

let private direction (relation: Relation) : int =
    match relation with
    | Less
    | AtMost -> 1
    | Greater
    | AtLeast -> -1
    | _ -> 0

let isCongruence (formula: Formula) : bool =
    match formula with
    | Compare(Equal, Binary(Modulo, _, modulus), Binary(Modulo, _, other)) -> modulus = other
    | _ -> false

/// Groups neighbours that read as one chain: they share a middle term, and do not turn round.
let chains (formulas: Formula list) : Formula list list =
    let agrees (relation: Relation) (link: Formula) : bool =
        match link with
        | Compare(other, _, _) ->
            other <> NotEqual && direction relation * direction other >= 0 && not (isCongruence link)
        | _ -> false

    let add (groups: Formula list list) (formula: Formula) : Formula list list =
        match groups, formula with
        | (Compare(_, _, middle) :: _ as chain) :: earlier, Compare(relation, left, _) when
            middle = left && not middle.IsNumber && List.forall (agrees relation) (formula :: chain)
            ->
            (formula :: chain) :: earlier
        | _ -> [ formula ] :: groups

    List.fold add [] formulas |> List.rev |> List.map List.rev

let private product (notation: Notation) (left: Term) (factor: Piece) (other: Piece) : Piece =
    let right = following Sign other
    let startsWithWord = right.Length > 1 && Char.IsAsciiLetterLower right[0] && Char.IsAsciiLetter right[1]
    let isCoefficient = left.IsNumber && factor.Binding = Atom && not (Char.IsAsciiDigit right[0] || startsWithWord)

    let isQuotient =
        match left with
        | Binary(Divide, _, _) -> true
        | _ -> false

    match notation with
    | Plain -> piece Product (within Product factor + "*" + right)
    | Paper ->
        piece
            Product
            (within (if isQuotient then Atom else Product) factor + (if isCoefficient then "" else "·") + right)

/// Straight inside a floor or a ceiling, log2 could be taken for the real logarithm.
let rec private withFloorsShown (operand: Term) : Term =
    match operand with
    | Call(Symbol.Log2, _) -> Invoke("floor", [ operand ])
    | Negate _
    | Call((Symbol.Abs | Symbol.Min | Symbol.Max), _)
    | Binary _ -> Term.mapChildren withFloorsShown operand
    | _ -> operand

/// The parts of what `Formula.quantified` makes.
let (|Quantified|_|) (formula: Formula) : (Folding * string * Term * Term * Formula) option =
    match formula with
    | Compare(_, Fold(Folding.Exists | Folding.Forall as folding, index, first, last, If(condition, _, _)), _) when
        formula = Formula.quantified folding index first last condition
        ->
        Some(folding, index, first, last, condition)
    | _ -> None

let rec term (notation: Notation) (whole: Term) : Piece =
    let text (inner: Term) : string = (term notation inner).Text

    let call (name: string) (arguments: string list) : Piece =
        piece Atom (name + "(" + String.concat ", " arguments + ")")

    match whole, notation with
    | Number value, _ when value.Sign < 0 -> term notation (Negate(Number -value))
    | Number value, Plain -> piece Atom (Numeral.ofInteger value)
    | Number value, Paper -> piece Atom (Spelling.abbreviate (Numeral.ofInteger value))
    | Digits digits, _ -> piece Atom (Spelling.word notation digits)
    | Variable name, _ -> piece Atom (Spelling.variable notation name)
    | Negate operand, _ -> piece Sign (Spelling.choose notation "-" "−" + within Exponentiation (term notation operand))
    | Binary(operator, left, right), _ -> binary notation operator left right
    | Call(Symbol.Factorial, [ operand ]), _ -> piece Factorial (within Atom (term notation operand) + "!")
    | Call(Symbol.Floor | Symbol.Ceiling as symbol, [ operand ]), Plain ->
        call (Signature.ofSymbol symbol).Spelling [ text (withFloorsShown operand) ]
    | Call(symbol, arguments), Plain -> call (Signature.ofSymbol symbol).Spelling (List.map text arguments)
    | Call(symbol, arguments), Paper -> piece Atom (templated (Signature.ofSymbol symbol).Template arguments)
    | Invoke(name, []), _ -> piece Atom name
    | Invoke(name, arguments), _ -> call name (List.map text arguments)
    | If(condition, yes, no), Plain -> call "if" [ (formula Plain condition).Text; text yes; text no ]
    | If(condition, yes, no), Paper -> piece Atom ("(" + cases condition yes no + ")")
    | Sum(index, first, last, summand), Plain -> call "sum" [ $"{index}={text first}..{text last}"; text summand ]
    | Fold(Folding.Product, index, first, last, factor), Plain ->
        call "product" [ $"{index}={text first}..{text last}"; text factor ]
    | Sum(index, first, last, body), Paper
    | Fold(Folding.Product, index, first, last, body), Paper ->
        let inner = term Paper body
        let shown = if body.IsSum then inner.Text else following Product inner

        piece
            OpenEnded
            ((if whole.IsSum then "Σ_{" else "Π_{")
             + $"{Spelling.variable Paper index}={text first}..{text last}"
             + "} "
             + shown)
    | Fold(folding, index, first, last, body), _ ->
        let holds = Formula.quantified folding index first last (Compare(NotEqual, body, Number 0I))
        term notation (If(holds, Number 1I, Number 0I))
    | Piecewise clauses, _ ->
        let shown (condition: Formula, value: Term) : string = $"{text value} if {(formula notation condition).Text}"
        piece Atom ("(" + String.concat ", " (List.map shown clauses.Pieces) + ")")
    | Lookup(listing, index), _ -> call listing.Sequence [ text index ]
    | ByDefinition inner, Plain -> term Plain inner
    | ByDefinition inner, Paper -> piece Atom ("⟦" + text inner + "⟧")

and private cases (condition: Formula) (yes: Term) (no: Term) : string =
    let otherwise =
        match no with
        | If(next, nextYes, nextNo) -> cases next nextYes nextNo
        | _ -> "else " + (term Paper no).Text

    $"{(term Paper yes).Text} if {(formula Paper condition).Text}, {otherwise}"

and private binary (notation: Notation) (operator: Operator) (left: Term) (right: Term) : Piece =
    let first, second = term notation left, term notation right

    match operator with
    | Add
    | Subtract ->
        let sign = if operator = Add then " + " else Spelling.choose notation " - " " − "
        let isOpen = notation = Paper && right.IsSum
        let last = if isOpen then second.Text else following Product second
        piece (if isOpen then OpenEnded else Addition) (within Addition first + sign + last)
    | Multiply -> product notation left first second
    | Divide -> piece Product (within Product first + "/" + within Exponentiation second)
    | Modulo ->
        let binding = if notation = Paper then OpenEnded else Product
        piece binding (within Product first + " mod " + within Exponentiation second)
    | Power -> piece Exponentiation (within Atom first + "^" + within Atom second)

and private templated (template: string) (arguments: Term list) : string =
    let script (argument: Term) : string =
        let shown = (term Paper argument).Text
        if String.forall Char.IsLetterOrDigit shown then shown else "(" + shown + ")"

    Spelling.fill template (fun mark index ->
        match mark, arguments[index] with
        | '<', Variable "h" -> ""
        | '<', depth -> "_" + script depth
        | '[', argument -> script argument
        | _, argument -> (term Paper argument).Text)

and private chain (notation: Notation) (links: Formula list) : Piece =
    let step (link: Formula) : string =
        match link with
        | Compare(relation, _, right) -> " " + Spelling.relation notation relation + " " + (term notation right).Text
        | _ -> ""

    match links with
    | [ single ] -> formula notation single
    | _ -> piece Comparison ((formula notation links.Head).Text + String.concat "" (List.map step links.Tail))

/// The formulas in order, with comparisons that share a middle term joined into chains.
and chained (notation: Notation) (formulas: Formula list) : Piece list = chains formulas |> List.map (chain notation)

and private conjunction (notation: Notation) (whole: Formula) : Piece =
    let rec spine (inner: Formula) (later: Formula list) : Formula list =
        match inner with
        | Connect(And, left, right) -> spine left (right :: later)
        | _ -> inner :: later

    // Plain text must parse back to the same tree, in which only a leading chain has no node of its own.
    let parts =
        match chains (spine whole []), notation with
        | first :: rest, Plain -> chain Plain first :: List.map (formula Plain) (List.concat rest)
        | _ -> chained Paper (Formula.conjuncts whole)

    match parts with
    | [ single ] -> single
    | _ -> piece Conjunction (parts |> List.map (within Negation) |> String.concat " and ")

and formula (notation: Notation) (whole: Formula) : Piece =
    let text (inner: Term) : string = (term notation inner).Text

    let infix
        (binding: Binding)
        (sign: string)
        (leftLeast: Binding, left: Formula)
        (rightLeast: Binding, right: Formula)
        : Piece =
        piece binding (within leftLeast (formula notation left) + sign + within rightLeast (formula notation right))

    match whole, notation with
    | Quantified(folding, index, first, last, condition), _ ->
        let word =
            if folding.IsExists then
                Spelling.choose notation "exists " "∃ "
            else
                Spelling.choose notation "forall " "∀ "

        let among = Spelling.variable notation index + Spelling.choose notation " in " " ∈ "
        piece Equivalence $"{word}{among}{text first}..{text last}: {(formula notation condition).Text}"
    | Compare(_, Binary(_, left, modulus), Binary(_, right, _)), Paper when isCongruence whole ->
        piece Comparison $"{text left} ≡ {text right} (mod {text modulus})"
    | Compare(relation, left, right), _ ->
        piece Comparison $"{text left} {Spelling.relation notation relation} {text right}"
    | Test(symbol, arguments), Plain -> term Plain (Call(symbol, arguments))
    | Test(symbol, arguments), Paper -> piece Comparison (templated (Signature.ofSymbol symbol).Template arguments)
    | Not(Test(symbol, arguments)), Paper when (Signature.ofSymbol symbol).Negated.IsSome ->
        piece Comparison (templated (Signature.ofSymbol symbol).Negated.Value arguments)
    | Not inner, _ -> piece Negation ("not " + within Atom (formula notation inner))
    | Connect(And, _, _), _ -> conjunction notation whole
    | Connect(Or, left, right), _ ->
        let isOr =
            match left with
            | Connect(Or, _, _) -> true
            | _ -> false

        infix Disjunction " or " ((if isOr then Disjunction else Negation), left) (Negation, right)
    | Connect(Implies, left, right), _ ->
        infix Implication (Spelling.choose notation " => " " ⇒ ") (Disjunction, left) (Disjunction, right)
    | Connect(Iff, left, right), _ ->
        infix Equivalence (Spelling.choose notation " <=> " " ⇔ ") (Disjunction, left) (Disjunction, right)
