/// The profile of depth h and the box-ball rule, case by case as the paper defines them.
module internal Mersenne.Spec.Definitions.Solitons

open Mersenne.Spec.Definitions

let mod3 (value: bigint) : bigint = (value % 3I + 3I) % 3I
let spacePeriod (h: int) : bigint = Words.mersenne (h + 1)
let timePeriod (h: int) : bigint = spacePeriod h + 1I
let seamWidth (h: int) : bigint = spacePeriod h - bigint h
let height (h: int) : bigint = 3I * spacePeriod h - bigint (h + 1)
let mirror (h: int) : bigint = bigint (2 * h + 1) * spacePeriod h + bigint (h - 1)

/// The first ξ after the front range.
let frontEnd (h: int) : bigint = bigint (h + 1) * timePeriod h

let rec profile (numeration: Numeration) (h: int) (xi: bigint) : bigint =
    if xi.Sign < 0 then
        0I
    elif xi.CompareTo(frontEnd h) < 0 then
        let struct (block, offset) = bigint.DivRem(xi, timePeriod h)
        numeration.Ancestor (h - int block) (spacePeriod h + offset)
    elif xi.CompareTo(mirror h) <= 0 then
        height h - profile numeration h (mirror h - xi)
    else
        height h

let jump (numeration: Numeration) (h: int) (xi: bigint) : bigint =
    profile numeration h xi - profile numeration h (xi - 1I)

let window (numeration: Numeration) (h: int) (xi: bigint) : bigint =
    profile numeration h (xi + spacePeriod h) - profile numeration h (xi - timePeriod h)

let wave (numeration: Numeration) (h: int) (xi: bigint) : bigint =
    mod3 (profile numeration h xi - profile numeration h (xi - spacePeriod h))

[<Literal>]
let private MostSteps = 150

/// The recurrence, walked from the block 0..K in either direction.
let private walkedTau (numeration: Numeration) (h: int) (xi: bigint) : bigint =
    let omega = timePeriod h

    let rec walk (at: bigint) : bigint =
        if at.Sign < 0 then walk (at + omega) - profile numeration h at
        elif at <= spacePeriod h then 0I
        else walk (at - omega) + profile numeration h (at - omega)

    if abs xi > bigint MostSteps * omega then Language.beyondTables () else walk xi

/// The same sum of σ(ξ − Ω), σ(ξ − 2Ω), … in a few steps at any depth. Its terms on the front are the ancestors of one
/// number, and each later term is R less a term of another such sum.
let private summedTau (numeration: Numeration) (h: int) (xi: bigint) : bigint =
    let omega = timePeriod h

    let ofFront (at: bigint) : bigint =
        if at.Sign < 0 then
            0I
        else
            numeration.TauRow (h - int (at / omega)) (spacePeriod h + at % omega)

    if xi < frontEnd h then
        ofFront xi
    else
        let pastFront = frontEnd h + xi % omega
        let reflected (at: bigint) : bigint = ofFront (mirror h + omega - at)
        ofFront pastFront + (xi - pastFront) / omega * height h - (reflected pastFront - reflected xi)

let tau (numeration: Numeration) : int -> bigint -> bigint =
    if numeration.IsLiteral then walkedTau numeration else summedTau numeration

let fieldMax (a: bigint) (b: bigint) : bigint = mod3 (2I * (a * a + a * b + b * b + a + b))

/// Equation (5) at L = 1, solved for the new cell through (4).
let nextCell (cell: bigint) (carrier: bigint) : bigint =
    mod3 (carrier + fieldMax 0I -1I - fieldMax 0I (cell + carrier - 1I))

let private rule: int[,] = Array2D.init 3 3 (fun cell carrier -> int (nextCell (bigint cell) (bigint carrier)))

/// Cell by cell from the left, until the carrier Σ(U − U′) of the cells passed is empty and no cell is left.
let private step (cells: int list) : int list =
    let rec sweep (passed: int list) (carrier: int) (ahead: int list) : int list =
        match ahead with
        | [] when carrier = 0 -> List.rev passed
        | [] -> sweep passed carrier [ 0 ]
        | cell :: rest -> sweep (rule[cell, carrier] :: passed) ((carrier + cell - rule[cell, carrier] + 3) % 3) rest

    sweep [] 0 cells

/// Cell n of a row is its digit of weight 3^n.
let evolve (steps: int) (row: bigint) : bigint =
    let first = row |> List.unfold (fun rest -> if rest.IsZero then None else Some(int (rest % 3I), rest / 3I))
    let last = List.fold (fun cells _ -> step cells) first [ 1..steps ]
    List.foldBack (fun (cell: int) higher -> 3I * higher + bigint cell) last 0I
