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

/// The kind that a definition wants for its argument at a position.
type Wanted = Map<string * int, TrackKind>

/// The kind that each use of the variable asks for.
let rec private wishes (wanted: Wanted) (name: string) (outer: TrackKind option) (term: Term) : TrackKind list =
    let inside = wishes wanted name

    match term with
    | Variable other -> if other = name then Option.toList outer else []
    | Binary(Power, Number radix, exponent) when radix > 1I -> inside (Some TrackKind.Level) exponent
    | Binary(Power, radix, exponent) -> inside outer radix @ inside None exponent
    | Call(symbol, arguments) ->
        Seq.zip (Signature.ofSymbol symbol).Parameters arguments
        |> Seq.collect (fun (parameter, argument) -> inside (wantedBy outer symbol parameter) argument)
        |> List.ofSeq
    | Invoke(callee, arguments) ->
        arguments
        |> List.indexed
        |> List.collect (fun (position, argument) ->
            inside (wanted.TryFind(callee, position) |> Option.orElse outer) argument)
    | If(condition, whenTrue, whenFalse) ->
        List.collect (inside None) (Formula.terms condition)
        @ inside outer whenTrue
        @ inside outer whenFalse
    | Sum(index, _, _, summand)
    | Fold(_, index, _, _, summand) when index = name ->
        List.collect (inside None) (List.except [ summand ] (Term.children term))
    | _ -> List.collect (inside outer) (Term.children term)

/// Follows calls three deep. Entering each definition at each call could take exponential time.
let ofDefinitions (definitions: Definition list) : Wanted =
    let deepen (wanted: Wanted) : Wanted =
        Map [
            for definition in definitions do
                for position, parameter in List.indexed definition.Parameters do
                    for kind in List.truncate 1 (wishes wanted parameter None definition.Body) ->
                        (definition.Function, position), kind
        ]

    Map.empty |> deepen |> deepen |> deepen

let private preference (wanted: Wanted) (terms: Term list) (name: string) : TrackKind option =
    let wished = List.collect (wishes wanted name None) terms
    if List.contains TrackKind.Level wished then Some TrackKind.Level else List.tryHead wished

let private preferences (wanted: Wanted) (statement: Statement) : (string * TrackKind option) list =
    let terms = List.collect Formula.terms (Statement.formulas statement)

    [
        for name, sort in statement.Variables do
            if sort = Sort.Integer then
                name, preference wanted terms name
    ]

let private opposite (kind: TrackKind) : TrackKind =
    match kind with
    | TrackKind.Mersenne -> TrackKind.Binary
    | TrackKind.Binary -> TrackKind.Mersenne
    | _ -> kind

/// The kinds to try for a variable of induction.
let kinds (wanted: Wanted) (name: string) (term: Term) : TrackKind list =
    let first = defaultArg (preference wanted [ term ] name) TrackKind.Binary
    List.distinct [ first; opposite first ]

/// The variables that count digits, in order.
let levels (wanted: Wanted) (statement: Statement) : string list = [
    for name, kind in preferences wanted statement do
        if kind = Some TrackKind.Level then
            name
]

/// Kinds for all the integer variables, likeliest first.
let plans (wanted: Wanted) (statement: Statement) : Map<string, TrackKind> list =
    let preferred = preferences wanted statement
    let wished = List.choose snd preferred
    let usual = if List.contains TrackKind.Mersenne wished then TrackKind.Mersenne else TrackKind.Binary

    let otherwise (kind: TrackKind) : Map<string, TrackKind> =
        Map [ for name, wish in preferred -> name, defaultArg wish kind ]

    List.distinct [
        otherwise usual
        otherwise (opposite usual)
        otherwise usual |> Map.map (fun _ -> opposite)
        otherwise TrackKind.Level
    ]
