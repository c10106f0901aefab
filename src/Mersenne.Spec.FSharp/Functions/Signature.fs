[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal Mersenne.Spec.Signature

open System.Reflection

let ofSymbol (symbol: Symbol) : Signature = (BuiltIn.ofSymbol symbol).Signature

/// Whether a type holds the parameters of the soliton that a call of a profile is about. They are all below (2h + 3)Ω.
let holdsSoliton (width: Width) (signature: Signature) (arguments: Value[]) : bool =
    match signature.Depth, width.Bits with
    | Some at, Some bits when List.contains Parameter.Position signature.Parameters ->
        let h = int (Value.integer arguments[at])
        let q = if signature.Parameters.Head.IsBase then Value.integer arguments[0] else 2I
        h < bits && width.Holds(bigint (2 * h + 3) * bigint.Pow(q, h + 1))
    | _ -> true

/// Every symbol. Reading the fields starts faster than FSharpType, which compiles a getter for each case.
let all: Lazy<Symbol list> =
    lazy
        [
            for field in typeof<Symbol>.GetFields(BindingFlags.NonPublic ||| BindingFlags.Static) do
                match field.GetValue null with
                | :? Symbol as symbol -> symbol
                | _ -> ()
        ]
