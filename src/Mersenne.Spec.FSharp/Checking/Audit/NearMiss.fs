namespace Mersenne.Spec

/// A statement with one clause, which differs from the original in one place.
type internal NearMiss = { Clause: string; Statement: Statement }

module internal NearMiss =
    /// The lists that differ from `items` in one item.
    let private inOne (vary: int -> 'T -> 'T list) (items: 'T list) : 'T list list = [
        for at, item in List.indexed items do
            for changed in vary at item -> List.updateAt at changed items
    ]

    let private shifted (term: Term) : Term list = [ Offset.add 1 term; Offset.add -1 term ]

    let rec private isWord (term: Term) : bool =
        match term with
        | Digits _ -> true
        | Call(symbol, _) -> (Signature.ofSymbol symbol).Returns = Returns.Word
        | If(_, whenTrue, _) -> isWord whenTrue
        | ByDefinition inner -> isWord inner
        | _ -> false

    let rec private ofArguments (symbol: Symbol) (arguments: Term list) : Term list list =
        let signature = Signature.ofSymbol symbol

        arguments
        |> inOne (fun at argument ->
            if signature.Depth = Some at then
                []
            elif signature.Parameters[at].IsWord || signature.Parameters[at].IsRational then
                ofTerm argument
            else
                shifted argument @ ofTerm argument)

    and private ofTerm (term: Term) : Term list =
        match term with
        | Number _ -> shifted term
        | Digits _
        | Variable _
        | Piecewise _
        | Lookup _
        | ByDefinition _ -> []
        | Negate operand -> operand :: List.map Negate (ofTerm operand)
        | Binary((Add | Subtract) as operator, left, right) -> [
            Binary((if operator = Add then Subtract else Add), left, right)
            for changed in ofTerm left do
                Binary(operator, changed, right)
            yield!
                if right.IsNumber then
                    shifted term
                else
                    [ for changed in ofTerm right -> Binary(operator, left, changed) ]
          ]
        | Binary(operator, left, right) -> [
            for changed in ofTerm left do
                Binary(operator, changed, right)
            for changed in (if operator = Power then shifted right else []) @ ofTerm right do
                Binary(operator, left, changed)
          ]
        | Call(symbol, arguments) -> [ for changed in ofArguments symbol arguments -> Call(symbol, changed) ]
        | Invoke(name, arguments) -> [
            for changed in inOne (fun _ each -> shifted each @ ofTerm each) arguments -> Invoke(name, changed)
          ]
        | If(condition, whenTrue, whenFalse) -> [
            for changed in ofFormula condition do
                If(changed, whenTrue, whenFalse)
            for changed in ofTerm whenTrue do
                If(condition, changed, whenFalse)
            for changed in ofTerm whenFalse do
                If(condition, whenTrue, changed)
          ]
        | Sum(index, first, last, summand) -> [
            for changed in shifted first do
                Sum(index, changed, last, summand)
            for changed in shifted last do
                Sum(index, first, changed, summand)
            for changed in ofTerm summand do
                Sum(index, first, last, changed)
          ]
        | Fold(folding, index, first, last, body) -> [
            for changed in shifted first do
                Fold(folding, index, changed, last, body)
            for changed in shifted last do
                Fold(folding, index, first, changed, body)
            for changed in ofTerm body do
                Fold(folding, index, first, last, changed)
          ]

    and private ofFormula (formula: Formula) : Formula list =
        match formula with
        | Compare(relation, left, right) -> [
            match relation with
            | Less -> Compare(AtMost, left, right)
            | AtMost -> Compare(Less, left, right)
            | Greater -> Compare(AtLeast, left, right)
            | AtLeast -> Compare(Greater, left, right)
            | _ when isWord left || isWord right -> Not formula
            | _ -> Compare(relation, left, Offset.add 1 right)
            for changed in ofTerm left do
                Compare(relation, changed, right)
            for changed in ofTerm right do
                Compare(relation, left, changed)
          ]
        | Test(symbol, arguments) ->
            Not formula :: [ for changed in ofArguments symbol arguments -> Test(symbol, changed) ]
        | Not inner -> inner :: (ofFormula inner |> List.filter (fun changed -> not changed.IsNot) |> List.map Not)
        | Connect(connective, left, right) -> [
            for changed in ofFormula left -> Connect(connective, changed, right)
            for changed in ofFormula right -> Connect(connective, left, changed)
          ]

    /// A constant ±1, an index shifted, < for ≤, a sign flipped, or a test negated.
    let variants (formula: Formula) : Formula list = ofFormula formula |> List.distinct |> List.except [ formula ]

    /// The links of a conjunction are varied apart, which keeps a survivor short enough to read.
    let ofStatement (statement: Statement) : NearMiss list = [
        for clause in statement.Clauses do
            for formula in Formula.conjuncts clause.Formula |> List.collect variants |> List.distinct ->
                {
                    Clause = clause.Name
                    Statement = { statement with Clauses = [ { clause with Formula = formula } ]; Regions = [] }
                }
    ]
