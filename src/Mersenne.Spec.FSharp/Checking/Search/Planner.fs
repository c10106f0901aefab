/// Chooses the box that a budget pays for.
module internal Mersenne.Spec.Planner

open System.Numerics
open System.Threading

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

/// Whole levels are searched only if they use at least this share of the budget.
[<Literal>]
let private LeastUse = 0.2

/// No box is smaller, whatever it costs.
[<Literal>]
let private SmallestSize = 2L

/// The halvings of the step after the doubling, which leave a size within an eighth of the largest that fits.
[<Literal>]
let private Refinements = 3

let private boxOf (domain: Domain) (upTo: bigint option) (levels: int64) (radius: int64) : Box = {
    Reach =
        domain.Axes
        |> Array.map (fun axis -> if Axis.isExponential axis && not (Axis.isBounded axis) then levels else radius)
    UpTo = upTo
}

/// Nearly the largest size up to `most` that fits.
let private largest (most: int64) (fits: int64 -> bool) : int64 =
    let rec grow (size: int64) : int64 =
        if size < most && fits (min most (2L * size)) then grow (min most (2L * size)) else size

    let rec refine (size: int64) (step: int64) (rounds: int) : int64 =
        if rounds = 0 || step = 0L then
            size
        else
            refine (if size + step <= most && fits (size + step) then size + step else size) (step / 2L) (rounds - 1)

    let size = grow SmallestSize
    refine size (size / 2L) Refinements

let forBudget (domain: Domain) (upTo: bigint option) (budget: int64) (cancellation: CancellationToken) : Box =
    let cost = Price.ofBox domain cancellation budget
    let fits (box: Box) : bool = cost box <= float budget

    // Where the levels bound everything else, whole levels make the clearest claim.
    let wholeLevels (levels: int64) : Box = boxOf domain upTo levels Box.Unlimited
    let balanced (radius: int64) : Box = boxOf domain upTo (int64 (BitOperations.Log2(uint64 radius)) + 1L) radius
    let whole = wholeLevels (largest HighestLoneLevel (wholeLevels >> fits))

    if Domain.hasOnlyLevels domain && fits whole then whole
    elif fits whole && cost whole >= float budget * LeastUse then whole
    else balanced (largest (Box.Unlimited / 2L) (balanced >> fits))

/// Every unbounded variable goes to `limit`. A bounded one covers its range, unless that is out of all reach.
let forBound (domain: Domain) (limit: bigint) (budget: int64) (cancellation: CancellationToken) : Box =
    let cost = Price.ofBox domain cancellation
    let least = int64 (min limit (bigint Box.Unlimited))

    let box (radius: int64) : Box = {
        Reach = domain.Axes |> Array.map (fun axis -> if Axis.isBounded axis then radius else Box.Unlimited)
        UpTo = Some limit
    }

    if
        not (Array.exists Axis.isBounded domain.Axes)
        || cost LargestRequested (box Box.Unlimited) <= float LargestRequested
    then
        box Box.Unlimited
    else
        box (max least (largest (Box.Unlimited / 2L) (fun radius -> cost budget (box radius) <= float budget)))

/// The same few cases whatever they cost.
let opening (domain: Domain) (upTo: bigint option) : Box =
    let radius = (1L <<< OpeningBits / max 1 domain.Axes.Length) - 1L
    boxOf domain upTo radius radius

/// For a search that ends when its time does.
let openEnded (domain: Domain) : Box =
    boxOf domain None (if Domain.hasOnlyLevels domain then Box.Unlimited else HighestTimedLevel) Box.Unlimited
