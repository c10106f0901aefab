/// The method that computes a function, read from a quoted call that the compiler has checked.
module internal Mersenne.Spec.CoreBinding

open System
open System.Reflection
open FSharp.Quotations
open FSharp.Quotations.Patterns

type Binding = {
    Method: MethodInfo
    /// For the receiver, if any, and then each parameter: the position of its argument in the symbol's call.
    Order: int list
    /// As C# spells it, such as `Counting.Parent`.
    Name: string
}

/// Reads `fun a b … -> Method(…)`, whose operands are those variables in any order.
let ofQuotation (quotation: Expr) : Binding =
    let unreadable () : 'T = invalidArg (nameof quotation) $"A binding must be one call on its variables: {quotation}"

    let rec read (variables: Var list) (expression: Expr) : Binding =
        let position (operand: Expr) : int =
            match operand with
            | Var variable -> List.findIndex ((=) variable) variables
            | _ -> unreadable ()

        let bind (method: MethodInfo) (name: string) (operands: Expr list) : Binding = {
            Method = method
            Order = List.map position operands
            Name = (nonNull method.DeclaringType).Name.Split('`')[0] + "." + name
        }

        match expression with
        | Lambda(variable, body) -> read (variables @ [ variable ]) body
        | Call(receiver, method, operands) -> bind method method.Name (Option.toList receiver @ operands)
        | PropertyGet(Some receiver, property, []) -> bind (nonNull property.GetMethod) property.Name [ receiver ]
        | _ -> unreadable ()

    read [] quotation

/// The types of the receiver, if any, and of the parameters.
let operandTypes (binding: Binding) : Type list = [
    if not binding.Method.IsStatic then
        nonNull binding.Method.DeclaringType
    for parameter in binding.Method.GetParameters() do
        parameter.ParameterType
]

let private methodAt (width: Width) (method: MethodInfo) : MethodInfo =
    if method.IsGenericMethod then
        method.GetGenericMethodDefinition().MakeGenericMethod width.Type
    else
        let owner = (nonNull method.DeclaringType).GetGenericTypeDefinition().MakeGenericType width.Type
        owner.GetMemberWithSameMetadataDefinitionAs method :?> MethodInfo

/// The commonest signatures as delegates, since reflection boxes every operand and compiles a stub for each method.
let private unboxed (binding: Binding) : (Value[] -> Value) option =
    let method, at = binding.Method, Array.ofList binding.Order
    let big, small = typeof<bigint>, typeof<int>
    let number (place: int) (arguments: Value[]) : bigint = Value.integer arguments[at[place]]

    match operandTypes binding @ [ method.ReturnType ] with
    | types when types = [ big; big ] ->
        let call = method.CreateDelegate<Func<bigint, bigint>>()
        Some(fun given -> Value.Integer(call.Invoke(Value.integer given[at[0]])))
    | types when types = [ big; typeof<bool> ] ->
        let call = method.CreateDelegate<Func<bigint, bool>>()
        Some(fun given -> Value.ofTruth (call.Invoke(Value.integer given[at[0]])))
    | types when types = [ big; small; big ] ->
        let call = method.CreateDelegate<Func<bigint, int, bigint>>()
        Some(fun given -> Value.Integer(call.Invoke(number 0 given, int (number 1 given))))
    | types when types = [ small; big; big ] ->
        let call = method.CreateDelegate<Func<int, bigint, bigint>>()
        Some(fun given -> Value.Integer(call.Invoke(int (number 0 given), number 1 given)))
    | _ -> None

/// Calls a method of the core on an integer type. An argument that the type cannot hold is an overflow.
let invoke (width: Width) (generic: Binding) : Value[] -> Value =
    let binding = { generic with Method = methodAt width generic.Method }
    let operands = List.zip (operandTypes binding) binding.Order |> Array.ofList
    let invoker, isStatic = MethodInvoker.Create binding.Method, binding.Method.IsStatic

    let toOperand (operandType: Type) (value: Value) : objnull =
        match value with
        | Value.Word digits -> width.OfWord digits
        | _ when operandType = typeof<int> -> int (Value.integer value)
        | _ -> width.OfNumber(Value.integer value)

    let ofResult (result: objnull) : Value =
        match result with
        | :? bigint as number -> Value.Integer number
        | :? int as number -> Value.ofInt number
        | :? bool as truth -> Value.ofTruth truth
        | _ when width.Type.IsInstanceOfType result -> Value.Integer(width.ToNumber result)
        | word -> Value.Word(string word)

    let reflected (arguments: Value[]) : Value =
        let boxed = operands |> Array.map (fun (operandType, position) -> toOperand operandType arguments[position])

        ofResult (
            if isStatic then
                invoker.Invoke(null, boxed.AsSpan())
            else
                invoker.Invoke(boxed[0], boxed.AsSpan 1)
        )

    defaultArg (unboxed binding) reflected
