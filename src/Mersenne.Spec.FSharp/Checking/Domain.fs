namespace Mersenne.Spec

/// How a variable is used, which decides how far it is searched and how it is drawn at random.
[<RequireQualifiedAccess>]
type internal Usage =
    | Plain
    /// An exponent or a count of digits.
    | Level
    | Depth
    /// The base q of a numeration.
    | Base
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
    /// The first base that the statement gives a function.
    Radix: Term option
}

module internal Axis =
    let isLevel (axis: Axis) : bool = axis.Usage.IsLevel || axis.Usage.IsDepth

    /// Whether the numbers in a case grow as a power of it, or as its powers, so that a search cannot take it far.
    let isExponential (axis: Axis) : bool = isLevel axis || axis.Usage.IsBase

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
            elif own |> List.exists (fun (_, parameter, _) -> parameter.IsBase) then
                Usage.Base
            elif own |> List.exists (fun (_, parameter, depth) -> parameter.IsLevel && not depth.IsEmpty) then
                Usage.Depth
            elif own |> List.exists (fun (_, parameter, _) -> parameter.IsLevel || parameter.IsRow) then
                Usage.Level
            else
                List.tryPick depthOfPosition own |> Option.map Usage.Position |> Option.defaultValue Usage.Plain

    let private bases (term: Term) : Term list = [
        match term with
        | Call(symbol, arguments) ->
            for parameter, argument in List.zip (Signature.ofSymbol symbol).Parameters arguments do
                if parameter.IsBase then
                    argument
        | _ -> ()
    ]

    let hasOnlyLevels (domain: Domain) : bool = Array.forall Axis.isExponential domain.Axes

    /// The base whose boundaries matter once these variables are fixed; 2 if they do not tell.
    let radix (domain: Domain) (earlier: Value[]) : int =
        let given =
            match domain.Radix with
            | Some(Number q) -> Some q
            | Some(Variable name) ->
                Seq.zip domain.Axes earlier
                |> Seq.tryFind (fun (axis, _) -> axis.Variable = name)
                |> Option.map (snd >> Value.integer)
            | _ -> None

        given
        |> Option.filter (fun q -> 2I <= q && q <= bigint System.Int32.MaxValue)
        |> Option.fold (fun _ q -> int q) 2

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
            Radix = Statement.subterms statement |> List.collect bases |> List.tryHead
        }
