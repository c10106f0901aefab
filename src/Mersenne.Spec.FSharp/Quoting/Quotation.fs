/// Reads an F# quotation into the form of a statement.
module internal Mersenne.Spec.Quotation

open System.Reflection
open FSharp.Quotations
open FSharp.Quotations.Patterns
open FSharp.Quotations.DerivedPatterns

/// The symbol that a function's compiled name stands for. F# compiles each case to a property, and reading that one
/// starts far sooner than asking `FSharpType` for them all.
let private (|Named|_|) (name: string) : Symbol option =
    match typeof<Symbol>.GetProperty(name, BindingFlags.NonPublic ||| BindingFlags.Static) with
    | null -> None
    | case -> tryUnbox<Symbol>(case.GetValue null)

let private unreadable (expression: Expr) : 'T =
    let text = Swensen.Unquote.Operators.decompile expression
    invalidArg "quotation" $"A claim cannot use `{text}`. It may use bigint arithmetic, Symbols and Operators."

let private callTo (owner: string) (expression: Expr) : (string * Expr list) option =
    match expression with
    | Patterns.Call(None, method, arguments) when (nonNull method.DeclaringType).FullName = owner ->
        Some(method.Name, arguments)
    | _ -> None

let private (|Paper|_|) (expression: Expr) : (string * Expr list) option =
    [ "Mersenne.Spec.Symbols"; "Mersenne.Spec.BaseSymbols" ]
    |> List.tryPick (fun owner -> callTo owner expression)

let private (|Exact|_|) (expression: Expr) : (string * Expr list) option = callTo "Mersenne.Spec.Operators" expression

let private (|Core|_|) (expression: Expr) : (string * Expr list) option =
    callTo "Microsoft.FSharp.Core.Operators" expression

let private (|Literal|_|) (expression: Expr) : bigint option =
    match callTo "Microsoft.FSharp.Core.NumericLiterals+NumericLiteralI" expression with
    | Some("FromZero", _) -> Some 0I
    | Some("FromOne", _) -> Some 1I
    | Some(_, [ Value(digits, _) ]) -> Some(bigint.Parse(string digits))
    | _ -> None

let private relations: Map<string, Relation> =
    Map [
        "op_Equality", Equal
        "op_Inequality", NotEqual
        "op_LessThan", Less
        "op_LessThanOrEqual", AtMost
        "op_GreaterThan", Greater
        "op_GreaterThanOrEqual", AtLeast
    ]

/// A value from outside the quotation.
let private captured (expression: Expr) : Term =
    match Swensen.Unquote.Operators.evalRaw<objnull> expression with
    | :? bigint as number -> Number number
    | :? Symbols.Word as word -> Digits(word.ToString())
    | _ -> unreadable expression

let rec term (expression: Expr) : Term =
    let binary (operator: Operator) (left: Expr) (right: Expr) : Term = Binary(operator, term left, term right)

    match expression with
    | Literal number -> Number number
    | Var variable -> Variable variable.Name
    | PropertyGet(None, letter, []) when (nonNull letter.DeclaringType).FullName = "Mersenne.Spec.Letters" ->
        Variable letter.Name
    | Value _
    | PropertyGet(None, _, []) -> captured expression
    | Paper("Literal", [ Value(digits, _) ]) -> Digits((Symbols.w (string digits)).ToString())
    | Paper(Named symbol, arguments) -> Term.Call(symbol, List.map term arguments)
    | Core("op_Addition", [ left; right ]) -> binary Add left right
    | Core("op_Subtraction", [ left; right ]) -> binary Subtract left right
    | Core("op_Multiply", [ left; right ]) -> binary Multiply left right
    | Core("op_UnaryNegation", [ operand ]) -> Negate(term operand)
    | Core(("Abs" | "Min" | "Max") & Named symbol, arguments) -> Term.Call(symbol, List.map term arguments)
    | Exact("ratio", [ left; right ]) -> binary Divide left right
    | Exact("floorDiv", [ left; right ]) -> Term.Call(Symbol.Floor, [ binary Divide left right ])
    | Exact("modulo", [ left; right ]) -> binary Modulo left right
    | Exact("pow", [ left; right ]) -> binary Power left right
    | Exact("pow2", [ exponent ]) -> Binary(Power, Number 2I, term exponent)
    | Exact("sum", [ first; last; Lambda(index, summand) ]) -> Sum(index.Name, term first, term last, term summand)
    | Exact("count", [ first; last; Lambda(index, condition) ]) ->
        Sum(index.Name, term first, term last, If(formula condition, Number 1I, Number 0I))
    | IfThenElse(condition, whenTrue, whenFalse) -> If(formula condition, term whenTrue, term whenFalse)
    | Let(name, value, body) -> Term.substitute (Map [ name.Name, term value ]) (term body)
    | _ -> unreadable expression

and formula (expression: Expr) : Formula =
    let modulo3 (operand: Expr) : Term = Binary(Modulo, term operand, Number 3I)

    match expression with
    | Core(name, [ left; right ]) when relations.ContainsKey name ->
        let relation = relations[name]

        if
            left.Type = typeof<bigint>
            || (left.Type = typeof<Symbols.Word> && (relation = Equal || relation = NotEqual))
        then
            Compare(relation, term left, term right)
        else
            unreadable expression
    | Core("Not", [ operand ]) -> Not(formula operand)
    | Paper(Named symbol, arguments) -> Test(symbol, List.map term arguments)
    | Exact("equalInF3", [ left; right ]) -> Compare(Equal, modulo3 left, modulo3 right)
    | Exact("op_EqualsEqualsGreater", [ left; right ]) -> Connect(Implies, formula left, formula right)
    | Exact("op_LessEqualsGreater", [ left; right ]) -> Connect(Iff, formula left, formula right)
    | AndAlso(left, right) -> Connect(And, formula left, formula right)
    | OrElse(left, right) -> Connect(Or, formula left, formula right)
    | Let(name, value, body) -> Formula.mapTerms (Term.substitute (Map [ name.Name, term value ])) (formula body)
    | _ -> unreadable expression

let rec hypotheses (expression: Expr) : Formula list =
    match expression with
    | AndAlso(left, right) -> hypotheses left @ hypotheses right
    | Exact(("inZ" | "inL"), _) -> []
    | _ -> [ formula expression ]

/// The variables of `fun a b … -> body`, and the body.
let rec lambda (expression: Expr) : (string * Sort) list * Expr =
    match expression with
    | Lambda(variable, rest) ->
        let sort =
            if variable.Type = typeof<bigint> then Sort.Integer
            elif variable.Type = typeof<Symbols.Word> then Sort.Word
            else invalidArg "quotation" $"The variable {variable.Name} must be a bigint or a Word."

        let later, body = lambda rest
        (variable.Name, sort) :: later, body
    | _ -> [], expression
