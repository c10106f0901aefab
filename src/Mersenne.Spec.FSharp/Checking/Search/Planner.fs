/// Chooses the box that a budget pays for. It counts work and never times it, so a run is the same on every machine.
module internal Mersenne.Spec.Planner

open System.Numerics
open System.Threading

[<Literal>]
let Unlimited = 0x1000_0000_0000_0000L

[<Literal>]
let private HighestLoneLevel = 10_000L

/// Keeps most cases of an open-ended search on 64 bits. The random pass tries higher levels.
[<Literal>]
let private HighestTimedLevel = 32L

/// The largest bounded domain that is covered in full whatever the budget, when the user sets the other bounds.
[<Literal>]
let private LargestRequested = 100_000_000L

/// An opening has about 2 to this power cases.
[<Literal>]
let private OpeningBits = 6

/// The cost of a term beyond that of a cheap case, as a term.
let rec private extraCost (term: Term) : Term =
    let plus (left: Term) (right: Term) : Term =
        if left = Number 0I then right
        elif right = Number 0I then left
        else Binary(Add, left, right)

    match term with
    | Sum(index, first, last, summand)
    | Fold(_, index, first, last, summand) ->
        let terms = Call(Symbol.Max, [ Number 0I; Binary(Subtract, last, first) ])

        let each =
            plus (Binary(Divide, Number 1I, Number 8I)) (Term.substitute (Map [ index, last ]) (extraCost summand))

        Binary(Multiply, terms, each)
    // A row outgrows 64 bits at 40 cells, so the sum that builds one is interpreted.
    | Call(Symbol.Evolve, [ _; row ]) ->
        Binary(Multiply, Number 1000I, plus (Number 1I) (Binary(Multiply, Number 4I, extraCost row)))
    | Call(Symbol.Factorial, [ n ]) -> Binary(Multiply, n, Number 4I)
    | ByDefinition _ -> Number 90I
    | Call(Symbol.ProductCoefficient, _)
    | Invoke _ -> Number 20I
    | _ -> Term.children term |> List.map extraCost |> List.fold plus (Number 0I)

let private boxOf (domain: Domain) (upTo: bigint option) (levels: int64) (radius: int64) : Box = {
    Reach =
        domain.Axes
        |> Array.map (fun axis -> if Axis.isLevel axis && not (Axis.isBounded axis) then levels else radius)
    UpTo = upTo
}

let private hasOnlyLevels (domain: Domain) : bool = Array.forall Axis.isLevel domain.Axes

/// The cost of a box, counted until it passes the limit.
let private costing (domain: Domain) (cancellation: CancellationToken) : int64 -> Box -> float =
    let bounds = Bounds(domain, Limits.forRandom 4096, cancellation)
    let terms = Statement.formulas domain.Statement |> List.collect Formula.terms
    let extra = bounds.Prepare(domain.Axes.Length, Call(Symbol.Ceiling, [ extraCost (Call(Symbol.Max, terms)) ]))

    let isHeavy (term: Term) : bool =
        match term with
        | Call(symbol, _) -> symbol.IsConcat || List.contains Parameter.Position (Signature.ofSymbol symbol).Parameters
        | _ -> false

    // With nothing but levels, nearly every case needs big integers.
    let basic =
        if hasOnlyLevels domain then 150.0
        elif List.exists isHeavy (Statement.subterms domain.Statement) then 1.65
        else 1.0

    let ofRow (row: Row) : float =
        let extraAt (index: int64) : float =
            extra (Row.caseAt domain row index) |> Option.fold (fun _ cost -> float (Value.integer cost)) 0.0

        if row.Count = 0L then
            1.0
        else
            4.0 + float row.Count * (basic + max (extraAt 0L) (extraAt (row.Count - 1L)))

    fun limit box ->
        let totals =
            Shell(domain, bounds, box, -1L, Unlimited).Rows |> Seq.scan (fun total row -> total + ofRow row) 0.0

        use cursor = totals.GetEnumerator()
        let mutable total = 0.0

        while total <= float limit && cursor.MoveNext() do
            cancellation.ThrowIfCancellationRequested()
            total <- cursor.Current

        total

/// Nearly the largest size up to `most` that fits, and at least 2.
let private largest (most: int64) (fits: int64 -> bool) : int64 =
    let rec grow (size: int64) : int64 =
        if size < most && fits (min most (2L * size)) then grow (min most (2L * size)) else size

    let rec refine (size: int64) (step: int64) (rounds: int) : int64 =
        if rounds = 0 || step = 0L then
            size
        else
            refine (if size + step <= most && fits (size + step) then size + step else size) (step / 2L) (rounds - 1)

    let size = grow 2L
    refine size (size / 2L) 3

let forBudget (domain: Domain) (upTo: bigint option) (budget: int64) (cancellation: CancellationToken) : Box =
    let cost = costing domain cancellation budget
    let fits (box: Box) : bool = cost box <= float budget

    // Where the levels bound everything else, whole levels make the clearest claim.
    let wholeLevels (levels: int64) : Box = boxOf domain upTo levels Unlimited
    let balanced (radius: int64) : Box = boxOf domain upTo (int64 (BitOperations.Log2(uint64 radius)) + 1L) radius
    let whole = wholeLevels (largest HighestLoneLevel (wholeLevels >> fits))

    if hasOnlyLevels domain && fits whole then whole
    elif fits whole && cost whole >= float budget / 5.0 then whole
    else balanced (largest (Unlimited / 2L) (balanced >> fits))

/// Every unbounded variable goes to `limit`. A bounded one covers its range, unless that is out of all reach.
let forBound (domain: Domain) (limit: bigint) (budget: int64) (cancellation: CancellationToken) : Box =
    let cost = costing domain cancellation
    let least = int64 (min limit (bigint Unlimited))

    let box (radius: int64) : Box = {
        Reach = domain.Axes |> Array.map (fun axis -> if Axis.isBounded axis then radius else Unlimited)
        UpTo = Some limit
    }

    if
        not (Array.exists Axis.isBounded domain.Axes)
        || cost LargestRequested (box Unlimited) <= float LargestRequested
    then
        box Unlimited
    else
        box (max least (largest (Unlimited / 2L) (fun radius -> cost budget (box radius) <= float budget)))

/// The same few cases whatever they cost.
let opening (domain: Domain) (upTo: bigint option) : Box =
    let radius = (1L <<< OpeningBits / max 1 domain.Axes.Length) - 1L
    boxOf domain upTo radius radius

/// For a search that ends when its time does.
let openEnded (domain: Domain) : Box =
    boxOf domain None (if hasOnlyLevels domain then Unlimited else HighestTimedLevel) Unlimited
