[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal Mersenne.Spec.Signature

open System.Reflection

let ofSymbol (symbol: Symbol) : Signature = (BuiltIn.ofSymbol symbol).Signature

/// Every symbol. Reading the fields starts faster than FSharpType, which compiles a getter for each case.
let all: Lazy<Symbol list> =
    lazy
        [
            for field in typeof<Symbol>.GetFields(BindingFlags.NonPublic ||| BindingFlags.Static) do
                match field.GetValue null with
                | :? Symbol as symbol -> symbol
                | _ -> ()
        ]
