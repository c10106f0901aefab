/// Guesses from the way a variable is used which kind of track suits it.
module internal Mersenne.Spec.Proving.Usage

open Mersenne.Core.Automata
open Mersenne.Spec

let private wantedBy (outer: TrackKind option) (symbol: Symbol) (parameter: Parameter) : TrackKind option =
    match symbol, parameter with
    | (Symbol.Factorial | Symbol.Nu2 | Symbol.PopCount | Symbol.BinaryDigits | Symbol.BinaryValue), _
    | (Symbol.PlateauLength | Symbol.A005187 | Symbol.A001511 | Symbol.A011371), _ -> Some TrackKind.Binary
    | (Symbol.Log2 | Symbol.FieldMax), _
    | _, Parameter.Word -> None
    | _, (Parameter.Level _ | Parameter.Row) -> Some TrackKind.Level
    | _, Parameter.Rational -> outer
    | _ -> Some TrackKind.Mersenne

/// The kind that each use of the variable asks for. A definition is entered once.
let rec private wishes (definitions: Definition list) (name: string) (outer: TrackKind option) (term: Term) : TrackKind list =
    let inside = wishes definitions name

    match term with
    | Variable other -> if other = name then Option.toList outer else []
    | Binary(Power, Number radix, exponent) when radix > 1I -> inside (Some TrackKind.Level) exponent
    | Binary(Power, radix, exponent) -> inside outer radix @ inside None exponent
    | Call(symbol, arguments) ->
        Seq.zip (Signature.ofSymbol symbol).Parameters arguments
        |> Seq.collect (fun (parameter, argument) -> inside (wantedBy outer symbol parameter) argument)
        |> List.ofSeq
    | Invoke(callee, arguments) ->
        match List.partition (fun (definition: Definition) -> definition.Function = callee) definitions with
        | definition :: _, others -> [
            for parameter, argument in Seq.zip definition.Parameters arguments do
                let wanted = lazy (List.tryHead (wishes others parameter outer definition.Body))
                if List.contains name (Term.variables argument) then yield! inside wanted.Value argument
          ]
        | [], _ -> List.collect (inside None) arguments
    | If(condition, whenTrue, whenFalse) ->
        List.collect (inside None) (Formula.terms condition) @ inside outer whenTrue @ inside outer whenFalse
    | Sum(index, _, _, summand) when index = name -> List.collect (inside None) (List.except [ summand ] (Term.children term))
    | _ -> List.collect (inside outer) (Term.children term)

let private preference (definitions: Definition list) (terms: Term list) (name: string) : TrackKind option =
    let wished = List.collect (wishes definitions name None) terms
    if List.contains TrackKind.Level wished then Some TrackKind.Level else List.tryHead wished

let private preferences (statement: Statement) : (string * TrackKind option) list =
    let terms = List.collect Formula.terms (Statement.formulas statement)
    [ for name, sort in statement.Variables do if sort = Sort.Integer then name, preference statement.Definitions terms name ]

let private opposite (kind: TrackKind) : TrackKind =
    match kind with
    | TrackKind.Mersenne -> TrackKind.Binary
    | TrackKind.Binary -> TrackKind.Mersenne
    | _ -> kind

/// The kinds to try for a variable of induction.
let kinds (definitions: Definition list) (name: string) (term: Term) : TrackKind list =
    let first = defaultArg (preference definitions [ term ] name) TrackKind.Binary
    List.distinct [ first; opposite first ]

/// The variables that count digits, in order.
let levels (statement: Statement) : string list =
    [ for name, kind in preferences statement do if kind = Some TrackKind.Level then name ]

/// Kinds for all the integer variables, likeliest first.
let plans (statement: Statement) : Map<string, TrackKind> list =
    let preferred = preferences statement
    let wished = List.choose snd preferred
    let usual = if List.contains TrackKind.Mersenne wished then TrackKind.Mersenne else TrackKind.Binary
    let otherwise (kind: TrackKind) : Map<string, TrackKind> = Map [ for name, wish in preferred -> name, defaultArg wish kind ]

    List.distinct [
        otherwise usual
        otherwise (opposite usual)
        otherwise usual |> Map.map (fun _ -> opposite)
        otherwise TrackKind.Level
    ]
