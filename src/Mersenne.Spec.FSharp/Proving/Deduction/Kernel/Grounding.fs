/// Translates terms and formulas into polynomials and props. One invariant: wherever all that a translation
/// requires is true, the term is defined and has the translation's value.
module internal Mersenne.Spec.Deducing.Grounding

open Mersenne.Spec
open Mersenne.Spec.Proving

type Datum =
    /// The denominator is positive.
    | Ratio of top: Poly * bottom: Poly
    | Code of word: Poly

[<NoEquality; NoComparison>]
type Scope = { Values: Map<string, Datum>; Require: Prop -> unit }

let ofSort (sort: Sort) (poly: Poly) : Datum = if sort.IsWord then Code poly else Ratio(poly, Poly.one)
let private whole: Poly -> Datum = ofSort Sort.Integer

/// The arguments of a built-in function, under the names that its axiom uses.
let operands (symbol: Symbol) (values: Poly list) : (string * Datum) list =
    let datumOf (parameter: Parameter) (value: Poly) : Datum = if parameter.IsWord then Code value else whole value
    List.zip (Axioms.parameters values.Length) (List.map2 datumOf (Signature.ofSymbol symbol).Parameters values)

/// A translation, after all that it requires.
let within (values: (string * Datum) list) (translate: Scope -> 'T) : Prop * 'T =
    let required = ResizeArray<Prop>()
    let require (prop: Prop) : unit = required.AddRange(Prop.conjuncts (Prop.beyond (All(List.ofSeq required)) prop))
    let result = translate { Values = Map values; Require = require }
    Prop.all (List.ofSeq required), result

/// The scope of a term that is evaluated only where the guard holds.
let private under (guard: Prop) (scope: Scope) : Scope = {
    scope with
        Require = Prop.beyond guard >> Prop.implies guard >> scope.Require
}

let private choose (condition: Prop) (whenTrue: Poly) (whenFalse: Poly) : Poly =
    if condition = Prop.truth then whenTrue
    elif condition = Prop.falsity then whenFalse
    else Poly.ofAtom (Choice(condition, whenTrue, whenFalse))

let private quotient (top: Poly) (bottom: Poly) : Poly = Poly.apply Head.Quotient [ top; bottom ]

/// The names in the body of a series: the index, and then the variables in order of appearance.
let seriesName (place: int) : string = $"#{place}"

let returns (head: Head) (arguments: Poly list) : Prop = Prop.less Poly.zero (Poly.apply (Head.Returns head) arguments)

[<Literal>]
let private LargestTerm = 1000L

let rec datum (scope: Scope) (term: Term) : Datum =
    match term with
    | Number value -> whole (Poly.constant value)
    | Digits digits when Definitions.Words.isAdmissible digits -> Code(Poly.apply (Head.Digits digits) [])
    | Variable name -> scope.Values[name]
    | Negate operand -> datum scope (Binary(Subtract, Number 0I, operand))
    | Binary(operator, left, right) -> binary scope operator left right
    | Call(Symbol.Floor, [ operand ]) -> whole (ratio scope operand ||> quotient)
    | Call(Symbol.Ceiling, [ operand ]) -> datum scope (Negate(Call(Symbol.Floor, [ Negate operand ])))
    | Call(symbol, arguments) -> call scope symbol arguments
    | Invoke(name, arguments) -> partial scope (Head.Own name) arguments
    | If(condition, whenTrue, whenFalse) ->
        let holds = prop scope condition

        whole (
            choose holds (integer (under holds scope) whenTrue) (integer (under (Prop.negate holds) scope) whenFalse)
        )
    | Sum(index, first, last, body) -> series scope Add (index, first, last, body)
    | Fold(Folding.Product, index, first, last, body) -> series scope Multiply (index, first, last, body)
    | Piecewise clauses -> piecewise scope clauses
    | Fold _ -> GiveUp.finally' "it has a quantifier"
    | Digits _
    | Lookup _
    | ByDefinition _ -> GiveUp.finally' "it is not about the mathematics alone"

and private ratio (scope: Scope) (term: Term) : Poly * Poly =
    match datum scope term with
    | Ratio(top, bottom) when Poly.size top + Poly.size bottom <= LargestTerm -> top, bottom
    | Ratio _ -> GiveUp.finally' "a term is too large"
    | Code _ -> GiveUp.finally' "a word stands where a number is needed"

and integer (scope: Scope) (term: Term) : Poly =
    let top, bottom = ratio scope term
    let rounded = quotient top bottom

    if bottom <> Poly.one then
        scope.Require(Prop.equal top (Poly.multiply rounded bottom))

    rounded

and private binary (scope: Scope) (operator: Operator) (left: Term) (right: Term) : Datum =
    match operator with
    | Modulo ->
        let number, modulus = integer scope left, integer scope right
        scope.Require(Prop.less Poly.zero modulus)
        whole (Poly.subtract number (Poly.multiply modulus (quotient number modulus)))
    | Power ->
        let radix, exponent = integer scope left, integer scope right
        scope.Require(Prop.nonnegative exponent)
        whole (Poly.apply Head.Power [ radix; exponent ])
    | Add
    | Subtract ->
        let (a, b), (c, d) = ratio scope left, ratio scope right
        let combine = if operator.IsAdd then Poly.add else Poly.subtract

        if b = d then
            Ratio(combine a c, b)
        else
            Ratio(combine (Poly.multiply a d) (Poly.multiply c b), Poly.multiply b d)
    | Multiply ->
        let (a, b), (c, d) = ratio scope left, ratio scope right
        Ratio(Poly.multiply a c, Poly.multiply b d)
    | Divide ->
        let (a, b), (c, d) = ratio scope left, ratio scope right
        scope.Require(Prop.less Poly.zero c)
        Ratio(Poly.multiply a d, Poly.multiply b c)

/// Every built-in function of integers has an integer value.
and private call (scope: Scope) (symbol: Symbol) (arguments: Term list) : Datum =
    let builtIn = BuiltIn.ofSymbol symbol

    let admit (parameter: Parameter) (argument: Term) : Poly =
        let value =
            match parameter with
            | Parameter.Word ->
                match datum scope argument with
                | Code word -> word
                | Ratio _ -> GiveUp.finally' "a number stands where a word is needed"
            | _ -> integer scope argument

        for least in Option.toList parameter.Least do
            scope.Require(Prop.atMost (Poly.constant (bigint least)) value)

        value

    let values = List.map2 admit builtIn.Signature.Parameters arguments

    for restriction in Option.toList builtIn.Restriction do
        scope.Require(
            prop { scope with Values = Map(operands symbol values) } (restriction.Stated(Axioms.argumentsOf symbol))
        )

    if Axioms.isAbbreviation symbol then
        datum { scope with Values = Map(operands symbol values) } (Axioms.body symbol).Value
    elif builtIn.Signature.Returns.IsWord then
        Code(Poly.apply (Head.BuiltIn symbol) values)
    else
        whole (Poly.apply (Head.BuiltIn symbol) values)

/// A function that need not end. That it does is one more thing to prove.
and private partial (scope: Scope) (head: Head) (arguments: Term list) : Datum =
    let values = List.map (integer scope) arguments
    scope.Require(returns head values)
    whole (Poly.apply head values)

and private series (scope: Scope) (operator: Operator) (index: string, first: Term, last: Term, body: Term) : Datum =
    let free = Term.variables body |> List.except [ index ]
    let renamed = Map(index :: free |> List.mapi (fun place name -> name, Variable(seriesName place)))
    partial scope (Head.Series(operator, Term.substitute renamed body)) (first :: last :: List.map Variable free)

/// Some piece must apply, and all that apply must agree with the first.
and private piecewise (scope: Scope) (clauses: Piecewise) : Datum =
    let operands = List.map (integer scope) clauses.Operands

    for least in Option.toList clauses.LeastIndex do
        scope.Require(Prop.atMost (Poly.constant least) operands.Head)

    let pieces = [
        for condition, value in clauses.Pieces do
            let applies = prop scope condition
            applies, integer (under applies scope) value
    ]

    let first = List.foldBack (fun (applies, value) later -> choose applies value later) pieces Poly.zero
    scope.Require(Prop.any (List.map fst pieces))

    for applies, value in pieces do
        scope.Require(Prop.implies applies (Prop.equal first value))

    whole first

and prop (scope: Scope) (formula: Formula) : Prop =
    match formula with
    | Compare(relation, left, right) ->
        let a, b =
            match datum scope left, datum scope right with
            | Ratio(a, b), Ratio(c, d) -> if b = d then a, c else Poly.multiply a d, Poly.multiply c b
            | Code u, Code v when relation.IsEqual || relation.IsNotEqual -> u, v
            | _ -> GiveUp.finally' "it compares a word by size"

        match relation with
        | Equal -> Prop.equal a b
        | NotEqual -> Prop.negate (Prop.equal a b)
        | Less -> Prop.less a b
        | AtMost -> Prop.atMost a b
        | Greater -> Prop.less b a
        | AtLeast -> Prop.atMost b a
    | Test(symbol, arguments) when (Signature.ofSymbol symbol).Returns.IsTruth ->
        Prop.less Poly.zero (integer scope (Call(symbol, arguments)))
    | Test _ -> GiveUp.finally' "a number stands where a condition is needed"
    | Not inner -> Prop.negate (prop scope inner)
    | Connect(connective, left, right) ->
        let first = prop scope left

        match connective with
        | And -> Prop.all [ first; prop (under first scope) right ]
        | Or -> Prop.any [ first; prop (under (Prop.negate first) scope) right ]
        | Implies -> Prop.implies first (prop (under first scope) right)
        | Iff ->
            let second = prop scope right
            Prop.all [ Prop.implies first second; Prop.implies second first ]
