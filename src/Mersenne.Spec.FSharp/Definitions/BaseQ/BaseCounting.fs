/// The paper's definitions of sections 6 to 9, with the weights of base q.
module internal Mersenne.Spec.Definitions.Bases.BaseCounting

let itemOrZero (index: int) (items: bigint list) : bigint = List.tryItem index items |> Option.defaultValue 0I

/// From the highest digit down. Any digit but ⌊r/[ℓ]⌋ leaves less than 0, or more than the lower digits can be worth.
let nonbinaryWords (q: bigint) (length: int) (r: bigint) : bigint =
    let rec count (weights: bigint list) (rest: bigint) : bigint =
        match weights with
        | weight :: _ when rest = q * weight -> 1I
        | weight :: lower when rest < q * weight -> count lower (rest % weight)
        | _ -> 0I

    let weights = 1I |> List.unfold (fun next -> if next > r then None else Some(next, q * next + 1I))
    count (List.rev (List.truncate length weights)) r

let digit (by: BaseNumeration) (position: int) (r: bigint) : bigint = itemOrZero (position - 1) (by.WordOf r)
let ancestor (by: BaseNumeration) (l: int) (r: bigint) : bigint = itemOrZero l (by.Ancestors r)

let blockStart (by: BaseNumeration) (l: int) (r: bigint) : bigint =
    r + by.Q * BaseNumeration.weight by.Q l * by.BinaryCount r

let remainder (by: BaseNumeration) (l: int) (r: bigint) : bigint = r - blockStart by l (ancestor by l r)

/// The sum of π^a(r) over a > ℓ, where π^(−a) is T_a.
let tauRow (by: BaseNumeration) (l: int) (r: bigint) : bigint =
    let count = by.BinaryCount r
    let weights = Seq.unfold (fun weight -> Some(weight, by.Q * weight + 1I)) 1I |> Seq.take (max 0 (-1 - l))
    let blockStarts = weights |> Seq.sumBy (fun weight -> r + by.Q * weight * count)

    blockStarts
    + (by.Ancestors r |> List.indexed |> List.sumBy (fun (a, value) -> if a > l then value else 0I))
