/// The words in which a function's record is written. Their types make its parameters, its definition and its
/// binding agree. A binding is lazy, because reading a quotation is slow and most commands call few functions.
module internal Mersenne.Spec.Declare

open FSharp.Quotations
open Mersenne.Core
open Mersenne.Spec.Definitions

/// A parameter, which a definition gets as a `'Defined` and a bound method as a `'Bound`.
type Operand<'Defined, 'Bound> = { Name: string; Kind: Parameter; IsDepth: bool; Read: Value -> 'Defined }

let private operand (name: string) (kind: Parameter) (read: Value -> 'Defined) : Operand<'Defined, 'Bound> = {
    Name = name
    Kind = kind
    IsDepth = false
    Read = read
}

let rational (name: string) : Operand<Value, int64> = operand name Parameter.Rational id
let integer<'T> (name: string) (kind: Parameter) : Operand<bigint, 'T> = operand name kind Value.integer

/// A level or a row, which the core takes as an `int` on every width.
let small (name: string) (kind: Parameter) : Operand<int, int> = operand name kind (Value.integer >> int)

let depth: Operand<int, int> = { small "h" (Parameter.Level 0) with IsDepth = true }

let digits<'T when 'T :> System.Numerics.IBinaryInteger<'T>> (name: string) : Operand<string, MersenneWord<'T>> =
    operand name Parameter.Word Value.word

/// A function's spelling, notation and meaning, and the value that its definition's `'Result` stands for.
type Heading<'Result> = { Bare: Signature; Write: 'Result -> Value }

let private heading
    (returns: Returns)
    (write: 'Result -> Value)
    (spelling: string, template: string, meaning: string)
    : Heading<'Result> =
    let bare = {
        Spelling = spelling
        Parameters = []
        Names = []
        Depth = None
        Returns = returns
        Template = template
        Negated = None
        Meaning = meaning
    }

    { Bare = bare; Write = write }

let number (texts: string * string * string) : Heading<bigint> = heading Returns.Number Value.Integer texts
let fraction (texts: string * string * string) : Heading<Value> = heading Returns.Number id texts
let indicator (texts: string * string * string) : Heading<bool> = heading Returns.Number Value.ofTruth texts
let word (texts: string * string * string) : Heading<string> = heading Returns.Word Value.Word texts
let truth (texts: string * string * string) : Heading<bool> = heading Returns.Truth Value.ofTruth texts

/// A function that has its parameters and a rule, which reads a `'Context`. It lacks only a binding of type `'Call`.
type Draft<'Context, 'Call> = { Declared: Signature; Rule: 'Context -> Value[] -> Value }

let private taking (operand: Operand<'Defined, 'Bound>) (signature: Signature) : Signature = {
    signature with
        Parameters = signature.Parameters @ [ operand.Kind ]
        Names = signature.Names @ [ operand.Name ]
        Depth = if operand.IsDepth then Some signature.Parameters.Length else signature.Depth
}

let unary (a: Operand<'A, 'X>) (rule: 'C -> 'A -> 'R) (heading: Heading<'R>) : Draft<'C, 'X -> 'Y> = {
    Declared = heading.Bare |> taking a
    Rule = fun context given -> heading.Write(rule context (a.Read given[0]))
}

let binary
    (a: Operand<'A, 'X>, b: Operand<'B, 'Y>)
    (rule: 'C -> 'A -> 'B -> 'R)
    (heading: Heading<'R>)
    : Draft<'C, 'X -> 'Y -> 'Z> = {
    Declared = heading.Bare |> taking a |> taking b
    Rule = fun context given -> heading.Write(rule context (a.Read given[0]) (b.Read given[1]))
}

let ternary
    (a: Operand<'A, 'W>, b: Operand<'B, 'X>, d: Operand<'D, 'Y>)
    (rule: 'C -> 'A -> 'B -> 'D -> 'R)
    (heading: Heading<'R>)
    : Draft<'C, 'W -> 'X -> 'Y -> 'Z> = {
    Declared = heading.Bare |> taking a |> taking b |> taking d
    Rule = fun context given -> heading.Write(rule context (a.Read given[0]) (b.Read given[1]) (d.Read given[2]))
}

/// A rule that needs no context.
let plainly (rule: 'Rule) (_: 'Context) : 'Rule = rule

let private finish (cost: Cost) (signature: Signature) (implementation: Implementation) : BuiltIn = {
    Signature = signature
    Restriction = None
    Cost = cost
    Implementation = implementation
}

let private bind (call: Lazy<Expr<'Call>>) : Lazy<CoreBinding.Binding> = lazy (CoreBinding.ofQuotation call.Value)

let onCore (cost: Cost) (call: Lazy<Expr<'Call>>) (draft: Draft<Numeration, 'Call>) : BuiltIn =
    finish cost draft.Declared (Implementation.Core(draft.Rule, bind call))

let withoutCore (draft: Draft<Numeration, 'Call>) : BuiltIn =
    finish Cost.Tabulated draft.Declared (Implementation.Defined draft.Rule)

/// General arithmetic, whose rule reads the limit of bits.
let onMachine (cost: Cost) (call: Lazy<Expr<'Call>>) (draft: Draft<int, 'Call>) : BuiltIn =
    finish cost draft.Declared (Implementation.General(draft.Rule, Some(bind call)))

let withoutMachine (cost: Cost) (draft: Draft<int, 'Call>) : BuiltIn =
    finish cost draft.Declared (Implementation.General(draft.Rule, None))

let onlyWhere (restriction: Restriction) (builtIn: BuiltIn) : BuiltIn = { builtIn with Restriction = Some restriction }

let negatedAs (template: string) (builtIn: BuiltIn) : BuiltIn = {
    builtIn with
        Signature = { builtIn.Signature with Negated = Some template }
}
