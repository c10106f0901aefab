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

/// A quantifier takes any value but 0 for true, gives 1 or 0, and stops at the first index that decides it.
[<RequireQualifiedAccess>]
type internal Folding =
    | Product
    | Exists
    | Forall

/// The known terms of a sequence. Nothing is known of it outside them.
type internal Listing = { Sequence: string; FirstIndex: bigint; Listed: bigint[] }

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
    | Fold of Folding * index: string * first: Term * last: Term * body: Term
    /// The whole body of a definition that is given by clauses.
    | Piecewise of Piecewise
    /// The whole body of a definition that is given by a list. Outside the list, the obstacle is `Unlisted`.
    | Lookup of Listing * index: Term
    /// Evaluated by the literal definitions in every pass. Conformance checks compare the core with it.
    | ByDefinition of Term

/// A chain `a < b = c` is the left-nested conjunction of its links.
and internal Formula =
    | Compare of Relation * Term * Term
    | Test of Symbol * Term list
    | Not of Formula
    | Connect of Connective * Formula * Formula

/// The value of the pieces whose conditions hold. It is undefined if none holds, if two disagree, if an operand is no
/// integer, or if the first operand is below `LeastIndex`.
and internal Piecewise = {
    /// The function's name, for messages.
    Owner: string
    /// The function's parameters.
    Operands: Term list
    LeastIndex: bigint option
    Pieces: (Formula * Term) list
}

module internal Formula =
    /// A bounded quantifier as a formula.
    let quantified (folding: Folding) (index: string) (first: Term) (last: Term) (condition: Formula) : Formula =
        Compare(Equal, Fold(folding, index, first, last, If(condition, Number 1I, Number 0I)), Number 1I)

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
        | Lookup(_, inner)
        | ByDefinition inner -> [ inner ]
        | Binary(_, left, right) -> [ left; right ]
        | Call(_, arguments)
        | Invoke(_, arguments) -> arguments
        | If(condition, whenTrue, whenFalse) -> Formula.terms condition @ [ whenTrue; whenFalse ]
        | Sum(_, first, last, body)
        | Fold(_, _, first, last, body) -> [ first; last; body ]
        | Piecewise clauses ->
            clauses.Operands
            @ List.collect (fun (condition, value) -> Formula.terms condition @ [ value ]) clauses.Pieces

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
        | Fold(folding, index, first, last, body) -> Fold(folding, index, rewrite first, rewrite last, rewrite body)
        | Lookup(listing, index) -> Lookup(listing, rewrite index)
        | Piecewise clauses ->
            Piecewise {
                clauses with
                    Operands = List.map rewrite clauses.Operands
                    Pieces = [
                        for condition, value in clauses.Pieces -> Formula.mapTerms rewrite condition, rewrite value
                    ]
            }

    /// The term and everything inside it, outermost first.
    let rec subterms (term: Term) : Term list = term :: List.collect subterms (children term)

    /// The free variables, in order of first appearance.
    let rec variables (term: Term) : string list =
        match term with
        | Variable name -> [ name ]
        | Sum(index, first, last, body)
        | Fold(_, index, first, last, body) ->
            variables first @ variables last @ List.except [ index ] (variables body) |> List.distinct
        | _ -> children term |> List.collect variables |> List.distinct

    /// Replaces free variables, renaming a bound index that would capture one.
    let rec substitute (replacements: Map<string, Term>) (term: Term) : Term =
        let outer = substitute replacements

        let under (index: string) (body: Term) : string * Term =
            let taken = List.collect (Variable >> outer >> variables) (List.except [ index ] (variables body))
            let rec fresh (name: string) : string = if List.contains name taken then fresh (name + "'") else name
            let renamed = fresh index
            renamed, substitute (replacements.Add(index, Variable renamed)) body

        match term with
        | Variable name -> replacements.TryFind name |> Option.defaultValue term
        | Sum(index, first, last, summand) ->
            let renamed, inner = under index summand
            Sum(renamed, outer first, outer last, inner)
        | Fold(folding, index, first, last, body) ->
            let renamed, inner = under index body
            Fold(folding, renamed, outer first, outer last, inner)
        | _ -> mapChildren outer term
