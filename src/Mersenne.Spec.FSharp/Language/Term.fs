namespace Mersenne.Spec

/// `Divide` is exact rational division, and `Modulo` is never negative.
type internal Operator =
    | Add
    | Subtract
    | Multiply
    | Divide
    | Modulo
    | Power

/// Words are compared by `Equal` and `NotEqual` only, digit for digit.
type internal Relation =
    | Equal
    | NotEqual
    | Less
    | AtMost
    | Greater
    | AtLeast

/// All but `Iff` are lazy: the right side need not be defined when the left side decides.
type internal Connective =
    | And
    | Or
    | Implies
    | Iff

/// An expression whose value is a rational number or a word.
type internal Term =
    | Number of bigint
    | Digits of string
    | Variable of string
    | Negate of Term
    | Binary of Operator * Term * Term
    | Call of Symbol * Term list
    /// A call of one of the statement's own definitions.
    | Invoke of string * Term list
    | If of Formula * Term * Term
    | Sum of index: string * first: Term * last: Term * summand: Term
    /// Evaluated by the literal definitions in every pass. Conformance checks compare the core with it.
    | ByDefinition of Term

/// A chain `a < b = c` is the left-nested conjunction of its links.
and internal Formula =
    | Compare of Relation * Term * Term
    | Test of Symbol * Term list
    | Not of Formula
    | Connect of Connective * Formula * Formula

module internal Formula =
    /// Rewrites the outermost terms of a formula.
    let rec mapTerms (rewrite: Term -> Term) (formula: Formula) : Formula =
        match formula with
        | Compare(relation, left, right) -> Compare(relation, rewrite left, rewrite right)
        | Test(symbol, arguments) -> Test(symbol, List.map rewrite arguments)
        | Not inner -> Not(mapTerms rewrite inner)
        | Connect(connective, left, right) -> Connect(connective, mapTerms rewrite left, mapTerms rewrite right)

    /// The outermost terms of a formula, left to right.
    let rec terms (formula: Formula) : Term list =
        match formula with
        | Compare(_, left, right) -> [ left; right ]
        | Test(_, arguments) -> arguments
        | Not inner -> terms inner
        | Connect(_, left, right) -> terms left @ terms right

    let rec conjuncts (formula: Formula) : Formula list =
        match formula with
        | Connect(And, left, right) -> conjuncts left @ conjuncts right
        | _ -> [ formula ]

module internal Term =
    let children (term: Term) : Term list =
        match term with
        | Number _
        | Digits _
        | Variable _ -> []
        | Negate inner
        | ByDefinition inner -> [ inner ]
        | Binary(_, left, right) -> [ left; right ]
        | Call(_, arguments)
        | Invoke(_, arguments) -> arguments
        | If(condition, whenTrue, whenFalse) -> Formula.terms condition @ [ whenTrue; whenFalse ]
        | Sum(_, first, last, summand) -> [ first; last; summand ]

    let mapChildren (rewrite: Term -> Term) (term: Term) : Term =
        match term with
        | Number _
        | Digits _
        | Variable _ -> term
        | Negate inner -> Negate(rewrite inner)
        | ByDefinition inner -> ByDefinition(rewrite inner)
        | Binary(operator, left, right) -> Binary(operator, rewrite left, rewrite right)
        | Call(symbol, arguments) -> Call(symbol, List.map rewrite arguments)
        | Invoke(name, arguments) -> Invoke(name, List.map rewrite arguments)
        | If(condition, whenTrue, whenFalse) ->
            If(Formula.mapTerms rewrite condition, rewrite whenTrue, rewrite whenFalse)
        | Sum(index, first, last, summand) -> Sum(index, rewrite first, rewrite last, rewrite summand)

    /// The term and everything inside it, outermost first.
    let rec subterms (term: Term) : Term list = term :: List.collect subterms (children term)

    /// The free variables, in order of first appearance.
    let rec variables (term: Term) : string list =
        match term with
        | Variable name -> [ name ]
        | Sum(index, first, last, summand) ->
            variables first @ variables last @ List.except [ index ] (variables summand) |> List.distinct
        | _ -> children term |> List.collect variables |> List.distinct

    /// Replaces free variables, renaming a summation index that would capture one.
    let rec substitute (replacements: Map<string, Term>) (term: Term) : Term =
        match term with
        | Variable name -> replacements.TryFind name |> Option.defaultValue term
        | Sum(index, first, last, summand) ->
            let taken =
                List.collect
                    (Variable >> substitute replacements >> variables)
                    (List.except [ index ] (variables summand))

            let rec fresh (name: string) : string = if List.contains name taken then fresh (name + "'") else name
            let renamed = fresh index
            let inner = replacements.Add(index, Variable renamed)
            Sum(renamed, substitute replacements first, substitute replacements last, substitute inner summand)
        | _ -> mapChildren (substitute replacements) term
