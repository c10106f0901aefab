/// Solves a recurrence such as n*a(n) = (4n-2)*a(n-1) for its latest term.
module internal Mersenne.Spec.Solving

open System.Numerics

/// The call Name(Index + Shift).
[<NoEquality; NoComparison>]
type private Shifted = { Name: string; Index: string; Shift: bigint; Call: Syntax }

let private shifted (call: Syntax) : Shifted option =
    match call.Shape with
    | Shape.Apply(name, [ argument ]) ->
        match argument.Shape with
        | Shape.Name index -> Some(index, BigInteger.Zero)
        | Shape.Arithmetic(Add, { Shape = Shape.Name index }, { Shape = Shape.Literal by }) -> Some(index, by)
        | Shape.Arithmetic(Subtract, { Shape = Shape.Name index }, { Shape = Shape.Literal by }) -> Some(index, -by)
        | _ -> None
        |> Option.map (fun (index, shift) -> { Name = name; Index = index; Shift = shift; Call = call })
    | _ -> None

let private isZero (value: Syntax) : bool =
    match value.Shape with
    | Shape.Literal number -> number.IsZero
    | _ -> false

let private negated (value: Syntax) : Syntax =
    match value.Shape with
    | Shape.Minus inner -> inner
    | _ when isZero value -> value
    | _ -> Syntax.node value.Start (Shape.Minus value)

let private plus (term: Syntax) (value: Syntax) : Syntax =
    if isZero value then term else Syntax.arithmetic Add value term

let private minus (term: Syntax) (value: Syntax) : Syntax =
    if isZero value then negated term else Syntax.arithmetic Subtract value term

/// The value of a call, from that of a side in which only sums and products enclose it. Multiplying by a divisor would
/// give the call a value where the divisor is 0.
let rec private isolate (call: Syntax) (side: Syntax) (value: Syntax) : Syntax option =
    let holdsCall (part: Syntax) : bool = Syntax.parts part |> List.exists (LanguagePrimitives.PhysicalEquality call)

    match side.Shape with
    | _ when LanguagePrimitives.PhysicalEquality call side -> Some value
    | Shape.Bracketed inner -> isolate call inner value
    | Shape.Minus inner -> isolate call inner (negated value)
    | Shape.Arithmetic(operator, left, right) ->
        let inner, other = if holdsCall left then left, right else right, left

        match operator with
        | Add -> isolate call inner (minus other value)
        | Subtract when holdsCall left -> isolate call inner (plus other value)
        | Subtract -> isolate call inner (negated (minus other value))
        | Multiply -> isolate call inner (Syntax.arithmetic Divide value other)
        | _ -> None
    | _ -> None

let private solve (functions: string list) (equation: Syntax) : Syntax =
    let callsIn (side: Syntax) : Shifted list =
        Syntax.parts side
        |> List.choose shifted
        |> List.filter (fun call -> List.contains call.Name functions)

    match equation.Shape with
    | Shape.Comparison(Equal, left, right) when not (left.Shape.IsApply || (callsIn left).IsEmpty) ->
        let first = (callsIn left).Head
        let calls = callsIn equation |> List.filter (fun call -> call.Name = first.Name && call.Index = first.Index)
        let latest = calls |> List.groupBy _.Shift |> List.maxBy fst |> snd |> List.map _.Call

        match
            latest, isolate latest.Head left right |> Option.orElseWith (fun () -> isolate latest.Head right left)
        with
        | [ call ], Some value -> Syntax.comparison Equal call value
        | _ ->
            ParseError.at
                (List.last latest).Start
                "Write this recurrence as a(n) = …. Its latest term may stand only once, in sums and products."
    | _ -> equation

/// Rewrites each such equation of a saying. Only a function with a plain clause too, such as a first term, is solved for.
let forLatestTerms (isDefinable: string -> bool) (sayings: Saying list) : Saying -> Saying =
    let functions = [
        for saying in sayings do
            let written = Syntax.conjuncts saying.Content |> List.choose (Saying.equation isDefinable)

            for side in saying.Heads @ List.collect _.Sides written do
                match side.Shape with
                | Shape.Apply(name, [ _ ]) -> name
                | _ -> ()
    ]

    fun saying ->
        if saying.Heads.IsEmpty then
            let solved = Syntax.conjuncts saying.Content |> List.map (solve functions)
            let rewritten = { saying with Content = List.reduce (Syntax.logic And) solved }
            if (Saying.equations isDefinable rewritten).IsEmpty then saying else rewritten
        else
            saying
