/// Which method of the core stands for each symbol, at either width.
module internal Mersenne.Spec.CoreBinding

open System
open System.Reflection
open Mersenne.Core

type Binding = {
    Method: MethodInfo
    /// For the receiver, if any, and then each parameter: the position of its argument in the symbol's call.
    Order: int list
}

let private find (owner: Type) (name: string) (order: int list) (width: Type) : Binding option =
    let isWord = owner.IsGenericTypeDefinition
    let closed = if isWord then owner.MakeGenericType width else owner
    let arity = if isWord then order.Length - 1 else order.Length
    let flags = BindingFlags.Public ||| BindingFlags.NonPublic ||| BindingFlags.Static ||| BindingFlags.Instance

    let method =
        closed.GetMethods flags
        |> Array.tryFind (fun method ->
            (method.Name = name || method.Name = "get_" + name) && method.GetParameters().Length = arity)
        |> Option.defaultWith (fun () ->
            raise (MissingMethodException $"The core has no {owner.Name}.{name}. Give its new name in CoreBinding.fs."))

    Some {
        Method = (if isWord then method else method.MakeGenericMethod width)
        Order = order
    }

/// None for a symbol that the core does not implement.
let ofSymbol (symbol: Symbol) : Type -> Binding option =
    let onWord, makeWord = find typedefof<MersenneWord<int64>>, find typeof<MersenneWord>
    let counting, soliton, boxBall = find typeof<Counting>, find typeof<Soliton>, find typeof<BoxBall>
    let one, two, levelLast = [ 0 ], [ 0; 1 ], [ 1; 0 ]

    match symbol with
    | Symbol.Value -> onWord "Value" one
    | Symbol.BinaryCompanion -> onWord "BinaryCompanion" one
    | Symbol.WordDigitSum -> onWord "DigitSum" one
    | Symbol.Length -> onWord "Length" one
    | Symbol.WordDigit -> onWord "Digit" levelLast
    | Symbol.WordOf -> makeWord "FromValue" one
    | Symbol.FixedWordOf -> makeWord "FromValue" levelLast
    | Symbol.BinaryDigits -> makeWord "FromBinaryDigits" one
    | Symbol.Zeros -> makeWord "Zeros" one
    | Symbol.Ones -> makeWord "Ones" one
    | Symbol.Trim -> onWord "Canonical" one
    | Symbol.Delete -> onWord "Delete" one
    | Symbol.DeleteMany -> onWord "Delete" levelLast
    | Symbol.LowestDigits -> onWord "LowestDigits" levelLast
    | Symbol.Concat -> onWord "Append" two
    | Symbol.Extend -> onWord "Extend" one
    | Symbol.Successor -> onWord "Successor" one
    | Symbol.Coordinate -> onWord "Coordinate" one
    | Symbol.Orbit -> makeWord "Orbit" one
    | Symbol.IsNonbinary -> onWord "IsNonbinary" one
    | Symbol.IsCanonical -> onWord "IsCanonical" one
    | Symbol.AreEquivalent -> onWord "IsEquivalentTo" two
    | Symbol.CanConcat -> onWord "CanAppend" two
    | Symbol.Precedes -> onWord "Precedes" two
    | Symbol.BinaryCount -> counting "BinaryCount" one
    | Symbol.DigitSum -> counting "DigitSum" one
    | Symbol.BinaryIndicator -> counting "IsBinary" one
    | Symbol.NonbinaryIndicator -> counting "IsNonbinary" one
    | Symbol.Parent -> counting "Parent" one
    | Symbol.Ancestor -> counting "Parent" levelLast
    | Symbol.Digit -> counting "Digit" levelLast
    | Symbol.BinaryValue -> counting "BinaryValue" one
    | Symbol.NonbinaryValue -> counting "NonbinaryValue" one
    | Symbol.PlateauLength -> counting "PlateauLength" one
    | Symbol.BlockStart -> counting "BlockStart" levelLast
    | Symbol.Remainder -> counting "TruncationRemainder" levelLast
    | Symbol.TauRow -> counting "TauRow" levelLast
    | Symbol.Conolly -> find typeof<Oeis> "A046699" one
    | Symbol.A005187
    | Symbol.A055938
    | Symbol.A080578
    | Symbol.A046699
    | Symbol.A079559
    | Symbol.A001511
    | Symbol.A011371
    | Symbol.A004128 -> find typeof<Oeis> (Signature.ofSymbol symbol).Spelling one
    | Symbol.SpacePeriod -> soliton "SpacePeriod" one
    | Symbol.TimePeriod -> soliton "TimePeriod" one
    | Symbol.SeamWidth -> soliton "SeamWidth" one
    | Symbol.Height -> soliton "Height" one
    | Symbol.Mirror -> soliton "Mirror" one
    | Symbol.JumpMirror -> soliton "JumpMirror" one
    | Symbol.Profile -> soliton "Profile" two
    | Symbol.Jump -> soliton "Jump" two
    | Symbol.Window -> soliton "Window" two
    | Symbol.FieldProfile -> soliton "FieldProfile" two
    | Symbol.Wave -> soliton "Wave" two
    | Symbol.Tau -> soliton "Tau" two
    | Symbol.FieldMax -> boxBall "FieldMax" two
    | Symbol.NextCell -> boxBall "NextCell" two
    | Symbol.Evolve -> find typeof<TernaryRow> "Evolve" two
    | _ -> fun _ -> None

/// The types of the receiver, if any, and of the parameters.
let operandTypes (binding: Binding) : Type list = [
    if not binding.Method.IsStatic then
        nonNull binding.Method.DeclaringType
    for parameter in binding.Method.GetParameters() do
        parameter.ParameterType
]

let private toOperand (operandType: Type) (value: Value) : objnull =
    match value with
    | Value.Word digits -> MersenneWord.Parse<bigint> digits
    | _ when operandType = typeof<int> -> int (Value.integer value)
    | _ -> Value.integer value

let private ofResult (result: objnull) : Value =
    match result with
    | :? bigint as number -> Value.Integer number
    | :? int as number -> Value.ofInt number
    | :? bool as truth -> Value.ofTruth truth
    | word -> Value.Word(string word)

/// Calls a binding at the width of `bigint`.
let invoke (binding: Binding) : Value[] -> Value =
    let operands = List.zip (operandTypes binding) binding.Order |> Array.ofList
    let invoker, isStatic = MethodInvoker.Create binding.Method, binding.Method.IsStatic

    fun arguments ->
        let boxed = operands |> Array.map (fun (operandType, position) -> toOperand operandType arguments[position])

        ofResult (
            if isStatic then
                invoker.Invoke(null, boxed.AsSpan())
            else
                invoker.Invoke(boxed[0], boxed.AsSpan 1)
        )
