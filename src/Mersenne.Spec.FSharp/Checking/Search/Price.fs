/// What a box costs, in cheap cases on the compiled loop. The prices are rough ratios of measured times. They are fixed,
/// and nothing is timed, so that a run is the same on every machine.
module internal Mersenne.Spec.Price

open System.Threading

/// With nothing but levels, nearly every case needs big integers.
let private bigCase = 150.0

/// A case that calls a function of several steps, such as a soliton's profile.
let private heavyCase = 1.65

let private rowStart, emptyRow = 4.0, 1.0

/// A term of a sum, product or quantifier, apart from what its own calls cost.
let private loopTurn = Binary(Divide, Number 1I, Number 8I)

/// A call of one of the statement's definitions, or a look-up in a table of the paper's.
let private lookUp = Number 20I

let private literalDefinition = Number 90I
let private multiplication = Number 4I
let private simulation = Number 1000I

/// A row outgrows 64 bits at 40 cells, so the sum that builds one is interpreted, at this multiple of its price.
let private rowBuilding = Number 4I

/// Bounds and prices are evaluated for many rows, so those on larger numbers than this are left out.
[<Literal>]
let private MostBits = 4096

let private plus (left: Term) (right: Term) : Term =
    if left = Number 0I then right
    elif right = Number 0I then left
    else Binary(Add, left, right)

/// The price of a term beyond that of a cheap case, as a term.
let rec private extra (term: Term) : Term =
    let ofChildren () : Term = Term.children term |> List.map extra |> List.fold plus (Number 0I)

    match term with
    | Sum(index, first, last, body)
    | Fold(_, index, first, last, body) ->
        let turns = Call(Symbol.Max, [ Number 0I; Binary(Subtract, last, first) ])
        Binary(Multiply, turns, plus loopTurn (Term.substitute (Map [ index, last ]) (extra body)))
    | Call(symbol, arguments) ->
        match (BuiltIn.ofSymbol symbol).Cost with
        | Cost.Simulated _ ->
            Binary(Multiply, simulation, plus (Number 1I) (Binary(Multiply, rowBuilding, extra (List.last arguments))))
        | Cost.Linear -> Binary(Multiply, arguments.Head, multiplication)
        | Cost.Tabulated -> lookUp
        | Cost.Light
        | Cost.Heavy -> ofChildren ()
    | ByDefinition _ -> literalDefinition
    | Invoke _ -> lookUp
    | _ -> ofChildren ()

let private ofCheapestCase (domain: Domain) : float =
    let isHeavy (term: Term) : bool =
        match term with
        | Call(symbol, _) -> (BuiltIn.ofSymbol symbol).Cost.IsHeavy
        | _ -> false

    if Domain.hasOnlyLevels domain then bigCase
    elif List.exists isHeavy (Statement.subterms domain.Statement) then heavyCase
    else 1.0

/// The price of a box, counted until it passes the limit.
let ofBox (domain: Domain) (cancellation: CancellationToken) : int64 -> Box -> float =
    let bounds, basic = Bounds(domain, Limits.forRandom MostBits, cancellation), ofCheapestCase domain
    let terms = Statement.formulas domain.Statement |> List.collect Formula.terms
    let surcharge = Call(Symbol.Ceiling, [ terms |> List.map extra |> List.fold plus (Number 0I) ])
    let evaluate = bounds.Prepare(domain.Axes.Length, surcharge)
    let at (case: Value[]) : float = evaluate case |> Option.fold (fun _ price -> float (Value.integer price)) 0.0

    let dearestIn: Row -> float =
        if (Term.variables surcharge).IsEmpty then
            let always = at (Array.create domain.Axes.Length (Value.ofInt 0))
            fun _ -> always
        else
            fun row -> max (at (Row.caseAt domain row 0L)) (at (Row.caseAt domain row (row.Count - 1L)))

    fun limit box ->
        use rows = Shell(domain, bounds, box, -1L, Box.Unlimited).Rows.GetEnumerator()
        let mutable total = 0.0

        while total <= float limit && rows.MoveNext() do
            cancellation.ThrowIfCancellationRequested()
            let row = rows.Current
            total <- total + (if row.Count = 0L then emptyRow else rowStart + float row.Count * (basic + dearestIn row))

        total
