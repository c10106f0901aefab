/// Statements and their parts as MathML for an HTML page, in the paper's notation and with `Layout`'s brackets.
module internal Mersenne.Spec.MathML

open System
open Mersenne.Spec.Layout
open Mersenne.Spec.MathElements

let private bracketed (least: Binding) (binding: Binding) (row: Row) : Row =
    if binding >= least then row else parenthesised row

let private joined (separator: string -> Xml.Linq.XElement) (symbol: string) (rows: Row list) : Row =
    rows |> List.mapi (fun at row -> if at = 0 then row else separator symbol :: row) |> List.concat

let private variable (spelling: string) : Row =
    let shown = Spelling.variable Paper spelling
    let stem = shown.TrimEnd("0123456789".ToCharArray())
    [ scripted (name stem) (if stem = shown then [] else [ number shown[stem.Length ..] ]) [] ]

let rec private ofTerm (whole: Term) : Row =
    match whole with
    | Number value when value.Sign < 0 -> ofTerm (Negate(Number -value))
    | Number _ -> [ number (Print.term Paper whole) ]
    | Digits "" -> [ name "ε" ]
    | Digits digits -> [ word (Print.abbreviate digits) ]
    | Variable spelling -> variable spelling
    | Negate operand -> [ group (prefix "−" :: operandOf Exponentiation operand) ]
    | Binary(operator, left, right) -> binary operator left right
    | Call(Symbol.Factorial, [ operand ]) -> [ group (operandOf Atom operand @ [ sign "!" ]) ]
    | Call(symbol, arguments) -> [ group (templated (Signature.ofSymbol symbol).Template arguments) ]
    | Invoke(defined, []) -> [ name defined ]
    | Invoke(defined, arguments) -> [
        group [ name defined; fenced "(" ")" (joined sign "," (List.map ofTerm arguments)) ]
      ]
    | If _ -> [ cases (branches whole) ]
    | Sum(index, first, last, summand)
    | Fold(Folding.Product, index, first, last, summand) ->
        let limits = [ script (variable index @ sign "=" :: ofTerm first); script (ofTerm last) ]

        element "munderover" (prefix (if whole.IsSum then "∑" else "∏") :: limits)
        :: (if summand.IsSum then ofTerm summand else following Product summand)
    | Fold(folding, index, first, last, body) ->
        ofTerm (
            If(Formula.quantified folding index first last (Compare(NotEqual, body, Number 0I)), Number 1I, Number 0I)
        )
    | Piecewise clauses -> [
        cases [ for condition, value in clauses.Pieces -> ofTerm value, phrase "if " :: ofFormula condition ]
      ]
    | Lookup(listing, index) -> ofTerm (Invoke(listing.Sequence, [ index ]))
    | ByDefinition inner -> [ fenced "⟦" "⟧" (ofTerm inner) ]

and private operandOf (least: Binding) (inner: Term) : Row =
    bracketed least (Layout.term Paper inner).Binding (ofTerm inner)

and private following (least: Binding) (inner: Term) : Row =
    operandOf (if (Print.term Paper inner).StartsWith '−' then Atom else least) inner

and private branches (whole: Term) : (Row * Row) list =
    match whole with
    | If(condition, yes, no) -> (ofTerm yes, phrase "if " :: ofFormula condition) :: branches no
    | _ -> [ ofTerm whole, [ phrase "otherwise" ] ]

and private binary (operator: Operator) (left: Term) (right: Term) : Row =
    match operator with
    | Add
    | Subtract ->
        let last = if right.IsSum then ofTerm right else following Product right
        operandOf Addition left @ infix (if operator = Add then "+" else "−") :: last
    | Multiply ->
        let hasDot =
            (Print.term Paper (Binary(Multiply, left, right)))
                .StartsWith(Print.term Paper left + "·", StringComparison.Ordinal)

        operandOf Product left
        @ sign (if left.IsNumber && not hasDot then "\u2062" else "⋅") :: following Sign right
    | Divide -> [ element "mfrac" [ group (ofTerm left); group (ofTerm right) ] ]
    | Modulo -> operandOf Product left @ spaced "mod" :: operandOf Exponentiation right
    | Power -> [ scripted (group (operandOf Atom left)) [] (ofTerm right) ]

and private templated (template: string) (arguments: Term list) : Row =
    template
    |> ofTemplate (fun mark index ->
        if mark = '<' && arguments[index] = Variable "h" then [] else ofTerm arguments[index])

and private link (comparison: Formula) : Row =
    match comparison with
    | Compare(relation, _, right) -> infix (Spelling.relation Paper relation) :: ofTerm right
    | _ -> []

and private clauseOf (least: Binding) (inner: Formula) : Row =
    bracketed least (Layout.formula Paper inner).Binding (ofFormula inner)

and private chained (formulas: Formula list) : Row list = [
    for links in chains formulas -> clauseOf Negation links.Head @ List.collect link links.Tail
]

and private ofFormula (whole: Formula) : Row =
    match whole with
    | Quantified(folding, index, first, last, condition) ->
        prefix (if folding.IsExists then "∃" else "∀") :: variable index
        @ infix "∈" :: ofTerm first
        @ sign ".." :: ofTerm last
        @ infix ":" :: ofFormula condition
    | Compare(_, Binary(_, left, modulus), Binary(_, right, _)) when isCongruence whole ->
        ofTerm left
        @ infix "≡" :: ofTerm right
        @ [ spaced ""; fenced "(" ")" (phrase "mod " :: ofTerm modulus) ]
    | Compare(_, left, _) -> ofTerm left @ link whole
    | Test(symbol, arguments) -> templated (Signature.ofSymbol symbol).Template arguments
    | Not(Test(symbol, arguments)) when (Signature.ofSymbol symbol).Negated.IsSome ->
        templated (Signature.ofSymbol symbol).Negated.Value arguments
    | Not inner -> prefix "¬" :: clauseOf Atom inner
    | Connect(And, _, _) -> joined spaced "and" (chained (Formula.conjuncts whole))
    | Connect(Or, (Connect(Or, _, _) as left), right) -> ofFormula left @ spaced "or" :: clauseOf Negation right
    | Connect(Or, left, right) -> clauseOf Negation left @ spaced "or" :: clauseOf Negation right
    | Connect(connective, left, right) ->
        clauseOf Disjunction left
        @ spaced (if connective = Implies then "⇒" else "⇔") :: clauseOf Disjunction right

let term (whole: Term) : string = toHtml (ofTerm whole)
let formula (whole: Formula) : string = toHtml (ofFormula whole)

/// What the variables range over, one condition at a time.
let domain (statement: Statement) : string list =
    let among (set: string) (spelling: string) : Row = variable spelling @ [ sign "∈"; name set ]
    let mentioned = List.collect Ranges.variablesOf statement.Hypotheses

    let words = [
        for spelling, sort in statement.Variables do
            if sort.IsWord then
                spelling
    ]

    let integers = List.map fst statement.Variables |> List.except (words @ mentioned)

    List.map (among "ℒ") words @ chained statement.Hypotheses @ List.map (among "ℤ") integers
    |> List.map toHtml

let abbreviations (statement: Statement) : string list = [
    for spelling, meaning in statement.Abbreviations -> formula (Compare(Equal, Variable spelling, meaning))
]
