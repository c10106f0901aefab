namespace Mersenne.Spec

open System.Threading

/// How a variable is used, which decides how far it is searched and how it is drawn at random.
[<RequireQualifiedAccess>]
type internal Usage =
    | Plain
    /// An exponent or a count of digits.
    | Level
    | Depth
    /// A coordinate along the soliton whose depth is the variable at this index.
    | Position of depth: int
    | Word

/// One variable, with the inclusive integer bounds that the hypotheses give it in earlier variables.
type internal Axis = { Variable: string; Usage: Usage; Lower: Term list; Upper: Term list }

type internal Domain = {
    Statement: Statement
    Axes: Axis[]
    /// The hypotheses that are not bounds.
    Conditions: Formula list
}

/// The range of one variable once the earlier ones are fixed; of the rank, for a word.
type internal Interval = {
    Low: bigint option
    High: bigint option
    /// False when a bound had no value and was left out.
    IsExact: bool
} with

    /// The value nearest to zero. Searches spread out from it, and shrinking heads for it.
    member this.Anchor: bigint = Option.fold min (Option.fold max 0I this.Low) this.High

    member this.Contains(value: bigint) : bool =
        Option.forall ((>=) value) this.Low && Option.forall ((<=) value) this.High

module internal Axis =
    let isLevel (axis: Axis) : bool = axis.Usage.IsLevel || axis.Usage.IsDepth
    let isBounded (axis: Axis) : bool = not (axis.Lower.IsEmpty || axis.Upper.IsEmpty)

module internal Domain =
    let private mirrored (relation: Relation) : Relation =
        match relation with
        | Less -> Greater
        | AtMost -> AtLeast
        | Greater -> Less
        | AtLeast -> AtMost
        | symmetric -> symmetric

    /// The hypothesis as `variable relation limit`, if it is a bound.
    let asBound (statement: Statement) (hypothesis: Formula) : (string * Relation * Term) option =
        let bounds (name: string) (limit: Term) : bool =
            let earlier = statement.Variables |> List.map fst |> List.takeWhile ((<>) name)

            List.contains (name, Sort.Integer) statement.Variables
            && (List.except earlier (Term.variables limit)).IsEmpty

        match hypothesis with
        | Compare(NotEqual, _, _) -> None
        | Compare(relation, Variable name, limit) when bounds name limit -> Some(name, relation, limit)
        | Compare(relation, limit, Variable name) when bounds name limit -> Some(name, mirrored relation, limit)
        | _ -> None

    /// The variables that a term grows in proportion to, at least.
    let rec private drivers (term: Term) : string list =
        match term with
        | Variable name -> [ name ]
        | Negate _
        | Binary((Add | Subtract | Multiply), _, _) -> List.collect drivers (Term.children term)
        | _ -> []

    let private usages (term: Term) : (string * Parameter * Term list) list =
        match term with
        | Binary(Power, (Number radix | Negate(Number radix)), _) when abs radix <= 1I -> []
        | Binary(Power, _, exponent) -> [ for name in drivers exponent -> name, Parameter.Row, [] ]
        | Call(symbol, arguments) ->
            let signature = Signature.ofSymbol symbol
            let depth = [ for at in Option.toList signature.Depth -> arguments[at] ]

            [
                for parameter, argument in List.zip signature.Parameters arguments do
                    for name in (if parameter.IsPosition && not argument.IsVariable then [] else drivers argument) do
                        name, parameter, depth
            ]
        | _ -> []

    let private usageOf (statement: Statement) : int -> Usage =
        let all = Statement.subterms statement |> List.collect usages
        let names = List.map fst statement.Variables

        fun index ->
            let own = all |> List.filter (fun (name, _, _) -> name = names[index])

            let depthOfPosition (_: string, parameter: Parameter, depth: Term list) : int option =
                match parameter, depth with
                | Parameter.Position, [ Variable h ] -> List.take index names |> List.tryFindIndex ((=) h)
                | _ -> None

            if snd statement.Variables[index] = Sort.Word then
                Usage.Word
            elif own |> List.exists (fun (_, parameter, depth) -> parameter.IsLevel && not depth.IsEmpty) then
                Usage.Depth
            elif own |> List.exists (fun (_, parameter, _) -> parameter.IsLevel || parameter.IsRow) then
                Usage.Level
            else
                List.tryPick depthOfPosition own |> Option.map Usage.Position |> Option.defaultValue Usage.Plain

    let ofStatement (original: Statement) : Domain =
        let statement = Statement.expand original
        let bounds = statement.Hypotheses |> List.choose (asBound statement)
        let usage = usageOf statement
        let floor (limit: Term) : Term = Call(Symbol.Floor, [ limit ])
        let ceiling (limit: Term) : Term = Call(Symbol.Ceiling, [ limit ])

        let axis (index: int) (name: string, _: Sort) : Axis =
            let limits (relations: Relation list) (round: Term -> Term) : Term list = [
                for variable, relation, limit in bounds do
                    if variable = name && List.contains relation relations then
                        round limit
            ]

            {
                Variable = name
                Usage = usage index
                Lower =
                    (if (usage index).IsWord then [ Number 0I ] else limits [ AtLeast; Equal ] ceiling)
                    @ limits [ Greater ] (fun limit -> Binary(Add, floor limit, Number 1I))
                Upper =
                    limits [ AtMost; Equal ] floor
                    @ limits [ Less ] (fun limit -> Binary(Subtract, ceiling limit, Number 1I))
            }

        {
            Statement = statement
            Axes = statement.Variables |> List.mapi axis |> Array.ofList
            Conditions = statement.Hypotheses |> List.filter (asBound statement >> Option.isNone)
        }

/// Evaluates a domain's bounds without the core, so that a fault there cannot shrink the search.
/// An instance belongs to one thread at a time.
type internal Bounds(domain: Domain, limits: Limits, cancellation: CancellationToken) =
    let interpreter = Interpreter(Engine.reference, limits, domain.Statement.Definitions, cancellation)

    let prepare (known: int) (term: Term) : Value[] -> Value option =
        let evaluate = interpreter.Term(domain.Statement.Variables |> List.take known |> List.map fst, term)

        fun earlier ->
            try
                Some(evaluate earlier)
            with :? ObstacleException ->
                None

    let limitsOf =
        domain.Axes
        |> Array.mapi (fun at axis -> List.map (prepare at) axis.Lower, List.map (prepare at) axis.Upper)

    /// A term in the first `known` variables; None where it has no value.
    member _.Prepare(known: int, term: Term) : Value[] -> Value option = prepare known term

    /// The range of the next variable.
    member _.After(earlier: Value[]) : Interval =
        let lower, upper = limitsOf[earlier.Length]

        let values (terms: (Value[] -> Value option) list) : bigint list =
            terms |> List.choose (fun term -> term earlier) |> List.map Value.integer

        let lows, highs = values lower, values upper

        {
            Low = if lows.IsEmpty then None else Some(List.max lows)
            High = if highs.IsEmpty then None else Some(List.min highs)
            IsExact = lows.Length = lower.Length && highs.Length = upper.Length
        }
